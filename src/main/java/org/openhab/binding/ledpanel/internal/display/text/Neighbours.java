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

import java.util.BitSet;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/**
 * Keeps two fields from reading as one number, like 21.46 and 48.62 as 21.4648.62. A channel does not know what is in
 * view beside it, so this is settled when the scenes are put together.
 */
@NonNullByDefault
final class Neighbours {

    /** A scene whose number has made room. It still changes when the scene does, as when its value gets too old. */
    private record Narrowed(Scene scene, Scene number) implements TwoPartScene {
        @Override
        public Window window() {
            return number.window();
        }

        @Override
        public long nextChange(Moment now) {
            return scene.nextChange(now);
        }

        @Override
        public Scene current(Moment now) {
            return number;
        }
    }

    private Neighbours() {
    }

    /**
     * Replaces each scene whose number can make room for a gap that is missing. The right one of two is asked first.
     */
    static void keepApart(List<Scene> scenes, Moment now) {
        for (int right = 0; right < scenes.size(); right++) {
            for (int left = 0; left < scenes.size(); left++) {
                if (adjoin(scenes.get(left).window(), scenes.get(right).window())) {
                    keepApart(scenes, left, right, now);
                }
            }
        }
    }

    private static boolean adjoin(Window left, Window right) {
        return left.first() + left.width() == right.first() && left.first() < right.first()
                && left.firstLine() < right.firstLine() + right.lineCount()
                && right.firstLine() < left.firstLine() + left.lineCount();
    }

    private static void keepApart(List<Scene> scenes, int leftIndex, int rightIndex, Moment now) {
        Scene left = scenes.get(leftIndex);
        Scene right = scenes.get(rightIndex);
        Optional<NumberScene> leftNumber = numberWithDecimals(left, now);
        Optional<NumberScene> rightNumber = numberWithDecimals(right, now);
        if (leftNumber.isEmpty() && rightNumber.isEmpty()) {
            return;
        }
        int gap = right.window().widthOf(" ");
        int darkOnRight = darkCells(right, false, gap, now);
        int darkOnLeft = darkOnRight == gap ? 0 : darkCells(left, true, gap, now);
        if (darkOnLeft + darkOnRight >= gap
                || !right.window().runTogether(left.text(now).orElse("").strip(), right.text(now).orElse("").strip())) {
            return;
        }
        rightNumber.flatMap(number -> without(number, gap - darkOnLeft, 0)).ifPresentOrElse(
                number -> scenes.set(rightIndex, new Narrowed(right, number)),
                () -> leftNumber.flatMap(number -> without(number, 0, gap - darkOnRight))
                        .ifPresent(number -> scenes.set(leftIndex, new Narrowed(left, number))));
    }

    private static Optional<NumberScene> numberWithDecimals(Scene scene, Moment now) {
        if (scene instanceof TwoPartScene parts) {
            return numberWithDecimals(parts.current(now), now);
        }
        return scene instanceof NumberScene number && number.hasDecimals() ? Optional.of(number) : Optional.empty();
    }

    /** The number without so many cells at the two ends of its window. */
    private static Optional<NumberScene> without(NumberScene number, int atLeft, int atRight) {
        Window window = number.window();
        int width = window.width() - atLeft - atRight;
        return width > 0 ? number.within(window.part(window.first() + atLeft, width)) : Optional.empty();
    }

    /**
     * Counts the dark cells at one end. What blinks or scrolls counts as lit, or the number beside it would flicker.
     */
    private static int darkCells(Scene scene, boolean atRight, int limit, Moment now) {
        BitSet lit = new BitSet();
        scene.paint(new Moment(now.nanos(), now.wallTime(), Moment.Animation.NONE_FILLED),
                (led, lightness) -> lit.set(led, lightness > 0));
        Window window = scene.window();
        int dark = 0;
        while (dark < Math.min(limit, window.width())) {
            BitSet cell = new BitSet();
            window.part(window.first() + (atRight ? window.width() - 1 - dark : dark), 1).lightAll(cell::set);
            if (cell.intersects(lit)) {
                break;
            }
            dark++;
        }
        return dark;
    }
}
