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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** Text. If it is too long it rests at its start, scrolls to its end, rests, and starts again. */
@NonNullByDefault
public final class TextScene implements Scene {
    /** Each rest lasts as long as scrolling by this many digits. */
    private static final int RESTING_DIGITS = 2;

    private final Window window;
    private final int[] cells;
    private final long stepNanos;
    private final long start;

    public TextScene(Window window, String text, Align align, double digitsPerSecond, long start) {
        this(window, window.shape(text, align), Math.round(Moment.SECOND / (digitsPerSecond * window.cellsPerDigit())),
                start);
    }

    private TextScene(Window window, int[] cells, long stepNanos, long start) {
        this.window = window;
        this.cells = cells;
        this.stepNanos = stepNanos;
        this.start = start;
    }

    @Override
    public Scene startingAt(long nanos) {
        return new TextScene(window, cells, stepNanos, nanos);
    }

    @Override
    public long passNanos() {
        return overhang() == 0 ? 0 : stepsPerPass() * stepNanos;
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public void paint(Moment now, Light light) {
        long step = (now.nanos() - start) / stepNanos % stepsPerPass();
        paintCells(cells, (int) Math.max(0, Math.min(overhang(), step - restingSteps())), light);
    }

    @Override
    public long nextChange(Moment now) {
        return overhang() > 0 ? now.nextTick(start, stepNanos) : Moment.NEVER;
    }

    private int overhang() {
        return cells.length - window.width();
    }

    private int restingSteps() {
        return RESTING_DIGITS * window.cellsPerDigit();
    }

    private int stepsPerPass() {
        return overhang() + 1 + 2 * restingSteps();
    }
}
