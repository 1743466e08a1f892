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

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The patterns that tell all LEDs of a mode apart. Each LED gets a number, and each pattern shows one bit of it. The
 * last pattern is a parity bit, so that any two LEDs differ in at least two patterns and a slip shows.
 */
@NonNullByDefault
final class Halving {

    private Halving() {
    }

    /**
     * The patterns for a mode.
     *
     * @param tried the modes whose LEDs were all lit before. What those told apart needs no bit of its own
     */
    static List<Set<Integer>> patterns(Mode mode, List<Mode> tried, int rowLength) {
        Map<List<Boolean>, List<Integer>> groups = mode.leds().stream().sorted().collect(
                Collectors.groupingBy(led -> tried.stream().map(other -> other.leds().contains(led)).toList()));
        int bits = bitsFor(groups.values().stream().mapToInt(List::size).max().orElseThrow());
        List<Set<Integer>> patterns = new ArrayList<>();
        IntStream.rangeClosed(0, bits).forEach(pattern -> patterns.add(new HashSet<>()));
        groups.forEach((litBefore, leds) -> {
            int width = (int) leds.stream().filter(led -> led / rowLength == leds.get(0) / rowLength).count();
            // Where the bits allow it, each grid starts at a round number. Then a pattern lights whole digits, or the
            // same segments in each, which is quicker to copy.
            int round = 1 << bitsFor(width);
            int stride = bitsFor((leds.size() + width - 1) / width * round) <= bits ? round : width;
            for (int place = 0; place < leds.size(); place++) {
                int number = place / width * stride + place % width;
                int parity = (Integer.bitCount(number) + Collections.frequency(litBefore, true)) % 2;
                for (int bit = 0; bit <= bits; bit++) {
                    if (((number | parity << bits) >> bit & 1) != 0) {
                        patterns.get(bit).add(leds.get(place));
                    }
                }
            }
        });
        return patterns;
    }

    private static int bitsFor(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
    }
}
