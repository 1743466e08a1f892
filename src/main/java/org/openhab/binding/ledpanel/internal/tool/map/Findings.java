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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.tool.map.search.Mode;
import org.openhab.binding.ledpanel.internal.tool.map.search.Search;

/**
 * What the search found, made fit for a Thing.
 *
 * @param leds for each part its LED, or {@link Search#DEAD} if it has none that a Thing can use
 * @param notes a sentence on each part that has none
 */
@NonNullByDefault
record Findings(Survey survey, List<Integer> leds, List<String> notes) {

    static Findings of(Survey survey, List<Integer> found, Target target) {
        List<Part> parts = survey.parts();
        Mode mode = target.modeFor(found);
        List<Integer> leds = new ArrayList<>(Collections.nCopies(parts.size(), Search.DEAD));
        List<Part> dead = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Map<Integer, Part> owners = new HashMap<>();
        for (int index : IntStream.range(0, parts.size()).boxed()
                .sorted(Comparator.comparing(index -> parts.get(index).kind())).toList()) {
            Part part = parts.get(index);
            int led = found.get(index);
            Part owner = owners.getOrDefault(led, part);
            if (led == Search.DEAD) {
                dead.add(part);
            } else if (!mode.leds().contains(led)) {
                notes.add("Left out: " + part.name() + ". It seems to be " + target.leds().name(led)
                        + ", which the chip cannot light together with the rest.");
            } else if (!mayShare(part, owner)) {
                notes.add("Left out: " + part.name() + ". It lights together with " + owner.name() + ", as "
                        + target.leds().name(led) + ".");
            } else {
                owners.put(led, owner);
                leds.set(index, led);
            }
        }
        if (!dead.isEmpty()) {
            notes.add(0, "Dead or not wired: " + summary(dead, survey) + ".");
        }
        return new Findings(survey, List.copyOf(leds), List.copyOf(notes));
    }

    /** Names the parts, but a whole digit or all the points only once. */
    private static String summary(List<Part> parts, Survey survey) {
        Map<Integer, Long> segments = parts.stream().filter(part -> part.kind() == Part.Kind.SEGMENT)
                .collect(Collectors.groupingBy(Part::group, Collectors.counting()));
        long points = parts.stream().filter(part -> part.kind() == Part.Kind.POINT).count();
        return parts.stream().map(part -> {
            if (part.kind() == Part.Kind.SEGMENT
                    && segments.getOrDefault(part.group(), 0L) == survey.type().segments()) {
                return "digit " + (part.group() + 1);
            }
            return part.kind() == Part.Kind.POINT && points > 1 && points == survey.digits() ? "all points"
                    : part.name();
        }).distinct().collect(Collectors.joining(", "));
    }

    /** The dots of a colon often hang on one line, and so do the halves of a digit's middle bar. */
    private static boolean mayShare(Part one, Part other) {
        return one.kind() == other.kind() && (one.kind() == Part.Kind.COLON || one.group() == other.group());
    }

    /** The parts that a Thing cannot light. */
    List<Integer> unused() {
        return IntStream.range(0, leds.size()).filter(part -> leds.get(part) == Search.DEAD).boxed().toList();
    }

    /** For each digit the LED of each segment and last of the point, or {@link Search#DEAD}. */
    List<List<Integer>> digits() {
        List<List<Integer>> digits = new ArrayList<>();
        for (int digit = 0; digit < survey.digits(); digit++) {
            digits.add(new ArrayList<>(Collections.nCopies(survey.type().segments() + 1, Search.DEAD)));
        }
        live(Part.Kind.SEGMENT, Part.Kind.POINT)
                .forEach((part, led) -> digits.get(part.group()).set(part.place(), led));
        return digits;
    }

    List<Integer> colon() {
        return live(Part.Kind.COLON).values().stream().distinct().toList();
    }

    /** The digits that have a working colon to their right, from 0. */
    Set<Integer> colonAfter() {
        return live(Part.Kind.COLON).keySet().stream().map(Part::group).collect(Collectors.toSet());
    }

    /** The parts of these kinds that have an LED, in their order. */
    Map<Part, Integer> live(Part.Kind... kinds) {
        List<Part> parts = survey.parts();
        Map<Part, Integer> live = new LinkedHashMap<>();
        for (int index = 0; index < parts.size(); index++) {
            if (leds.get(index) != Search.DEAD && List.of(kinds).contains(parts.get(index).kind())) {
                live.put(parts.get(index), leds.get(index));
            }
        }
        return live;
    }
}
