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

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Finds the size at which a font that is drawn in squares has one square for each pixel. */
@NonNullByDefault
final class PixelGrid {

    /** So large that rounding to whole pixels moves no corner. */
    private static final float MEASURING_SIZE = 2_048;
    /** A few glyphs may have blocks of two by two pixels by chance, so it takes many. */
    static final String SAMPLE = "8012345679HABCEGKMRSWaegkmrsw";
    private static final int MIN_ROWS = 3;
    /** How far from the grid an edge may be, in pixels. Designers round, and let squares overlap a little. */
    private static final double TOLERANCE = 0.1;
    /** The share of the outline that must be on the grid. Some fonts have small notches where two squares touch. */
    private static final double MIN_SHARE = 0.9;

    /** A straight piece of an outline, measured from the top left corner of its glyph. */
    private record Edge(double x, double y, double toX, double toY) {
        double length() {
            return Math.hypot(toX - x, toY - y);
        }

        boolean isOnGrid(double pixel) {
            return isOnOneLine(x / pixel, toX / pixel) || isOnOneLine(y / pixel, toY / pixel);
        }

        private static boolean isOnOneLine(double from, double to) {
            return Math.abs(from - Math.rint(from)) < TOLERANCE && Math.abs(to - Math.rint(from)) < TOLERANCE;
        }
    }

    private PixelGrid() {
    }

    /** Empty for a font with curves or slopes. The size need not be whole: 100 units of 2,048 give 20.48. */
    static OptionalDouble of(Font font, FontRenderContext context) {
        Font large = font.deriveFont(MEASURING_SIZE);
        List<Shape> glyphs = SAMPLE.chars().filter(font::canDisplay)
                .mapToObj(character -> large.createGlyphVector(context, Character.toString(character)).getOutline())
                .filter(glyph -> !glyph.getBounds2D().isEmpty()).toList();
        if (glyphs.isEmpty()) {
            return OptionalDouble.empty();
        }
        List<Edge> edges = glyphs.stream().flatMap(glyph -> edges(glyph).stream()).toList();
        double total = edges.stream().mapToDouble(Edge::length).sum();
        double height = glyphs.get(0).getBounds2D().getHeight();
        // Whatever the em is, a glyph has a whole number of rows.
        return IntStream.rangeClosed(MIN_ROWS, Integer.SIZE).mapToDouble(rows -> height / rows)
                .filter(pixel -> edges.stream().filter(edge -> edge.isOnGrid(pixel)).mapToDouble(Edge::length)
                        .sum() >= MIN_SHARE * total)
                .map(pixel -> snapped(MEASURING_SIZE / pixel, height / pixel)).findFirst();
    }

    /** The nearest whole size, if at that the glyph's far edge is still on the grid. */
    private static double snapped(double size, double rows) {
        return Math.abs(Math.rint(size) / size - 1) * rows < TOLERANCE ? Math.rint(size) : size;
    }

    private static List<Edge> edges(Shape glyph) {
        Rectangle2D box = glyph.getBounds2D();
        List<Edge> edges = new ArrayList<>();
        double[] start = new double[6];
        double[] last = start;
        PathIterator path = glyph.getPathIterator(AffineTransform.getTranslateInstance(-box.getX(), -box.getY()), 1);
        for (; !path.isDone(); path.next()) {
            double[] corner = start.clone();
            if (path.currentSegment(corner) == PathIterator.SEG_MOVETO) {
                start = corner;
            } else {
                edges.add(new Edge(last[0], last[1], corner[0], corner[1]));
            }
            last = corner;
        }
        return edges;
    }
}
