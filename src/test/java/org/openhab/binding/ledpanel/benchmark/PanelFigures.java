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

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.content.Value;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.SystemTicker;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.panel.PanelListener;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** Measures running panels on their real threads, which JMH cannot. */
@NonNullByDefault
final class PanelFigures {
    private static final double MILLI = 1e6;
    private static final double KILOBYTE = 1_000;
    private static final int BURST = 100_000;

    private final Table table;
    private final ThreadMXBean threads = ManagementFactory.getThreadMXBean();

    PanelFigures(Table table) {
        this.table = table;
    }

    void measure() throws GpioException, InterruptedException {
        burst();
        manyThings();
        commandLatency();
        keyLatency();
        idle(Parts.AIP1948, 0);
        idle(Parts.AIP1948, CostedTransport.KERNEL_CALL_NANOS);
        idle(Parts.TM1637, CostedTransport.KERNEL_CALL_NANOS);
    }

    private void burst() throws GpioException, InterruptedException {
        Simulator simulator = new Simulator();
        Panel panel = Setups.start(Setups.onThreads(simulator), Parts.TM1638, 0, "digits=8", "transport=simulator");
        panel.command("number", Value.Decimal.of(0));
        panel.probe().snapshot();
        long before = usedHeap();
        for (int value = 1; value <= BURST; value++) {
            panel.command("number", Value.Decimal.of(value));
        }
        long grown = Math.max(0, usedHeap() - before);
        panel.probe().snapshot();
        boolean last = Arrays.equals(new int[] { 0, 0, 0, 0, 0x06, 0, 0x3F, 0, 0x3F, 0, 0x3F, 0, 0x3F, 0, 0x3F, 0 },
                simulator.chip("panel0").orElseThrow().ram());
        table.add("100,000 commands in a burst",
                (last ? "last value, " : "wrong value, ") + Table.number(grown / KILOBYTE) + " kB kept",
                "last value, at most 1000 kB", last && grown <= 1_000 * KILOBYTE);
        panel.stop();
    }

    private void manyThings() throws GpioException, InterruptedException {
        PanelHost host = Setups
                .onThreads(new CostedTransport(CostedTransport.KERNEL_CALL_NANOS, SystemTicker.INSTANCE));
        List<Panel> panels = new ArrayList<>();
        long before = usedHeap();
        for (int number = 0; number < 40; number++) {
            panels.add(Setups.start(host, Parts.AIP1948, number, "digits=8", "keyPollInterval=0"));
        }
        busNanosPerCommand(panels);
        table.atMost("Heap for each AiP1948 panel", (usedHeap() - before) / KILOBYTE / panels.size(), 1_000, " kB");
        double many = busNanosPerCommand(panels);
        panels.subList(4, panels.size()).forEach(Panel::stop);
        table.atMost("Processor time for each command to 40 panels, against 4",
                many / busNanosPerCommand(panels.subList(0, 4)), Benchmarks.LINEAR, " ×");
        panels.forEach(Panel::stop);
    }

    private double busNanosPerCommand(List<Panel> panels) throws GpioException, InterruptedException {
        int commands = 8_000;
        Map<Long, Long> before = busCpuNanos();
        for (int round = 0; round < commands / panels.size(); round++) {
            for (Panel panel : panels) {
                Setups.changeOneDigit(panel, round);
            }
            for (Panel panel : panels) {
                panel.probe().snapshot();
            }
        }
        return busCpuNanosSince(before) / commands;
    }

    private void commandLatency() throws GpioException, InterruptedException {
        CostedTransport transport = new CostedTransport(CostedTransport.KERNEL_CALL_NANOS, SystemTicker.INSTANCE);
        Panel panel = Setups.start(Setups.onThreads(transport), Parts.TM1638, 0, "digits=8", "keyPollInterval=0",
                "refreshInterval=0");
        long[] nanos = new long[2_000];
        for (int round = 0; round < nanos.length; round++) {
            transport.awaitEdge();
            long given = System.nanoTime();
            Setups.changeOneDigit(panel, round);
            do {
                Thread.sleep(2);
            } while (transport.firstEdge() == 0);
            nanos[round] = transport.firstEdge() - given;
        }
        addLatency("Command to first edge", nanos, 1);
        panel.stop();
    }

    private void keyLatency() throws GpioException, InterruptedException {
        Simulator simulator = new Simulator();
        Panel panel = Setups.start(Setups.onThreads(simulator), Parts.AIP1948, 0, "transport=simulator");
        BlockingQueue<Long> events = new LinkedBlockingQueue<>();
        panel.addListener(new PanelListener() {
            @Override
            public void keyEvent(KeyEvent event) {
                if (!event.action().isGesture()) {
                    events.add(System.nanoTime());
                }
            }
        });
        SimulatedChip chip = simulator.chip("panel0").orElseThrow();
        Random random = new Random(40);
        long[] nanos = new long[300];
        for (int round = 0; round < nanos.length; round++) {
            Thread.sleep(random.nextInt(25));
            long moved = System.nanoTime();
            if (round % 2 == 0) {
                chip.press("K1KS1");
            } else {
                chip.release("K1KS1");
            }
            nanos[round] = events.take() - moved;
        }
        addLatency("Key to event, by polling", nanos, 40);
        panel.stop();
    }

    private void addLatency(String figure, long[] nanos, int targetMillis) {
        Arrays.sort(nanos);
        table.atMost(figure + ", 99th percentile (median " + Table.number(nanos[nanos.length / 2] / MILLI) + " ms)",
                nanos[nanos.length * 99 / 100] / MILLI, targetMillis, " ms");
    }

    private void idle(ChipType chip, long callNanos) throws GpioException, InterruptedException {
        PanelHost host = Setups.onThreads(new CostedTransport(callNanos, SystemTicker.INSTANCE));
        // Polling fast first gets the code compiled, as it is after some minutes of use.
        Panel warmUp = Setups.start(host, chip, 0, "keyPollInterval=1", "clockRate=" + chip.clockRates().fastest());
        Thread.sleep(5_000);
        warmUp.stop();
        Panel panel = Setups.start(host, chip, 0);
        Map<Long, Long> before = busCpuNanos();
        long begun = System.nanoTime();
        long ownCpu = threads.getCurrentThreadCpuTime();
        // This thread wakes as often and does nothing, which shows what the host charges for that alone.
        for (int poll = 0; poll < 400; poll++) {
            Thread.sleep(25);
        }
        double percent = 100.0 / (System.nanoTime() - begun);
        String waking = Table.number((threads.getCurrentThreadCpuTime() - ownCpu) * percent);
        table.atMost("Core used by an idle " + chip.label() + " that polls keys, on "
                + (callNanos == 0 ? "free" : "costed") + " lines (waking alone: " + waking + " %)",
                busCpuNanosSince(before) * percent, 0.5, " %");
        panel.stop();
    }

    /** By thread. */
    private Map<Long, Long> busCpuNanos() {
        Map<Long, Long> nanos = new HashMap<>();
        Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("OH-binding-ledpanel"))
                .forEach(thread -> nanos.put(thread.getId(), threads.getThreadCpuTime(thread.getId())));
        return nanos;
    }

    private double busCpuNanosSince(Map<Long, Long> before) {
        return busCpuNanos().entrySet().stream()
                .mapToLong(thread -> thread.getValue() - before.getOrDefault(thread.getKey(), 0L)).sum();
    }

    private static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
