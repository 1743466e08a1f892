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

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.LampChannel;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.KeyMap;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.board.Boards;
import org.openhab.binding.ledpanel.internal.tool.map.search.Search;

/**
 * Chooses the simplest parameters for a panel. The binding's own parser judges each attempt, so this class need not
 * know its defaults.
 *
 * @param keys from each key's address to its id
 */
@NonNullByDefault
record Simplifier(Target target, Findings findings, List<ChannelDefinition> symbols, Map<String, String> keys) {

    private static final String MODULE = "module";
    /** These stay even where they could go, since they tell a reader what the panel is. */
    private static final Set<String> KEPT = Set.of(MODULE, "digits", "digitMap");

    Optional<Map<String, String>> withModule() {
        return Boards.of(target.chip()).stream().filter(board -> findings.survey().digits() > 0)
                .map(board -> Map.of(MODULE, board.id())).filter(module -> fits(withKeys(module)) && isNoOther(module))
                .findFirst().map(module -> shortened(withKeys(module)));
    }

    Map<String, String> withoutModule() {
        Spelling spelling = new Spelling(findings, target.leds());
        return Stream.of(false, true).map(spelling::asOrders).map(this::withKeys).filter(this::fits)
                .map(this::shortened).min(Comparator.comparingInt(Map::size))
                .orElseGet(() -> shortened(withKeys(spelling.asMap())));
    }

    private Map<String, String> withKeys(Map<String, String> wiring) {
        Map<String, String> all = new LinkedHashMap<>(wiring);
        if (!keys.isEmpty()) {
            all.put("keyMap", keys.entrySet().stream().map(key -> key.getKey() + "=" + key.getValue())
                    .collect(Collectors.joining(", ")));
        }
        return all;
    }

    /** Without each parameter that makes no difference. The later ones are harder to read, so they go first. */
    private Map<String, String> shortened(Map<String, String> wiring) {
        Map<String, String> shortest = wiring;
        List<String> names = new ArrayList<>(wiring.keySet());
        Collections.reverse(names);
        for (String name : names) {
            Map<String, String> shorter = new LinkedHashMap<>(shortest);
            shorter.remove(name);
            if (!KEPT.contains(name) && fits(shorter)) {
                shortest = shorter;
            }
        }
        return shortest;
    }

    /** A panel with keys or LEDs in other places than a module's is another board, even if the digits agree. */
    private boolean isNoOther(Map<String, String> module) {
        PanelSettings board = target.settings(module, List.of());
        Set<String> boardKeys = keysOf(board).keySet();
        List<Integer> boardLeds = LampChannel.among(board.channels().values()).stream()
                .flatMap(channel -> channel.leds().stream()).toList();
        return (boardKeys.isEmpty() || boardKeys.containsAll(keys.keySet()))
                && (boardLeds.isEmpty() || boardLeds.containsAll(findings.live(Part.Kind.SYMBOL).values()));
    }

    private boolean fits(Map<String, String> wiring) {
        try {
            PanelSettings settings = target.settings(wiring, symbols);
            return fits(settings.display().layout()) && keysOf(settings).entrySet().containsAll(keys.entrySet());
        } catch (InvalidInputException e) {
            return false;
        }
    }

    private boolean fits(Layout layout) {
        List<List<Integer>> digits = findings.digits();
        if (layout.digits() != digits.size() || !digits.isEmpty() && layout.type() != findings.survey().type()
                || !Set.copyOf(layout.colonLeds()).equals(Set.copyOf(findings.colon()))
                || !layout.colonAfter().equals(findings.colonAfter())) {
            return false;
        }
        return IntStream.range(0, digits.size())
                .allMatch(digit -> IntStream.rangeClosed(0, layout.type().segments())
                        .allMatch(place -> fits(layout.led(digit, place), digits.get(digit).get(place),
                                place == layout.type().segments())));
    }

    /**
     * A dead segment may have any LED that nothing else has, so it does not spoil an order. A dead point must have
     * none, or 12.5 would read as 125.
     */
    private boolean fits(int led, int found, boolean point) {
        return found != Search.DEAD ? led == found : led == Layout.UNWIRED || !point && !findings.leds().contains(led);
    }

    private static Map<String, String> keysOf(PanelSettings settings) {
        KeyMap map = settings.keypad().map();
        return map.named().stream()
                .collect(Collectors.toMap(button -> String.join("+", map.addresses(button)), Button::name));
    }
}
