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
package org.openhab.binding.ledpanel.internal.picture;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.text.Strip;

/**
 * Lets a line of text scroll within an SVG, step for step as on the panel. It needs no script, so it works in an img.
 */
@NonNullByDefault
final class Marquee {

    private final Strip strip;
    private final Strokes strokes;
    private final int pitch;

    /**
     * @param strokes the strip's cells, with the first one at the left edge
     * @param pitch the width of a cell
     */
    Marquee(Strip strip, Strokes strokes, int pitch) {
        this.strip = strip;
        this.strokes = strokes;
        this.pitch = pitch;
    }

    /**
     * A viewer that cannot animate shows the text's beginning.
     *
     * @param first the first of the window's cells that are seen here. Many digits are drawn in several rows
     */
    String through(int x, int y, int first, int count, int height) {
        List<String> shifts = strip.offsets().stream().map(offset -> Integer.toString(-(offset + first) * pitch))
                .toList();
        return String.format(Locale.ROOT,
                "<svg x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\"><g transform=\"translate(%s)\">"
                        + "<animateTransform attributeName=\"transform\" type=\"translate\" calcMode=\"discrete\" "
                        + "repeatCount=\"indefinite\" begin=\"%dms\" dur=\"%dms\" values=\"%s\"/>%s</g></svg>",
                x, y, count * pitch, height, shifts.get(0), TimeUnit.NANOSECONDS.toMillis(-strip.elapsedNanos()),
                TimeUnit.NANOSECONDS.toMillis(strip.passNanos()), String.join(";", shifts), strokes);
    }
}
