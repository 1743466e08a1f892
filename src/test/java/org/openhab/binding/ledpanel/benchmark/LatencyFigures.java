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

import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** Measures how long commands and keys wait, on real threads. */
@NonNullByDefault
final class LatencyFigures {
    private final Table table;

    LatencyFigures(Table table) {
        this.table = table;
    }

    void commandToEdge() throws GpioException, InterruptedException {
        CostedTransport transport = CostedTransport.kernel();
        // The edge of a key read or a refresh would pass for the command's.
        Panel panel = Setups.start(Setups.onThreads(transport), Parts.TM1638, 0, "digits=8", "keyPollInterval=0",
                "refreshInterval=0");
        long[] nanos = new long[1_000];
        for (int round = 0; round < nanos.length; round++) {
            transport.awaitEdge();
            long given = System.nanoTime();
            Setups.changeOneDigit(panel, round);
            panel.probe().snapshot();
            nanos[round] = transport.firstEdge() - given;
            if (nanos[round] < 0) {
                throw new IllegalStateException("The command made no edge.");
            }
            Thread.sleep(2);
        }
        table.latency("Command to first edge", nanos, 1);
        panel.stop();
    }

    void keyToEvent() throws GpioException, InterruptedException {
        Simulator simulator = new Simulator();
        Panel panel = Setups.start(Setups.onThreads(simulator), Parts.AIP1948, 0, "transport=simulator");
        BlockingQueue<Long> events = new LinkedBlockingQueue<>();
        panel.on(PanelEvent.Key.class, key -> {
            if (!key.event().action().isGesture()) {
                Faults.waste(10_000_000);
                events.add(System.nanoTime());
            }
        });
        SimulatedChip chip = simulator.chip("panel0").orElseThrow();
        Random random = new Random(40);
        long[] nanos = new long[200];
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
        table.latency("Key to event, by polling", nanos, 40);
        panel.stop();
    }
}
