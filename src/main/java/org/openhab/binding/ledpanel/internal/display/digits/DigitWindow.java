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
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Figure;
import org.openhab.binding.ledpanel.internal.display.surface.Scrolling;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** A run of digits. Each cell is one digit, and the methods count digits from the window's own left edge. */
@NonNullByDefault
public record DigitWindow(Layout layout, SegmentFont font, Scrolling scrolling, int first,
        int width) implements Window {

    private static final Pattern NUMERAL = Pattern.compile("\\d");
    private static final Pattern COLON_BETWEEN_NUMERALS = Pattern.compile("(?<=\\d):(?=\\d)");
    private static final Pattern POINT_BETWEEN_PARTS = Pattern.compile("(?<=\\w)[.,](?=\\w)");
    private static final Pattern MARK_BETWEEN_PARTS = Pattern.compile("(?<=\\w)[.,:](?=\\w)");
    /** Without this mark nobody could tell where the parts meet: 111 is the 1st of November or the 11th of January. */
    private static final Pattern MARK_BESIDE_SHORT_PART = Pattern.compile("\\d[.,:]\\d(?!\\d)|(?<!\\d)\\d[.,]\\d");
    private static final Pattern MASK = Pattern.compile("(?:0[xX])?(\\p{XDigit}{1,4})");

    /** All digits. */
    public DigitWindow(Layout layout, SegmentFont font, Scrolling scrolling) {
        this(layout, font, scrolling, 0, layout.digits());
    }

    @Override
    public Window part(int first, int width) {
        return new DigitWindow(layout, font, scrolling, first, width);
    }

    @Override
    public String units() {
        return "digits";
    }

    @Override
    public boolean takesText() {
        return layout.digits() > 0;
    }

    @Override
    public void requireText() {
        if (!takesText()) {
            throw new InvalidInputException("this panel has no digits; set the parameter 'digits'");
        }
    }

    @Override
    public int[] shape(String text, Align align) {
        int[] cells = shapeAsWritten(text, align);
        String parted = text.contains(":") ? COLON_BETWEEN_NUMERALS.matcher(text).replaceAll(" ") : text;
        // A colon that finds no LED becomes a dark digit, unless that would make a text scroll that now fits.
        if (parted.equals(text) || (cells.length > width ? hasAnyPoint() : keepsNumeralsApart(cells))) {
            return cells;
        }
        int[] apart = shapeAsWritten(parted, align);
        return cells.length == width && apart.length > width ? cells : apart;
    }

    private int[] shapeAsWritten(String text, Align align) {
        int[] standing = font.shape(text, this::hasPoint);
        if (standing.length > width) {
            boolean anyPoint = hasAnyPoint();
            int[] scrolling = font.shape(text, digit -> anyPoint);
            // Text that stands still must not have a point on a digit that lacks one.
            return scrolling.length > width ? scrolling : standing;
        }
        // Moved away from the left, a point may meet a digit that lacks one. Then it must be a gap there too.
        int indent = align.indent(width - standing.length);
        int[] moved = indent == 0 ? standing : font.shape(text, digit -> hasPoint(indent + digit));
        boolean fits = indent + moved.length <= width;
        int[] cells = fits ? moved : standing;
        int[] placed = placed(cells, indentByColon(cells, 0, fits ? indent : 0));
        // Text stays readable with a segment missing, unless that makes one number of another.
        return !misleads(placed) || !NUMERAL.matcher(text).find() ? placed
                : IntStream.rangeClosed(0, width - cells.length).mapToObj(other -> placed(cells, other))
                        .filter(other -> !misleads(other) && hasMarksFor(other, 0, width)).findFirst()
                        .orElseGet(this::dashes);
    }

    @Override
    public Optional<int[]> fit(Figure figure) {
        if (figure.marks() == Figure.Marks.OPTIONAL) {
            // A colon that stands in for a date's point does not blink.
            int dark = figure.colonLit() || !figure.body().contains(":") ? 0 : Cell.COLON;
            return fitTime(figure.body()).map(cells -> Arrays.stream(cells).map(cell -> cell & ~dark).toArray());
        }
        boolean anyPoint = hasAnyPoint();
        boolean colonStandsIn = figure.marks() == Figure.Marks.COLON_MAY_STAND_IN && !anyPoint
                && layout.colonAfter().size() == 1;
        int[] prefix = font.shape(figure.prefix(), this::hasPoint);
        int[] body = font.shape(colonStandsIn ? figure.body().replace('.', ':') : figure.body());
        int[] suffix = font.shape(figure.suffix(), digit -> anyPoint);
        int[] right = IntStream.concat(Arrays.stream(body), Arrays.stream(suffix)).toArray();
        // A dark digit in place of a character would turn m/s into m/.
        if (prefix.length + right.length > width || !hasGlyphsFor(figure.prefix()) || !hasGlyphsFor(figure.suffix())) {
            return Optional.empty();
        }
        int indent = indentByColon(right, prefix.length, width - right.length);
        int[] cells = placed(right, indent);
        System.arraycopy(prefix, 0, cells, 0, prefix.length);
        return hasSegmentsFor(cells) && hasMarksFor(cells, indent, indent + body.length) ? Optional.of(cells)
                : Optional.empty();
    }

    /** Keeps the parts apart by their own marks, or else by dark digits, or else by the colon. */
    private Optional<int[]> fitTime(String text) {
        return Stream.of(text, POINT_BETWEEN_PARTS.matcher(text).replaceAll(" "),
                MARK_BETWEEN_PARTS.matcher(text).replaceAll(" "), POINT_BETWEEN_PARTS.matcher(text).replaceAll(":"))
                .flatMap(form -> placedAtRight(form).stream()).filter(this::keepsNumeralsApart).findFirst()
                .or(() -> MARK_BESIDE_SHORT_PART.matcher(text).find() ? Optional.empty() : placedAtRight(text));
    }

    private Optional<int[]> placedAtRight(String text) {
        int[] cells = font.shape(text);
        return cells.length > width ? Optional.empty()
                : Optional.of(placed(cells, indentByColon(cells, 0, width - cells.length)))
                        .filter(this::hasSegmentsFor);
    }

    private boolean keepsNumeralsApart(int[] cells) {
        return IntStream.range(0, width - 1).allMatch(digit -> hasMarksFor(cells, digit, digit + 1)
                || !font.looksLikeNumeral(cells[digit]) || !font.looksLikeNumeral(cells[digit + 1]));
    }

    @Override
    public boolean hasGlyphsFor(String text) {
        return font.hasGlyphsFor(text);
    }

    @Override
    public boolean drawsPlainly(String unit) {
        return font.drawsPlainly(unit);
    }

    @Override
    public boolean runTogether(String left, String right) {
        int[] before = font.shape(left);
        int[] after = font.shape(right);
        if (before.length == 0 || after.length == 0) {
            return false;
        }
        int last = before[before.length - 1];
        return (isNumeralOrMinus(last) || (last & Cell.MARKS) != 0 && hasAnyPoint())
                && (isNumeralOrMinus(after[0]) || font.blendsWithNumerals(after));
    }

    private boolean isNumeralOrMinus(int cell) {
        return font.looksLikeNumeral(cell) || (cell & ~Cell.MARKS) == layout.type().glyph('-');
    }

    @Override
    public int widthOf(String text) {
        // A percent sign may take two digits. It counts as one, since a number does without it where they are not free.
        return font.shape(text.replace('%', '°')).length;
    }

    @Override
    public int[] dashes() {
        int[] cells = new int[width];
        Arrays.fill(cells, layout.type().glyph('-'));
        return cells;
    }

    @Override
    public void light(int[] cells, int offset, IntConsumer lit) {
        for (int digit = 0; digit < width; digit++) {
            layout.light(first + digit, cells[offset + digit], lit);
        }
    }

    /** The cells of one hexadecimal mask for each digit from the left, with a in bit 0 and the point in the top bit. */
    public int[] parseMasks(String masks) {
        List<String> items = Typed.words(masks);
        if (items.size() > width) {
            throw new InvalidInputException(
                    "it has " + items.size() + " masks, but there are " + width + " digits; see 'digits'");
        }
        int point = 1 << layout.type().segments();
        int[] cells = new int[width];
        for (int digit = 0; digit < items.size(); digit++) {
            Matcher hex = MASK.matcher(items.get(digit));
            int mask = hex.matches() ? Integer.parseInt(hex.group(1), 16) : Integer.MAX_VALUE;
            if (mask >= 2 * point) {
                throw new InvalidInputException(String.format(Locale.ROOT,
                        "%s is not a segment mask; write one for each digit in hexadecimal, from 00 to %X",
                        Typed.quote(items.get(digit)), 2 * point - 1));
            }
            cells[digit] = mask % point | (mask >= point ? Cell.POINT : 0);
        }
        return cells;
    }

    private boolean hasPoint(int digit) {
        return digit >= 0 && digit < width && layout.point(first + digit) != Layout.UNWIRED;
    }

    private boolean hasAnyPoint() {
        return IntStream.range(0, width).anyMatch(this::hasPoint);
    }

    private boolean hasColonAfter(int digit) {
        return layout.colonAfter().contains(first + digit);
    }

    /** What a digit shows of a cell. Some lack segments, such as a leading one that is made for a 1. */
    private int visible(int[] cells, int digit) {
        int seen = cells[digit] & ~Cell.MARKS;
        for (int segment = 0; segment < layout.type().segments(); segment++) {
            seen &= layout.led(first + digit, segment) == Layout.UNWIRED ? ~(1 << segment) : -1;
        }
        return seen;
    }

    private boolean lacksSegment(int[] cells, int digit) {
        return visible(cells, digit) != (cells[digit] & ~Cell.MARKS);
    }

    private boolean hasSegmentsFor(int[] cells) {
        return IntStream.range(0, width).noneMatch(digit -> lacksSegment(cells, digit));
    }

    /** Whether a glyph that lacks segments vanishes, or reads as a numeral. */
    private boolean misleads(int[] cells) {
        for (int digit = 0; digit < width; digit++) {
            int seen = visible(cells, digit);
            if (lacksSegment(cells, digit)
                    && " 0123456789".chars().anyMatch(numeral -> layout.type().glyph(numeral) == seen)) {
                return true;
            }
        }
        return false;
    }

    private boolean hasMarksFor(int[] cells, int from, int to) {
        return IntStream.range(from, to).allMatch(digit -> hasPoint(digit)
                || (cells[digit] & Cell.POINT) == 0 && ((cells[digit] & Cell.COLON) == 0 || hasColonAfter(digit)));
    }

    /** The indent nearest to the wanted one at which the cells' first colon meets the board's, or else the wanted. */
    private int indentByColon(int[] cells, int least, int wanted) {
        for (int digit = 0; digit < cells.length; digit++) {
            int colon = digit;
            if ((cells[colon] & Cell.COLON) != 0) {
                return IntStream.rangeClosed(least, width - cells.length)
                        .filter(indent -> hasColonAfter(indent + colon)).boxed()
                        .min(Comparator.comparingInt(indent -> Math.abs(indent - wanted))).orElse(wanted);
            }
        }
        return wanted;
    }

    private int[] placed(int[] cells, int indent) {
        int[] placed = new int[width];
        System.arraycopy(cells, 0, placed, indent, cells.length);
        return placed;
    }
}
