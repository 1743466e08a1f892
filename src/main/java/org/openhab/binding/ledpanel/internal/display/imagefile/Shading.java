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

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Decides how bright each pixel of a coloured picture is on LEDs of one colour. */
@NonNullByDefault
final class Shading {

    /** A shape that is no brighter than this, on nothing, is an icon for a white page. */
    private static final int INK = Colours.FULL / 3;
    /** Colours that differ by less are one colour with some noise. */
    private static final int MIN_CONTRAST = 24;
    /** Where LEDs dim, a quarter of the light is the least difference that shows a shape. */
    private static final int VISIBLE_STEP = Colours.FULL / 4;
    /** A block that is lower or narrower than this has no inside. */
    private static final int MIN_BLOCK = 3;
    /** Within a larger picture, a block that is lower or narrower than this is a detail, and not the whole icon. */
    private static final int MIN_INNER_BLOCK = 5;
    /** A block with one dark pixel in so many still looks solid. Rounded corners do not count. */
    private static final int PIXELS_PER_HOLE = 16;

    private final boolean dims;
    private final int noise;
    private final IntUnaryOperator level;
    private final int threshold;

    /**
     * @param dims whether a pixel can be partly lit. If not, it is lit if it is half as bright as the brightest
     * @param noise by how much the file's format may have changed a pixel's brightness
     */
    private Shading(List<Colours> frames, boolean dims, int noise) {
        this.dims = dims;
        this.noise = noise;
        Supplier<IntStream> all = () -> frames.stream().flatMapToInt(Colours::stream);
        boolean isInk = all.get().anyMatch(pixel -> Colours.alpha(pixel) == 0)
                && all.get().allMatch(pixel -> Colours.light(pixel) <= INK);
        level = isInk ? Colours::alpha : Colours::light;
        int brightest = all.get().map(level).max().orElse(0);
        threshold = Math.max(1, dims ? brightest - VISIBLE_STEP : (brightest + 1) / 2);
    }

    static Picture of(List<Colours> frames, boolean dims, int noise) {
        return new Picture(frames.get(0).width(), frames.get(0).height(),
                frames.stream().map(new Shading(frames, dims, noise)::shade).toList());
    }

    private Picture.Still shade(Colours frame) {
        BitSet background = new BitSet();
        // What is left of a block may be a block again, as a striped door in its frame is.
        for (BitSet more = brightBackground(frame, background); !more.isEmpty(); more = brightBackground(frame,
                background)) {
            background.or(more);
        }
        return new Picture.Still(index -> background.get(index) ? 0 : lightness(frame.pixels().get(index)),
                frame.nanos());
    }

    private double lightness(int pixel) {
        return dims ? (double) level.applyAsInt(pixel) / Colours.FULL : isBright(pixel) ? 1 : 0;
    }

    private boolean isBright(int pixel) {
        return level.applyAsInt(pixel) >= threshold;
    }

    /**
     * A white shape on blue is bright all over, and would be a solid block. The colour that prevails along the edge of
     * such a block is its background, and the shape is what differs from that by half as much as anything does.
     *
     * @param darkened the pixels that are known to be background
     * @return the further pixels to darken. There are none if the picture shows more of a shape as it is
     */
    private BitSet brightBackground(Colours frame, BitSet darkened) {
        int width = frame.width();
        int[] bright = IntStream.range(0, frame.pixels().capacity())
                .filter(index -> !darkened.get(index) && isBright(frame.pixels().get(index))).toArray();
        IntSummaryStatistics columns = Arrays.stream(bright).map(index -> index % width).summaryStatistics();
        IntSummaryStatistics rows = Arrays.stream(bright).map(index -> index / width).summaryStatistics();
        int area = span(columns) * span(rows);
        long holes = area - 4 - Arrays.stream(bright)
                .filter(index -> !isOutermost(index % width, columns) || !isOutermost(index / width, rows)).count();
        if (!isLarge(columns, width) || !isLarge(rows, frame.height()) || holes * PIXELS_PER_HOLE > area) {
            return new BitSet();
        }
        int[] edge = Arrays.stream(bright)
                .filter(index -> isOutermost(index % width, columns) || isOutermost(index / width, rows))
                .map(frame.pixels()::get).toArray();
        int colour = Arrays.stream(edge).distinct().boxed()
                .min(Comparator.comparingInt(one -> Arrays.stream(edge).map(other -> distance(one, other)).sum()))
                .orElseThrow();
        IntUnaryOperator distance = index -> distance(frame.pixels().get(index), colour);
        int contrast = Arrays.stream(bright).map(distance).max().orElseThrow();
        BitSet background = new BitSet();
        Arrays.stream(bright).filter(index -> 2 * distance.applyAsInt(index) < contrast).forEach(background::set);
        boolean hasShape = contrast > Math.max(noise, dims ? VISIBLE_STEP : MIN_CONTRAST)
                && bright.length - background.cardinality() > holes;
        return hasShape ? background : new BitSet();
    }

    /** A format with noise blurs the hue over several pixels, so there only the brightness tells two apart. */
    private int distance(int one, int other) {
        return noise > 0 ? Math.abs(Colours.luma(one) - Colours.luma(other)) : Colours.distance(one, other);
    }

    private static boolean isLarge(IntSummaryStatistics places, int ofPicture) {
        return span(places) >= Math.max(MIN_BLOCK, Math.min(MIN_INNER_BLOCK, ofPicture));
    }

    private static int span(IntSummaryStatistics places) {
        return places.getCount() == 0 ? 0 : places.getMax() - places.getMin() + 1;
    }

    private static boolean isOutermost(int place, IntSummaryStatistics places) {
        return place == places.getMin() || place == places.getMax();
    }
}
