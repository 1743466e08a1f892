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
import java.util.Comparator;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** For each part of the panel and each LED that it might be, how many of the user's answers speak against that. */
@NonNullByDefault
final class Evidence {
    /** A guess must be this far ahead of all others. So one wrong answer about a part never settles it wrongly. */
    private static final int LEAD = 2;

    /** By part, and then by LED plus one: the first column is for {@link Search#DEAD}. */
    private final int[][] objections;

    Evidence(int parts, int leds) {
        this(new int[parts][leds + 1]);
    }

    private Evidence(int[][] objections) {
        this.objections = objections;
    }

    int objections(int part, int led) {
        return objections[part][led + 1];
    }

    /** Adds an answer: of the parts in question, these were lit. */
    Evidence with(Question question, Set<Integer> litParts) {
        boolean[] shown = new boolean[objections[0].length];
        question.leds().forEach(led -> shown[led + 1] = true);
        int[][] next = objections.clone();
        for (int part : question.parts()) {
            boolean lit = litParts.contains(part);
            next[part] = next[part].clone();
            for (int column = 0; column < shown.length; column++) {
                next[part][column] += shown[column] == lit ? 0 : 1;
            }
        }
        return new Evidence(next);
    }

    /** Forgets all that was said about these parts. */
    Evidence without(Set<Integer> parts) {
        int[][] next = objections.clone();
        parts.forEach(part -> next[part] = new int[next[part].length]);
        return new Evidence(next);
    }

    /** Those of the candidates that the part may still be, the likeliest first. With only one, it is settled. */
    List<Integer> rivals(int part, int[] candidates) {
        int fewest = Integer.MAX_VALUE;
        for (int led : candidates) {
            fewest = Math.min(fewest, objections(part, led));
        }
        List<Integer> rivals = new ArrayList<>();
        for (int led : candidates) {
            if (objections(part, led) < fewest + LEAD) {
                rivals.add(led);
            }
        }
        rivals.sort(Comparator.comparingInt(led -> objections(part, led)));
        return rivals;
    }
}
