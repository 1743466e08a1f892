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
package org.openhab.binding.ledpanel.internal.display.pixels;

import java.text.Bidi;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.fontfile.RightToLeft;
import org.openhab.binding.ledpanel.internal.display.fontfile.Typeface;
import org.openhab.binding.ledpanel.internal.display.surface.MissingGlyphs;
import org.openhab.binding.ledpanel.internal.display.surface.TextFolder;

/**
 * Sets a line of text as columns of pixels, with the top one in bit 0. A character comes from the user's glyphs, or
 * else from the user's font, or else from the built-in one. Safe for several threads.
 */
@NonNullByDefault
public final class Typesetter {
    /** A column is an int. */
    public static final int MOST_ROWS = Integer.SIZE;
    private static final int REMEMBERED_LINES = 64;
    private static final String NUMERALS = "0123456789";
    private static final String COLON_AND_NUMERALS = ":" + NUMERALS;
    /** They steer joining and direction, and have no glyph. */
    private static final String STEERING = "\u200C\u200D\u200E\u200F";
    /** Unifont has a glyph for each of these, which shows its name. */
    private static final Pattern NEVER_DRAWN = Pattern.compile("[\\p{C}\\p{Zl}\\p{Zp}\uFE00-\uFE0F\uFFFD]");

    /**
     * One way to set text.
     *
     * @param scale of the built-in font
     * @param gap the dark columns beside each of its glyphs
     * @param bareColon whether a colon is only a wider gap, which fits a clock into 16 columns
     * @param builtIn whether the user's font draws only what the built-in one lacks
     */
    record Size(int scale, int gap, boolean bareColon, boolean builtIn) {
    }

    /**
     * @param fromLeft whether it runs from the left even if its first letter does not, as a number with its sign must
     * @param tabular whether all numerals get the width of the widest, so that a running time stands still
     */
    record Order(String text, Size size, int rows, boolean colonLit, boolean fromLeft, boolean tabular) {
        /** Free text. */
        Order(String text, Size size, int rows) {
            this(text, size, rows, true, false, false);
        }
    }

    private static final List<Size> BUILT_IN_SIZES = List.of(new Size(2, 2, false, true), new Size(2, 1, false, true),
            new Size(1, 1, false, true), new Size(1, 1, true, true));

    private final PixelFont font;
    private final Optional<Typeface> file;
    private final int lineRows;
    private final TextFolder folder;
    private final Map<Size, Integer> numeralWidths = new ConcurrentHashMap<>();
    /** In the order of their use. A clock asks for its line at each step of any text beside it. */
    private final Map<Order, int[]> remembered = new LinkedHashMap<>(2 * REMEMBERED_LINES, 1, true);

    /** @param owner names the panel in the log */
    public Typesetter(PixelFont font, Optional<Typeface> file, int lineRows, String owner) {
        this.font = font;
        this.file = file;
        this.lineRows = lineRows;
        folder = new TextFolder(character -> isInFile(character) || isDrawn(character),
                new MissingGlyphs(owner, "set 'font' to a font that has them, or draw your own with 'glyphs'"));
    }

    boolean hasFontFile() {
        return file.isPresent();
    }

    boolean hasGlyphsFor(String text) {
        return folder.hasGlyphsFor(text);
    }

    /** The text in the characters that are drawn. */
    String fold(String text) {
        int[] characters = folder.fold(text);
        return new String(characters, 0, characters.length);
    }

    /** The sizes for so many rows, the best first. There is always one. */
    List<Size> sizes(int rows) {
        Stream<Size> ofFile = file.stream().map(face -> Math.min(face.ascent(), lineRows) >= 2 * PixelFont.ROWS ? 2 : 1)
                .map(scale -> new Size(scale, 1, false, false));
        int room = file.isPresent() ? rows : Math.max(rows, PixelFont.ROWS);
        return Stream.concat(ofFile, BUILT_IN_SIZES.stream().filter(size -> PixelFont.ROWS * size.scale() <= room))
                .toList();
    }

    /** The result is shared, and must not be changed. */
    int[] set(Order order) {
        synchronized (remembered) {
            int[] known = remembered.get(order);
            if (known != null) {
                return known;
            }
        }
        int[] columns = layOut(order);
        synchronized (remembered) {
            remembered.put(order, columns);
            if (remembered.size() > REMEMBERED_LINES) {
                remembered.remove(remembered.keySet().iterator().next());
            }
        }
        return columns;
    }

    private int[] layOut(Order order) {
        String text = fold(order.text());
        Bidi bidi = new Bidi(text,
                order.fromLeft() ? Bidi.DIRECTION_LEFT_TO_RIGHT : Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        int numeralWidth = order.tabular() ? commonNumeralWidth(order) : 0;
        List<Run> runs = new ArrayList<>();
        for (int start = 0; start < text.length(); start += runs.get(runs.size() - 1).text().length()) {
            runs.add(runAt(text, start, bidi, order.size(), numeralWidth > 0 ? COLON_AND_NUMERALS : ":"));
        }
        byte[] levels = new byte[runs.size()];
        for (int run = 0; run < levels.length; run++) {
            levels[run] = runs.get(run).level();
        }
        Run[] fromLeft = runs.toArray(Run[]::new);
        if (fromLeft.length > 0) {
            Bidi.reorderVisually(levels, 0, fromLeft, 0, fromLeft.length);
        }
        // A font's glyphs bring their own spacing. But if only some numerals are the font's, all need the same gaps.
        boolean spacedByFont = !order.tabular()
                || NUMERALS.chars().allMatch(numeral -> comesFromFile(numeral, order.size()));
        LongStream.Builder columns = LongStream.builder();
        for (int run = 0; run < fromLeft.length; run++) {
            if (run > 0 && !(spacedByFont && fromLeft[run - 1].inFile() && fromLeft[run].inFile())) {
                IntStream.range(0, order.size().gap()).forEach(gap -> columns.add(0));
            }
            long[] drawn = draw(fromLeft[run], order);
            Arrays.stream(
                    numeralWidth > 0 && NUMERALS.contains(fromLeft[run].text()) ? centred(drawn, numeralWidth) : drawn)
                    .forEach(columns::add);
        }
        return intoLine(columns.build().toArray(), order);
    }

    /**
     * What is drawn in one piece: a character of ours, or as much of the user's font as runs in one direction.
     *
     * @param level of nested directions; an odd one runs from the right
     */
    private record Run(String text, boolean inFile, byte level) {
    }

    /** The width of the widest numeral, or 0 if all have the same and need no padding. */
    private int commonNumeralWidth(Order order) {
        return Objects.requireNonNull(numeralWidths.computeIfAbsent(order.size(), size -> {
            IntSummaryStatistics widths = NUMERALS.chars()
                    .map(numeral -> draw(new Run(Character.toString(numeral), comesFromFile(numeral, size), (byte) 0),
                            order).length)
                    .summaryStatistics();
            return widths.getMin() == widths.getMax() ? 0 : widths.getMax();
        }));
    }

    private static long[] centred(long[] columns, int width) {
        long[] padded = new long[width];
        System.arraycopy(columns, 0, padded, (width - columns.length + 1) / 2, columns.length);
        return padded;
    }

    /** @param single the characters that are each a run of their own, such as a colon, which may blink */
    private Run runAt(String text, int start, Bidi bidi, Size size, String single) {
        int first = text.codePointAt(start);
        boolean inFile = comesFromFile(first, size);
        int end = start + Character.charCount(first);
        while (inFile && single.indexOf(first) < 0 && end < text.length() && single.indexOf(text.charAt(end)) < 0
                && bidi.getLevelAt(end) == bidi.getLevelAt(start) && comesFromFile(text.codePointAt(end), size)) {
            end = text.offsetByCodePoints(end, 1);
        }
        return new Run(text.substring(start, end), inFile, (byte) bidi.getLevelAt(start));
    }

    private long[] draw(Run run, Order order) {
        boolean colon = ":".equals(run.text());
        if (colon && order.size().bareColon()) {
            return new long[0];
        }
        boolean fromRight = run.level() % 2 != 0;
        int character = run.text().codePointAt(0);
        long[] columns = run.inFile() ? file.orElseThrow().draw(run.text(), fromRight)
                : drawOurs(fromRight && font.has(RightToLeft.mirrored(character)) ? RightToLeft.mirrored(character)
                        : character, order);
        return colon && !order.colonLit() ? new long[columns.length] : columns;
    }

    private long[] drawOurs(int character, Order order) {
        Optional<Bitmap> tall = font.tallGlyph(character);
        if (tall.isPresent()) {
            int top = Typeface.BASELINE - baseline(order) + (order.rows() - tall.get().height()) / 2;
            return Arrays.stream(tall.get().columns()).mapToLong(column -> Integer.toUnsignedLong(column) << top)
                    .toArray();
        }
        int scale = order.size().scale();
        int top = Typeface.BASELINE - PixelFont.ROWS * scale;
        int[] glyph = font.glyph(character, order.rows() >= (PixelFont.ROWS + 1) * scale);
        return IntStream.range(0, glyph.length * scale).map(x -> scale == 1 ? glyph[x] : doubled(glyph[x / 2]))
                .mapToLong(column -> (long) column << top).toArray();
    }

    /** The rows above the baseline, where it puts the font in the middle of the line. */
    private int baseline(Order order) {
        int capitals = PixelFont.ROWS * order.size().scale();
        return file.filter(face -> !order.size().builtIn())
                .map(face -> Math.max(0, Math.min(order.rows(), (order.rows() + face.ascent() - face.descent()) / 2)))
                .orElse(Math.max(0, order.rows() - capitals - 1) / 2 + capitals);
    }

    /** Text that would stick out of the line moves into it. If it is taller than the line, its tails are cut. */
    private int[] intoLine(long[] columns, Order order) {
        long ink = Arrays.stream(columns).reduce(0, (one, other) -> one | other);
        int lowest = Long.SIZE - Long.numberOfLeadingZeros(ink);
        int wanted = Math.max(Typeface.BASELINE - baseline(order), lowest - order.rows());
        // But never at the cost of what stands on the baseline.
        int top = Math.max(Math.min(wanted, Long.numberOfTrailingZeros(ink)),
                Math.min(lowest, Typeface.BASELINE) - order.rows());
        return Arrays.stream(columns).mapToInt(column -> (int) (column >>> top & (1L << order.rows()) - 1)).toArray();
    }

    private boolean comesFromFile(int character, Size size) {
        return isInFile(character) && !font.isOwn(character) && !(size.builtIn() && font.has(character));
    }

    private boolean isInFile(int character) {
        return file.isPresent() && (STEERING.indexOf(character) >= 0
                || file.get().has(character) && !NEVER_DRAWN.matcher(Character.toString(character)).matches());
    }

    /** A user's font may allow a line that is too low for ours. */
    private boolean isDrawn(int character) {
        return font.isOwn(character)
                || font.has(character) && (file.isEmpty() || lineRows >= PixelFont.ROWS || character == ' ');
    }

    private static int doubled(int column) {
        return IntStream.rangeClosed(0, PixelFont.ROWS).map(row -> (column >> row & 1) * 0b11 << 2 * row).sum();
    }
}
