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
package org.openhab.binding.ledpanel.internal.display;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One instant on both clocks.
 *
 * @param nanos monotonic time, for durations
 * @param wallTime local time, for the clock
 * @param animation what is to move in a picture of this instant
 */
@NonNullByDefault
public record Moment(long nanos, ZonedDateTime wallTime, Animation animation) {
    /** With any but {@code ALL}, what blinks or breathes is lit, a fade is over, and a GIF stands still. */
    public enum Animation {
        ALL,
        ONLY_SCROLLING,
        /** A line that scrolls is left empty. */
        NONE,
        /** A line that scrolls has all its LEDs on, which tells where its text passes and how bright that is. */
        NONE_FILLED
    }

    /** The time of a change that does not come. */
    public static final long NEVER = Long.MAX_VALUE;
    public static final long SECOND = 1_000_000_000L;

    /** For looking at a scene that does not change with time. */
    public static final Moment ANY = new Moment(0, Instant.EPOCH.atZone(ZoneOffset.UTC));

    public Moment(long nanos, ZonedDateTime wallTime) {
        this(nanos, wallTime, Animation.ALL);
    }

    public boolean blinks() {
        return animation == Animation.ALL;
    }

    /** The end of the present period, of periods that count from {@code start}. */
    public long nextTick(long start, long period) {
        return start + (Math.floorDiv(nanos - start, period) + 1) * period;
    }
}
