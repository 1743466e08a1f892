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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Chips;
import org.openhab.binding.ledpanel.internal.tool.map.search.Mode;
import org.openhab.binding.ledpanel.internal.tool.map.search.Question;
import org.openhab.binding.ledpanel.internal.tool.map.search.Search;

/** The search alone, with no chip: how many patterns it takes, and what it asks again after a slip. */
@NonNullByDefault
class PatternCountTest {

    static Stream<String> chips() {
        return Chips.ALL.stream().map(ChipType::id);
    }

    /** Answers as a panel with this wiring would, but wrongly about one part in one step. */
    private static List<Question> solve(Target target, List<Integer> wiring, int wrongStep, int wrongPart) {
        List<Question> asked = new ArrayList<>();
        Search search = new Search(target.modes(), target.leds().rowLength(), wiring.size());
        while (search.question().isPresent()) {
            Question question = search.question().get();
            boolean slip = asked.size() == wrongStep;
            asked.add(question);
            search = search.answered(question.parts().stream()
                    .filter(part -> question.leds().contains(wiring.get(part)) != (slip && part == wrongPart))
                    .collect(Collectors.toSet()));
        }
        assertEquals(wiring, search.leds(), () -> "with a slip on part " + wrongPart + " in step " + wrongStep);
        return asked;
    }

    @ParameterizedTest
    @MethodSource("chips")
    void aPanelWithEveryLedOfAModeTakesItsLogarithmAndAFewMore(String chip) {
        Target target = Sitting.target(chip);
        for (Mode mode : target.modes()) {
            int halvings = (int) Math.ceil(Math.log(mode.leds().size()) / Math.log(2) - 1e-9);
            // The mode with the most grids is tried first. Finding another takes up to three more patterns.
            int trials = mode.equals(target.modes().get(target.modes().size() - 1)) ? 1 : 4;
            int patterns = solve(target, List.copyOf(mode.leds()), -1, -1).size();
            assertTrue(patterns <= trials + halvings + 1, mode.parameters() + " took " + patterns);
        }
    }

    @ParameterizedTest
    @MethodSource("chips")
    void anyWrongClickInAnyStepIsMended(String chip) {
        Target target = Sitting.target(chip);
        Random random = new Random(chip.hashCode());
        for (Mode mode : target.modes()) {
            List<Integer> leds = new ArrayList<>(mode.leds());
            Collections.shuffle(leds, random);
            List<Integer> wiring = Stream.concat(leds.stream().limit(5), Stream.of(Search.DEAD)).toList();
            List<Question> flawless = solve(target, wiring, -1, -1);
            for (int step = 0; step < flawless.size(); step++) {
                for (int part : flawless.get(step).parts()) {
                    int patterns = solve(target, wiring, step, part).size();
                    assertTrue(patterns <= 2 * flawless.size(), patterns + " patterns, and not " + flawless.size());
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource("chips")
    void onlyThePartInDoubtIsAskedAgain(String chip) {
        Target target = Sitting.target(chip);
        List<Integer> wiring = List.copyOf(target.modes().get(target.modes().size() - 1).leds());
        int flawless = solve(target, wiring, -1, -1).size();
        List<Question> asked = solve(target, wiring, 2, 11);
        assertEquals(Set.of(Set.of(11)),
                asked.stream().skip(flawless).map(Question::parts).collect(Collectors.toSet()));
    }
}
