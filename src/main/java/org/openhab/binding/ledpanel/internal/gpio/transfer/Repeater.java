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
package org.openhab.binding.ledpanel.internal.gpio.transfer;

import java.time.Duration;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.Claim;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** A far end that can play an exchange again and again by itself, and reports when its samples change. */
@NonNullByDefault
public interface Repeater {

    /** Sends the same transfers each time, whatever their samples are, and makes a number of those. */
    @FunctionalInterface
    interface Exchange {
        long run() throws GpioException;
    }

    /**
     * What the exchange made of one round.
     *
     * @param nanos when that began, by the far end's clock
     * @param gapNanos the time since the round before began, or 0 if the far end does not tell
     */
    record Report(long nanos, long gapNanos, long result) {
    }

    /**
     * An exchange that is being repeated. The first three rounds are reported, the first three of each change, and one
     * that comes much too late.
     */
    interface Watch extends Claim {

        /** Runs the exchange on the samples of the oldest report, if there is one. That touches no line. */
        Optional<Report> next() throws GpioException;

        /** Asks for a report of the first round from this time on, changed or not. It replaces an earlier wish. */
        void reportAt(long nanos) throws GpioException;
    }

    /**
     * Runs the exchange once, and has the far end repeat it.
     *
     * @param delay the time before the first round
     * @param pause the time between two rounds
     * @param onReport hears, on any thread, that a report has come
     */
    Watch watch(Exchange exchange, Duration delay, Duration pause, Runnable onReport) throws GpioException;
}
