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

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.MissingGlyphs;
import org.openhab.binding.ledpanel.internal.display.surface.OwnGlyphs;
import org.openhab.binding.ledpanel.internal.display.surface.TextFolder;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Turns text into cells, with the glyphs of a digit type and the user's own. */
@NonNullByDefault
public final class SegmentFont {
    private static final Pattern SEGMENT = Pattern.compile("g[12]|.");

    /** The numerals, and the letters that other displays use for 0, 1, 6 and 9. */
    private static final String NUMERAL_SHAPES = "0123456789Olbq";
    /** What seven segments draw so that it passes neither for a numeral nor for another letter. */
    private static final String PLAIN_ON_SEVEN = " .°%AaBbCcDdEeFfHhJLnoPpRrtUu";

    private final DigitType type;
    private final Map<Integer, Integer> own;
    private final TextFolder folder;

    /** The font of a digit type alone. */
    public SegmentFont(DigitType type) {
        this(type, "", "The font");
    }

    /** Takes the value of the parameter {@code glyphs}, and the panel's name for the log. */
    public SegmentFont(DigitType type, String ownGlyphs, String owner) {
        this.type = type;
        own = OwnGlyphs.parse(ownGlyphs, "~=abfg", this::segments);
        folder = new TextFolder(this::has, new MissingGlyphs(owner, "draw your own with the parameter 'glyphs'"));
    }

    private int segments(String letters) {
        int cell = Cell.DARK;
        for (Matcher letter = SEGMENT.matcher(letters.toLowerCase(Locale.ROOT)); letter.find();) {
            String name = letter.group();
            // A plain g is both halves of a 14-segment digit's bar.
            int mask = ".".equals(name) ? Cell.POINT
                    : IntStream.range(0, type.segments()).filter(segment -> type.segmentName(segment).startsWith(name))
                            .map(segment -> 1 << segment).sum();
            if (mask == 0) {
                throw new InvalidInputException(
                        Typed.quote(name)
                                + " is not a segment; they are " + IntStream.range(0, type.segments())
                                        .mapToObj(type::segmentName).collect(Collectors.joining(" "))
                                + " and . for the point");
            }
            cell |= mask;
        }
        return cell;
    }

    /**
     * A point or a colon joins the digit before it if that is still free, and else takes a digit of its own.
     *
     * @param hasPoint whether the nth cell can show a point. If not, the point becomes a gap: "12 5" is not 125
     */
    int[] shape(String text, IntPredicate hasPoint) {
        int[] characters = spell(text);
        // A box would read as 0, so a missing character is a dark digit. But a whole text must not vanish.
        boolean allMissing = true;
        for (int character : characters) {
            allMissing &= character == TextFolder.MISSING || character == ' ';
        }
        int[] cells = new int[characters.length];
        int count = 0;
        for (int character : characters) {
            boolean free = count > 0 && (cells[count - 1] & Cell.MARKS) == 0;
            int mark = own.containsKey(character) ? Cell.DARK : mark(character);
            if (mark == Cell.DARK) {
                cells[count++] = own.getOrDefault(character,
                        type.glyph(allMissing && character == TextFolder.MISSING ? '?' : character));
            } else if (free && (mark == Cell.COLON || hasPoint.test(count - 1))) {
                cells[count - 1] |= mark;
            } else {
                cells[count++] = mark;
            }
        }
        return Arrays.copyOf(cells, count);
    }

    /** Shapes text as if every digit had a point. */
    public int[] shape(String text) {
        return shape(text, digit -> true);
    }

    boolean hasGlyphsFor(String text) {
        return folder.hasGlyphsFor(text);
    }

    /** The user's own glyphs count as plain. Of others the stand-in is judged, but an E is no euro sign. */
    boolean drawsPlainly(String unit) {
        return type != DigitType.SEVEN_SEGMENT || unit.codePoints()
                .allMatch(sign -> own.containsKey(sign) || Character.getType(sign) != Character.CURRENCY_SYMBOL)
                && hasGlyphsFor(unit) && Arrays.stream(folder.fold(unit))
                        .allMatch(sign -> own.containsKey(sign) || PLAIN_ON_SEVEN.indexOf(sign) >= 0);
    }

    /** Whether a word could pass for more digits of a number that it touches: 140L for 1401, and 54db for 54d6. */
    boolean blendsWithNumerals(int[] cells) {
        return type == DigitType.SEVEN_SEGMENT && (cells[0] == type.glyph('L')
                || Arrays.stream(cells).takeWhile(cell -> cell != Cell.DARK).anyMatch(cell -> cell == type.glyph('b')));
    }

    boolean looksLikeNumeral(int cell) {
        int segments = cell & ~Cell.MARKS;
        return NUMERAL_SHAPES.chars().anyMatch(shape -> segments == type.glyph(shape))
                || IntStream.rangeClosed('0', '9').anyMatch(numeral -> own.getOrDefault(numeral, -1) == segments);
    }

    /** On one digit of seven segments a percent sign reads as 1 or 4, so it takes two: its upper and its lower ring. */
    private int[] spell(String text) {
        int[] characters = folder.fold(text);
        for (int character : characters) {
            if (character == '%' && type.glyph('%') == Cell.DARK && !own.containsKey(character)) {
                return new String(characters, 0, characters.length).replace("%", "°o").codePoints().toArray();
            }
        }
        return characters;
    }

    private boolean has(int character) {
        return character >= ' ' && character <= '~' || own.containsKey(character) || type.glyph(character) != Cell.DARK;
    }

    private static int mark(int character) {
        return character == ':' ? Cell.COLON : character == '.' || character == ',' ? Cell.POINT : Cell.DARK;
    }
}
