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
package org.openhab.binding.ledpanel.internal.display.digits;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The kinds of digit, each with its font. */
@NonNullByDefault
public enum DigitType {
    SEVEN_SEGMENT("7-segment", "abcdefg", "defabcg", Fonts.SEVEN_SEGMENT),
    FOURTEEN_SEGMENT("14-segment", "abcdefgGhjklmn", "defabcGgnmlkjh", Fonts.FOURTEEN_SEGMENT);

    private final String id;
    private final String letters;
    private final String turnedLetters;
    private final Map<Integer, Integer> glyphs = new HashMap<>();

    DigitType(String id, String letters, String turnedLetters, String font) {
        this.id = id;
        this.letters = letters;
        this.turnedLetters = turnedLetters;
        for (String entry : font.strip().split("\\s+")) {
            int cell = entry.substring(2).chars()
                    .map(letter -> letter == '.' ? Cell.POINT : 1 << letters.indexOf(letter)).sum();
            glyphs.put((int) entry.charAt(0), cell);
        }
    }

    /** The value of the {@code digitType} parameter. */
    public String id() {
        return id;
    }

    /** The number of segments without the point, which is also the point's place in a mask. */
    public int segments() {
        return letters.length();
    }

    public String segmentName(int segment) {
        char letter = letters.charAt(segment);
        return this == FOURTEEN_SEGMENT && Character.toLowerCase(letter) == 'g' ? letter == 'g' ? "g1" : "g2"
                : String.valueOf(letter);
    }

    /** The segment that is in this one's place when the digit is turned by half. */
    int turned(int segment) {
        return letters.indexOf(turnedLetters.charAt(segment));
    }

    /** The cell of a character; dark for one that the font lacks. */
    int glyph(int character) {
        return glyphs.getOrDefault(character, Cell.DARK);
    }
}
