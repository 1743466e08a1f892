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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Finds the LED behind each part of a panel, from what the user sees lit. It finds the chip's mode, halves all LEDs of
 * that mode at once, and then asks about what is left in doubt. An answer gives a new search and leaves the old one as
 * it was, to go back to.
 */
@NonNullByDefault
public final class Search {
    /** Stands for the LED of a part that never lights. */
    public static final int DEAD = -1;

    private final ModeTrials trials;
    private final int rowLength;
    private final Evidence evidence;
    private final int answers;
    private final OptionalInt modeOnTrial;
    /** The halving patterns and the check that are still to come. */
    private final List<Set<Integer>> planned;
    private final Optional<Question> question;

    /**
     * A search with no answers.
     *
     * @param modes fewest grids first
     * @param rowLength the LEDs of one grid
     */
    public Search(List<Mode> modes, int rowLength, int parts) {
        this(new ModeTrials(List.copyOf(modes), parts, Map.of()), rowLength,
                new Evidence(parts, Collections.max(ledsOf(modes)) + 1), 0, Optional.empty());
    }

    /** The plan is empty until the mode is found. */
    private Search(ModeTrials trials, int rowLength, Evidence evidence, int answers,
            Optional<List<Set<Integer>>> plan) {
        this.trials = trials;
        this.rowLength = rowLength;
        this.evidence = evidence;
        this.answers = answers;
        modeOnTrial = plan.isPresent() ? OptionalInt.empty() : trials.next(evidence);
        planned = modeOnTrial.isPresent() ? List.of()
                : plan.orElseGet(() -> Halving.patterns(trials.best(), trials.tried(), rowLength));
        question = nextQuestion();
    }

    /** Empty once every part is settled. */
    public Optional<Question> question() {
        return question;
    }

    /** Takes the answer to the question: these parts were lit. */
    public Search answered(Set<Integer> litParts) {
        Evidence next = evidence.with(question.orElseThrow(), litParts);
        if (modeOnTrial.isPresent()) {
            return new Search(trials.with(modeOnTrial.getAsInt(), litParts), rowLength, next, answers + 1,
                    Optional.empty());
        }
        return new Search(trials, rowLength, next, answers + 1, Optional.of(planned.stream().skip(1).toList()));
    }

    /** Asks about these parts from the start, after the search has ended. */
    public Search doubting(Set<Integer> parts) {
        return new Search(trials, rowLength, evidence.without(parts), answers, Optional.of(List.of()));
    }

    public int answers() {
        return answers;
    }

    /** How many patterns it will have taken if no further doubt comes up. */
    public int expectedPatterns() {
        return answers + (modeOnTrial.isEmpty() ? Math.max(1, planned.size())
                : 1 + Halving.patterns(trials.modes().get(modeOnTrial.getAsInt()), trials.tried(), rowLength).size());
    }

    /** Whether the user saw nothing although all LEDs were lit, which points to the wires or the supply. */
    public boolean sawNothing() {
        return modeOnTrial.isEmpty() && trials.lit().values().stream().allMatch(Set::isEmpty);
    }

    /** For each part its likeliest LED, or {@link #DEAD}. */
    public List<Integer> leds() {
        return rivals().stream().map(rivals -> rivals.get(0)).toList();
    }

    private Optional<Question> nextQuestion() {
        Set<Integer> all = IntStream.range(0, trials.parts()).boxed().collect(Collectors.toSet());
        if (modeOnTrial.isPresent()) {
            return Optional.of(new Question(Question.Kind.ALL, trials.modes().get(modeOnTrial.getAsInt()).leds(), all));
        }
        if (!planned.isEmpty()) {
            return Optional.of(
                    new Question(planned.size() > 1 ? Question.Kind.HALF : Question.Kind.CHECK, planned.get(0), all));
        }
        List<List<Integer>> rivals = rivals();
        Map<Integer, List<Integer>> doubts = new TreeMap<>();
        all.stream().filter(part -> rivals.get(part).size() > 1).forEach(part -> doubts.put(part, rivals.get(part)));
        // A pattern within one mode stands still, and is easier to read than one that goes through several.
        return FollowUp.of(doubts, evidence, trials.best().leds()::contains)
                .or(() -> FollowUp.of(doubts, evidence, led -> true));
    }

    /** A panel works in one mode, so the settled parts rule out the modes that cannot light them. */
    private List<List<Integer>> rivals() {
        List<List<Integer>> inAnyMode = rivalsIn(trials.modes());
        List<Integer> settled = inAnyMode.stream().filter(rivals -> rivals.size() == 1).map(rivals -> rivals.get(0))
                .filter(led -> led != DEAD).toList();
        List<Mode> fitting = trials.modes().stream().filter(mode -> mode.leds().containsAll(settled)).toList();
        return fitting.isEmpty() || fitting.size() == trials.modes().size() ? inAnyMode : rivalsIn(fitting);
    }

    private List<List<Integer>> rivalsIn(List<Mode> modes) {
        int[] candidates = IntStream.concat(IntStream.of(DEAD), ledsOf(modes).stream().mapToInt(Integer::intValue))
                .toArray();
        return IntStream.range(0, trials.parts()).mapToObj(part -> evidence.rivals(part, candidates)).toList();
    }

    private static Set<Integer> ledsOf(List<Mode> modes) {
        Set<Integer> leds = new TreeSet<>();
        modes.forEach(mode -> leds.addAll(mode.leds()));
        return leds;
    }
}
