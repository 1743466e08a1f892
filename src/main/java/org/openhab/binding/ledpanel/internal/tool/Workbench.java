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
package org.openhab.binding.ledpanel.internal.tool;

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.gpio.TransportTypes;
import org.openhab.binding.ledpanel.internal.gpio.time.VirtualTicker;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.panel.Snapshot;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledpanel.internal.schedule.VirtualScheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.wiring.Wiring;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** One panel for the length of a command: on real lines in real time, or on the simulator in virtual time. */
@NonNullByDefault
public final class Workbench implements AutoCloseable {
    private static final String OWNER = "ledpanel";
    /** Fixed, so that a run can be repeated. */
    private static final long POWER_UP_SEED = 1948;

    private final Optional<Simulator> simulator;
    private final Scheduler scheduler;
    private final Panel panel;
    private final AtomicReference<Optional<PanelStatus>> firstFailure = new AtomicReference<>(Optional.empty());
    private final List<Runnable> afterStop = new CopyOnWriteArrayList<>();
    private final Thread interruption = new Thread(this::close, "ledpanel-stop");
    private boolean closed;

    public Workbench(PanelSpec spec) {
        PanelSettings settings = (spec.isWired() ? spec : spec.withDefault(PanelSpec.TRANSPORT, Wiring.SIMULATOR))
                .settings(OWNER);
        LineBroker broker;
        if (Wiring.SIMULATOR.equals(settings.wiring().transport())) {
            VirtualTicker ticker = new VirtualTicker();
            simulator = Optional.of(new Simulator(ticker, POWER_UP_SEED));
            scheduler = new VirtualScheduler(ticker, ZonedDateTime.now());
            broker = new LineBroker(List.of(simulator.get()));
        } else {
            simulator = Optional.empty();
            scheduler = new ThreadScheduler(ZonedDateTime::now);
            broker = hostLines();
        }
        panel = new Panel(settings, new PanelHost(scheduler, broker), new Content());
        panel.on(PanelEvent.StatusChanged.class, changed -> {
            if (!changed.status().isOnline()) {
                firstFailure.updateAndGet(earlier -> earlier.or(() -> Optional.of(changed.status())));
            }
        });
    }

    static LineBroker hostLines() {
        return new LineBroker(TransportTypes.createAll(HostPort::open, new Simulator()));
    }

    /** Tells that the simulator stood in. Call it last, so that a refusal is the only line on standard error. */
    public static void tellIfSimulatedUnasked(PanelSpec spec, Terminal terminal) {
        if (!spec.isWired()) {
            terminal.tell("No pin and no transport was given, so this ran on the simulator.");
        }
    }

    public Panel panel() {
        return panel;
    }

    public Scheduler scheduler() {
        return scheduler;
    }

    public Optional<SimulatedChip> simulatedChip() {
        return simulator.flatMap(present -> present.chip(OWNER));
    }

    /** Adds what must follow the stop, even after Ctrl-C. */
    public void afterStop(Runnable action) {
        afterStop.add(action);
    }

    /** Returns once the chip is initialised. From then on Ctrl-C frees the lines. */
    public void start() throws GpioException, InterruptedException {
        if (simulator.isEmpty()) {
            Runtime.getRuntime().addShutdownHook(interruption);
        }
        panel.start();
        flush();
    }

    /** Returns once all commands have reached the chip. */
    public Snapshot flush() throws GpioException, InterruptedException {
        try {
            return panel.probe().snapshot();
        } finally {
            requireNoFault();
        }
    }

    /** A Thing would retry. The tool reports even a fault that has healed, since finding faults is its job. */
    public void requireNoFault() throws GpioException {
        Optional<PanelStatus> failure = firstFailure.get();
        if (failure.isPresent()) {
            String message = failure.get().message();
            throw failure.get().kind() == PanelStatus.Kind.BAD_SETTING ? new GpioSettingException(message)
                    : new GpioException(message);
        }
        Optional<SimulatedChip> chip = simulatedChip();
        if (chip.isPresent()) {
            requireUnharmed(chip.get());
        }
    }

    static void requireUnharmed(SimulatedChip chip) throws GpioException {
        List<String> breaches = chip.breaches();
        if (!breaches.isEmpty()) {
            throw new GpioException("The simulated chip saw a breach of its datasheet: " + breaches.get(0));
        }
        if (chip.spoiledWrites() > 0) {
            throw new GpioException("A clock below 100 kHz spoiled " + chip.spoiledWrites()
                    + " writes to the simulated chip's memory. Raise clockRate.");
        }
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            panel.stop();
            afterStop.forEach(Runnable::run);
        }
    }
}
