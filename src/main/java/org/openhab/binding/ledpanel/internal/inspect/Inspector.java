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
package org.openhab.binding.ledpanel.internal.inspect;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedMatrix;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.claim.Route;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.ChipListing;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioTransport;
import org.openhab.binding.ledpanel.internal.gpio.Remote;
import org.openhab.binding.ledpanel.internal.gpio.pin.PinFunction;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.SelfTest;
import org.openhab.binding.ledpanel.internal.panel.Snapshot;
import org.openhab.binding.ledpanel.internal.picture.TextPicture;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.wiring.Wiring;
import org.openhab.binding.ledpanel.internal.trace.VcdTrace;

/** The diagnostic commands that the console and the tool share. They print lines, and return when they are done. */
@NonNullByDefault
public final class Inspector {
    private static final int MOST_TRACED_CHANGES = 200_000;
    private static final Duration POLL = Duration.ofMillis(100);

    private final Panel panel;
    private final PanelSettings settings;
    private final Scheduler scheduler;
    private final Consumer<String> out;

    public Inspector(Panel panel, Scheduler scheduler, Consumer<String> out) {
        this.panel = panel;
        this.scheduler = scheduler;
        this.out = out;
        settings = panel.settings();
    }

    /** Prints the controllers of a transport, their lines and who holds them. */
    public static void lines(LineBroker broker, String transportName, Consumer<String> out) throws GpioException {
        lines(broker, Route.local(transportName), out);
    }

    /** Prints the controllers at the end of a route, their lines, and who holds them or what they are set to. */
    public static void lines(LineBroker broker, Route route, Consumer<String> out) throws GpioException {
        GpioTransport transport = broker.transport(route);
        List<ChipListing> chips = transport.list();
        if (chips.isEmpty()) {
            out.accept("The transport " + transport.name() + " finds no GPIO controller.");
        }
        for (ChipListing chip : chips) {
            out.accept(chip.id() + " [" + chip.label() + "], " + chip.lines().size() + " lines, through "
                    + transport.name());
            Map<Integer, PinFunction> functions = broker.pinFunctions(route, chip.label());
            for (ChipListing.Line line : chip.lines()) {
                String unheld = Optional.ofNullable(functions.get(line.offset())).map(PinFunction::describe)
                        .orElse("free");
                String panels = broker.holders(chip.id(), line.offset());
                String holder = panels.isEmpty() ? line.holder() : panels;
                out.accept(String.format(Locale.ROOT, "%5d  %-18s %s", line.offset(), line.name(),
                        holder.isEmpty() ? unheld : holder));
            }
        }
    }

    /** Prints the effective settings, and for a panel that is online its counters and its display. */
    public void show() throws GpioException, InterruptedException {
        out.accept(settings.owner() + ": " + settings.chip().label());
        settings.effective().forEach((name, value) -> out.accept("  " + name + " = " + Typed.oneLine(value)));
        new TreeMap<>(settings.driver().properties()).forEach((name, value) -> out.accept("  " + name + ": " + value));
        settings.unknownParameters().forEach(sentence -> out.accept("Ignored: " + sentence));
        settings.overlaps().forEach(sentence -> out.accept("Overlap: " + sentence));
        out.accept("Faults: " + panel.probe().faults());
        Snapshot snapshot = panel.probe().snapshot();
        out.accept("Since it came online: " + snapshot.clocks() + " clocks, " + snapshot.refreshes() + " refreshes, "
                + snapshot.keyScans() + " key scans");
        if (!panel.status().message().isEmpty()) {
            out.accept(panel.status().message());
        }
        TextPicture.draw(settings.display(), snapshot.frame()).forEach(out);
    }

    /**
     * Lights each LED in turn and prints its address.
     *
     * @param addresses those to light, or empty for all
     */
    public void identify(String addresses, Duration dwell) throws GpioException, InterruptedException {
        LedSpace space = settings.display().leds();
        List<Integer> leds = addresses.isBlank() ? space.driven() : settings.display().addresses().parseList(addresses);
        try {
            for (int led : leds) {
                // Longer than the dwell, so that the content does not flash up between two LEDs.
                panel.effects().spotlight(List.of(led), dwell.plusSeconds(1));
                panel.probe().snapshot();
                out.accept(space.name(led));
                scheduler.sleep(dwell);
            }
        } finally {
            panel.effects().spotlight(List.of(), Duration.ZERO);
        }
        if (addresses.isBlank() && space instanceof LedMatrix matrix && matrix.scans().size() > 1) {
            out.accept("These are the LEDs of grids=" + matrix.usable().get(0).grids() + ". If some stayed dark, set "
                    + "digits=0 and try grids from " + matrix.scans().get(0).grids() + " to " + matrix.mostGrids()
                    + ".");
        }
    }

    /** Prints each key that is pressed for a while, by address and name. */
    public void keys(Duration duration) throws GpioException, InterruptedException {
        if (!settings.chip().hasKeys()) {
            throw new InvalidInputException("the " + settings.chip().label() + " has no keys");
        }
        settings.keypad().requireRead();
        panel.probe().snapshot();
        // Printed here and not by the listener, so that a slow terminal does not hold up the bus.
        ConcurrentLinkedQueue<KeyEvent> events = new ConcurrentLinkedQueue<>();
        Consumer<PanelEvent> listener = event -> {
            if (event instanceof PanelEvent.Key key) {
                events.add(key.event());
            }
        };
        panel.addListener(listener);
        try {
            out.accept("Press keys within the next " + Typed.plain(duration.toMillis() / 1000.0) + " s.");
            for (long end = scheduler.nanos() + duration.toNanos(); scheduler.nanos() < end;) {
                scheduler.sleep(POLL);
                while (!events.isEmpty()) {
                    out.accept(describe(events.remove()));
                }
            }
        } finally {
            panel.removeListener(listener);
        }
    }

    private String describe(KeyEvent event) {
        String address = String.join("+", settings.keypad().map().addresses(event.button()));
        String name = event.button().name();
        return address + (address.equals(name) ? "" : " (" + name + ")") + " " + event.action();
    }

    /** Prints the clock rate and the longest stall that this host achieves. */
    public void selfTest() throws GpioException, InterruptedException {
        requireOwnEdges(settings);
        SelfTest result = panel.probe().selfTest();
        out.accept(String.format(Locale.ROOT, "Clock rate: %.1f kHz over %d clocks, with clockRate at %d kHz",
                result.kilohertz(), result.clocks(), settings.wiring().clockRate()));
        out.accept(String.format(Locale.ROOT, "Longest stall: %.1f microseconds from one clock to the next",
                result.longestPeriod().toNanos() / 1e3));
        settings.driver().remarkOnStall(result.longestPeriod()).ifPresent(out);
    }

    /** Starts to record a panel's wires, up to a bound. */
    public static VcdTrace startTrace(Panel panel, int mostChanges) {
        PanelSettings settings = panel.settings();
        requireOwnEdges(settings);
        Map<Integer, String> signals = new HashMap<>();
        settings.wiring().peripheral().pins().forEach((pin, offset) -> {
            if (settings.chip().pinout().required().contains(pin)) {
                signals.put(offset, pin.signal());
            }
        });
        VcdTrace trace = new VcdTrace(signals, mostChanges);
        panel.probe().tap(trace);
        return trace;
    }

    /** Records the wires for a while, or until the bound, into a file that must not exist yet. */
    public void trace(Path file, Duration duration) throws GpioException, IOException, InterruptedException {
        requireOwnEdges(settings);
        panel.probe().snapshot();
        try (Writer writer = Files.newBufferedWriter(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
            VcdTrace trace = startTrace(panel, MOST_TRACED_CHANGES);
            try {
                for (long end = scheduler.nanos() + duration.toNanos(); scheduler.nanos() < end && !trace.isFull();) {
                    scheduler.sleep(POLL);
                }
            } finally {
                panel.probe().tap(null);
                trace.writeTo(writer);
            }
            out.accept("Wrote " + trace.changes() + " changes to " + file.toAbsolutePath()
                    + (trace.isFull() ? ", and stopped at that limit" : ""));
        }
    }

    private static void requireOwnEdges(PanelSettings settings) {
        Wiring wiring = settings.wiring();
        if (wiring.route().remote().isPresent() || wiring.peripheral().pins().isEmpty()) {
            throw new InvalidInputException(wiring.route().remote().map(Remote::transport).orElse("the I2C controller")
                    + " makes this panel's edges, so they cannot be timed or traced from here; use a logic analyser, "
                    + "or transport=\"simulator\" to see what is sent");
        }
    }
}
