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
package org.openhab.binding.ledpanel.internal.link;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.types.Type;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The warnings of one channel. A sensor that flaps, or a rule that keeps sending a bad command, would otherwise fill
 * the log. So within an hour each is logged once, and only a few are logged at all.
 */
@NonNullByDefault
final class Warnings {
    private static final int MAX_PER_PERIOD = 5;
    private static final long PERIOD_NANOS = Duration.ofHours(1).toNanos();

    private final Logger logger = LoggerFactory.getLogger(Warnings.class);
    private final ChannelUID channel;
    private final Scheduler clock;
    /** When each recent warning was logged. */
    private final Map<String, Long> logged = new HashMap<>();

    Warnings(ChannelUID channel, Scheduler clock) {
        this.channel = channel;
        this.clock = clock;
    }

    /** Tells why a state or a command is not shown. */
    void refused(Type input, Throwable cause) {
        warn("ignores " + Typed.quote(input.toFullString()), cause);
    }

    void warn(String what, Throwable cause) {
        boolean isExpected = cause instanceof InvalidInputException;
        String text = what + ": " + (isExpected ? cause.getMessage() : Typed.oneLine(cause.toString()));
        long now = clock.nanos();
        logged.values().removeIf(time -> now - time >= PERIOD_NANOS);
        if (logged.size() < MAX_PER_PERIOD && logged.putIfAbsent(text, now) == null) {
            logger.warn("{} {}{}", channel, text,
                    logged.size() == MAX_PER_PERIOD ? ". For up to an hour, more go only to the debug log" : "");
        } else {
            logger.debug("{} {}", channel, text);
        }
        if (!isExpected) {
            logger.debug("{} failed unexpectedly", channel, cause);
        }
    }
}
