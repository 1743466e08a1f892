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

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.OwnGlyphs;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/**
 * A proportional font of seven rows, with an eighth for tails. A glyph is the masks of its columns, with the top pixel
 * in bit 0. An accented letter is put together from its letter and its accent.
 */
@NonNullByDefault
public final class PixelFont {
    public static final int ROWS = 7;

    private static final int TAIL = 1 << ROWS;
    private static final int ACCENT_ROWS = 0b11;
    private static final int[] SPACE = new int[2];
    /** For a missing character. It is square, so that it does not read as 0. */
    private static final int[] BOX = Bitmap.parse("...../#####/#...#/#...#/#...#/#####").columns();
    private static final Map<String, Bitmap> DRAWN = Bitmap.table("font.txt");
    private static final Map<Integer, Optional<int[]>> GLYPHS = new ConcurrentHashMap<>();

    /** From the parameter {@code glyphs}. */
    private final Map<Integer, Bitmap> own;

    /** Takes the value of the parameter {@code glyphs}, and the height of a line. */
    public PixelFont(String ownGlyphs, int rows) {
        int most = Math.max(ROWS + 1, Math.min(rows, Typesetter.MOST_ROWS));
        own = OwnGlyphs.parse(ownGlyphs, "~=.#./#.#/.#.", drawing -> {
            Bitmap bitmap = Bitmap.parse(drawing);
            if (bitmap.height() > most || bitmap.width() == 0 || bitmap.width() > Integer.SIZE) {
                throw new InvalidInputException("give it 1 to " + most + " rows of up to 32 pixels");
            }
            return bitmap;
        });
    }

    boolean isOwn(int character) {
        return own.containsKey(character);
    }

    boolean has(int character) {
        return isOwn(character) || builtIn(character).isPresent();
    }

    /** A glyph of the user's that is made for a tall line, and is not to be doubled. */
    Optional<Bitmap> tallGlyph(int character) {
        return Optional.ofNullable(own.get(character)).filter(bitmap -> bitmap.height() > ROWS + 1);
    }

    /** Without room for tails, a letter that has one moves up, or loses the tail if it is tall already. */
    int[] glyph(int character, boolean roomForTails) {
        int[] columns = Optional.ofNullable(own.get(character)).map(Bitmap::columns).or(() -> builtIn(character))
                .orElse(BOX);
        int rows = Arrays.stream(columns).reduce(0, (one, other) -> one | other);
        if (roomForTails || (rows & TAIL) == 0) {
            return columns;
        }
        return Arrays.stream(columns).map(column -> (rows & 1) == 0 ? column >> 1 : column & ~TAIL).toArray();
    }

    private static Optional<int[]> builtIn(int character) {
        // Beyond these blocks no letter is put together, and asking must not grow the map.
        if (character > '⋿') {
            String emoji = Character.toString(character);
            return drawn(emoji).or(() -> Icons.named(emoji).map(Bitmap::columns));
        }
        return Objects.requireNonNull(GLYPHS.computeIfAbsent(character, PixelFont::draw));
    }

    private static Optional<int[]> draw(int character) {
        if (character == ' ') {
            return Optional.of(SPACE);
        }
        String text = Character.toString(character);
        if (Character.getType(character) == Character.NON_SPACING_MARK) {
            return Optional.empty();
        }
        String parts = Normalizer.normalize(text, Normalizer.Form.NFD);
        if (DRAWN.containsKey(text) || parts.length() != 2) {
            return drawn(text);
        }
        return drawn("U+%04X".formatted((int) parts.charAt(1))).flatMap(accent -> {
            boolean above = Arrays.stream(accent).allMatch(column -> column <= ACCENT_ROWS);
            String letter = parts.substring(0, 1);
            return drawn(above && "iі".contains(letter) ? "ı" : letter)
                    .map(columns -> accented(above ? belowAccent(columns) : columns, accent));
        });
    }

    private static Optional<int[]> drawn(String name) {
        return Optional.ofNullable(DRAWN.get(name)).map(Bitmap::columns);
    }

    /** A tall letter gives up its second and its sixth row, which mostly repeat their neighbours. */
    private static int[] belowAccent(int[] columns) {
        return Arrays.stream(columns).allMatch(column -> (column & ACCENT_ROWS) == 0) ? columns
                : Arrays.stream(columns)
                        .map(column -> (column & 1) << 2 | (column & 0b11100) << 1 | column & 0b11000000).toArray();
    }

    private static int[] accented(int[] letter, int[] accent) {
        int[] columns = new int[Math.max(letter.length, accent.length)];
        System.arraycopy(letter, 0, columns, (columns.length - letter.length) / 2, letter.length);
        for (int x = 0; x < accent.length; x++) {
            // Two dots on a letter of even width stand at its sides.
            boolean spread = x == accent.length - 1 && accent.length == 3 && accent[1] == 0 && columns.length == 4;
            columns[(columns.length - accent.length) / 2 + x + (spread ? 1 : 0)] |= accent[x];
        }
        return columns;
    }
}
