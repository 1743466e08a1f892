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
package org.openhab.binding.ledpanel.internal.tool.map;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.tool.map.search.Mode;

/** Runs the chip: it shows patterns and scenes, and collects the keys that are pressed. */
@NonNullByDefault
public final class Projector implements AutoCloseable {
    /** A pattern stays until the next, however long the user takes. */
    private static final Duration FOR_GOOD = Duration.ofDays(365);

    private final Target target;
    private final PanelHost host;
    /** The bus's thread fills it, and must not wait for this object's lock: a stop holds that and waits for the bus. */
    private final Queue<String> presses = new ConcurrentLinkedQueue<>();
    private Panel panel;
    private Optional<Mode> mode;
    private boolean closed;

    public Projector(Target target, PanelHost host) {
        this.target = target;
        this.host = host;
        Mode first = target.modes().get(target.modes().size() - 1);
        mode = Optional.of(first);
        panel = new Panel(target.settings(first.parameters(), List.of()), host, new Content());
    }

    /** Returns once the chip is initialised, or fails with the reason. */
    public synchronized void start() throws GpioException, InterruptedException {
        panel.on(PanelEvent.Key.class, key -> notePress(key.event()));
        panel.start();
        try {
            panel.probe().snapshot();
        } catch (GpioException e) {
            if (panel.status().kind() == PanelStatus.Kind.BAD_SETTING) {
                throw new GpioSettingException(panel.status().message());
            }
            throw e;
        }
    }

    /** The modes that it takes to light all these LEDs. If there are several, they must take turns. */
    synchronized List<Mode> modesFor(Set<Integer> leds) {
        if (mode.isPresent() && mode.get().leds().containsAll(leds)) {
            return List.of(mode.get());
        }
        List<Mode> modes = new ArrayList<>();
        Set<Integer> left = new HashSet<>(leds);
        do {
            Mode next = target.modeFor(left);
            modes.add(next);
            left.removeAll(next.leds());
        } while (!left.isEmpty());
        return modes;
    }

    /** Lights those of the LEDs that the mode has. */
    synchronized void show(Mode wanted, Set<Integer> leds) {
        if (!mode.equals(Optional.of(wanted))) {
            restart(target.settings(wanted.parameters(), List.of()));
            mode = Optional.of(wanted);
        }
        panel.effects().spotlight(leds.stream().filter(wanted.leds()::contains).toList(), FOR_GOOD);
    }

    /** Runs the chip as the finished Thing would. */
    synchronized void use(Recipe recipe) {
        restart(recipe.settings());
        mode = Optional.empty();
    }

    /** Shows a scene of the recipe in use. */
    synchronized void show(CheckPicture scene, List<Symbol> symbols) {
        if (panel.settings().display().layout().digits() > 0) {
            panel.command("text", new Value.Text(scene.text()));
        }
        symbols.forEach(
                symbol -> panel.command(symbol.id(), Value.Switch.of(scene.symbol().equals(Optional.of(symbol)))));
    }

    /**
     * Waits until the chip shows what it was given. Returns what is wrong with it, or empty; the panel keeps trying.
     */
    synchronized String flush() throws InterruptedException {
        try {
            panel.probe().snapshot();
            return panel.status().message();
        } catch (GpioException e) {
            return String.valueOf(e.getMessage());
        }
    }

    private void notePress(KeyEvent event) {
        if (event.action() == KeyAction.PRESSED && !event.button().isChord()) {
            presses.add(target.chip().keys().name(Long.numberOfTrailingZeros(event.button().keys())));
        }
    }

    /** The addresses of the keys that were pressed since the last call. */
    List<String> takePresses() {
        List<String> taken = new ArrayList<>();
        while (!presses.isEmpty()) {
            taken.add(presses.remove());
        }
        return taken;
    }

    /** Waits until the chip's keys have been read this many more times. */
    synchronized void awaitKeyScans(int scans) throws GpioException, InterruptedException {
        for (int scan = 0; scan < scans; scan++) {
            host.scheduler().sleep(panel.settings().keypad().pollInterval().plus(panel.settings().keypad().debounce()));
            panel.probe().snapshot();
        }
    }

    /** Frees the lines. */
    @Override
    public synchronized void close() {
        closed = true;
        panel.stop();
    }

    private void restart(PanelSettings settings) {
        panel.stop();
        panel = new Panel(settings, host, new Content());
        panel.on(PanelEvent.Key.class, key -> notePress(key.event()));
        if (!closed) {
            panel.start();
        }
    }
}
