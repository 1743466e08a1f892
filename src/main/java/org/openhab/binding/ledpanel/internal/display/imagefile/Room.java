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
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** The pixels that there are for a picture. One that was enlarged by a whole factor is reduced to fit them. */
@NonNullByDefault
public record Room(int width, int height) {

    /** Of all frames together, before they are reduced. They take 16 MB of the heap for a moment. */
    private static final long MAX_PIXELS = 1L << 22;

    public void require(int pictureWidth, int pictureHeight) {
        if (pictureWidth > width || pictureHeight > height) {
            throw tooLarge(pictureWidth, pictureHeight);
        }
    }

    /** Refuses, from a file's header, what could not fit even if it turned out to be enlarged. */
    void requireChance(int pictureWidth, int pictureHeight, int frames) {
        if ((long) pictureWidth * pictureHeight > MAX_PIXELS / frames
                || factors(pictureWidth, pictureHeight).findAny().isEmpty()) {
            throw tooLarge(pictureWidth, pictureHeight);
        }
    }

    /**
     * The frames at the largest size that fits and loses no detail.
     *
     * @param noise by how much the pixels of one square may differ in brightness. With 0 they must be the same
     */
    List<Colours> fit(List<Colours> frames, int noise) {
        Colours first = frames.get(0);
        int factor = factors(first.width(), first.height())
                .filter(side -> side == 1 || frames.stream().allMatch(frame -> hasSquares(frame, side, noise)))
                .findFirst().orElseThrow(() -> tooLarge(first.width(), first.height()));
        return factor == 1 ? frames : frames.stream().map(frame -> reduced(frame, factor)).toList();
    }

    private IntStream factors(int pictureWidth, int pictureHeight) {
        return IntStream.rangeClosed(1, Math.min(pictureWidth, pictureHeight))
                .filter(factor -> pictureWidth % factor == 0 && pictureHeight % factor == 0
                        && pictureWidth / factor <= width && pictureHeight / factor <= height);
    }

    private static boolean hasSquares(Colours frame, int side, int noise) {
        return IntStream.range(0, frame.pixels().capacity()).allMatch(index -> {
            int pixel = frame.pixels().get(index);
            int middle = middle(frame, index % frame.width() / side, index / frame.width() / side, side);
            return noise > 0 ? Math.abs(Colours.luma(pixel) - Colours.luma(middle)) <= noise
                    : Colours.alpha(pixel) == Colours.alpha(middle) && Colours.distance(pixel, middle) == 0;
        });
    }

    private static Colours reduced(Colours frame, int side) {
        int across = frame.width() / side;
        int[] pixels = new int[across * (frame.height() / side)];
        Arrays.setAll(pixels, index -> middle(frame, index % across, index / across, side));
        return new Colours(across, IntBuffer.wrap(pixels), frame.nanos());
    }

    private static int middle(Colours frame, int column, int row, int side) {
        return frame.at(column * side + side / 2, row * side + side / 2);
    }

    private InvalidInputException tooLarge(int pictureWidth, int pictureHeight) {
        return new InvalidInputException("the image has " + pictureWidth + " x " + pictureHeight
                + " pixels, and there is room for " + width + " x " + height + "; make it smaller");
    }
}
