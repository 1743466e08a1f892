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

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What Java does not tell of an OpenType or TrueType file, read from its directory of tables. */
@NonNullByDefault
final class FontTables {

    /**
     * A size for which the font has drawn bitmaps.
     *
     * @param size in pixels
     */
    record Strike(int size, int ascent, int descent) {
    }

    private record Table(int checksum, int offset, int length) {
    }

    private static final int HEADER_BYTES = 12;
    private static final int ENTRY_BYTES = 16;
    private static final int STRIKE_BYTES = 48;
    /** A font of bitmaps may still have an outline for the missing character, but no alphabet fits in so few bytes. */
    private static final int MIN_OUTLINE_BYTES = 1_000;
    /** A sound file may end in a few zeros that pad it. */
    private static final int MAX_PADDING = 8;

    private final ByteBuffer file;
    private final Map<String, Table> tables = new HashMap<>();

    /** @throws IOException if the file was not copied to its end */
    FontTables(byte[] bytes) throws IOException {
        file = ByteBuffer.wrap(bytes);
        try {
            // A collection begins with the places of its fonts, and Java takes the first.
            int start = "ttcf".equals(tag(0)) ? file.getInt(HEADER_BYTES) : 0;
            for (int index = 0; index < file.getChar(start + 4); index++) {
                int entry = start + HEADER_BYTES + index * ENTRY_BYTES;
                tables.put(tag(entry),
                        new Table(file.getInt(entry + 4), file.getInt(entry + 8), file.getInt(entry + 12)));
            }
            requireTail();
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("A table lies outside the file", e);
        }
    }

    /** The sizes of a font that has only bitmaps, from the smallest. Empty for a font that has outlines. */
    List<Strike> strikes() throws IOException {
        // Apple has its own name for the same table.
        Table sizes = tables.get(tables.containsKey("EBLC") ? "EBLC" : "bloc");
        if (sizes == null || Stream.of("glyf", "CFF ").map(tables::get)
                .anyMatch(table -> table != null && table.length() >= MIN_OUTLINE_BYTES)) {
            return List.of();
        }
        try {
            return IntStream.range(0, file.getInt(sizes.offset() + 4))
                    .map(index -> sizes.offset() + 8 + index * STRIKE_BYTES)
                    .mapToObj(
                            at -> new Strike(file.get(at + 45) & 0xFF, file.get(at + 16), Math.abs(file.get(at + 17))))
                    .sorted(Comparator.comparingInt(Strike::size)).toList();
        } catch (IndexOutOfBoundsException e) {
            throw new IOException("The table of bitmaps lies outside the file", e);
        }
    }

    /**
     * A download that broke off may leave zeros in place of the rest. Many sound fonts have a wrong checksum somewhere,
     * so only the tables that reach into such zeros are held to theirs.
     */
    private void requireTail() throws IOException {
        int end = file.limit();
        while (end > 0 && file.get(end - 1) == 0) {
            end--;
        }
        for (Table table : tables.values()) {
            if (table.length() > 0 && (long) table.offset() + table.length() > end + MAX_PADDING
                    && checksum(table) != table.checksum()) {
                throw new IOException("The file's end is missing");
            }
        }
    }

    private int checksum(Table table) {
        int sum = 0;
        for (int index = 0; index < table.length(); index++) {
            sum += (file.get(table.offset() + index) & 0xFF) << Byte.SIZE * (3 - index % Integer.BYTES);
        }
        return sum;
    }

    private String tag(int at) {
        return new String(file.array(), at, 4, StandardCharsets.ISO_8859_1);
    }
}
