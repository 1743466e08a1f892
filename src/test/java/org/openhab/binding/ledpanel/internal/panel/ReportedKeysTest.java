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
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.address.KeySpace;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Repeater;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;
import org.openhab.binding.ledpanel.internal.keypad.KeyMap;
import org.openhab.binding.ledpanel.internal.keypad.KeypadSettings;

/** Gestures from a far end that scans late. They may be dropped, but never invented. Times are in milliseconds. */
@NonNullByDefault
class ReportedKeysTest {

    private static final long MILLI = 1_000_000;
    private static final int PAUSE = 5;
    private static final int FIRST_PRESS = 500;
    private static final KeypadSettings DEFAULTS = new KeypadSettings(KeyMap.parse(new KeySpace(1, 1), ""),
            Duration.ofMillis(25), Duration.ofMillis(10), Duration.ofMillis(300), Duration.ofMillis(800),
            Duration.ZERO);

    /** Each time is as near to a limit as the delays that pass for punctual allow. */
    @ParameterizedTest
    @CsvSource({ "80, SHORT_PRESSED", "730, SHORT_PRESSED", "870, LONG_PRESSED", "80 80 80, DOUBLE_PRESSED",
            "500 70 500, DOUBLE_PRESSED", "80 230 80, DOUBLE_PRESSED" })
    void aGestureComesRightOrNotAtAll(String times, KeyAction gesture) throws GpioException {
        int[] downAndUp = Arrays.stream(times.split(" ")).mapToInt(Integer::parseInt).toArray();
        Random random = new Random(32);
        int dropped = 0;
        for (int run = 0; run < 400; run++) {
            int rarity = 1 << random.nextInt(9);
            int longest = 20 << random.nextInt(5);
            List<KeyAction> gestures = gesturesOf(
                    play(true, time -> PAUSE + (random.nextInt(rarity) == 0 ? random.nextInt(longest) : 0), downAndUp));
            assertTrue(gestures.isEmpty() || gestures.equals(List.of(gesture)), "run " + run + ": " + gestures);
            assertFalse(gestures.isEmpty() && longest == 20, "delays under 20 ms lose nothing");
            dropped += gestures.isEmpty() ? 1 : 0;
        }
        assertTrue(dropped > 0);
    }

    @Test
    void afterALateScanTheKeyStillReportsItsMovesAndThenItsGesturesAgain() throws GpioException {
        assertEquals(
                List.of(KeyAction.PRESSED, KeyAction.RELEASED, KeyAction.PRESSED, KeyAction.RELEASED,
                        KeyAction.SHORT_PRESSED),
                play(true, time -> time == FIRST_PRESS + 50 ? 100 : PAUSE, 200, 400, 80));
    }

    /** The player of release 1.1.0 tells no gaps, and beside a long sign scans only once for each of its steps. */
    @ParameterizedTest
    @CsvSource({ "35, 80", "70, 100", "70, 150" })
    void aFarEndThatTellsNoGapsMakesNoLongPressOfShortOnesEither(int gap, int pause) throws GpioException {
        List<KeyAction> actions = play(false, time -> gap, 300, pause, 300, pause, 300, pause, 300, pause, 300);
        assertTrue(actions.contains(KeyAction.PRESSED));
        assertFalse(actions.contains(KeyAction.LONG_PRESSED), actions::toString);
    }

    private static List<KeyAction> gesturesOf(List<KeyAction> actions) {
        return actions.stream().filter(KeyAction::isGesture).toList();
    }

    /**
     * @param gapAfter the time from a scan to the next, by the time of that scan
     * @param downAndUp how long the key is down and up in turn
     */
    private static List<KeyAction> play(boolean tellsGaps, IntUnaryOperator gapAfter, int... downAndUp)
            throws GpioException {
        List<KeyAction> actions = new ArrayList<>();
        FarEnd farEnd = new FarEnd(tellsGaps);
        ReportedKeys keys = new ReportedKeys(DEFAULTS, farEnd, event -> actions.add(event.action()), () -> {
        });
        keys.start(farEnd, farEnd);
        for (int time = 0; time < 4_000; time += gapAfter.applyAsInt(time)) {
            int moves = 0;
            for (int at = FIRST_PRESS; moves <= downAndUp.length && at <= time; moves++) {
                at += moves < downAndUp.length ? downAndUp[moves] : 0;
            }
            farEnd.scan(time * MILLI, moves % 2);
            keys.serve(farEnd, false);
        }
        return actions;
    }

    /** Reports scans by the rules in player.py. */
    private static final class FarEnd implements ChipLink, ChipDriver, Repeater.Watch {

        private final boolean tellsGaps;
        private Optional<Repeater.Report> report = Optional.empty();
        private long lastScan;
        private long lastKeys = NOISE;
        private long asked = Long.MAX_VALUE;
        private int reportsLeft;

        FarEnd(boolean tellsGaps) {
            this.tellsGaps = tellsGaps;
        }

        void scan(long nanos, long keys) {
            long gap = tellsGaps ? nanos - lastScan : 0;
            reportsLeft = keys == lastKeys ? reportsLeft - 1 : 3;
            if (reportsLeft > 0 || nanos >= asked || gap > (PAUSE + 30) * MILLI) {
                report = Optional.of(new Repeater.Report(nanos, gap, keys));
            }
            asked = nanos >= asked ? Long.MAX_VALUE : asked;
            lastScan = nanos;
            lastKeys = keys;
        }

        @Override
        public Optional<Repeater.Report> next() {
            Optional<Repeater.Report> next = report;
            report = Optional.empty();
            return next;
        }

        @Override
        public void reportAt(long nanos) {
            asked = nanos;
        }

        @Override
        public Optional<Repeater> repeater() {
            return Optional.of((exchange, delay, pause, onReport) -> this);
        }

        @Override
        public ChipDriver newDriver() {
            return this;
        }

        @Override
        public boolean prepareRetry() {
            return false;
        }

        @Override
        public Optional<String> warning() {
            return Optional.empty();
        }

        @Override
        public void measure() {
        }

        @Override
        public void start(Frame frame) {
        }

        @Override
        public void update(Frame frame) {
        }

        @Override
        public void refresh(Frame frame) {
        }

        @Override
        public void close() {
        }
    }
}
