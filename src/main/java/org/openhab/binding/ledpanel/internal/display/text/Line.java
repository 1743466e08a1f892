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
import java.util.List;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** The cells of one line of text, which scroll through their window if they are too many. */
@NonNullByDefault
final class Line {
    private final Window window;
    private final int[] cells;
    private final boolean fromRight;
    private final long start;

    /** @param start when it begins to be shown */
    Line(Window window, int[] cells, boolean fromRight, long start) {
        this.window = window;
        this.cells = cells.clone();
        this.fromRight = fromRight;
        this.start = start;
    }

    static Line of(Window window, String text, Align align, long start) {
        return new Line(window, window.shape(text, align), window.readsFromRight(text), start);
    }

    Line startingAt(long nanos) {
        return new Line(window, cells, fromRight, nanos);
    }

    /** This line, as far along as another is at this one's start. */
    Line takingOverFrom(Line old) {
        if (!scrolls() || !old.scrolls()) {
            return this;
        }
        long elapsed = old.intoPass(start);
        return intoPass(start + elapsed) == elapsed ? startingAt(start - elapsed) : this;
    }

    /** Whether both fill the window alike before they move. */
    boolean beginsLike(Line other) {
        return Arrays.equals(view(0), other.view(0));
    }

    boolean scrolls() {
        return overhang() > 0;
    }

    /** How long it takes to be seen whole. */
    long passNanos() {
        return scrolls() ? (overhang() + 1 + 2 * rest()) * step() : 0;
    }

    void paint(Moment now, Scene.Light light) {
        IntConsumer lit = led -> light.on(led, 1);
        if (!scrolls()) {
            window.light(view(0), 0, lit);
        } else if (now.animation() == Moment.Animation.NONE_FILLED) {
            window.lightAll(lit);
        } else if (now.animation() != Moment.Animation.NONE) {
            window.light(view(movedAfter(intoPass(now.nanos()) / step())), 0, lit);
        }
    }

    long nextChange(Moment now) {
        return scrolls() ? now.nextTick(start, step()) : Moment.NEVER;
    }

    /** Empty unless it scrolls. */
    List<Strip> strips(Moment now) {
        if (!scrolls()) {
            return List.of();
        }
        boolean ribbon = window.scrolling().ribbon();
        // A ribbon's start follows its end, so the strip has that start a second time.
        int length = ribbon ? ribbonLength() + window.width() : cells.length;
        IntStream moves = ribbon ? IntStream.range(0, ribbonLength())
                : IntStream.range(0, (int) (passNanos() / step())).map(this::movedAfter);
        return List.of(new Strip(window,
                IntStream.range(0, length)
                        .mapToObj(place -> cellAt((fromRight ? length - 1 - place : place) % ribbonLength())).toList(),
                moves.mapToObj(moved -> fromRight ? length - window.width() - moved : moved).toList(),
                intoPass(now.nanos()) - (ribbon ? rest() * step() : 0)));
    }

    /** The time that the present pass has run, counting the rest before it. A ribbon rests only before its first. */
    private long intoPass(long now) {
        long elapsed = now - start;
        long resting = rest() * step();
        return !window.scrolling().ribbon() ? Math.floorMod(elapsed, passNanos())
                : elapsed < resting ? elapsed : resting + (elapsed - resting) % (ribbonLength() * step());
    }

    /** By how many cells it has moved, so many steps into a pass. */
    private int movedAfter(long steps) {
        int moved = (int) Math.max(0, steps - rest());
        return window.scrolling().ribbon() ? moved : Math.min(moved, overhang());
    }

    private int[] view(int moved) {
        int[] view = new int[window.width()];
        Arrays.setAll(view, place -> cellAt((moved + (fromRight ? view.length - 1 - place : place)) % ribbonLength()));
        return view;
    }

    /** Counts from where the text begins. Past its end is the ribbon's gap. */
    private int cellAt(int index) {
        return index >= cells.length ? 0 : cells[fromRight ? cells.length - 1 - index : index];
    }

    private int overhang() {
        return cells.length - window.width();
    }

    private int ribbonLength() {
        return cells.length + rest();
    }

    private int rest() {
        return window.scrolling().restingSteps();
    }

    private long step() {
        return window.scrolling().stepNanos();
    }
}
