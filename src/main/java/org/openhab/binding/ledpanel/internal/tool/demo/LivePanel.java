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
package org.openhab.binding.ledpanel.internal.tool.demo;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.LampChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.picture.Glow;
import org.openhab.binding.ledpanel.internal.picture.SvgPicture;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;
import org.openhab.binding.ledpanel.internal.tool.play.Controls;
import org.openhab.binding.ledpanel.internal.tool.play.Line;

/** An exhibit that runs on the simulator, and what the page needs to know of it. */
@NonNullByDefault
final class LivePanel {
    private static final int KEPT_EVENTS = 4;
    /** One scan notices a key, the next confirms it, and one is spare. */
    private static final int SCANS_TO_SEE_A_KEY = 3;
    private static final Duration SCAN_CHECK = Duration.ofMillis(10);

    private final Exhibit exhibit;
    private final Panel panel;
    private final SimulatedChip chip;
    private final Scheduler scheduler;
    private final Controls controls;
    private final DisplaySettings display;
    private final Deque<String> events = new ArrayDeque<>();

    LivePanel(Exhibit exhibit, PanelHost host, Simulator simulator) throws GpioException, InterruptedException {
        this.exhibit = exhibit;
        panel = new Panel(exhibit.spec().settings(exhibit.thingUid()), host, new Content());
        display = panel.settings().display();
        panel.start();
        panel.probe().snapshot();
        chip = simulator.chip(exhibit.thingUid()).orElseThrow();
        scheduler = host.scheduler();
        controls = new Controls(panel, scheduler, Optional.of(chip));
        exhibit.opening().stream().map(Line::of).forEach(controls::perform);
        panel.on(PanelEvent.Key.class, key -> note(key.event().payload()));
        panel.on(PanelEvent.CommandGiven.class,
                given -> note("command " + given.channel() + " " + given.command().amount().toPlainString()));
    }

    /** After a key has moved it returns once the panel has seen that, so that the quickest tap counts. */
    void perform(Line line) throws GpioException, InterruptedException {
        controls.perform(line);
        if (line.is(Controls.PRESS) || line.is(Controls.RELEASE)) {
            long seenAt = panel.probe().snapshot().keyScans() + SCANS_TO_SEE_A_KEY;
            while (panel.probe().snapshot().keyScans() < seenAt) {
                scheduler.sleep(SCAN_CHECK);
            }
        }
    }

    private synchronized void note(String event) {
        events.addLast(event);
        if (events.size() > KEPT_EVENTS) {
            events.removeFirst();
        }
    }

    /** What never changes. Its picture has every segment lit, for the page to dim. */
    Map<String, Object> description() {
        int width = display.surface().width();
        Set<Integer> segments = display.surfaceLeds();
        List<String> keys = panel.settings().keypad().map().named().stream().filter(button -> !button.isChord())
                .map(Button::name).toList();
        return Map.of("id", exhibit.id(), "title", exhibit.title(), "chip", exhibit.spec().chip().label(), "colour",
                exhibit.colour(), "digits", width, "picture",
                width == 0 ? "" : SvgPicture.drawEachLed(display, led -> segments.contains(led) ? 1 : 0), "lamps",
                lamps(), "keys", keys, "thing", exhibit.thing());
    }

    /** The light comes from the simulated chip, so the page shows what went over the wires. */
    Map<String, Object> state() {
        Map<String, Double> glow = new LinkedHashMap<>();
        chip.lit().keySet().forEach(led -> glow.put(led, Glow.lightness(chip.intensity(led))));
        Map<String, Double> levels = new LinkedHashMap<>();
        for (String channel : panel.settings().channels().keySet()) {
            Value state = panel.state(channel);
            if (state instanceof Value.Decimal decimal) {
                levels.put(channel, decimal.amount().doubleValue());
            } else if (state instanceof Value.Colour colour) {
                levels.put(channel, colour.hue());
            }
        }
        return Map.of("glow", glow, "levels", levels, "events", recentEvents(), "fault",
                chip.breaches().stream().findFirst().orElse(panel.status().message()));
    }

    private synchronized List<String> recentEvents() {
        return List.copyOf(events);
    }

    private List<Map<String, Object>> lamps() {
        List<Map<String, Object>> lamps = new ArrayList<>();
        for (LampChannel channel : LampChannel.among(panel.settings().channels().values())) {
            lamps.add(Map.of("channel", channel.id(), "kind", channel.kind().id(), "leds",
                    channel.leds().stream().filter(led -> led != Layout.UNWIRED).map(display.leds()::name).toList()));
        }
        return lamps;
    }
}
