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
package org.openhab.binding.ledpanel.internal.gpio.micropython;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioChip;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.simulator.Physics;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;

/** Panels on a board at a USB port, while all goes well. The real player runs in the real interpreter. */
@NonNullByDefault
class UsbPanelTest {

    private static final String ESP32 = "Generic ESP32 module with ESP32";
    private static final long MILLI = 1_000_000;

    private static BoardBench pico() throws IOException, InterruptedException {
        return new BoardBench(TestBoard.interpreter(TestBoard.PICO), BoardBench.AMPLE);
    }

    @ParameterizedTest
    @MethodSource(Parts.ALL)
    void everyChipShowsItsLedsAndReportsItsKeys(ChipType chip) throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            pico.assertWorks(chip);
            assertEquals(Map.of(), pico.board.files);
        }
    }

    static Stream<Arguments> slowWires() {
        return Stream.of(Arguments.of(Parts.TM1637, Physics.TEN_NANOFARADS),
                Arguments.of(Parts.TM1638, Physics.LEVEL_SHIFTER), Arguments.of(Parts.MAX7219, Physics.LEVEL_SHIFTER));
    }

    @ParameterizedTest
    @MethodSource("slowWires")
    void theWiresSetThePace(ChipType chip, Physics wires) throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            pico.board.pins.setPhysics(wires);
            Rig rig = pico.start(chip, BoardBench.pinsOf(chip) + " digits=0");
            pico.assertShowsRandomLeds(rig, 1);
            if (chip.hasKeys()) {
                pico.assertReports(rig, chip.keys().name(0));
            }
            pico.assertNoBreach();
        }
    }

    @Test
    void thingsShareABoardAndItsLinesWhileItReadsTheirKeys() throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            pico.board.pins.setPhysics(Physics.DATASHEET_CIRCUIT);
            // Slow enough for the board to read one chip's keys between any two transfers of the next.
            pico.board.toBoard.delay(Duration.ofMillis(13), Duration.ZERO);
            // Four keypads at the usual pace would keep the interpreter busy for seconds.
            String common = " digits=0 debounceTime=24";
            List<Rig> rigs = List.of(pico.start(Parts.TM1638, BoardBench.TM1638 + common),
                    pico.start(Parts.TM1628, "clockPin=2 dataPin=3 strobePin=5" + common),
                    pico.start(Parts.HT16K33, "clockPin=6 dataPin=7" + common),
                    pico.start(Parts.TM1637, "clockPin=6 dataPin=8" + common));
            for (Rig rig : rigs) {
                pico.assertShowsRandomLeds(rig, 3);
                pico.assertReports(rig, "K1KS1");
                assertEquals(1,
                        rig.statuses.stream().filter(status -> status.kind() != PanelStatus.Kind.STARTING).count(),
                        rig.statuses::toString);
            }
            assertTrue(pico.start(Parts.TM1640, "clockPin=9 dataPin=3").panel.status().message()
                    .contains("panel0 holds this line"));
            rigs.get(0).panel.stop();
            pico.assertReports(rigs.get(1), "K2KS2");
            pico.assertNoBreach();
            assertEquals(1, pico.board.openings.get());
            rigs.forEach(rig -> rig.panel.stop());
            pico.await(() -> !pico.board.isInUse());
        }
    }

    @Test
    void theKeysOfARowOfHt16k33AreReadWhicheverIsDown() throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            Rig rig = pico.start(Parts.HT16K33, "clockPin=2 dataPin=3 i2cAddress=0x70,0x71 digits=0");
            // This key is the last bit of a read, after which a local driver reads once more.
            pico.assertReports(rig, "K9KS3");
            pico.assertShowsRandomLeds(rig, 6);
            pico.assertNoBreach();
        }
    }

    @Test
    void anIdlePanelSendsNothingAndHearsOnlyASignOfLife() throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            pico.start(Parts.TM1638, BoardBench.TM1638);
            pico.passOnTheBoard(200);
            long sent = pico.board.toBoard.bytes();
            long heard = pico.board.fromBoard.bytes();
            pico.bench.pass(4_000);
            pico.passOnTheBoard(1_200);
            assertEquals(sent, pico.board.toBoard.bytes());
            assertEquals("#12345678.\n".length(), pico.board.fromBoard.bytes() - heard);
        }
    }

    @Test
    void gesturesKeepTheirTimingOnAJitteryLink() throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            // After twelve days, MicroPython's clock wraps around in the middle of these presses.
            pico.board.pins.passTo(((1L << 30) - 1_500) * MILLI);
            Rig rig = pico.start(Parts.TM1638,
                    BoardBench.TM1638 + " longPressTime=400 doublePressTime=200 repeatInterval=200");
            pico.board.toBoard.delay(Duration.ZERO, Duration.ofMillis(300));
            pico.board.fromBoard.delay(Duration.ZERO, Duration.ofMillis(300));
            // Each is 60 ms or more from the limit that decides it, which is a fifth of the jitter.
            long time = pico.board.pins.nanos() + 200 * MILLI;
            for (int[] downAndUp : new int[][] { { 340, 260 }, { 470, 100 }, { 80, 140 }, { 80, 100 }, { 900, 100 },
                    { 80, 0 } }) {
                pico.board.pins.at(time, () -> pico.chip(rig).press("K1KS1"));
                pico.board.pins.at(time + downAndUp[0] * MILLI, () -> pico.chip(rig).release("K1KS1"));
                time += (downAndUp[0] + downAndUp[1]) * MILLI;
            }
            pico.await(() -> rig.events.size() >= 19);
            assertEquals("SHORT_PRESSED LONG_PRESSED DOUBLE_PRESSED LONG_PRESSED REPEATED REPEATED SHORT_PRESSED",
                    rig.events.stream().map(event -> event.substring("K1KS1:".length()))
                            .filter(event -> !event.matches("PRESSED|RELEASED")).collect(Collectors.joining(" ")));
        }
    }

    @Test
    void aKeyThatIsDownAtTheStartOrForOneScanFiresNothing() throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            Rig first = pico.start(Parts.TM1638, BoardBench.TM1638);
            SimulatedChip chip = pico.chip(first);
            first.panel.stop();
            chip.press("K1KS1");
            Rig rig = pico.bench.start("panel0", Parts.TM1638, List.of(),
                    ("transport=micropython serialPort=" + TestBoard.PORT + " " + BoardBench.TM1638).split(" "));
            pico.passOnTheBoard(100);
            chip.release("K1KS1");
            long now = pico.board.pins.nanos();
            pico.board.pins.at(now + 100 * MILLI, () -> chip.press("K2KS1"));
            pico.board.pins.at(now + 108 * MILLI, () -> chip.release("K2KS1"));
            pico.passOnTheBoard(200);
            chip.press("K3KS1");
            pico.await(() -> !rig.events.isEmpty());
            assertEquals(List.of("K3KS1:PRESSED"), rig.events);
            rig.panel.stop();
        }
    }

    @Test
    void anEsp32ConfirmsAKeyInTheDebounceTimeThoughItsPollWaitsForATickOf10Ms()
            throws IOException, InterruptedException {
        try (BoardBench esp = new BoardBench(TestBoard.interpreter(ESP32), BoardBench.AMPLE)) {
            Rig rig = esp.start(Parts.TM1638, "clockPin=18 dataPin=19 strobePin=21");
            esp.board.neverLeap();
            esp.passOnTheBoard(60);
            List<Long> reports = new CopyOnWriteArrayList<>();
            esp.board.onPrint(line -> {
                if (line.startsWith("k ", "#12345678".length())) {
                    reports.add(Long.valueOf(line.split(" ")[2]));
                }
            });
            esp.chip(rig).press("K1KS1");
            esp.await(() -> !rig.events.isEmpty());
            // Two pauses of 5 ms, each of which may run into the next millisecond. By ticks they would take 20 ms.
            assertEquals(11, reports.get(2) - reports.get(0), 1, reports::toString);
        }
    }

    @Test
    void theRefusalOfAnInterruptLineNamesItsParameter() throws IOException, InterruptedException, GpioException {
        try (TestBoard board = TestBoard.interpreter(TestBoard.PICO);
                GpioChip chip = new MicroPythonTransport(board, new HostClock(board, BoardBench.AMPLE))
                        .at(new UsbAddress(TestBoard.PORT)).open("")) {
            assertEquals("keyInterruptPin=5",
                    assertThrows(GpioSettingException.class, () -> chip.watchFallingEdges(5, () -> {
                    }, failure -> {
                    })).subject().orElseThrow().mention());
        }
    }

    @Test
    void anEsp8266RunsThePlayerButMakesNoGreyScaleClock() throws IOException, InterruptedException {
        try (BoardBench esp = new BoardBench(TestBoard.interpreter("ESP module with ESP8266"), BoardBench.AMPLE)) {
            String message = esp.start(Parts.SM16136, "clockPin=4 dataPin=5 latchPin=12 pwmChannel=13").panel.status()
                    .message();
            assertTrue(message.startsWith("gclk: this board's PWM is too slow"), message);
        }
    }

    @Test
    void aChainThatIsLongerThanOneRequestGetsThrough() throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            Rig rig = pico.start(Parts.SM16136, "clockPin=2 dataPin=3 latchPin=4 gclk=external chips=20");
            assertEquals(Map.of("OUT319", 4660), pico.chip(rig.send("leds", "OUT319=4660")).lit());
            pico.assertNoBreach();
        }
    }

    @Test
    void theGreyScaleClockRunsOnForAPanelThatIsKeptLitAndElseStops() throws IOException, InterruptedException {
        try (BoardBench pico = pico()) {
            String wiring = "clockPin=2 dataPin=3 latchPin=4 pwmChannel=8 gclkRate=8000";
            Rig kept = pico.start(Parts.SM16136, wiring + " onStop=keep").send("leds", "OUT3=100");
            assertTrue(pico.start(Parts.SM16136, "clockPin=5 dataPin=6 latchPin=7 pwmChannel=9").panel.status()
                    .message().contains("shares its counter"));
            kept.panel.stop();
            assertEquals(Map.of("OUT3", 100), pico.chip(kept).lit());
            assertEquals(8_000_000, pico.board.pins.hertz(8));

            pico.start(Parts.SM16136, wiring).panel.stop();
            assertEquals(0, pico.board.pins.hertz(8));
        }
    }

    @Test
    void whatAnInterruptSpoilsOnAnAip33624IsWrittenAgainWithNoBlinkAndFewRoundTrips()
            throws IOException, InterruptedException {
        try (BoardBench esp = new BoardBench(
                TestBoard.interpreter(ESP32, Physics.IDEAL.withCallsOf(100).withStalls(512, 12_000)),
                BoardBench.AMPLE)) {
            Rig rig = esp.start(Parts.AIP33624, "clockPin=18 dataPin=19 digits=0");
            for (int seed = 0; seed < 6; seed++) {
                esp.assertShowsRandomLeds(rig, seed);
                assertEquals(Set.of(255), Set.copyOf(esp.chip(rig).lit().values()));
            }
            int[] picture = esp.chip(rig).ram();
            long requests = esp.board.toBoard.programs();
            esp.bench.pass(5_000);
            assertEquals(requests + 10, esp.board.toBoard.programs(), 8, "a refresh of 80 writes");
            assertArrayEquals(picture, esp.chip(rig).ram());
            assertTrue(esp.chip(rig).spoiledWrites() > 0);
            assertEquals(0, esp.chip(rig).blackouts());
        }
    }

    @Test
    void aBoardThatCannotHoldTheAip33624sClockSaysSoAndStillShowsTheTruth() throws IOException, InterruptedException {
        try (BoardBench slow = new BoardBench(TestBoard.interpreter(ESP32, Physics.IDEAL.withCallsOf(6_000)),
                BoardBench.AMPLE)) {
            Rig rig = slow.start(Parts.AIP33624, "clockPin=18 dataPin=19 digits=0").send("leds", "G1S1=7").send("leds",
                    "G2S3=200");
            assertEquals(Map.of("G2S3", 200), slow.chip(rig).lit());
            assertTrue(rig.panel.status().isOnline());
            assertTrue(rig.panel.status().message().matches(".*100 kHz, so the display blinks.*a faster board.*"),
                    rig.panel.status().message());
        }
    }

    @Test
    void pinsThatTheBoardNeedsAreRefusedUntouched() throws IOException, InterruptedException {
        try (BoardBench esp = new BoardBench(TestBoard.interpreter(ESP32), BoardBench.AMPLE)) {
            PanelStatus flash = esp.start(Parts.MAX7219, "clockPin=4 dataPin=6 latchPin=5 takeOverPins=true").panel
                    .status();
            assertEquals(PanelStatus.Kind.BAD_SETTING, flash.kind());
            assertTrue(flash.message().contains("GPIO6 of the board on /dev/ttyTEST serves the board's flash memory. "
                    + "Choose a free one of 0, 2, 4, 5, 13,"), flash.message());
            assertEquals(Set.of(), esp.board.pins.touched());

            PanelStatus boot = esp.start(Parts.TM1640, "clockPin=2 dataPin=13").panel.status();
            assertTrue(
                    boot.isOnline() && boot.message().startsWith("clockPin=2: the board reads this pin when it boots"),
                    boot.message());
            assertEquals("",
                    esp.start(Parts.TM1640, "clockPin=15 dataPin=14 takeOverPins=true").panel.status().message());
        }
    }
}
