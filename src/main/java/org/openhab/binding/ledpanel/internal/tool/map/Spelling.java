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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedChain;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.tool.map.search.Search;

/** The ways to spell out a panel's wiring as parameters. They are complete, and not all of them need fit. */
@NonNullByDefault
record Spelling(Findings findings, LedSpace leds) {

    /** As if each digit were one grid or, with a common anode, one SEG line. */
    Map<String, String> asOrders(boolean commonAnode) {
        List<List<Integer>> digits = findings.digits();
        int places = findings.survey().type().segments() + (hasPoints() ? 1 : 0);
        // A chain has no grids: its digits take 8 or 16 outputs each.
        int row = leds instanceof LedChain && places <= Byte.SIZE ? Byte.SIZE : leds.rowLength();
        IntUnaryOperator grid = led -> led / row + 1;
        IntUnaryOperator segment = led -> led % row + 1;
        Map<String, String> wiring = new LinkedHashMap<>();
        if (commonAnode) {
            wiring.put("commonAnode", "true");
        }
        wiring.put("digitOrder", lines(digits, commonAnode ? segment : grid));
        wiring.put("segmentOrder",
                lines(IntStream.range(0, places)
                        .mapToObj(place -> digits.stream().map(digit -> digit.get(place)).toList()).toList(),
                        commonAnode ? grid : segment));
        return around(wiring);
    }

    Map<String, String> asMap() {
        int places = findings.survey().type().segments() + (hasPoints() ? 1 : 0);
        return around(Map.of("digitMap", findings.digits().stream().map(digit -> addresses(digit.subList(0, places)))
                .collect(Collectors.joining(" / "))));
    }

    private Map<String, String> around(Map<String, String> digitWiring) {
        Map<String, String> all = new LinkedHashMap<>();
        all.put("digits", Integer.toString(findings.survey().digits()));
        if (findings.survey().digits() > 0) {
            all.put("digitType", findings.survey().type().id());
            all.put("decimalPoints", Boolean.toString(hasPoints()));
            all.putAll(digitWiring);
        }
        if (!findings.colon().isEmpty()) {
            all.put("colon", addresses(findings.colon()));
            all.put("colonAfter", numbers(findings.colonAfter().stream().sorted().map(digit -> digit + 1).toList()));
        }
        return all;
    }

    private boolean hasPoints() {
        return !findings.live(Part.Kind.POINT).isEmpty();
    }

    private String addresses(List<Integer> list) {
        return list.stream().map(led -> led == Search.DEAD ? "-" : leds.name(led)).collect(Collectors.joining(" "));
    }

    /** The line of each group's first working LED. A group without one keeps its usual line. */
    private static String lines(List<List<Integer>> groups, IntUnaryOperator line) {
        return numbers(
                IntStream
                        .range(0, groups.size()).mapToObj(group -> groups.get(group).stream()
                                .filter(led -> led != Search.DEAD).findFirst().map(line::applyAsInt).orElse(group + 1))
                        .toList());
    }

    /** Like {@code 8-5,1,2}. */
    private static String numbers(List<Integer> numbers) {
        List<String> items = new ArrayList<>();
        int start = 0;
        while (start < numbers.size()) {
            int end = start;
            while (end + 1 < numbers.size()
                    && numbers.subList(start, end + 2).equals(Typed.span(numbers.get(start), numbers.get(end + 1)))) {
                end++;
            }
            boolean range = end - start > 1;
            items.add(numbers.get(start) + (range ? "-" + numbers.get(end) : ""));
            start = (range ? end : start) + 1;
        }
        return String.join(",", items);
    }
}
