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
package org.openhab.binding.ledpanel.internal.gpio.micropython;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Says which steps each printable character stands for. It is made by byte pair encoding: the commonest two neighbours
 * get a character of their own, again and again. Whatever the bus, a character soon stands for several clocks.
 */
@NonNullByDefault
final class Codebook {

    private static final char FIRST_CHARACTER = '!';
    private static final int CHARACTERS = '~' - FIRST_CHARACTER + 1;
    /** The player takes no character that stands for more. */
    private static final int MAX_STEPS_OF_A_CHARACTER = 64;
    /** A pair costs two characters and some of the board's time, and saves one character at each use. */
    private static final int MIN_USES_OF_A_PAIR = 4;

    /** The single steps, sorted. The first characters stand for these. */
    private final int[] codes;
    /** What the further characters stand for: two earlier characters each. */
    private final int[] pairs;
    private final String definition;

    private Codebook(int[] codes, int[] pairs) {
        this.codes = codes.clone();
        this.pairs = pairs.clone();
        definition = Arrays.stream(codes).mapToObj(Integer::toHexString).collect(Collectors.joining(",")) + " "
                + spell(pairs, pairs.length);
    }

    /** The codebook that suits these programs best. */
    static Codebook learn(List<Program> programs) {
        int[] steps = programs.stream().flatMapToInt(program -> Arrays.stream(program.steps())).toArray();
        int[] codes = Arrays.stream(steps).distinct().sorted().toArray();
        int[] text = charactersOf(steps, codes);
        int length = text.length;
        int[] stepsOf = new int[CHARACTERS];
        Arrays.fill(stepsOf, 1);
        int[] uses = new int[CHARACTERS * CHARACTERS];
        IntStream.Builder pairs = IntStream.builder();
        for (int next = codes.length; next < CHARACTERS; next++) {
            Arrays.fill(uses, 0);
            int best = 0;
            for (int i = 1; i < length; i++) {
                int pair = text[i - 1] * CHARACTERS + text[i];
                if (stepsOf[text[i - 1]] + stepsOf[text[i]] <= MAX_STEPS_OF_A_CHARACTER && ++uses[pair] > uses[best]) {
                    best = pair;
                }
            }
            if (uses[best] < MIN_USES_OF_A_PAIR) {
                break;
            }
            int first = best / CHARACTERS;
            int second = best % CHARACTERS;
            pairs.add(first).add(second);
            stepsOf[next] = stepsOf[first] + stepsOf[second];
            length = replace(text, length, first, second, next);
        }
        return new Codebook(codes, pairs.build().toArray());
    }

    /** The fields CODES and PAIRS of a request. */
    String definition() {
        return definition;
    }

    boolean covers(Program program) {
        return Arrays.stream(program.steps()).allMatch(step -> Arrays.binarySearch(codes, step) >= 0);
    }

    /** Takes a program that this codebook covers. */
    String encode(Program program) {
        int[] text = charactersOf(program.steps(), codes);
        int length = text.length;
        for (int pair = 0; pair < pairs.length / 2; pair++) {
            length = replace(text, length, pairs[2 * pair], pairs[2 * pair + 1], codes.length + pair);
        }
        return spell(text, length);
    }

    private static int[] charactersOf(int[] steps, int[] codes) {
        return Arrays.stream(steps).map(step -> Arrays.binarySearch(codes, step)).toArray();
    }

    /** Returns the new length. */
    private static int replace(int[] text, int length, int first, int second, int both) {
        int kept = 0;
        int from = 0;
        while (from < length) {
            boolean found = from + 1 < length && text[from] == first && text[from + 1] == second;
            text[kept++] = found ? both : text[from];
            from += found ? 2 : 1;
        }
        return kept;
    }

    private static String spell(int[] characters, int length) {
        return new String(Arrays.stream(characters, 0, length).map(character -> FIRST_CHARACTER + character).toArray(),
                0, length);
    }
}
