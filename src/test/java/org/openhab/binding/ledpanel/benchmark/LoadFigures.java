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
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** Measures what floods of commands and many panels cost. */
@NonNullByDefault
final class LoadFigures {
    private static final double KILOBYTE = 1_000;
    private static final int BURST = 100_000;
    private static final int MANY = 40;
    private static final int FEW = 4;

    private final Table table;

    LoadFigures(Table table) {
        this.table = table;
    }

    void burst() throws GpioException, InterruptedException {
        Simulator simulator = new Simulator();
        InterceptedTransport transport = new InterceptedTransport().before(simulator);
        Panel panel = Setups.start(Setups.onThreads(transport), Parts.TM1638, 0, "digits=8", "transport=simulator");
        panel.command("number", Value.Decimal.of(0));
        panel.probe().snapshot();
        // The bus stands still until the heap is weighed. Else a queue of commands could be gone by then.
        CompletableFuture<Boolean> weighed = new CompletableFuture<>();
        transport.intercept((call, offset) -> weighed.join());
        List<byte[]> queue = new ArrayList<>();
        long before = usedHeap();
        for (int value = 1; value <= BURST; value++) {
            panel.command("number", Value.Decimal.of(value));
            if (Faults.PLANTED) {
                queue.add(Faults.ballast(1));
            }
        }
        long grown = Math.max(0, usedHeap() - before);
        Reference.reachabilityFence(queue);
        weighed.complete(true);
        panel.probe().snapshot();
        boolean last = Arrays.equals(new int[] { 0, 0, 0, 0, 0x06, 0, 0x3F, 0, 0x3F, 0, 0x3F, 0, 0x3F, 0, 0x3F, 0 },
                simulator.chip("panel0").orElseThrow().ram());
        if (!last) {
            throw new IllegalStateException("The display does not show the burst's last value.");
        }
        table.atMost("Heap kept by a burst of 100,000 commands", grown / KILOBYTE, 1_000, " kB");
        panel.stop();
    }

    void manyThings() throws GpioException, InterruptedException {
        PanelHost host = Setups.onThreads(CostedTransport.kernel());
        List<Panel> panels = new ArrayList<>();
        long before = usedHeap();
        for (int number = 0; number < MANY; number++) {
            // Polling would add a cost for each second, which is not that of the commands.
            panels.add(Setups.start(host, Parts.AIP1948, number, "digits=8", "keyPollInterval=0"));
        }
        busNanosPerCommand(panels);
        table.atMost("Heap for each AiP1948 panel", (usedHeap() - before) / KILOBYTE / MANY, 1_000, " kB");
        double many = busNanosPerCommand(panels);
        panels.subList(FEW, MANY).forEach(Panel::stop);
        table.atMost("Processor time for each command to 40 panels, against 4",
                many / busNanosPerCommand(panels.subList(0, FEW)), Benchmarks.LINEAR, " ×");
        panels.forEach(Panel::stop);
    }

    private static double busNanosPerCommand(List<Panel> panels) throws GpioException, InterruptedException {
        int commands = 8_000;
        long before = panels.stream().mapToLong(Setups::busCpuNanos).sum();
        for (int round = 0; round < commands / panels.size(); round++) {
            for (Panel panel : panels) {
                Setups.changeOneDigit(panel, round);
            }
            for (Panel panel : panels) {
                panel.probe().snapshot();
            }
        }
        return (panels.stream().mapToLong(Setups::busCpuNanos).sum() - before) / (double) commands;
    }

    static long usedHeap() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
