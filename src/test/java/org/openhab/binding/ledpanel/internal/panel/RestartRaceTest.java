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

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** Starts and stops on real threads, racing with commands. */
@NonNullByDefault
class RestartRaceTest {
    private static final int ROUNDS = 1_000;
    private static final String THREAD = "OH-binding-ledpanel-GPIO41";

    private final Simulator simulator = new Simulator();
    private final InterceptedTransport transport = new InterceptedTransport().before(simulator);
    private final PanelHost host = new PanelHost(new ThreadScheduler(() -> Bench.START),
            new LineBroker(List.of(transport)));
    private final AtomicReference<Optional<Panel>> current = new AtomicReference<>(Optional.empty());

    @ParameterizedTest
    @CsvSource({ "AIP1624,strobePin=3", "AIP1948,strobePin=3 keyInterruptPin=4", "AIP33624,grids=2",
            "SM16136,latchPin=3 readbackPin=4", "TM1637,clockRate=500", "TM1638,strobePin=3", "TM1640,clockRate=500",
            "TM1628,strobePin=3" })
    void aThousandRoundsLeakNoThreadLineOrMemory(ChipType chip, String parameters) throws Exception {
        PanelSettings settings = settings("racer", chip, parameters);
        List<WeakReference<Object>> gone = race(settings);

        assertEquals(0, simulator.claimedLines() + transport.openHandles.get());
        assertEquals(List.of(), simulator.chip("racer").orElseThrow().breaches());
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (THREAD.equals(thread.getName())) {
                thread.join(30_000);
                assertFalse(thread.isAlive());
            }
        }
        assertCollected(gone);
    }

    @Test
    void aNeighbourOnTheBusNoticesNothingAndHoldsNothing() throws Exception {
        Panel neighbour = new Panel(settings("neighbour", Parts.TM1638, "strobePin=9"), host, new Content());
        neighbour.start();
        try {
            neighbour.command("leds", new Value.Text("G1S1"));
            List<WeakReference<Object>> gone = race(settings("racer", Parts.AIP1624, "strobePin=3"));
            neighbour.probe().snapshot();
            assertEquals(0, neighbour.probe().faults());
            assertEquals(Map.of("G1S1", 1), simulator.chip("neighbour").orElseThrow().lit());
            assertEquals(List.of(), simulator.chip("neighbour").orElseThrow().breaches());
            assertCollected(gone);
        } finally {
            neighbour.stop();
        }
    }

    /** Returns a weak reference to a listener of each panel, which lives as long as any part of the panel's work. */
    private List<WeakReference<Object>> race(PanelSettings settings) throws Exception {
        AtomicBoolean racing = new AtomicBoolean(true);
        CompletableFuture<Void> commands = CompletableFuture.runAsync(() -> {
            for (int value = 0; racing.get(); value++) {
                Value number = Value.Decimal.of(value % 100);
                current.get().ifPresent(panel -> panel.command("number", number));
                Thread.yield();
            }
        }, task -> new Thread(task, "commands").start());
        Content memory = new Content();
        List<WeakReference<Object>> listeners = new ArrayList<>();
        try {
            for (int round = 0; round < ROUNDS; round++) {
                listeners.add(runOnce(new Panel(settings, host, memory), round % 2 == 0));
            }
        } finally {
            racing.set(false);
        }
        commands.get();
        current.set(Optional.empty());
        return listeners;
    }

    private WeakReference<Object> runOnce(Panel panel, boolean awaitOnline) throws Exception {
        Consumer<PanelEvent> listener = new ArrayList<PanelEvent>()::contains;
        panel.addListener(listener);
        current.set(Optional.of(panel));
        panel.start();
        if (awaitOnline) {
            panel.probe().snapshot();
        }
        panel.stop();
        assertEquals(0, panel.probe().faults());
        assertEquals("", host.broker().holders(Simulator.NAME, 3));
        return new WeakReference<>(listener);
    }

    private static void assertCollected(List<WeakReference<Object>> references) {
        for (int attempt = 0; attempt < 10 && references.stream().anyMatch(held -> !held.refersTo(null)); attempt++) {
            System.gc();
        }
        assertEquals(0, references.stream().filter(held -> !held.refersTo(null)).count());
    }

    private static PanelSettings settings(String owner, ChipType chip, String parameters) {
        return SettingsParser.parse(owner, chip,
                Bench.parameters((parameters + " transport=simulator clockPin=41 dataPin=2 digits=2").split(" ")),
                List.of());
    }
}
