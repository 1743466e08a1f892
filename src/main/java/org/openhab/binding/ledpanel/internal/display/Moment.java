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

import java.time.ZonedDateTime;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One instant on both clocks.
 *
 * @param nanos monotonic time, for durations
 * @param wallTime local time, for the clock
 */
@NonNullByDefault
public record Moment(long nanos, ZonedDateTime wallTime) {
    /** The time of a change that does not come. */
    public static final long NEVER = Long.MAX_VALUE;
    public static final long SECOND = 1_000_000_000L;

    /** The end of the present period, of periods that count from {@code start}. */
    public long nextTick(long start, long period) {
        return start + (Math.floorDiv(nanos - start, period) + 1) * period;
    }
}
