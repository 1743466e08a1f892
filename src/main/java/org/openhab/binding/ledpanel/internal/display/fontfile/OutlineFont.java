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

import java.awt.AWTError;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.Point;
import java.awt.Rectangle;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.LineMetrics;
import java.awt.image.BufferedImage;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** An OpenType or TrueType font, which the JDK lays out and draws. */
@NonNullByDefault
final class OutlineFont implements Typeface {
    /** Whole pixels, and none of them grey. */
    private static final FontRenderContext CONTEXT = new FontRenderContext(null, false, false);
    /**
     * For a pixel font. Hinting would move or drop some of its squares, and only with these settings does Java leave it
     * out.
     */
    private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);
    private static final int HALF_COVERED = 128;
    /** The longest ligatures are ten times as wide as high. This keeps a damaged font from filling the heap. */
    private static final int MOST_COLUMNS_OF_ONE = 320;
    /** Seen, lam and alef, which must join and make a ligature. */
    private static final String ARABIC_SAMPLE = "\u0633\u0644\u0627";
    /** By the hash of their files. Java is slow to delete its copies, so each edit of a Thing would leave one. */
    private static final Map<Integer, Font> LOADED = new HashMap<>();

    private final Font font;
    private final FontRenderContext context;
    private final int ascent;
    private final int descent;
    private final boolean joinsWrongly;

    private OutlineFont(Font font, FontRenderContext context, int ascent, int descent) {
        this.context = context;
        this.font = font;
        this.ascent = ascent;
        this.descent = descent;
        // For a font with no rules of its own, such as Unifont, HarfBuzz 6 makes Arabic ligatures of the wrong letters.
        // Debian 12's Java uses that. So one word is tried against the forms that Unicode has for its letters.
        joinsWrongly = font.canDisplay('\uFEFC')
                && !Arrays.equals(columns(laidOut(ARABIC_SAMPLE, true)), columns(joinedByForms(ARABIC_SAMPLE)));
    }

    /** A pixel font is drawn only at the sizes that it was made for, since at others its numerals run together. */
    static Typeface open(byte[] file, OptionalInt wanted, int rows) throws IOException {
        try {
            // Tried first with Java's own font, so that a Java without fonts is not taken for a damaged file.
            scaled(new Font(Font.DIALOG, Font.PLAIN, 1), rows, CONTEXT).draw("0", false);
        } catch (RuntimeException | AWTError | InternalError e) {
            throw FontFile.noFontSupport();
        }
        List<FontTables.Strike> strikes = new FontTables(file).strikes();
        Font font = load(file);
        List<Supplier<Typeface>> sizes = strikes.isEmpty() ? outlineSizes(font, wanted, rows)
                : bitmapSizes(font, strikes, wanted.orElse(rows));
        return largestThatFits(sizes, wanted.isPresent(), rows);
    }

    /** From the largest. A pixel font's own size is on offer in any case, since its em may have many empty rows. */
    private static List<Supplier<Typeface>> outlineSizes(Font font, OptionalInt wanted, int rows) {
        int limit = wanted.orElse(rows);
        OptionalDouble grid = PixelGrid.of(font, CONTEXT);
        // A font whose squares suit no value of 'fontSize' only looks like a pixel font, and is made to be scaled.
        boolean scales = grid.isEmpty() || grid.getAsDouble() % 1 != 0 || grid.getAsDouble() > Integer.SIZE;
        List<Supplier<Typeface>> sizes = new ArrayList<>();
        if (grid.isPresent() && (!scales || wanted.isEmpty())) {
            IntStream
                    .iterate(Math.max(1, (int) (limit / grid.getAsDouble())), multiple -> multiple > 0,
                            multiple -> multiple - 1)
                    .forEach(multiple -> sizes.add(() -> inSquares(font, multiple * grid.getAsDouble())));
        }
        if (scales) {
            IntStream.iterate(limit, size -> size > 0, size -> size - 1)
                    .forEach(size -> sizes.add(() -> scaled(font, size, CONTEXT)));
        }
        return sizes;
    }

    /** Such a font must never be asked for a size that it lacks, or Java draws only blanks with it from then on. */
    private static List<Supplier<Typeface>> bitmapSizes(Font font, List<FontTables.Strike> strikes, int limit) {
        List<Supplier<Typeface>> sizes = new ArrayList<>();
        for (FontTables.Strike strike : strikes) {
            if (sizes.isEmpty() || strike.size() <= limit) {
                sizes.add(0, () -> new OutlineFont(font.deriveFont((float) strike.size()), CONTEXT, strike.ascent(),
                        strike.descent()));
            }
        }
        return sizes;
    }

    /**
     * @param sizes from the largest
     * @param chosen whether the user has set the first of them
     */
    private static Typeface largestThatFits(List<Supplier<Typeface>> sizes, boolean chosen, int rows) {
        Typeface first = sizes.get(0).get();
        int needed = FontFit.rowsOf(first);
        if (needed <= rows) {
            return first;
        }
        Optional<Typeface> smaller = sizes.stream().skip(1).map(Supplier::get)
                .filter(face -> FontFit.rowsOf(face) <= rows).findFirst();
        if (chosen && smaller.isPresent()) {
            throw new InvalidInputException("at this 'fontSize' its letters have " + needed + " rows, and a line has "
                    + rows + "; remove 'fontSize'");
        }
        return smaller.orElseThrow(() -> FontFit.tooTall(FontFit.rowsOf(sizes.get(sizes.size() - 1).get()), rows,
                chosen ? "remove 'fontSize' and " : ""));
    }

    /** Some pixel fonts have squares that lie between two pixels. Those need hinting, or they would vanish. */
    private static Typeface inSquares(Font font, double size) {
        OutlineFont exact = scaled(font, size, UNHINTED);
        GlyphVector sample = exact.laidOut(PixelGrid.SAMPLE, false);
        return Arrays.equals(exact.columns(sample, HALF_COVERED / 2), exact.columns(sample, HALF_COVERED * 3 / 2))
                ? exact
                : scaled(font, size, CONTEXT);
    }

    private static OutlineFont scaled(Font font, double size, FontRenderContext context) {
        Font sized = font.deriveFont((float) size);
        LineMetrics metrics = sized.getLineMetrics("0", CONTEXT);
        return new OutlineFont(sized, context, Math.round(metrics.getAscent()), Math.round(metrics.getDescent()));
    }

    /** Java reads each glyph when it is first drawn. Of a stream it keeps a copy, so the user's file may change. */
    private static synchronized Font load(byte[] file) throws IOException {
        int hash = Arrays.hashCode(file);
        Font font = LOADED.get(hash);
        if (font == null) {
            try {
                font = Font.createFont(Font.TRUETYPE_FONT, new ByteArrayInputStream(file));
            } catch (FontFormatException e) {
                throw new IOException(e);
            } catch (IOException e) {
                throw new InvalidInputException("Java cannot keep a copy of it in "
                        + System.getProperty("java.io.tmpdir") + "; make room there");
            }
            String name = font.getFontName();
            font.canDisplay('0');
            if (!name.equals(font.getFontName())) {
                throw new IOException("Java found the font damaged at its first use, and put its own in its place");
            }
            LOADED.put(hash, font);
        }
        return font;
    }

    @Override
    public boolean has(int character) {
        return font.canDisplay(character);
    }

    @Override
    public int ascent() {
        return ascent;
    }

    @Override
    public int descent() {
        return descent;
    }

    @Override
    public long[] draw(String run, boolean fromRight) {
        return columns(fromRight && joinsWrongly ? joinedByForms(run) : laidOut(run, fromRight));
    }

    private GlyphVector laidOut(String run, boolean fromRight) {
        return font.layoutGlyphVector(context, run.toCharArray(), 0, run.length(),
                fromRight ? Font.LAYOUT_RIGHT_TO_LEFT : Font.LAYOUT_LEFT_TO_RIGHT);
    }

    private GlyphVector joinedByForms(String run) {
        return font.createGlyphVector(context, RightToLeft.fromLeft(run, font::canDisplay));
    }

    /** Without hinting, advances are not quite whole, and the glyphs of a long text would drift off the pixels. */
    private static void alignToPixels(GlyphVector glyphs) {
        float[] exact = glyphs.getGlyphPositions(0, glyphs.getNumGlyphs() + 1, null);
        int x = 0;
        for (int glyph = 0; glyph <= glyphs.getNumGlyphs(); glyph++) {
            x += Math.round(exact[2 * glyph] - (glyph == 0 ? 0 : exact[2 * glyph - 2]));
            glyphs.setGlyphPosition(glyph, new Point(x, Math.round(exact[2 * glyph + 1])));
        }
    }

    private long[] columns(GlyphVector glyphs) {
        return columns(glyphs, HALF_COVERED);
    }

    /** @param threshold the grey, of 255, from which a pixel is lit */
    private long[] columns(GlyphVector glyphs, int threshold) {
        if (context.usesFractionalMetrics()) {
            alignToPixels(glyphs);
        }
        // A slanted letter reaches beyond its advance.
        Rectangle ink = glyphs.getPixelBounds(context, 0, 0);
        int left = Math.min(0, ink.x);
        long advance = Math.round(glyphs.getLogicalBounds().getWidth());
        long width = Math.max(advance, ink.x + ink.width) - left;
        long[] columns = new long[(int) Math.max(0,
                Math.min(width, (long) glyphs.getNumGlyphs() * MOST_COLUMNS_OF_ONE))];
        if (columns.length > 0) {
            BufferedImage image = new BufferedImage(columns.length, Long.SIZE, BufferedImage.TYPE_BYTE_GRAY);
            Graphics2D graphics = image.createGraphics();
            graphics.drawGlyphVector(glyphs, -left, BASELINE);
            graphics.dispose();
            Raster pixels = image.getRaster();
            int[] row = new int[columns.length];
            for (int y = Math.max(0, BASELINE + ink.y); y < Math.min(Long.SIZE, BASELINE + ink.y + ink.height); y++) {
                pixels.getSamples(0, y, row.length, 1, 0, row);
                for (int x = 0; x < row.length; x++) {
                    columns[x] |= row[x] < threshold ? 0 : 1L << y;
                }
            }
        }
        return context.isAntiAliased() ? withoutFringe(columns, -left, advance - left) : columns;
    }

    /**
     * Java counts the faintest grey as ink. Columns outside the advance that hold nothing else would widen the text.
     */
    private static long[] withoutFringe(long[] columns, int start, long end) {
        int from = 0;
        int to = columns.length;
        while (from < Math.min(start, to) && columns[from] == 0) {
            from++;
        }
        while (to > Math.max(end, from) && columns[to - 1] == 0) {
            to--;
        }
        return Arrays.copyOfRange(columns, from, to);
    }
}
