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
package org.openhab.binding.ledpanel.benchmark;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.micropython.MicroPythonTransport;
import org.openhab.binding.ledpanel.internal.gpio.micropython.Pipe;
import org.openhab.binding.ledpanel.internal.gpio.micropython.TestBoard;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;

/** Measures a scrolling sign on real firmware in an emulator, alone and beside a keypad, in emulated time. */
@NonNullByDefault
final class SignFigures implements AutoCloseable {

    /** The default speed moves the text by one column 30 times a second. */
    static final String SIGN = "module=fc-16 clockPin=5 dataPin=6 latchPin=7 chips=";
    static final String TEXT = "Washing machine done. Outside 21.5 degrees, WIND FROM THE WEST at 38 km/h. ";

    private static final int LATCH = 7;
    private static final String KEY = "K3KS1";
    private static final int TAPS = 200;
    private static final long MILLI = 1_000_000;
    private static final long TAP_NANOS = 80 * MILLI;
    private static final long SECOND = 1_000 * MILLI;

    private record Event(KeyAction action, long nanos) {
    }

    private final Table table;
    private final TestBoard board = TestBoard.emulator();
    private final PanelHost host = new PanelHost(new BoardScheduler(board.pins::nanos),
            new LineBroker(List.of(new MicroPythonTransport(board, board.pins::nanos))));
    private final List<Panel> panels = new ArrayList<>();
    private final List<SimulatedChip> chips = new ArrayList<>();

    private SignFigures(Table table) throws IOException, InterruptedException {
        this.table = table;
    }

    static void measure(Table table) throws IOException, InterruptedException {
        try (SignFigures small = new SignFigures(table)) {
            small.startSign(4);
            // The count over 10 s may be one step short, by where its ends fall.
            table.atLeast("Steps a second of a 32 x 8 sign on the emulated board", small.stepsASecond(10 * SECOND),
                    29.9, "");
        }
        try (SignFigures large = new SignFigures(table)) {
            large.startSign(8);
            table.atLeast("The same of a 64 x 8 sign", large.stepsASecond(10 * SECOND), 24, "");
            large.tapBesideTheSign();
        }
    }

    /** Returns once the text fills the sign. */
    private void startSign(int modules) {
        start(Parts.MAX7219, SIGN + modules).command("text", new Value.Text(TEXT.repeat(4)));
        passTo(board.pins.nanos() + 3 * SECOND);
    }

    private Panel start(ChipType chip, String parameters) {
        PanelSettings settings = SettingsParser.parse("panel" + panels.size(), chip,
                Bench.parameters(("serialPort=" + TestBoard.PORT + " " + parameters).split(" ")), List.of());
        chips.add(board.pins.wire(settings.wiring().peripheral()).orElseThrow());
        Panel panel = new Panel(settings, host, new Content());
        panels.add(panel);
        panel.start();
        await(() -> panel.status().isOnline());
        return panel;
    }

    /** A step is a request after which the sign shows another picture. So a refresh is none. */
    private double stepsASecond(long nanos) {
        Map<Long, int[]> picturesByRequest = new ConcurrentSkipListMap<>();
        long begin = board.pins.nanos();
        board.pins.onEdge(edge -> {
            // The first edge of the latch in a request finds the picture that the request before has left.
            if (edge.pin() == LATCH && edge.nanos() < begin + nanos) {
                picturesByRequest.computeIfAbsent(board.toBoard.programs(), request -> chips.get(0).ram());
            }
        });
        passTo(begin + nanos);
        List<int[]> pictures = List.copyOf(picturesByRequest.values());
        return IntStream.range(0, pictures.size())
                .filter(index -> index == 0 || !Arrays.equals(pictures.get(index - 1), pictures.get(index))).count()
                * (double) SECOND / nanos;
    }

    private void tapBesideTheSign() {
        List<Event> events = new CopyOnWriteArrayList<>();
        start(Parts.TM1638, "clockPin=1 dataPin=3 strobePin=4").on(PanelEvent.Key.class,
                key -> events.add(new Event(key.event().action(), board.pins.nanos())));
        SimulatedChip keypad = chips.get(1);
        Random random = new Random(TAPS);
        long[] presses = new long[TAPS];
        long time = board.pins.nanos() + SECOND;
        for (int tap = 0; tap < TAPS; tap++) {
            presses[tap] = time;
            board.pins.at(time, () -> keypad.press(KEY));
            board.pins.at(time + TAP_NANOS, () -> keypad.release(KEY));
            time += 2 * TAP_NANOS + random.nextLong(TAP_NANOS);
        }
        table.withoutTarget("The same beside a keypad", stepsASecond(time + SECOND - board.pins.nanos()), "");

        long[] delays = LongStream.of(presses)
                .flatMap(press -> LongStream.concat(delayOf(events, KeyAction.PRESSED, press),
                        delayOf(events, KeyAction.RELEASED, press + TAP_NANOS)))
                .toArray();
        table.atMost("Presses and releases lost of 200 taps of 80 ms beside it", 2 * TAPS - delays.length, 0, "");
        // The pauses are so short that each two taps are a double press.
        long doubles = events.stream().filter(event -> event.action() == KeyAction.DOUBLE_PRESSED).count();
        table.atMost("Gestures lost or invented", Math.abs(TAPS / 2 - doubles)
                + events.stream().filter(event -> event.action().isGesture()).count() - doubles, 0, "");
        table.latency("Key to event beside it", delays, 50);
    }

    /** Empty if no such event has come before the key could make the same move again. */
    private static LongStream delayOf(List<Event> events, KeyAction action, long moved) {
        return events.stream().filter(event -> event.action() == action).mapToLong(event -> event.nanos() - moved)
                .filter(delay -> delay >= 0 && delay < 2 * TAP_NANOS).limit(1);
    }

    private void passTo(long nanos) {
        await(() -> board.pins.nanos() >= nanos);
    }

    private void await(BooleanSupplier condition) {
        if (!Pipe.await(condition, Duration.ofMinutes(30).toNanos())) {
            throw new IllegalStateException("No progress: " + panels.stream().map(Panel::status).toList());
        }
    }

    @Override
    public void close() {
        List<Object> faults = new ArrayList<>(
                panels.stream().map(Panel::status).filter(status -> !status.isOnline()).toList());
        panels.forEach(Panel::stop);
        board.close();
        chips.forEach(chip -> faults.addAll(chip.breaches()));
        if (!faults.isEmpty()) {
            throw new IllegalStateException(faults.toString());
        }
    }
}
