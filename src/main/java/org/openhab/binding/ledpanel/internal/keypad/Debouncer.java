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
package org.openhab.binding.ledpanel.internal.keypad;

import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Believes a scan once the whole of it has stayed the same for a while, which neither bounce nor noise does. */
@NonNullByDefault
final class Debouncer {
    private static final long NONE = -1;

    private final long steadyNanos;
    private Confirmation confirmation = Confirmation.THREE_SCANS;
    private long believed = NONE;
    private long candidate = NONE;
    private long candidateSince;
    private int candidateScans;

    Debouncer(Duration steady) {
        steadyNanos = steady.toNanos();
    }

    void setConfirmation(Confirmation wanted) {
        confirmation = wanted;
    }

    /** Takes a scan, and returns the keys that are believed to be down. The first scan is believed at once. */
    long accept(long scan, long now) {
        if (scan != candidate) {
            candidate = scan;
            candidateSince = now;
            candidateScans = 0;
        }
        candidateScans = Math.min(confirmation.scans(), candidateScans + 1);
        boolean steady = confirmation == Confirmation.BY_THE_CHIP || now - candidateSince >= steadyNanos;
        if (believed == NONE || candidateScans == confirmation.scans() && steady) {
            believed = scan;
        }
        return believed;
    }

    /** When the change that is believed now would have been, if its scans had come on time. */
    long changedAt(long now) {
        return Math.min(now, candidateSince + steadyNanos);
    }

    void reject() {
        candidate = NONE;
    }

    /** Whether a change waits to be confirmed. */
    boolean isDeciding() {
        return candidate != NONE && candidate != believed;
    }

    /** Whether the last scan confirmed that all keys are up. */
    boolean isAtRest() {
        return believed == 0 && candidate == 0;
    }

    /** The pause between the scans that confirm a change. */
    long confirmNanos() {
        return steadyNanos / Math.max(1, confirmation.scans() - 1);
    }
}
