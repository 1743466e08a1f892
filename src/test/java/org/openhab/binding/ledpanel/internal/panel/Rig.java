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

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.keypad.KeyMap;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;

/** A panel on a bench, with all that it has reported. */
@NonNullByDefault
public final class Rig {
    private static final int TAP_MILLIS = 60;

    public final Panel panel;
    public final List<PanelStatus> statuses = new ArrayList<>();
    public final List<String> events = new ArrayList<>();
    /** What set points have sent, like {@code heat 21.5}. */
    public final List<String> commands = new ArrayList<>();
    /** The events of other channels than the keys', like {@code door REJECTED}. */
    public final List<String> triggers = new ArrayList<>();
    public final Map<String, Value> states = new HashMap<>();
    public final List<String> previews = new ArrayList<>();
    private final Bench bench;

    Rig(Bench bench, Panel panel) {
        this.bench = bench;
        this.panel = panel;
        panel.on(PanelEvent.StatusChanged.class, changed -> statuses.add(changed.status()));
        panel.on(PanelEvent.StateChanged.class, changed -> states.put(changed.channel(), changed.state()));
        panel.on(PanelEvent.Key.class, key -> events.add(key.event().payload()));
        panel.on(PanelEvent.CommandGiven.class,
                given -> commands.add(given.channel() + " " + given.command().amount().toPlainString()));
        panel.on(PanelEvent.Triggered.class, fired -> triggers.add(fired.channel() + " " + fired.payload()));
        panel.on(PanelEvent.PreviewDrawn.class, drawn -> previews.add(drawn.svg()));
    }

    public SimulatedChip chip() {
        return bench.simulator.chip(panel.settings().owner()).orElseThrow();
    }

    /** Gives a command and lets it reach the chip. */
    public Rig send(String channel, Value command) {
        panel.command(channel, command);
        bench.settle();
        return this;
    }

    public Rig send(String channel, String text) {
        return send(channel, new Value.Text(text));
    }

    public Rig send(String channel, double number) {
        return send(channel, Value.Decimal.of(number));
    }

    /** Holds a key down for a while, by its name or address, and lets the panel see its release. */
    public Rig hold(String key, long millis) {
        KeyMap map = panel.settings().keypad().map();
        List<String> addresses = map.addresses(map.find(key));
        addresses.forEach(chip()::press);
        bench.pass(millis);
        addresses.forEach(chip()::release);
        bench.pass(TAP_MILLIS);
        return this;
    }

    /** Presses keys one after the other, in 120 ms each. */
    public Rig tap(String... keys) {
        Arrays.stream(keys).forEach(key -> hold(key, TAP_MILLIS));
        return this;
    }

    /** What shines on SEG1 to SEG8 of the first grids, like {@code 06 DB 6D 63}. */
    public String grids(int count) {
        return grids(chip().lit().keySet(), count);
    }

    public static String grids(Set<String> lit, int count) {
        return IntStream
                .rangeClosed(1, count).map(grid -> IntStream.range(0, 8)
                        .filter(bit -> lit.contains("G" + grid + "S" + (bit + 1))).map(bit -> 1 << bit).sum())
                .mapToObj("%02X"::formatted).collect(Collectors.joining(" "));
    }
}
