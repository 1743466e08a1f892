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
package org.openhab.binding.ledpanel.internal.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport.Call;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioChip;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineMode;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineSpec;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Lines;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;

/** Power losses, missing chips and transport errors, on every chip. */
@NonNullByDefault
class RecoveryTest {
    private static final PanelStatus ONLINE = new PanelStatus(PanelStatus.Kind.ONLINE, "");
    private static final PanelStatus INJECTED = new PanelStatus(PanelStatus.Kind.FAILED, "Injected fault");

    private final InterceptedTransport transport = new InterceptedTransport();
    private final Bench bench = new Bench(Bench.START, transport::before);
    private final ByteArrayOutputStream log = new ByteArrayOutputStream();
    private final PrintStream standardError = System.err;

    @BeforeEach
    void captureLog() {
        System.setErr(new PrintStream(log, true, StandardCharsets.UTF_8));
    }

    @AfterEach
    void theStatusTellsOfFaultsAndTheLogStaysQuiet() {
        System.setErr(standardError);
        assertEquals(List.of(),
                log.toString(StandardCharsets.UTF_8).lines().filter(line -> line.contains(" panel")).toList());
    }

    static Stream<Arguments> chips() {
        return Stream.of(Arguments.of(Parts.AIP1624, "addressing=fixed"),
                Arguments.of(Parts.AIP1948, "keyInterruptPin=9"), Arguments.of(Parts.AIP33624, "current=20"),
                Arguments.of(Parts.SM16136, "readbackPin=9 rExt=820 current=5"),
                Arguments.of(Parts.SM16136, "loadMode=separate counterReset=true gclk=external"),
                Arguments.of(Parts.TM1637, "keyPollInterval=900"), Arguments.of(Parts.TM1638, "keyPollInterval=900"),
                Arguments.of(Parts.TM1640, "addressing=increment"), Arguments.of(Parts.TM1628, "keyPollInterval=900"),
                Arguments.of(Parts.MAX7219, "chips=2"), Arguments.of(Parts.HT16K33, "keyPollInterval=900"),
                Arguments.of(Parts.TM1650, "keyPollInterval=900"),
                Arguments.of(ChipType.byId("tm1616"), "decimalPoints=false"));
    }

    @ParameterizedTest
    @MethodSource("chips")
    void afterAPowerLossTheNextRefreshPutsAllRight(ChipType chip, String parameters) {
        Rig rig = bench.start(chip, (parameters + " digits=2").split(" ")).send("text", "8").send("brightness", 40);
        Random random = new Random(5);
        for (int round = 0; round < 20; round++) {
            bench.pass(random.nextInt(5_000));
            Map<String, Number> registers = settingsOf(rig.chip());
            rig.chip().powerCycle();
            rig.send("text", round % 2 == 0 ? "1" : "7");
            // The interval, and the time that the refresh itself takes on the slowest bus.
            bench.pass(5_000 + 20);
            assertEquals(digit(chip, round % 2 == 0 ? 0x06 : 0x07), rig.chip().lit().keySet());
            assertEquals(registers, settingsOf(rig.chip()));
        }
        assertEquals(List.of(ONLINE), rig.statuses);
        assertEquals(List.of(), bench.breaches());
    }

    @ParameterizedTest
    @MethodSource("chips")
    void aRefreshChangesNoLedAtAnyEdge(ChipType chip, String parameters) {
        Rig rig = bench.start(chip, (parameters + " digits=2").split(" ")).send("text", "42").send("brightness", 40);
        SimulatedChip simulated = rig.chip();
        Set<List<Object>> seen = new HashSet<>();
        transport.intercept((call, offset) -> seen.add(List.of(simulated.lit(), simulated.brightnessStep())));
        simulated.drainTransfers();
        bench.pass(5_100);
        assertTrue(simulated.drainTransfers().size() >= 3);
        assertEquals(Set.of(List.of(simulated.lit(), simulated.brightnessStep())), seen);
        assertEquals(0, simulated.blackouts());
    }

    @ParameterizedTest
    @MethodSource("chips")
    void anErrorAtAnyCallGivesOfflineAndThenTheNewestContent(ChipType chip, String parameters) {
        PanelSettings settings = SettingsParser.parse("panel", chip,
                Bench.parameters((parameters + " digits=2 refreshInterval=1 transport=simulator").split(" ")),
                List.of());
        int call = 0;
        while (recoversFromAnErrorAt(settings, call)) {
            call++;
        }
        assertTrue(call > 300, "the start, an update and a refresh were all cut: " + call);
    }

    /** Returns false once the call lies past the start, an update, a key read, a refresh and the next second. */
    private static boolean recoversFromAnErrorAt(PanelSettings settings, int call) {
        InterceptedTransport faulty = new InterceptedTransport();
        Bench fresh = new Bench(Bench.START, faulty::before);
        AtomicBoolean failed = faulty.failAfter(call);
        Rig rig = new Rig(fresh, new Panel(settings, fresh.host, new Content()));
        rig.panel.start();
        fresh.settle();
        rig.send("text", "42");
        for (int i = 0; i < 11 && !failed.get(); i++) {
            fresh.pass(100);
        }
        if (!failed.get()) {
            return false;
        }
        String where = "call " + call;
        assertEquals(INJECTED, rig.panel.status(), where);
        assertEquals(0, fresh.simulator.claimedLines() + faulty.openHandles.get(), where);
        // The transfer that was cut off may be a breach. Nothing after it may.
        List<String> breaches = fresh.simulator.chip("panel").map(SimulatedChip::breaches).orElse(List.of());

        rig.send("text", "7");
        fresh.pass(1_000);
        assertEquals(ONLINE, rig.panel.status(), where);
        assertEquals(digit(settings.chip(), 0x07), rig.chip().lit().keySet(), where);
        assertEquals(Set.of(settings.chip().fullLevel()), Set.copyOf(rig.chip().lit().values()), where);
        assertEquals(breaches, rig.chip().breaches(), where);
        assertEquals(List.of(), rig.events, where);
        return true;
    }

    @ParameterizedTest
    @MethodSource(Parts.ALL)
    void anErrorAtAnyCallOfTheLastFrameStillFreesTheLines(ChipType chip) {
        boolean failed = true;
        for (int call = 0; failed; call++) {
            Rig rig = bench.start("panel", chip, List.of(), "digits=2").send("text", "1");
            assertEquals(digit(chip, 0x06), rig.chip().lit().keySet());
            AtomicBoolean came = transport.failAfter(call);
            rig.panel.stop();
            failed = came.get();
            transport.intercept(InterceptedTransport.NOTHING);
            assertEquals(0, bench.simulator.claimedLines() + transport.openHandles.get());
        }
    }

    @Test
    void retriesBackOffToAMinuteWithOneStatusForEachFault() {
        List<Long> seconds = new ArrayList<>();
        transport.intercept((call, offset) -> {
            seconds.add(TimeUnit.NANOSECONDS.toSeconds(bench.ticker.nanos()));
            throw new GpioException("Injected fault");
        });
        Rig rig = bench.start(Parts.AIP1624).send("text", "1");
        bench.pass(200_000);
        assertEquals(List.of(0L, 1L, 3L, 7L, 15L, 31L, 63L, 123L, 183L), seconds);

        transport.intercept(InterceptedTransport.NOTHING);
        bench.pass(120_000);
        transport.failAfter(0);
        rig.send("text", "2");
        bench.pass(1_000);
        assertEquals(List.of(INJECTED, ONLINE, INJECTED, ONLINE), rig.statuses);
    }

    @Test
    void aFaultThatComesBackAfterEachStartKeepsItsBackOff() {
        Rig rig = bench.start(Parts.AIP1624);
        for (int seconds : List.of(1, 2, 4, 8)) {
            transport.failAfter(0);
            rig.send("number", seconds);
            bench.pass(seconds * 1_000 - 100);
            assertEquals(INJECTED, rig.panel.status());
            bench.pass(200);
            assertEquals(ONLINE, rig.panel.status());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = { "AIP1948", "TM1637", "TM1638", "TM1628", "SM16136", "HT16K33", "TM1650", "TM1651",
            "TM1618" })
    void anUnpluggedChipIsOfflineAndComesBackWithinTheRefreshInterval(ChipType chip) {
        Rig rig = bench.start(chip, "digits=2", chip == Parts.SM16136 ? "readbackPin=9" : "keyPollInterval=25");
        rig.chip().setConnected(false);
        bench.pass(600_000);
        rig.send("text", "1").chip().setConnected(true);
        bench.pass(5_100);
        assertEquals(List.of(PanelStatus.Kind.ONLINE, PanelStatus.Kind.FAILED, PanelStatus.Kind.ONLINE),
                rig.statuses.stream().map(PanelStatus::kind).toList());
        assertEquals(digit(chip, 0x06), rig.chip().lit().keySet());
        assertEquals(List.of(), bench.breaches());
    }

    @Test
    void aTm1637WithoutKeysIsMissedAtTheRefresh() {
        Rig rig = bench.start(Parts.TM1637, "keyPollInterval=0");
        rig.chip().setConnected(false);
        bench.pass(5_100);
        assertTrue(rig.panel.status().message().contains("does not acknowledge"), rig.panel.status()::toString);
    }

    @Test
    void aTm1637ThatWasCutOffInItsAcknowledgementIsClockedFree() throws GpioException {
        Rig rig = bench.start(Parts.TM1637, "clockPin=0", "dataPin=1", "keyPollInterval=0");
        AtomicInteger reads = new AtomicInteger();
        transport.intercept((call, offset) -> {
            // The first read samples the acknowledgement of the address.
            if (call == Call.READ && reads.incrementAndGet() == 1) {
                throw new GpioException("Injected fault");
            }
        });
        rig.send("text", "1");
        try (GpioChip meter = bench.simulator.open("");
                Lines data = meter.claim(List.of(new LineSpec(1, LineMode.INPUT, true)))) {
            assertFalse(data.read(0));
        }
        rig.chip().drainTransfers();
        bench.pass(1_100);
        // Unfreed, the chip would miss the start and take the 40 as data for the address that was cut off.
        assertEquals(List.of("C0", "40", "C0 06 00 00 00 00 00", "8F"), rig.chip().drainTransfers());
        assertEquals(List.of(ONLINE, INJECTED, ONLINE), rig.statuses);
        assertEquals("06 00", rig.grids(2));
        assertEquals(List.of(), bench.breaches());
    }

    @Test
    void aDataLineThatStaysLowIsNoAcknowledgement() {
        transport.noise = () -> true;
        String message = bench.start(Parts.TM1637).panel.status().message();
        assertTrue(message.contains("stays low"), message);
    }

    @Test
    void anSm16136ThatWasCutOffBetweenTwoPlanesIsBroughtBackInStep() {
        Rig rig = bench.start(Parts.SM16136, "gclk=external");
        // A plane is 33 calls.
        transport.failAfter(5 * 33);
        rig.send("leds", "OUT0=4660");
        Set<Integer> shown = new LinkedHashSet<>();
        transport.intercept((call, offset) -> shown.add(rig.chip().ram()[0]));
        bench.pass(1_100);
        assertEquals(2, shown.size());
        assertNotEquals(4660, List.copyOf(shown).get(1), "the first load was out of step");
        assertEquals(Map.of("OUT0", 4660), rig.chip().lit());
        assertEquals(List.of(), bench.breaches());
    }

    @Test
    void anUnexpectedExceptionIsAFaultLikeAnyOther() {
        Rig rig = bench.start(Parts.TM1640);
        transport.intercept((call, offset) -> {
            throw new UnsatisfiedLinkError("gone");
        });
        rig.send("text", "1");
        assertTrue(rig.panel.status().message().contains("gone"));
        transport.intercept(InterceptedTransport.NOTHING);
        bench.pass(1_100);
        assertEquals("06", rig.grids(1));
    }

    /** The registers, less the counts and the addressing mode, which follows the last write. */
    private static Map<String, Number> settingsOf(SimulatedChip chip) {
        Map<String, Number> registers = new HashMap<>(chip.registers());
        registers.keySet().removeAll(Set.of("fixedAddress", "counterResets", "cutCycles"));
        registers.put("grids", chip.scannedGrids());
        return registers;
    }

    /** The LEDs of the first digit for a mask of segments. */
    private static Set<String> digit(ChipType chip, int segments) {
        return IntStream.range(0, 8).filter(bit -> (segments >> bit & 1) != 0)
                .mapToObj(bit -> chip == Parts.SM16136 ? "OUT" + bit : "G1S" + (bit + 1)).collect(Collectors.toSet());
    }
}
