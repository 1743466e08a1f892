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
package org.openhab.binding.ledpanel.internal.display.text;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.digits.DigitType;
import org.openhab.binding.ledpanel.internal.display.digits.TextShaper;
import org.openhab.binding.ledpanel.internal.display.digits.Window;

/** Left-aligned text. If it is too long it rests at its start, scrolls to its end, rests, and starts again. */
@NonNullByDefault
public final class TextContent implements DigitContent {
    private static final int RESTING_STEPS = 2;

    private final Window window;
    private final int[] cells;
    private final long stepNanos;
    private final long start;

    public TextContent(Window window, String text, double stepsPerSecond, long start) {
        this(window, shape(window, text), Math.round(Moment.SECOND / stepsPerSecond), start);
    }

    private TextContent(Window window, int[] cells, long stepNanos, long start) {
        this.window = window;
        this.cells = cells;
        this.stepNanos = stepNanos;
        this.start = start;
    }

    private static int[] shape(Window window, String text) {
        DigitType type = window.layout().type();
        int[] standing = TextShaper.shape(text, type, window::hasPoint);
        if (standing.length <= window.width()) {
            return window.place(standing, false);
        }
        boolean anyPoint = IntStream.range(0, window.width()).anyMatch(window::hasPoint);
        int[] scrolling = TextShaper.shape(text, type, digit -> anyPoint);
        // Text that stands still must not have a point on a digit that lacks one.
        return scrolling.length > window.width() ? scrolling : standing;
    }

    /** The same text, scrolling from another time. */
    TextContent startingAt(long nanos) {
        return new TextContent(window, cells, stepNanos, nanos);
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public int[] cells(Moment now) {
        int overhang = cells.length - window.width();
        long step = (now.nanos() - start) / stepNanos % (overhang + 1 + 2 * RESTING_STEPS);
        int offset = (int) Math.max(0, Math.min(overhang, step - RESTING_STEPS));
        return Arrays.copyOfRange(cells, offset, offset + window.width());
    }

    @Override
    public long nextChange(Moment now) {
        return cells.length > window.width() ? now.nextTick(start, stepNanos) : Moment.NEVER;
    }
}
