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
package org.openhab.binding.ledpanel.internal.gpio.rgpiod;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Scenario.read;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Chips;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.inspect.Inspector;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.settings.wiring.RouteParser;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** Panels on another computer, while all goes well. */
@Timeout(60)
@NonNullByDefault
class RemotePanelTest {
    private static final String TM1638 = "clockPin=17 dataPin=27 strobePin=22";

    private final RemoteBench remote = new RemoteBench(Duration.ofSeconds(20));

    RemotePanelTest() throws IOException {
    }

    @AfterEach
    void stop() throws IOException {
        List<String> breaches = remote.bench.breaches();
        remote.close();
        assertEquals(List.of(), breaches);
    }

    /** Each chip on pins, and those that can also on an I²C bus. */
    static Stream<Arguments> wirings() {
        Stream<ChipType> chips = Chips.ALL.stream().filter(chip -> chip != Parts.AIP33624);
        return chips.flatMap(chip -> {
            String pins = chip.pinout().required().stream().map(pin -> pin.parameter() + "=" + (20 + pin.ordinal()))
                    .collect(Collectors.joining(" ")) + (chip == Parts.SM16136 ? " gclk=external readbackPin=9" : "");
            return (chip.speaksI2c() ? Stream.of(pins, "i2cBus=1") : Stream.of(pins))
                    .map(wiring -> Arguments.of(chip, wiring));
        });
    }

    @ParameterizedTest
    @MethodSource("wirings")
    void everyChipLightsItsLedsAndReportsItsKeysThroughARaggedNetwork(ChipType chip, String wiring) {
        remote.daemon.ragged = true;
        Rig rig = remote.start(chip, wiring + " digits=0");
        assertEquals(new PanelStatus(PanelStatus.Kind.ONLINE, ""), rig.panel.status());
        LedSpace leds = rig.panel.settings().display().leds();
        Random random = new Random(16);
        Set<String> wanted = leds.driven().stream().filter(led -> random.nextBoolean()).map(leds::name)
                .collect(Collectors.toSet());
        rig.send("leds", String.join(" ", wanted));
        assertEquals(wanted, rig.chip().lit().keySet());

        if (chip.hasKeys()) {
            String key = chip.keys().name(chip.keys().size() - 1);
            remote.bench.pass(300);
            rig.chip().press(key);
            remote.bench.pass(200);
            rig.chip().release(key);
            remote.bench.pass(200);
            assertEquals(List.of(key + ":PRESSED", key + ":RELEASED"), rig.events.subList(0, 2));
        }
    }

    @Test
    void aTransferWithItsKeyReadNeedsNoAnswerBeforeItsEnd() {
        // A client that waited for an answer while the chip is selected would wait for ever.
        remote.daemon.holdWhileLow = 22;
        Rig rig = remote.start(Parts.TM1638, TM1638).send("text", "17");
        rig.chip().press("K3KS1");
        remote.bench.pass(200);
        assertEquals("17", read(rig, 2));
        assertEquals(List.of("K3KS1:PRESSED"), rig.events);
    }

    @Test
    void aChainLongerThanTheSocketsBuffersGetsThrough() {
        Rig rig = remote.start(Parts.SM16136, "clockPin=17 dataPin=27 latchPin=22 gclk=external chips=64");
        assertEquals(Map.of("OUT1023", 4660), rig.send("leds", "OUT1023=4660").chip().lit());
    }

    @Test
    void thingsOnOneHostShareLinesAsLocalOnesDo() {
        Rig hall = remote.start(Parts.TM1638, TM1638).send("text", "1");
        Rig door = remote.start(Parts.AIP1624, TM1638 + " strobePin=23").send("text", "2");
        Rig third = remote.start(Parts.TM1640, "clockPin=5 dataPin=22");
        assertEquals("12", read(hall, 1) + read(door, 1));
        assertTrue(third.panel.status().message().startsWith("dataPin=22: panel0 holds"),
                third.panel.status().message());

        hall.panel.stop();
        assertEquals("3", read(door.send("text", "3"), 1));
    }

    @Test
    void theSamePinOnAnotherHostIsNoConflict() throws IOException {
        try (FakeDaemon other = new FakeDaemon(new Simulator())) {
            Rig hall = remote.start(Parts.AIP1624, TM1638);
            Rig door = remote.bench.start(Parts.AIP1624, (other.parameters() + " " + TM1638).split(" "));
            assertEquals(List.of(true, true), List.of(hall.panel.status().isOnline(), door.panel.status().isOnline()));
            assertNotEquals(hall.panel.settings().wiring().busName(), door.panel.settings().wiring().busName());
            door.panel.stop();
        }
    }

    @Test
    void aStoppedPanelHasFreedItsLinesBeforeTheDaemonNoticesTheClose() {
        remote.start(Parts.TM1638, TM1638).panel.stop();
        assertEquals(0, remote.bench.simulator.claimedLines());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "secret=Sesame | refuses the user openhab",
            "user= secret= | does not let a client with no login",
            "strobePin=1 | does not let the user openhab use line 1", "strobePin=54 | has no line 54",
            "gpioChip=other | pinctrl-bcm2835 (gpiochip0)" })
    void whatTheDaemonRefusesIsABadSetting(String parameters, String cause) {
        PanelStatus status = remote.start(Parts.AIP1624, TM1638 + " " + parameters).panel.status();
        assertEquals(PanelStatus.Kind.BAD_SETTING, status.kind());
        assertTrue(status.message().contains(cause) && status.message().contains("127.0.0.1"), status.message());
        assertFalse(status.message().contains("Sesame") || status.message().contains(FakeDaemon.SECRET));
    }

    @Test
    void showAndTheSettingsKeepTheSecret() throws Exception {
        Rig rig = remote.start(Parts.AIP1624, TM1638);
        List<String> printed = new ArrayList<>(List.of(rig.panel.settings().toString()));
        new Inspector(rig.panel, remote.bench.scheduler, printed::add).show();
        assertTrue(printed.contains("  user = openhab"), printed::toString);
        assertFalse(printed.toString().contains(FakeDaemon.SECRET));
    }

    @Test
    void linesListsTheFarEndWithItsNamesMadeHarmless() throws GpioException {
        List<String> printed = new ArrayList<>();
        Inspector.lines(remote.bench.host.broker(),
                RouteParser.parse(Bench.parameters(remote.daemon.parameters().split(" "))), printed::add);
        assertEquals(55, printed.size());
        assertEquals("    0  GPIO?              lg", printed.get(1));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "AIP33624 | host=hall | at least 150 kHz",
            "SM16136 | host=hall latchPin=3 | gclk=\"external\"",
            "AIP1948 | host=hall strobePin=3 keyInterruptPin=4 | keyInterruptPin='4'",
            "TM1637 | transport=rgpiod | 'host' is missing", "TM1637 | host=hall transport=linux | remove the host",
            "TM1637 | host=hall:8889 | the port has a parameter", "TM1637 | host=hall user=me | 'secret' is missing",
            "TM1637 | host=hall secret=Sesame | 'user' is missing",
            "TM1637 | host=hall secret=Sesame user=sixteen_letters_ | up to 15" }, quoteCharacter = '~')
    void whatCannotWorkIsRefusedWithTheReason(ChipType chip, String parameters, String reason) {
        String message = String
                .valueOf(assertThrows(InvalidInputException.class,
                        () -> SettingsParser.parse("hall", chip,
                                Bench.parameters(("clockPin=1 dataPin=2 " + parameters).split(" ")), List.of()))
                        .getMessage());
        assertTrue(message.contains(reason) && !message.contains("Sesame"), message);
    }

    /** Its link holds each write back until the next read. */
    @ParameterizedTest
    @ValueSource(ints = { 0, 4, 15, 16, 255 })
    void aPi5IsFoundAtAnyNumberAndGetsEachEdgeInTime(int number) {
        remote.daemon.pi5Header = OptionalInt.of(number);
        Rig rig = remote.start(Parts.TM1638, TM1638).send("leds", "G1S2 G8S10");
        remote.bench.pass(300);
        rig.chip().press("K3KS1");
        remote.bench.pass(200);

        assertEquals(Set.of("G1S2", "G8S10"), rig.chip().lit().keySet());
        assertEquals(List.of("K3KS1:PRESSED"), rig.events);
    }

    @ParameterizedTest
    @CsvSource({ "11, most likely SPI, dtparam=spi=on", "3, most likely I2C, dtparam=i2c_arm=on",
            "14, most likely a UART, serial port off", "20, for another function., remove the overlay" })
    void aPinThatTheFarKernelKeepsIsExplainedAndTakenOnceItIsFree(int line, String function, String cure) {
        remote.daemon.reserved.add(line);
        Rig rig = remote.start(Parts.TM1638, TM1638 + " strobePin=" + line);
        String status = rig.panel.status().message();

        assertTrue(Stream.of("strobePin=" + line, "127.0.0.1", function, cure).allMatch(status::contains), status);
        assertFalse(status.contains("takeOverPins"), status);
        remote.daemon.reserved.clear();
        remote.recover(rig);
    }
}
