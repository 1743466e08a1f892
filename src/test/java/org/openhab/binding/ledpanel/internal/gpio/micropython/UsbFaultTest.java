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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.simulator.Physics;

/** What goes wrong with a board at a USB port, what the status then says, and how the panel comes back. */
@NonNullByDefault
class UsbFaultTest {

    @ParameterizedTest
    @CsvSource({ "unplug, is gone. Check its USB cable.*watchdog", "reset, was reset.*watchdog",
            "freeze, has stopped answering" })
    void aFaultReleasesTheKeysAndTheDisplayComesBack(String fault, String status)
            throws IOException, InterruptedException {
        try (BoardBench pico = new BoardBench(TestBoard.interpreter(TestBoard.PICO), BoardBench.AMPLE)) {
            TestBoard board = pico.board;
            Rig rig = pico.start(Parts.TM1638, BoardBench.TM1638 + " digits=0 longPressTime=0").send("leds", "G2S3");
            pico.recover(rig);
            pico.passOnTheBoard(30);
            pico.chip(rig).press("K1KS1");
            pico.await(() -> !rig.events.isEmpty());

            String message = pico.statusAfter(rig, Objects.requireNonNull(Map.<String, Runnable> of("unplug",
                    board::unplug, "reset", board::reset, "freeze", () -> board.setFrozen(true)).get(fault)));
            assertTrue(message.matches(".*" + status + ".*"), message);
            assertEquals(List.of("K1KS1:PRESSED", "K1KS1:RELEASED"), rig.events);

            pico.chip(rig).powerCycle();
            board.setFrozen(false);
            if ("unplug".equals(fault)) {
                pico.bench.pass(1_000);
                assertTrue(rig.panel.status().message().startsWith("There is no serial port /dev/ttyTEST. Plug"));
                board.plugIn();
            }
            pico.recover(rig);
            assertEquals(Set.of("G2S3"), pico.chip(rig).lit().keySet());
            // The key is still down, but nobody has pressed it again.
            pico.passOnTheBoard(60);
            assertEquals(2, rig.events.size());
        }
    }

    @Test
    void noiseInEitherDirectionNeverShowsAWrongLedOrInventsAKey() throws IOException, InterruptedException {
        try (BoardBench pico = new BoardBench(TestBoard.interpreter(TestBoard.PICO), MicroPythonTransport.PATIENCE)) {
            // The first fault hits the upload of the player.
            pico.board.toBoard.spoilOneOf(1_500, 4_000);
            Rig rig = pico.start(Parts.TM1638, BoardBench.TM1638 + " digits=0");
            assertFalse(rig.panel.status().isOnline());
            for (int round = 1; round <= 8; round++) {
                pico.recover(rig);
                Set<String> before = pico.chip(rig).lit().keySet();
                (round % 2 == 0 ? pico.board.toBoard : pico.board.fromBoard).spoilOneOf(0, round % 2 == 0 ? 20 : 10);
                Set<String> wanted = Set.of("G" + round + "S1", "G1S" + (round + 1));
                rig.send("leds", String.join(" ", wanted));
                pico.awaitOffline(rig);
                assertTrue(List.of(before, wanted).contains(pico.chip(rig).lit().keySet()));
                pico.recover(rig);
                assertEquals(wanted, pico.chip(rig).lit().keySet());
            }
            assertEquals(List.of(), rig.events);
            pico.assertNoBreach();
        }
    }

    @ParameterizedTest
    @CsvSource({ "TM1638, No TM1638 answers", "HT16K33, 0x70" })
    void aChipThatIsPulledOutIsMissedByTheBoardsOwnReads(ChipType chip, String status)
            throws IOException, InterruptedException {
        try (BoardBench pico = new BoardBench(TestBoard.interpreter(TestBoard.PICO), BoardBench.AMPLE)) {
            Rig rig = pico.start(chip, BoardBench.pinsOf(chip) + " digits=0 refreshInterval=0");
            pico.chip(rig).setConnected(false);
            String message = pico.awaitOffline(rig);
            assertTrue(message.contains(status), message);
            pico.chip(rig).setConnected(true);
            pico.recover(rig);
            pico.assertShowsRandomLeds(rig, 4);
            assertEquals(List.of(), rig.events);
        }
    }

    @Test
    void aProgramOnTheBoardIsInterruptedAndKeptAndAnOlderPlayerIsReplaced() throws IOException, InterruptedException {
        try (BoardBench pico = new BoardBench(TestBoard.interpreter(TestBoard.PICO), BoardBench.AMPLE)) {
            Map<String, String> files = Map.of("main.py",
                    "import time\nLEDPANEL = 'older'\nwhile True: time.sleep_ms(50)\n");
            pico.board.files.putAll(files);
            pico.board.reset();
            pico.passOnTheBoard(40);
            pico.assertShowsRandomLeds(pico.start(Parts.TM1640, "clockPin=2 dataPin=3 digits=0"), 5);
            assertEquals(files, pico.board.files);
        }
    }

    @ParameterizedTest
    @CsvSource({ "circuitpython, 9, 2, runs 'circuitpython 9.2'", "micropython, 1, 19, runs 'micropython 1.19'" })
    void otherFirmwareIsToldToBeReplaced(String name, int major, int minor, String status)
            throws IOException, InterruptedException {
        try (BoardBench pico = new BoardBench(TestBoard.interpreter(TestBoard.PICO), BoardBench.AMPLE)) {
            pico.board.files.put("boot.py",
                    "import sys\nsys.implementation = type('i', (), {'name': '%s', 'version': (%d, %d, 0)})"
                            .formatted(name, major, minor));
            assertEquals("The board on /dev/ttyTEST " + status + ". Flash MicroPython 1.21 or later onto it.",
                    pico.statusAtStart("clockPin=2 dataPin=3").message());
        }
    }

    /** This is the longest row of time-outs: one for the prompt, and then those of all knocks. */
    @Test
    void aBoardThatHangsInItsSoftResetIsGivenUpInTime() throws IOException, InterruptedException {
        try (BoardBench pico = new BoardBench(TestBoard.interpreter(TestBoard.PICO), BoardBench.AMPLE)) {
            pico.board.onPrint(text -> pico.board.setFrozen(text.contains("soft reboot")));
            String message = pico.statusAtStart("clockPin=2 dataPin=3").message();
            assertTrue(message.startsWith("No MicroPython answers"), message);
        }
    }

    @Test
    void aDeviceWithNoMicroPythonIsWaitedForOnlyOnceAndABusyPortIsNamed() throws GpioException, IOException {
        // It is never powered on, so all that it says is this.
        TestBoard device = new TestBoard(List.of(), "", Physics.IDEAL);
        device.fromBoard.put("$GPGGA,,,,,,0,00,99.99,,,,,,*48\r\n".repeat(500));
        try (BoardBench bench = new BoardBench(device, BoardBench.AMPLE)) {
            for (String pins : List.of("clockPin=2 dataPin=3", "clockPin=4 dataPin=5")) {
                assertTrue(bench.statusAtStart(pins).message()
                        .startsWith("No MicroPython answers on /dev/ttyTEST. Flash"));
            }
            assertEquals(1, device.openings.get());
        }
        device.open(TestBoard.PORT);
        try (BoardBench bench = new BoardBench(device, BoardBench.AMPLE)) {
            assertTrue(bench.statusAtStart("clockPin=2 dataPin=3").message()
                    .startsWith("Another program has the serial port"));
        }
    }
}
