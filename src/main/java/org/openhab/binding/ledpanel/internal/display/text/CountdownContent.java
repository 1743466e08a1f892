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

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.digits.TextShaper;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/**
 * The time that is left: with seconds if they fit, and else as hours and minutes.
 *
 * @param end when it reaches zero
 */
@NonNullByDefault
record CountdownContent(Window window, long end) implements DigitContent {
    /** With fewer digits, hours would fit but not the minutes and seconds that follow them. */
    private static final int DIGITS_FOR_ANY_TIME = 4;

    /** Refuses a time that the window cannot show all the way down. */
    static CountdownContent of(Window window, long nanos, long now) {
        CountdownContent countdown = new CountdownContent(window, now + nanos);
        if (window.width() < DIGITS_FOR_ANY_TIME && countdown.secondsLeft(now) >= Math.pow(10, window.width())) {
            throw new InvalidInputException("a countdown of " + countdown.secondsLeft(now)
                    + " seconds does not fit; this panel's digits count up to " + "9".repeat(window.width())
                    + " seconds");
        }
        return countdown;
    }

    /** A countdown ends one second after it reaches zero, so that the zero is seen. */
    boolean isOver(long now) {
        return now >= end + Moment.SECOND;
    }

    @Override
    public int[] cells(Moment now) {
        return shape(secondsLeft(now.nanos())).map(cells -> window.place(cells, true)).orElseGet(window::dashes);
    }

    @Override
    public long nextChange(Moment now) {
        return now.nextTick(end, Moment.SECOND);
    }

    private long secondsLeft(long now) {
        return Math.max(0, Math.floorDiv(end - now + Moment.SECOND - 1, Moment.SECOND));
    }

    private Optional<int[]> shape(long seconds) {
        long minutes = seconds / 60;
        List<String> forms = new ArrayList<>();
        if (minutes >= 60) {
            forms.add(String.format(Locale.ROOT, "%d:%02d:%02d", minutes / 60, minutes % 60, seconds % 60));
        }
        forms.add(String.format(Locale.ROOT, "%d:%02d", minutes, seconds % 60));
        forms.add(minutes >= 60 ? String.format(Locale.ROOT, "%dh%02d", minutes / 60, minutes % 60)
                : Long.toString(seconds));
        if (minutes >= 60) {
            forms.add(minutes / 60 + "h");
        }
        return forms.stream().map(form -> TextShaper.shape(form, window.layout().type()))
                .filter(cells -> cells.length <= window.width()).findFirst();
    }
}
