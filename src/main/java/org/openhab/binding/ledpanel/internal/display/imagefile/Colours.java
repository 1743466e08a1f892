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

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One frame of a file.
 *
 * @param pixels row by row, each with 8 bits of alpha, red, green and blue
 * @param nanos how long it stays, if there are others
 */
@NonNullByDefault
record Colours(int width, IntBuffer pixels, long nanos) {

    static final int FULL = 255;

    int height() {
        return pixels.capacity() / width;
    }

    int at(int x, int y) {
        return pixels.get(y * width + x);
    }

    IntStream stream() {
        return Arrays.stream(pixels.array());
    }

    static int alpha(int pixel) {
        return pixel >>> 24;
    }

    /** Red, green or blue, by its number from 0, as it looks on black. */
    static int primary(int pixel, int primary) {
        return (pixel >> Byte.SIZE * (2 - primary) & FULL) * alpha(pixel) / FULL;
    }

    /** By its strongest colour, since a blue pixel is as much a part of an icon as a white one. */
    static int light(int pixel) {
        return Math.max(primary(pixel, 0), Math.max(primary(pixel, 1), primary(pixel, 2)));
    }

    /** The brightness that JPEG keeps for each pixel, while it blurs the hue over several. */
    static int luma(int pixel) {
        return (299 * primary(pixel, 0) + 587 * primary(pixel, 1) + 114 * primary(pixel, 2)) / 1_000;
    }

    /** How unlike two pixels look: the largest difference in red, green or blue. */
    static int distance(int one, int other) {
        int distance = 0;
        for (int primary = 0; primary < 3; primary++) {
            distance = Math.max(distance, Math.abs(primary(one, primary) - primary(other, primary)));
        }
        return distance;
    }
}
