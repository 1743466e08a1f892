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
package org.openhab.binding.ledpanel.internal.tool.map.search;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Finds the mode that the panel was built for, by lighting everything in one mode after another. A part that stays
 * dark is dead, or is on a pin that this mode uses the other way.
 *
 * @param modes all that the chip has, fewest grids first
 * @param lit for each mode that was tried, by its place in that list, the parts that lit
 */
@NonNullByDefault
record ModeTrials(List<Mode> modes, int parts, Map<Integer, Set<Integer>> lit) {

    ModeTrials with(int mode, Set<Integer> litParts) {
        Map<Integer, Set<Integer>> all = new TreeMap<>(lit);
        all.put(mode, Set.copyOf(litParts));
        return new ModeTrials(modes, parts, all);
    }

    List<Mode> tried() {
        return lit.keySet().stream().map(modes::get).toList();
    }

    /** Of those that were tried, the mode that lit the most. */
    Mode best() {
        return modes.get(Collections.max(lit.keySet(), Comparator.comparingInt(this::litIn)));
    }

    /** The mode to try next: the two ends, and then the middle of those that could light all that has lit so far. */
    OptionalInt next(Evidence evidence) {
        int most = lit.keySet().stream().mapToInt(this::litIn).max().orElse(0);
        if (most == parts) {
            return OptionalInt.empty();
        }
        OptionalInt end = IntStream.of(modes.size() - 1, 0).filter(mode -> !lit.containsKey(mode)).findFirst();
        Set<Integer> alive = lit.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
        if (end.isPresent() || most == alive.size()) {
            return end;
        }
        int[] open = IntStream.range(0, modes.size()).filter(mode -> !lit.containsKey(mode))
                .filter(mode -> alive.stream().allMatch(
                        part -> modes.get(mode).leds().stream().anyMatch(led -> evidence.objections(part, led) == 0)))
                .toArray();
        return open.length == 0 ? OptionalInt.empty() : OptionalInt.of(open[open.length / 2]);
    }

    private int litIn(int mode) {
        return lit.getOrDefault(mode, Set.of()).size();
    }
}
