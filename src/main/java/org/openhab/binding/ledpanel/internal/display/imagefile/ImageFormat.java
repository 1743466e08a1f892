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

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.zip.CRC32;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** The kinds of file that are read, each with the check that Java's reader leaves out. */
@NonNullByDefault
enum ImageFormat {
    PNG("\211PNG"),
    GIF("GIF8"),
    JPEG("\377\330"),
    BMP("BM");

    private static final int PNG_SIGNATURE_BYTES = 8;
    /** JPEG blurs the edges of squares by up to this much of 255, at the qualities that editors offer. */
    private static final int JPEG_NOISE = 48;
    private static final int BMP_INFO_BYTES = 40;
    /** The ways of packing a BMP that hold another whole file, whose size no header here would bound. */
    private static final List<Integer> BMP_NESTING = List.of(4, 5);

    private final String signature;

    ImageFormat(String signature) {
        this.signature = signature;
    }

    /** By what the file holds, since its stated type is often wrong. */
    static ImageFormat of(byte[] file) {
        String start = new String(file, 0, Math.min(4, file.length), StandardCharsets.ISO_8859_1);
        return Arrays.stream(values()).filter(format -> start.startsWith(format.signature)).findFirst().orElseThrow(
                () -> new InvalidInputException("the picture is no PNG, GIF, JPEG or BMP; save it as one of them"));
    }

    /** By how much the brightness of pixels may differ that were alike before they were saved. */
    int noise() {
        return this == JPEG ? JPEG_NOISE : 0;
    }

    /** Whether the lengths that the file states are true. Java would take room for as much as they claim. */
    boolean isSound(byte[] file) {
        return switch (this) {
            case PNG -> hasSoundChunks(ByteBuffer.wrap(file).position(PNG_SIGNATURE_BYTES));
            case BMP -> hasSoundHeader(ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN));
            default -> true;
        };
    }

    /** Java ignores a PNG's checksums, and would show a damaged picture as if it were right. */
    private static boolean hasSoundChunks(ByteBuffer file) {
        String name = "";
        while (!"IEND".equals(name)) {
            int length = Integer.BYTES + file.getInt();
            name = new String(file.array(), file.position(), Integer.BYTES, StandardCharsets.ISO_8859_1);
            CRC32 check = new CRC32();
            check.update(file.array(), file.position(), length);
            if (file.position(file.position() + length).getInt() != (int) check.getValue()) {
                return false;
            }
        }
        return true;
    }

    /** The pixels' offset is at 10, the header's length at 14, the packing at 30 and the pixels' length at 34. */
    private static boolean hasSoundHeader(ByteBuffer file) {
        IntPredicate withinFile = at -> Integer.toUnsignedLong(file.getInt(at)) <= file.limit();
        return withinFile.test(10)
                && (file.getInt(14) < BMP_INFO_BYTES || withinFile.test(34) && !BMP_NESTING.contains(file.getInt(30)));
    }
}
