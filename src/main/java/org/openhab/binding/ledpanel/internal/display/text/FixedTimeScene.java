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

import java.time.Instant;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** One instant, as a clock would show it in the time zone of the moment. */
@NonNullByDefault
public record FixedTimeScene(Scene clock, Instant instant) implements Scene {
    @Override
    public Window window() {
        return clock.window();
    }

    @Override
    public void paint(Moment now, Light light) {
        clock.paint(stopped(now), light);
    }

    @Override
    public List<Strip> strips(Moment now) {
        return clock.strips(stopped(now));
    }

    @Override
    public Optional<String> text(Moment now) {
        return clock.text(stopped(now));
    }

    @Override
    public long nextChange(Moment now) {
        // Nothing tells of a new time zone, so it looks again each second.
        return Math.min(now.nanos() + Moment.SECOND,
                clock.nextChange(new Moment(now.nanos(), stopped(now).wallTime().withNano(0))));
    }

    @Override
    public Scene startingAt(long nanos) {
        return new FixedTimeScene(clock.startingAt(nanos), instant);
    }

    @Override
    public Scene following(Scene previous) {
        return previous instanceof FixedTimeScene old ? new FixedTimeScene(clock.following(old.clock), instant) : this;
    }

    @Override
    public long passNanos() {
        return clock.passNanos();
    }

    private Moment stopped(Moment now) {
        return new Moment(now.nanos(), instant.atZone(now.wallTime().getZone()), now.animation());
    }
}
