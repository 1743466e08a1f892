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
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.LongStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.micropython.BoardBench;
import org.openhab.binding.ledpanel.internal.gpio.micropython.BoardPins;
import org.openhab.binding.ledpanel.internal.gpio.micropython.MicroPythonTransport;
import org.openhab.binding.ledpanel.internal.gpio.micropython.Pipe;
import org.openhab.binding.ledpanel.internal.gpio.micropython.TestBoard;
import org.openhab.binding.ledpanel.internal.gpio.rgpiod.FakeDaemon;
import org.openhab.binding.ledpanel.internal.gpio.rgpiod.RgpiodTransport;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;

/** Measures panels on a MicroPython board: in the interpreter, and in an emulator if one is named. */
@NonNullByDefault
final class BoardFigures {

    private static final double MILLI = 1e6;
    private static final Duration ROUND_TRIP = Duration.ofMillis(20);
    /** These take a little over 5 s, so that a refresh gets in their way as often as it does in use. */
    private static final int KEY_MOVES = 130;
    private static final Duration LONGEST_KEY_PAUSE = Duration.ofMillis(25);
    private static final int STEPS_A_SECOND = 30;
    private static final int STEPS = 240;
    private static final int STROBE = 4;
    /** An address and 16 bytes, at 1 MHz. */
    private static final int TM1638_CLOCKS = 17 * 8;

    private final Table table;
    private int runs;

    BoardFigures(Table table) {
        this.table = table;
    }

    void measure() throws GpioException, InterruptedException, IOException {
        boolean emulates = TestBoard.hasEmulator();
        // One run is enough for what is counted, or wholly in emulated time.
        if (runs++ == 0) {
            bytesOfAFrame();
            sign();
            if (emulates) {
                frameTime();
                SignFigures.measure(table);
            }
        }
        if (emulates) {
            keyLatency();
        }
    }

    /** Random patterns and their opposites, so that each frame changes every LED. */
    private static void sendFrames(Rig rig, int count) {
        LedSpace leds = rig.panel.settings().display().leds();
        for (int frame = 0; frame < count; frame++) {
            Random random = new Random(frame / 2);
            boolean opposite = frame % 2 != 0;
            rig.send("leds", leds.driven().stream().filter(led -> random.nextBoolean() == opposite).map(leds::name)
                    .collect(Collectors.joining(" ")));
        }
    }

    private void frameTime() throws IOException, InterruptedException {
        List<BoardPins.Edge> edges = new CopyOnWriteArrayList<>();
        try (BoardBench pico = new BoardBench(TestBoard.emulator(), Duration.ofMinutes(2))) {
            Rig rig = pico.start(Parts.TM1638, BoardBench.TM1638 + " digits=0");
            pico.board.pins.onEdge(edges::add);
            sendFrames(rig, 20);
            pico.assertNoBreach();
        }
        List<Long> frames = new ArrayList<>();
        long selected = 0;
        int clocks = 0;
        for (BoardPins.Edge edge : edges) {
            if (edge.pin() == STROBE && edge.drive() == '0') {
                selected = edge.nanos();
                clocks = 0;
            } else if (edge.pin() == STROBE && clocks == TM1638_CLOCKS) {
                frames.add(edge.nanos() - selected);
            }
            clocks += edge.pin() == 2 && edge.drive() == '1' ? 1 : 0;
        }
        Collections.sort(frames);
        double micros = frames.get(frames.size() / 2) / 1e3;
        table.atMost("TM1638 frame on the emulated board, against its least time", micros / TM1638_CLOCKS, 2, " ×");
    }

    private void bytesOfAFrame() throws IOException, InterruptedException {
        String panel = BoardBench.TM1638 + " digits=0 keyPollInterval=0";
        double board;
        try (BoardBench pico = new BoardBench(TestBoard.interpreter(TestBoard.PICO), BoardBench.AMPLE)) {
            Rig rig = pico.start(Parts.TM1638, panel);
            long before = pico.board.bytes();
            sendFrames(rig, 20);
            board = (pico.board.bytes() - before) / 20.0;
        }
        Bench bench = new Bench(Bench.START, simulator -> new RgpiodTransport());
        try (FakeDaemon daemon = new FakeDaemon(bench.simulator)) {
            Rig rig = bench.start(Parts.TM1638, (daemon.parameters() + " " + panel).split(" "));
            long before = daemon.bytes.get();
            sendFrames(rig, 20);
            double rgpiod = (daemon.bytes.get() - before) / 20.0;
            rig.panel.stop();
            table.withoutTarget("Bytes of a TM1638 frame to and from a board", board, "");
            table.atMost("The same against rgpiod's", board / rgpiod, 0.1, " ×");
        }
    }

    private void sign() throws IOException, InterruptedException {
        try (BoardBench pico = new BoardBench(TestBoard.interpreter(TestBoard.PICO), BoardBench.AMPLE)) {
            pico.start(Parts.MAX7219, SignFigures.SIGN + 4).send("text", SignFigures.TEXT);
            pico.bench.pass(3_000);
            long bytes = pico.board.bytes();
            long requests = pico.board.toBoard.programs();
            pico.bench.pass(1_000L * STEPS / STEPS_A_SECOND);
            long steps = pico.board.toBoard.programs() - requests;
            if (Math.abs(steps - STEPS) > STEPS / 5) {
                throw new IllegalStateException("The sign made " + steps + " steps, and not " + STEPS + ".");
            }
            table.atMost("Line rate for a 32 x 8 sign at 30 steps a second, both directions together",
                    (pico.board.bytes() - bytes) * 10.0 * STEPS_A_SECOND / steps, SerialPorts.BAUD, " baud");
        }
    }

    /**
     * The board and the cable take emulated time, since the emulator is slower than a board. To that comes the real
     * time from the host's last bytes to the listener.
     */
    private void keyLatency() throws GpioException, InterruptedException, IOException {
        try (TestBoard board = TestBoard.emulator()) {
            PanelSettings settings = SettingsParser.parse("hall", Parts.TM1638,
                    Bench.parameters(("serialPort=" + TestBoard.PORT + " " + BoardBench.TM1638).split(" ")), List.of());
            SimulatedChip chip = board.pins.wire(settings.wiring().peripheral()).orElseThrow();
            Panel panel = new Panel(settings,
                    new PanelHost(new BoardScheduler(board.pins::nanos),
                            new LineBroker(List.of(new MicroPythonTransport(board, board.pins::nanos)))),
                    new Content());
            BlockingQueue<Long> events = new LinkedBlockingQueue<>();
            panel.on(PanelEvent.Key.class, key -> {
                if (!key.event().action().isGesture()) {
                    events.add(board.pins.nanos() + System.nanoTime() - board.lastDelivery());
                }
            });
            panel.start();
            if (!Pipe.await(() -> panel.status().isOnline(), Duration.ofMinutes(2).toNanos())) {
                throw new IllegalStateException("The panel is not online: " + panel.status());
            }
            panel.probe().snapshot();
            for (Pipe pipe : List.of(board.toBoard, board.fromBoard)) {
                pipe.delay(ROUND_TRIP.dividedBy(2), Duration.ZERO);
                pipe.limitTo(SerialPorts.BAUD);
            }
            long[] nanos = moveKeys(board.pins, chip, events);
            panel.stop();
            String figure = "Key on the emulated board to event with a round trip of 20 ms";
            table.latency(figure, nanos, 45);
            table.withoutTarget(figure + ", longest", LongStream.of(nanos).max().orElseThrow() / MILLI, " ms");
        }
    }

    /** Moves a key at random moments, and returns the times until its events. */
    private long[] moveKeys(BoardPins pins, SimulatedChip chip, BlockingQueue<Long> events)
            throws InterruptedException {
        Random random = new Random(runs);
        long[] nanos = new long[KEY_MOVES];
        for (int move = 0; move < KEY_MOVES; move++) {
            long moved = pins.nanos() + random.nextLong(LONGEST_KEY_PAUSE.toNanos());
            pins.at(moved, move % 2 == 0 ? () -> chip.press("K3KS1") : () -> chip.release("K3KS1"));
            nanos[move] = Objects.requireNonNull(events.poll(1, TimeUnit.MINUTES), "A key was lost") - moved;
        }
        return nanos;
    }
}
