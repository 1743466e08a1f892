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

import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Figure;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/**
 * The running time or date. One that does not fit scrolls.
 *
 * @param start when it begins to be shown
 */
@NonNullByDefault
public record ClockScene(Window window, TimePattern pattern, boolean blinkColon, long start) implements Scene {

    private static final long HALF_SECOND = Moment.SECOND / 2;

    @Override
    public Scene startingAt(long nanos) {
        return new ClockScene(window, pattern, blinkColon, nanos);
    }

    @Override
    public Scene following(Scene previous) {
        return previous instanceof ClockScene old && equals(old.startingAt(start)) ? old : this;
    }

    @Override
    public long passNanos() {
        return line(pattern.widestTime(window), true).passNanos();
    }

    @Override
    public void paint(Moment now, Light light) {
        line(now).paint(now, light);
    }

    @Override
    public List<Strip> strips(Moment now) {
        return line(now).strips(now);
    }

    @Override
    public Optional<String> text(Moment now) {
        return pattern.text(now.wallTime(), window);
    }

    @Override
    public long nextChange(Moment now) {
        // Even without seconds it looks again each second, since a Pi's clock jumps when it is set after the boot.
        long period = blinkColon ? HALF_SECOND : Moment.SECOND;
        return Math.min(now.nanos() + period - now.wallTime().getNano() % period, line(now).nextChange(now));
    }

    private Line line(Moment now) {
        return line(now.wallTime(), !blinkColon || !now.blinks() || now.wallTime().getNano() < HALF_SECOND);
    }

    private Line line(ZonedDateTime time, boolean colonLit) {
        // Without a text, or on digits that lack its segments, there are dashes.
        return pattern.text(time, window)
                .flatMap(text -> window.fit(Figure.time(text, colonLit)).map(this::still)
                        .or(() -> Optional.of(Line.of(window, text, Align.LEFT, start)).filter(Line::scrolls)))
                .orElseGet(() -> still(window.dashes()));
    }

    private Line still(int[] cells) {
        return new Line(window, cells, false, start);
    }
}
