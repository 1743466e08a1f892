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
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.DigitType;
import org.openhab.binding.ledpanel.internal.display.digits.TextShaper;

/**
 * One picture of the show by which the user confirms the result.
 *
 * @param text fills the digits exactly, or is empty
 */
@NonNullByDefault
record Scene(String text, Optional<Symbol> symbol) {

    private static final String NUMERALS = "1234567890";
    private static final String SEVEN_SEGMENT_WORDS = "HELP PLAY COOL";
    private static final String FOURTEEN_SEGMENT_WORDS = "WORK TIME NEXT";
    /** It lights all the inner segments, which numerals and words reach only on some digits. */
    private static final String STAR = "*";

    /** The panel counts, spells, and then lights its points, its colon and each symbol. */
    static List<Scene> show(Recipe recipe) {
        Survey survey = recipe.findings().survey();
        List<String> texts = new ArrayList<>();
        if (survey.digits() > 0) {
            for (int first = 0; first < NUMERALS.length(); first++) {
                texts.add(filled(NUMERALS, first, survey.digits()));
            }
            String words = survey.type() == DigitType.SEVEN_SEGMENT ? SEVEN_SEGMENT_WORDS : FOURTEEN_SEGMENT_WORDS;
            Arrays.stream(words.split(" ")).forEach(word -> texts.add(filled(word + " ", 0, survey.digits())));
            if (survey.type() == DigitType.FOURTEEN_SEGMENT) {
                texts.add(STAR.repeat(survey.digits()));
            }
            numerals(recipe.findings()).stream().skip(1).forEach(texts::add);
        }
        List<Scene> scenes = new ArrayList<>(texts.stream().map(text -> new Scene(text, Optional.empty())).toList());
        recipe.symbols().forEach(symbol -> scenes.add(new Scene("", Optional.of(symbol))));
        return scenes.isEmpty() ? List.of(new Scene("", Optional.empty())) : scenes;
    }

    /** A numeral on each digit: alone, with the points if any work, and with the colon if it does. */
    static List<String> numerals(Findings findings) {
        String plain = filled(NUMERALS, 0, findings.survey().digits());
        Set<Integer> points = findings.live(Part.Kind.POINT).keySet().stream().map(Part::group)
                .collect(Collectors.toSet());
        return Stream.of(plain, marked(plain, points, "."), marked(plain, findings.colonAfter(), ":")).distinct()
                .filter(text -> !text.isEmpty()).toList();
    }

    private static String filled(String characters, int first, int digits) {
        return characters.repeat(digits / characters.length() + 2).substring(first, first + digits);
    }

    private static String marked(String text, Set<Integer> digits, String mark) {
        return IntStream.range(0, text.length())
                .mapToObj(digit -> text.charAt(digit) + (digits.contains(digit) ? mark : ""))
                .collect(Collectors.joining());
    }

    String caption() {
        return symbol.map(Symbol::label).orElse(text.strip());
    }

    /** The parts that ought to light. It goes by the font alone, and not by the LEDs that were found. */
    List<Integer> litParts(Survey survey) {
        int[] cells = TextShaper.shape(text, survey.type());
        List<Part> parts = survey.parts();
        return IntStream.range(0, parts.size()).filter(index -> {
            Part part = parts.get(index);
            return symbol.map(lit -> lit.part().equals(part))
                    .orElse(part.group() < cells.length && part.isLitBy(cells[part.group()]));
        }).boxed().toList();
    }
}
