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
package org.openhab.binding.ledpanel.internal.display;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Font files of a few glyphs, each given as rows like {@code ###/#.#/###}. */
@NonNullByDefault
final class SmallFonts {

    private static final int EM = 2_048;

    private SmallFonts() {
    }

    /** @param bottom how far the glyphs' lowest row is above the baseline */
    static String bdf(Map<Character, String> glyphs, int bottom) {
        StringBuilder font = new StringBuilder(
                "STARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 -1\nCHARS " + glyphs.size() + "\n");
        glyphs.forEach((character, drawing) -> {
            List<String> rows = List.of(drawing.split("/"));
            int width = rows.get(0).length();
            font.append("STARTCHAR c\nENCODING %d\nDWIDTH %d 0\nBBX %d %d 0 %d\nBITMAP\n".formatted((int) character,
                    width + 1, width, rows.size(), bottom));
            rows.forEach(row -> font.append("%02X\n"
                    .formatted(Integer.parseInt(row.replace('#', '1').replace('.', '0'), 2) << Byte.SIZE - width)));
            font.append("ENDCHAR\n");
        });
        return font + "ENDFONT\n";
    }

    /**
     * A TrueType font with a square for each pixel.
     *
     * @param pixel the side of a square, of the 2,048 units of the em
     * @param notch how far each square's top right corner is cut off, as some fonts have it
     */
    static byte[] trueType(Map<Character, String> glyphs, int pixel, int notch) {
        ByteBuffer outlines = ByteBuffer.allocate(20_000);
        ByteBuffer places = ByteBuffer.allocate(4 * glyphs.size() + 8).putInt(0).putInt(0);
        ByteBuffer widths = ByteBuffer.allocate(4 * glyphs.size() + 4).putInt(0);
        byte[] glyphOfCharacter = new byte[256];
        glyphs.forEach((character, drawing) -> {
            glyphOfCharacter[character] = (byte) (widths.position() / 4);
            List<String> rows = List.of(drawing.split("/"));
            outlines.put(outline(rows, pixel, notch));
            places.putInt(outlines.position());
            widths.put(shorts((rows.get(0).length() + 1) * pixel, 0));
        });
        int count = glyphs.size() + 1;
        Map<String, byte[]> tables = new TreeMap<>(Map.of("glyf", Arrays.copyOf(outlines.array(), outlines.position()),
                "loca", places.array(), "hmtx", widths.array(), "cmap",
                join(shorts(0, 1, 3, 1, 0, 12, 6, 522, 0, 0, 256),
                        shorts(IntStream.range(0, 256).map(code -> glyphOfCharacter[code]).toArray())),
                "head",
                shorts(1, 0, 1, 0, 0, 0, 0x5F0F, 0x3CF5, 0, EM, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, EM, EM, 0, 8, 2, 1, 0),
                "hhea", shorts(1, 0, EM * 7 / 8, -EM / 8, 0, EM, 0, 0, EM, 1, 0, 0, 0, 0, 0, 0, 0, count), "maxp",
                shorts(1, 0, count, 500, 100, 0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0), "name",
                shorts(0, 2, 30, 3, 1, 0x409, 1, 2, 0, 3, 1, 0x409, 4, 2, 0, 'T')));
        ByteBuffer file = ByteBuffer.allocate(12 + 16 * tables.size()).put(shorts(1, 0, tables.size(), 0, 0, 0));
        byte[] content = {};
        for (Map.Entry<String, byte[]> table : tables.entrySet()) {
            file.put(table.getKey().getBytes(StandardCharsets.US_ASCII)).putInt(0)
                    .putInt(file.capacity() + content.length).putInt(table.getValue().length);
            content = join(content, Arrays.copyOf(table.getValue(), (table.getValue().length + 3) / 4 * 4));
        }
        return join(file.array(), content);
    }

    private static byte[] outline(List<String> rows, int pixel, int notch) {
        List<int[]> corners = new ArrayList<>();
        for (int row = 0; row < rows.size(); row++) {
            for (int column = rows.get(row).indexOf('#'); column >= 0; column = rows.get(row).indexOf('#',
                    column + 1)) {
                int x = column * pixel;
                int y = (rows.size() - 1 - row) * pixel;
                corners.addAll(List.of(new int[] { x, y }, new int[] { x, y + pixel },
                        new int[] { x + pixel - notch, y + pixel }, new int[] { x + pixel, y + pixel - notch },
                        new int[] { x + pixel, y }));
            }
        }
        int squares = corners.size() / 5;
        byte[] onCurve = new byte[corners.size()];
        Arrays.fill(onCurve, (byte) 1);
        // Each corner is stored as its distance from the one before: first all across, and then all up.
        int[] steps = IntStream.range(0, 2)
                .flatMap(axis -> IntStream.range(0, corners.size())
                        .map(index -> corners.get(index)[axis] - (index == 0 ? 0 : corners.get(index - 1)[axis])))
                .toArray();
        return join(shorts(squares, 0, 0, rows.get(0).length() * pixel, rows.size() * pixel),
                shorts(IntStream.range(0, squares).map(square -> 5 * square + 4).toArray()), shorts(0), onCurve,
                shorts(steps));
    }

    private static byte[] shorts(int... values) {
        ByteBuffer bytes = ByteBuffer.allocate(2 * values.length);
        Arrays.stream(values).forEach(value -> bytes.putShort((short) value));
        return bytes.array();
    }

    private static byte[] join(byte[]... parts) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Arrays.stream(parts).forEach(whole::writeBytes);
        return whole.toByteArray();
    }
}
