/*
 * Copyright (c) 2026 Contributors to the ledpanel project
 *
 * See the NOTICE file(s) distributed with this work for additional
 * information.
 *
 * This program and the accompanying materials are made available under the
 * terms of the Eclipse Public License 2.0 which is available at
 * http://www.eclipse.org/legal/epl-2.0
 *
 * SPDX-License-Identifier: EPL-2.0
 */
package org.openhab.binding.ledpanel.internal.chip.sm16136;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicBoolean;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.DrivenChip;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.pin.PwmSpec;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;

/** The SM16136's commands, word for word, and its datasheet's figures. */
@NonNullByDefault
class Sm16136DriverTest {
    private final InterceptedTransport transport = new InterceptedTransport();
    private final Bench bench = new Bench(Bench.START, transport::before);

    @ParameterizedTest
    @CsvSource({ "syncMode=auto,02B0", "loadMode=separate,82B0", "counterReset=true,0AB0", "syncMode=manual,06B0",
            "rExt=470,02B0" })
    void writesTheStatusRightAfterWriteEnable(String setting, String status) throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.SM16136, "chips=2", setting);
        assertEquals(List.of("0000 0000 LE15", status + " " + status + " LE11"), driven.start().subList(0, 2));
        assertEquals(Integer.parseInt(status, 16), driven.chip.registers().get("status"));
    }

    @Test
    void aWordIsOneBitPlaneAndTheFarthestChipGoesFirst() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.SM16136, "chips=2");
        driven.start();
        List<String> expected = new ArrayList<>(List.of("0000 8000 LE1", "0002 0000 LE1"));
        expected.addAll(Collections.nCopies(13, "0000 0000 LE1"));
        expected.add("0002 0001 LE3");
        assertEquals(expected, driven.set("OUT15", 0x8000).set("OUT0", 1).set("OUT17", 0x4001).update());
    }

    @Test
    void theSeparateLoadModeEndsInADummyWord() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.SM16136, "loadMode=separate");
        driven.start();
        List<String> expected = new ArrayList<>(Collections.nCopies(16, "0008 LE1"));
        expected.add("0000 LE3");
        assertEquals(expected, driven.set("OUT3", 0xFFFF).update());
    }

    @Test
    void aNewFrameResetsTheCounterAndARefreshDoesNot() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.SM16136, "counterReset=true");
        driven.start();
        assertEquals(List.of("0001 LE3", "0000 LE13"), driven.set("OUT0", 1).update().subList(15, 17));
        driven.refresh();
        assertEquals(1L, driven.chip.registers().get("counterResets"));
    }

    @ParameterizedTest
    @CsvSource({ "820,17", "470,31" })
    void theResistorsOfTheDatasheetGiveItsCurrents(int ohms, double milliamps) {
        // The formula gives 17.56 and 30.6, which the datasheet states in whole mA.
        assertEquals(milliamps, Sm16136Gain.UNITY.milliamps(ohms), 0.6);
        assertEquals(0.626 * 23 / ohms * 1000, Sm16136Gain.UNITY.milliamps(ohms), 0.02);
    }

    @ParameterizedTest
    @CsvSource({ "0,0.125", "31,0.4846", "32,0.5", "43,1.0005", "63,1.9105" })
    void gainFollowsTheFormula(int code, double gain) {
        assertEquals(gain, new Sm16136Gain(code).factor(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({ "820,17.5,5,43", "820,8.8,5,32", "820,33.5,5,63", "820,5,5,14", "820,3,5,4", "470,45,5,53",
            "470,30,3.3,42" })
    void takesTheNearestGainThatIsSafe(int ohms, String current, String volts, int code) throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.SM16136, "rExt=" + ohms, "current=" + current,
                "supplyVoltage=" + volts);
        driven.start();
        assertEquals(code << 4, driven.chip.registers().get("status"));
    }

    @ParameterizedTest
    @CsvSource({ "rExt=820 current=40,3.01 mA to 33.546 mA", "rExt=200 current=5,8.999 mA to 42.546 mA",
            "rExt=470 current=31 supplyVoltage=3.3,3 to 30 mA", "rExt=470 current=46,45", "rExt=820 current=2.9,3",
            "rExt=10000 current=3,no usable current", "rExt=200,set 'current'", "current=20,set 'rExt'",
            "supplyVoltage=3.3 gclkRate=20001,20000", "gclkRate=33001,33000", "chips=65,64" })
    void refusesWithTheRangeThatItCanGive(String parameters, String expected) {
        String message = String.valueOf(
                assertThrows(InvalidInputException.class, () -> DrivenChip.parse(Parts.SM16136, parameters.split(" ")))
                        .getMessage());
        assertTrue(message.contains(expected), message);
    }

    @Test
    void gclkStartsOnlyOnceTheRandomMemoryIsOverwritten() {
        List<Integer> highestLevels = new ArrayList<>();
        transport.intercept((call, offset) -> {
            if (call == InterceptedTransport.Call.PWM) {
                highestLevels
                        .add(Arrays.stream(bench.simulator.chip("panel0").orElseThrow().ram()).max().orElseThrow());
            }
        });
        bench.start(Parts.SM16136, "pwmChip=2", "pwmChannel=1", "gclkRate=8000");
        assertEquals(List.of(0), highestLevels);
        assertEquals(List.of(new PwmSpec(OptionalInt.of(2), OptionalInt.of(1), 8_000)), transport.pwms);
    }

    @Test
    void anExternalGclkNeedsNoPwm() {
        assertEquals(Map.of("OUT4", 77),
                bench.start(Parts.SM16136, "gclk=external").send("leds", "OUT4=77").chip().lit());
        assertEquals(List.of(), transport.pwms);
    }

    @Test
    void gclkRunsOnForADisplayThatIsKept() {
        Rig rig = bench.start(Parts.SM16136, "onStop=keep").send("leds", "OUT4=77");
        rig.panel.stop();
        assertEquals(Map.of("OUT4", 77), rig.chip().lit());
        assertTrue(bench.start("panel0", Parts.SM16136, List.of()).panel.status().isOnline());
    }

    @Test
    void readsTheStatusOfEachChipBack() throws GpioException {
        assertEquals("0000 0000 LE5 < 02B0 02B0",
                new DrivenChip(Parts.SM16136, "chips=2", "readbackPin=9").start().get(2));
    }

    @ParameterizedTest
    @CsvSource({ "3,0,broken", "3,2,Found 2 ", "3,4,Found 4 ", "1,3,Found 3 ", "1,64,Found 64 ", "64,63,Found 63 " })
    void anotherChainIsOfflineWithWhatWasFoundUntilItIsMended(int chips, int present, String found) {
        Rig rig = bench.start(Parts.SM16136, "chips=" + chips, "readbackPin=9").send("leds", "OUT0=5");
        rig.chip().cutChain(present);
        bench.pass(30_000);
        assertEquals(2, rig.statuses.size(), rig.statuses::toString);
        assertEquals(PanelStatus.Kind.FAILED, rig.panel.status().kind());
        assertTrue(rig.panel.status().message().contains(found), rig.panel.status().message());

        rig.chip().cutChain(chips);
        bench.pass(5_100);
        assertTrue(rig.panel.status().isOnline());
        assertEquals(Map.of("OUT0", 5), rig.chip().lit());
        assertEquals(List.of(), bench.breaches());
    }

    @Test
    void theMarkerOfOneCheckDoesNotMisleadTheNext() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.SM16136, "readbackPin=9");
        driven.chip.cutChain(3);
        for (int check = 0; check < 3; check++) {
            String message = String.valueOf(assertThrows(NoAnswerException.class, driven::start).getMessage());
            assertTrue(message.startsWith("Found 3 "), message);
        }
    }

    @Test
    void aStatusThatComesBackWrongIsNamed() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.SM16136, "readbackPin=9");
        AtomicBoolean first = new AtomicBoolean(true);
        driven.transport.noise = () -> first.getAndSet(false);
        String message = String.valueOf(assertThrows(NoAnswerException.class, driven::start).getMessage());
        assertTrue(message.contains("82B0 instead of 02B0"), message);
    }

    @ParameterizedTest
    @ValueSource(strings = { "100", "5000", "33000" })
    void noLedFreezesOnWhenGclkStops(String rate) {
        Rig rig = bench.start(Parts.SM16136, "gclkRate=" + rate).send("leds", "OUT0-OUT15=9");
        bench.pass(100);
        rig.panel.stop();
        assertEquals(Map.of(), rig.chip().lit());
        assertEquals(List.of(), bench.breaches());
    }

    @ParameterizedTest
    @ValueSource(strings = { "onStop=blank", "onStop=keep", "loadMode=separate" })
    void aFaultAtAnyCallLeavesTheLedsDark(String setting) {
        for (int call = 0; call < 16 * 16 * 2 + 1; call++) {
            Rig rig = bench.start("chain", Parts.SM16136, List.of(), setting).send("leds", "OUT0-OUT15=9");
            bench.pass(10);
            transport.failAfter(call);
            rig.send("leds", "OUT0-OUT15=65535");
            assertEquals(PanelStatus.Kind.FAILED, rig.panel.status().kind());
            assertEquals(Map.of(), rig.chip().lit(), "call " + call);
            rig.panel.stop();
        }
    }

    @Test
    void gclkRunsOnIfTheLinesHaveFailedForGood() {
        Rig rig = bench.start(Parts.SM16136).send("leds", "OUT4=77");
        bench.pass(10);
        transport.intercept((call, offset) -> {
            throw new GpioException("Injected fault");
        });
        bench.pass(10_000);
        assertEquals(PanelStatus.Kind.FAILED, rig.panel.status().kind());
        assertEquals(Map.of("OUT4", 77), rig.chip().lit());

        transport.intercept(InterceptedTransport.NOTHING);
        bench.pass(10_000);
        assertTrue(rig.panel.status().isOnline(), rig.panel.status()::toString);
        rig.panel.stop();
        assertEquals(Map.of(), rig.chip().lit());
        assertEquals(0, bench.simulator.claimedLines());
    }
}
