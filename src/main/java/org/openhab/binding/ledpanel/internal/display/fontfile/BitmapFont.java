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
package org.openhab.binding.ledpanel.internal.display.fontfile;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A font of drawn pixels, as a BDF file has it.
 *
 * @param lift by how many rows all glyphs are drawn higher than the file says
 */
@NonNullByDefault
record BitmapFont(Map<Integer, Glyph> glyphs, int ascent, int descent, int lift) implements Typeface {
    /** One character's pixels, in a box that is placed from the pen's position on the baseline. */
    static final class Glyph {
        private final int advance;
        private final Box box;
        private final byte[] rows;

        /** @param rows from the top, each in whole bytes with the left pixel in the high bit */
        Glyph(int advance, Box box, byte[] rows) {
            this.advance = advance;
            this.box = box;
            this.rows = rows.clone();
        }

        /** How far above the baseline each row is that has a lit pixel. */
        private IntStream litRows() {
            return IntStream.range(0, box.height())
                    .filter(y -> IntStream.range(0, box.width()).anyMatch(x -> isLit(x, y)))
                    .map(y -> box.bottom() + box.height() - 1 - y);
        }

        private boolean isLit(int x, int y) {
            return (rows[y * box.bytesPerRow() + x / Byte.SIZE] << x % Byte.SIZE & 0x80) != 0;
        }
    }

    /** @param bottom how far its lowest row is above the baseline */
    record Box(int width, int height, int left, int bottom) {
        int bytesPerRow() {
            return (width + Byte.SIZE - 1) / Byte.SIZE;
        }
    }

    private record Placed(Glyph glyph, int left) {
    }

    /** A character with the marks that are drawn over it. */
    private static final Pattern CLUSTER = Pattern.compile(".[\\p{Mn}\\p{Me}]*+", Pattern.DOTALL);

    /** A font whose letters lie so far from the baseline that a column cannot hold them is moved onto it. */
    static BitmapFont of(Map<Integer, Glyph> glyphs, int ascent, int descent) {
        IntSummaryStatistics ink = FontFit.SAMPLE.chars().filter(glyphs::containsKey)
                .flatMap(character -> Objects.requireNonNull(glyphs.get(character)).litRows()).summaryStatistics();
        int bottom = ink.getMin();
        int top = ink.getMax() + 1;
        return bottom >= BASELINE - Long.SIZE && top <= BASELINE ? new BitmapFont(glyphs, ascent, descent, 0)
                : new BitmapFont(glyphs, top - bottom, 0, -bottom);
    }

    @Override
    public boolean has(int character) {
        return glyphs.containsKey(character);
    }

    @Override
    public long[] draw(String run, boolean fromRight) {
        String composed = Normalizer.normalize(run, Normalizer.Form.NFC);
        String letters = composed.codePoints().allMatch(this::has) ? composed : run;
        List<String> clusters = CLUSTER.matcher(fromRight ? RightToLeft.fromLeft(letters, this::has) : letters)
                .results().map(MatchResult::group).toList();
        List<Placed> placed = new ArrayList<>();
        int pen = 0;
        for (String cluster : clusters) {
            pen += place(cluster, pen, placed);
        }
        int start = Math.min(0, placed.stream().mapToInt(Placed::left).min().orElse(0));
        int end = Math.max(pen, placed.stream().mapToInt(one -> one.left() + one.glyph().box.width()).max().orElse(0));
        long[] columns = new long[end - start];
        placed.forEach(one -> paint(one.glyph(), one.left() - start, columns));
        return columns;
    }

    /** Returns how far the pen moves. A mark that has an advance is made to lie on its letter, and not to follow it. */
    private int place(String cluster, int pen, List<Placed> placed) {
        List<Glyph> parts = cluster.codePoints()
                .filter(part -> Character.getType(part) != Character.FORMAT && has(part))
                .mapToObj(part -> Objects.requireNonNull(glyphs.get(part))).toList();
        int advance = parts.isEmpty() ? 0 : parts.get(0).advance;
        for (Glyph part : parts) {
            int origin = part.advance == 0 && part.box.left() < 0 ? advance
                    : (advance - (part.advance == 0 ? advance : part.advance)) / 2;
            placed.add(new Placed(part, pen + origin + part.box.left()));
        }
        return advance;
    }

    private void paint(Glyph glyph, int left, long[] columns) {
        int top = BASELINE - lift - glyph.box.bottom() - glyph.box.height();
        for (int y = Math.max(0, -top); y < Math.min(glyph.box.height(), Long.SIZE - top); y++) {
            for (int x = 0; x < glyph.box.width(); x++) {
                columns[left + x] |= glyph.isLit(x, y) ? 1L << top + y : 0;
            }
        }
    }
}
