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

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Figure;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/**
 * The time that is left: with seconds if they fit, and else as hours and minutes.
 *
 * @param end when it reaches zero
 */
@NonNullByDefault
public record CountdownScene(Window window, long end) implements Scene {
    private static final int LAST_SECOND_OF_AN_HOUR = 3_599;

    /** Refuses a time that the window cannot show all the way down. */
    public static CountdownScene of(Window window, long nanos, long now) {
        CountdownScene countdown = new CountdownScene(window, now + nanos);
        long seconds = countdown.secondsLeft(now);
        // Hours may fit where the minutes and seconds that follow them do not.
        if (Stream.of(seconds, Math.min(seconds, LAST_SECOND_OF_AN_HOUR))
                .anyMatch(left -> forms(left).stream().allMatch(form -> window.widthOf(form) > window.width()))) {
            int nines = (int) IntStream.rangeClosed(1, 3)
                    .filter(count -> window.widthOf("9".repeat(count)) <= window.width()).count();
            throw new InvalidInputException("a countdown of " + seconds
                    + " seconds does not fit; this panel's digits count up to " + "9".repeat(nines) + " seconds");
        }
        return countdown;
    }

    /** A countdown ends one second after it reaches zero, so that the zero is seen. */
    public long goneAt() {
        return end + Moment.SECOND;
    }

    @Override
    public void paint(Moment now, Light light) {
        window.light(text(now).flatMap(this::fit).orElseGet(window::dashes), 0, led -> light.on(led, 1));
    }

    @Override
    public Optional<String> text(Moment now) {
        return forms(secondsLeft(now.nanos())).stream().filter(form -> fit(form).isPresent()).findFirst();
    }

    private Optional<int[]> fit(String form) {
        return window.fit(Figure.time(form, true));
    }

    @Override
    public long nextChange(Moment now) {
        return now.nextTick(end, Moment.SECOND);
    }

    private long secondsLeft(long now) {
        return Math.max(0, Math.floorDiv(end - now + Moment.SECOND - 1, Moment.SECOND));
    }

    /** The ways to write a time, the best first. */
    private static List<String> forms(long seconds) {
        long minutes = seconds / 60;
        String minutesAndSeconds = String.format(Locale.ROOT, "%d:%02d", minutes, seconds % 60);
        return minutes < 60 ? List.of(minutesAndSeconds, Long.toString(seconds))
                : List.of(String.format(Locale.ROOT, "%d:%02d:%02d", minutes / 60, minutes % 60, seconds % 60),
                        minutesAndSeconds, String.format(Locale.ROOT, "%dh%02d", minutes / 60, minutes % 60),
                        minutes / 60 + "h");
    }
}
