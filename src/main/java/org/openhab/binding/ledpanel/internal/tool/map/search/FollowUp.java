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
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes the pattern that best splits the LEDs that each doubtful part may still be. */
@NonNullByDefault
final class FollowUp {
    /** How much less likely an LED is if it takes one more slip to explain the answers. */
    private static final double SLIP = 0.01;
    private static final double LEAST_GAIN = 1e-12;

    /** One doubtful part: how likely each of its rivals is, and how likely it is to light in the pattern so far. */
    private static final class Doubt {
        private final Map<Integer, Double> chances = new HashMap<>();
        private double lit;

        Doubt(int part, List<Integer> rivals, Evidence evidence) {
            for (int led : rivals) {
                // A part that has never lit is more often dead than on a rare pin, so that is tested first.
                chances.put(led, (led == Search.DEAD ? rivals.size() : 1)
                        * Math.pow(SLIP, evidence.objections(part, led) - evidence.objections(part, rivals.get(0))));
            }
            double sum = chances.values().stream().mapToDouble(Double::doubleValue).sum();
            chances.replaceAll((led, chance) -> chance / sum);
        }

        /** How much nearer to even the split gets if the LED is lit (+1) or darkened (-1). */
        double gain(int led, int change) {
            double next = lit + change * chances.getOrDefault(led, 0.0);
            return next * (1 - next) - lit * (1 - lit);
        }

        void apply(int led, int change) {
            lit += change * chances.getOrDefault(led, 0.0);
        }
    }

    private FollowUp() {
    }

    /**
     * Empty if no pattern of the allowed LEDs can tell anything.
     *
     * @param rivals for each doubtful part the LEDs that it may be, the likeliest first
     */
    static Optional<Question> of(Map<Integer, List<Integer>> rivals, Evidence evidence, IntPredicate allowed) {
        List<Doubt> doubts = rivals.entrySet().stream()
                .map(entry -> new Doubt(entry.getKey(), entry.getValue(), evidence)).toList();
        List<Integer> leds = rivals.values().stream().flatMap(List::stream).distinct()
                .filter(led -> led != Search.DEAD && allowed.test(led)).toList();
        Set<Integer> pattern = new HashSet<>();
        for (boolean improved = true; improved;) {
            improved = false;
            for (int led : leds) {
                int change = pattern.contains(led) ? -1 : 1;
                if (doubts.stream().mapToDouble(doubt -> doubt.gain(led, change)).sum() > LEAST_GAIN) {
                    doubts.forEach(doubt -> doubt.apply(led, change));
                    improved |= pattern.remove(led) || pattern.add(led);
                }
            }
        }
        Set<Integer> asked = rivals.entrySet().stream().filter(
                entry -> !pattern.containsAll(entry.getValue()) && !Collections.disjoint(pattern, entry.getValue()))
                .map(Map.Entry::getKey).collect(Collectors.toSet());
        return asked.isEmpty() ? Optional.empty() : Optional.of(new Question(Question.Kind.FOLLOW_UP, pattern, asked));
    }
}
