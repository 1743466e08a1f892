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
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.DigitType;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/**
 * What the user says the panel has.
 *
 * @param colonAfter the digits that have a colon to their right, from 0
 * @param symbols their names
 */
@NonNullByDefault
record Survey(int digits, DigitType type, boolean points, Set<Integer> colonAfter, List<String> symbols) {

    static final String DIGITS = "digits";
    static final String TYPE = "type";
    static final String POINTS = "points";
    static final String COLON = "colon";
    static final String SYMBOLS = "symbols";

    private static final int USUAL_DIGITS = 4;
    private static final int MOST_DIGITS = 128;

    /** The fields of the first page, as they start out. */
    static Map<String, String> usualForm(Target target) {
        int digits = Math.min(USUAL_DIGITS, target.mostLeds() / DigitType.SEVEN_SEGMENT.segments());
        return Map.of(DIGITS, Integer.toString(digits), TYPE, DigitType.SEVEN_SEGMENT.id(), POINTS, "true", COLON, "",
                SYMBOLS, "");
    }

    /** Reads the fields of the first page. */
    static Survey parse(Map<String, String> form, Target target) {
        int digits = InvalidInputException.within("Digits",
                () -> Typed.whole(form.getOrDefault(DIGITS, ""), 0, MOST_DIGITS));
        DigitType type = Arrays.stream(DigitType.values()).filter(known -> known.id().equals(form.get(TYPE)))
                .findFirst().orElseThrow(() -> new InvalidInputException("Choose the type of the digits."));
        List<String> symbols = form.getOrDefault(SYMBOLS, "").lines()
                .map(line -> InvalidInputException.within("Symbols", () -> Names.label(line)))
                .filter(name -> !name.isEmpty()).toList();
        int needed = digits * type.segments() + symbols.size();
        if (needed == 0) {
            throw new InvalidInputException("There is nothing to map. Enter a number of digits, or name a symbol.");
        }
        if (needed > target.mostLeds()) {
            throw new InvalidInputException("That takes " + needed + " LEDs, but the " + target.chip().label()
                    + " drives at most " + target.mostLeds() + ". Check the number and the type of the digits.");
        }
        return new Survey(digits, type, "true".equals(form.get(POINTS)), colons(form.getOrDefault(COLON, ""), digits),
                symbols);
    }

    private static Set<Integer> colons(String text, int digits) {
        if (digits < 2 && !text.isBlank()) {
            throw new InvalidInputException("A colon stands between two digits. Name any other as a symbol.");
        }
        return InvalidInputException.within("Colon after digit", () -> Typed.wholes(text, 1, digits - 1)).stream()
                .map(digit -> digit - 1).collect(Collectors.toUnmodifiableSet());
    }

    /** From left to right, and then the symbols. Elsewhere a part goes by its place in this list. */
    List<Part> parts() {
        List<Part> parts = new ArrayList<>();
        for (int digit = 0; digit < digits; digit++) {
            String number = "digit " + (digit + 1);
            for (int segment = 0; segment < type.segments(); segment++) {
                parts.add(new Part(Part.Kind.SEGMENT, digit, segment,
                        "segment " + type.segmentName(segment) + " of " + number));
            }
            if (points) {
                parts.add(new Part(Part.Kind.POINT, digit, type.segments(), "the point of " + number));
            }
            if (colonAfter.contains(digit)) {
                parts.add(new Part(Part.Kind.COLON, digit, 0, "the upper dot after " + number));
                parts.add(new Part(Part.Kind.COLON, digit, 1, "the lower dot after " + number));
            }
        }
        for (int symbol = 0; symbol < symbols.size(); symbol++) {
            parts.add(new Part(Part.Kind.SYMBOL, symbol, 0, symbols.get(symbol)));
        }
        return parts;
    }
}
