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
package org.openhab.binding.ledpanel.internal.display.imagefile;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a GIF's blocks say, without decoding any pixels. Java reads a GIF that breaks off without complaint, and loses
 * rows of an interlaced frame that has fewer than five. So it gets a copy in which no frame claims to be interlaced.
 */
@NonNullByDefault
final class GifOutline {

    private static final int SIGNATURE_BYTES = 6;
    private static final int EXTENSION = 0x21;
    private static final int IMAGE = 0x2C;
    private static final int TRAILER = 0x3B;
    private static final int HAS_PALETTE = 0x80;
    private static final int INTERLACED = 0x40;

    private final ByteBuffer file;
    private final List<Boolean> interlaced = new ArrayList<>();

    /** @param gif loses its marks of interlacing once {@link #countFrames} has run */
    GifOutline(ByteBuffer gif) {
        file = gif.order(ByteOrder.LITTLE_ENDIAN);
    }

    int width() {
        return file.getChar(SIGNATURE_BYTES);
    }

    int height() {
        return file.getChar(SIGNATURE_BYTES + 2);
    }

    int countFrames() throws IOException {
        int screenFlags = file.position(SIGNATURE_BYTES + 4).get();
        skip(2 + paletteBytes(screenFlags));
        for (int block = file.get(); block != TRAILER; block = file.get()) {
            if (block == IMAGE) {
                // The frame's place and size come first.
                skip(4 * Character.BYTES);
                int flags = file.get(file.position());
                interlaced.add((flags & INTERLACED) != 0);
                file.put((byte) (flags & ~INTERLACED));
                skip(paletteBytes(flags));
            } else if (block != EXTENSION) {
                throw new IOException("A block is of no known kind");
            }
            // After one more byte, both kinds have pieces that each begin with their length, up to an empty one.
            skip(1);
            for (int length = file.get() & 0xFF; length > 0; length = file.get() & 0xFF) {
                skip(length);
            }
        }
        return interlaced.size();
    }

    /** Where each stored row belongs. Interlaced, every eighth comes first, then the other fourths, evens and odds. */
    int[] rowOrder(int frame, int rows) {
        return IntStream.range(0, rows).boxed()
                .sorted(Comparator
                        .comparingInt(row -> interlaced.get(frame) ? -Integer.numberOfTrailingZeros(row | 8) : 0))
                .mapToInt(Integer::intValue).toArray();
    }

    private static int paletteBytes(int flags) {
        return (flags & HAS_PALETTE) == 0 ? 0 : 3 * (2 << (flags & 7));
    }

    private void skip(int bytes) {
        file.position(file.position() + bytes);
    }
}
