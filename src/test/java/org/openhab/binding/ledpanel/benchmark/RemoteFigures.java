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
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.LongStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.rgpiod.FakeDaemon;
import org.openhab.binding.ledpanel.internal.gpio.rgpiod.RgpiodTransport;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** Measures panels behind a fake rgpiod on loopback, with 20 ms added to each round trip. */
@NonNullByDefault
final class RemoteFigures {
    private static final Duration ROUND_TRIP = Duration.ofMillis(20);
    private static final int KEY_MOVES = 100;
    private static final int MANY = 20;
    private static final int FEW = 2;

    private final Table table;
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();
    private final PanelHost host = new PanelHost(new ThreadScheduler(ZonedDateTime::now),
            new LineBroker(List.of(new RgpiodTransport())));

    /** A TM1638 that polls its keys, on a host of its own. */
    private record Room(FakeDaemon daemon, Panel panel, SimulatedChip chip) implements AutoCloseable {

        @Override
        public void close() throws IOException {
            panel.stop();
            daemon.close();
        }
    }

    RemoteFigures(Table table) {
        this.table = table;
    }

    void manyPanels() throws GpioException, InterruptedException, IOException {
        List<Room> rooms = new ArrayList<>();
        while (rooms.size() < MANY) {
            rooms.add(open("room" + rooms.size()));
        }
        // The first round gets the code compiled.
        nanosPerKeyRead(rooms);
        double many = nanosPerKeyRead(rooms);
        while (rooms.size() > FEW) {
            rooms.remove(FEW).close();
        }
        table.atMost("Processor time for each key read of 20 remote panels, against 2", many / nanosPerKeyRead(rooms),
                Benchmarks.LINEAR, " ×");
        for (Room room : rooms) {
            room.close();
        }
    }

    /** For each read, so that panels which fall behind do not seem cheap. The daemons' own threads do not count. */
    private double nanosPerKeyRead(List<Room> rooms) throws GpioException, InterruptedException {
        long reads = -keyReads(rooms);
        long[] ids = Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("OH-binding-ledpanel")).mapToLong(Thread::getId)
                .toArray();
        Map<Long, Long> before = new HashMap<>();
        LongStream.of(ids).forEach(id -> before.put(id, threads.getThreadCpuTime(id)));
        Thread.sleep(2_000);
        reads += keyReads(rooms);
        // A thread that has ended reports -1.
        return before.entrySet().stream()
                .mapToDouble(thread -> Math.max(0, threads.getThreadCpuTime(thread.getKey()) - thread.getValue())).sum()
                / reads;
    }

    private static long keyReads(List<Room> rooms) throws GpioException, InterruptedException {
        long reads = 0;
        for (Room room : rooms) {
            reads += room.panel().probe().snapshot().keyScans();
        }
        return reads;
    }

    void keyLatency() throws GpioException, InterruptedException, IOException {
        long[] nanos;
        try (Room room = open("hall")) {
            nanos = keyDelays(room.panel(), room.chip(), KEY_MOVES);
        }
        table.latency("Remote key to event with a round trip of 20 ms", nanos, 100);
    }

    /** Moves a key of a TM1638 at random moments, and returns the times until its events. */
    static long[] keyDelays(Panel panel, SimulatedChip chip, int moves) throws InterruptedException {
        BlockingQueue<Long> events = new LinkedBlockingQueue<>();
        long[] nanos = new long[moves];
        panel.on(PanelEvent.Key.class, key -> {
            if (!key.event().action().isGesture()) {
                events.add(System.nanoTime());
            }
        });
        Random random = new Random(16);
        for (int move = 0; move < moves; move++) {
            Thread.sleep(random.nextInt(25));
            long moved = System.nanoTime();
            if (move % 2 == 0) {
                chip.press("K3KS1");
            } else {
                chip.release("K3KS1");
            }
            nanos[move] = events.take() - moved;
        }

        return nanos;
    }

    private Room open(String name) throws GpioException, InterruptedException, IOException {
        Simulator simulator = new Simulator();
        FakeDaemon daemon = new FakeDaemon(simulator);
        daemon.delay = ROUND_TRIP;
        PanelSettings settings = SettingsParser.parse(name, Parts.TM1638,
                Bench.parameters((daemon.parameters() + " clockPin=17 dataPin=27 strobePin=22").split(" ")), List.of());
        daemon.wire(settings.wiring().peripheral());
        Panel panel = new Panel(settings, host, new Content());
        panel.start();
        panel.probe().snapshot();
        return new Room(daemon, panel, simulator.chip(name).orElseThrow());
    }
}
