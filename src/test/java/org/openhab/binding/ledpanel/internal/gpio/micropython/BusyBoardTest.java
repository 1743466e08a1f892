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
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.LongConsumer;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.simulator.Physics;

/**
 * A keypad on a board that has other work, with slow pins and a slow line. All times are the board's, and pass only as
 * the player spends them, so a busy computer changes nothing.
 */
@NonNullByDefault
class BusyBoardTest {

    private static final long MILLI = 1_000_000;
    private static final int STROBE = 21;
    private static final String KEY = "K1KS1";
    private static final String SIGN = "module=fc-16 chips=8 clockPin=25 dataPin=26 latchPin=27";

    /** A pin takes four times as long as on an ESP32, so that a step of the sign plays for over 25 ms. */
    private final TestBoard board = TestBoard.interpreter("Generic ESP32 module with ESP32",
            Physics.IDEAL.withCallsOf(10_000));
    private final BoardBench esp = new BoardBench(board, BoardBench.AMPLE);
    private final Rig keypad = esp.start(Parts.TM1638, "clockPin=18 dataPin=19 strobePin=" + STROBE);

    BusyBoardTest() throws IOException, InterruptedException {
        board.neverLeap();
    }

    @AfterEach
    void stop() {
        esp.close();
    }

    @Test
    void besideAScrollingSignTheKeysAreScannedOnTimeAndEachTapCounts() {
        Rig sign = esp.start(Parts.MAX7219, SIGN).send("text", "Washing machine done. ".repeat(3));
        for (Pipe pipe : List.of(board.toBoard, board.fromBoard)) {
            pipe.keepTimeBy(board.pins::nanos);
            pipe.limitTo(SerialPorts.BAUD);
        }
        List<Long> selections = new CopyOnWriteArrayList<>();
        board.pins.onEdge(edge -> {
            if (edge.pin() == STROBE && edge.drive() == '0') {
                selections.add(edge.nanos());
            }
        });
        long programs = board.toBoard.programs();
        long end = tap(begin -> {
        }, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80, 80);
        // The sign's own time is virtual, so it makes each step as soon as the board has played the one before.
        while (board.pins.nanos() < end) {
            esp.bench.pass(34);
        }
        esp.await(() -> gestures().size() >= 3);

        assertTrue(board.toBoard.programs() - programs > 10 && !esp.chip(sign).lit().isEmpty());
        assertEquals(6, Collections.frequency(keypad.events, KEY + ":PRESSED"));
        assertEquals(Collections.nCopies(3, KEY + ":DOUBLE_PRESSED"), gestures());
        // The pause of 5 ms, a part of the sign's step, a scan, and at worst a tick of the operating system.
        long longestGap = IntStream.range(1, selections.size())
                .mapToLong(index -> selections.get(index) - selections.get(index - 1)).max().orElseThrow();
        assertTrue(longestGap < 20 * MILLI, () -> longestGap + " ns");
        esp.assertNoBreach();
    }

    @Test
    void aBoardThatIsHeldUpOverAPauseMakesNoLongPressOfTwoShortOnes() {
        esp.passOnTheBoard(50);
        // It sees neither the first release nor the second press, and so the same key down before and after.
        long end = tap(begin -> board.stall(begin + 450 * MILLI, begin + 650 * MILLI), 500, 100, 500, 500, 80, 500);
        esp.await(() -> board.pins.nanos() > end && !gestures().isEmpty());
        assertEquals(List.of(KEY + ":SHORT_PRESSED"), gestures());
    }

    /**
     * Plans the times for which the key is down and up in turn, and returns when the last ends.
     *
     * @param morePlans hears when the first begins
     */
    private long tap(LongConsumer morePlans, int... millis) {
        // This lock holds the board's clock.
        synchronized (board.pins) {
            long time = board.pins.nanos() + 50 * MILLI;
            morePlans.accept(time);
            for (int index = 0; index < millis.length; index++) {
                board.pins.at(time,
                        index % 2 == 0 ? () -> esp.chip(keypad).press(KEY) : () -> esp.chip(keypad).release(KEY));
                time += millis[index] * MILLI;
            }
            return time;
        }
    }

    private List<String> gestures() {
        return keypad.events.stream().filter(event -> event.contains("_")).toList();
    }
}
