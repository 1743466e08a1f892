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
package org.openhab.binding.ledpanel.internal.simulator;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The lines that are on their way up, one bit for each line offset, and when each arrives. */
@NonNullByDefault
final class RisingLines {
    private final long[] atChip = new long[Long.SIZE];
    private final long[] atHost = new long[Long.SIZE];
    private long rising;
    private long aimed = -1L;

    long mask() {
        return rising;
    }

    /**
     * Takes the levels that the lines now head for. A pulse that ends before it has arrived is lost.
     *
     * @param drivenHigh the lines that the host drives; the others rise by their pull-ups
     */
    void aim(long now, long levels, long drivenHigh, Physics physics) {
        rising &= levels;
        for (long rest = levels & ~aimed | rising & drivenHigh; rest != 0; rest &= rest - 1) {
            long line = Long.lowestOneBit(rest);
            int offset = Long.numberOfTrailingZeros(line);
            long rise = (drivenHigh & line) == 0 ? physics.releasedRiseNanos() : physics.drivenRiseNanos();
            if ((rising & line) == 0 || now + rise < atChip[offset]) {
                atChip[offset] = now + rise;
                atHost[offset] = now + Physics.seenByHostAfter(rise);
                rising = rise == 0 ? rising & ~line : rising | line;
            }
        }
        aimed = levels;
    }

    /** When the next line arrives. There must be one. */
    long nextArrival() {
        long next = Long.MAX_VALUE;
        for (long rest = rising; rest != 0; rest &= rest - 1) {
            next = Math.min(next, atChip[Long.numberOfTrailingZeros(rest)]);
        }
        return next;
    }

    /** Ends the rises that are over by then, and returns their lines. */
    long arrive(long nanos) {
        long arrived = 0;
        for (long rest = rising; rest != 0; rest &= rest - 1) {
            arrived |= atChip[Long.numberOfTrailingZeros(rest)] <= nanos ? Long.lowestOneBit(rest) : 0;
        }
        rising &= ~arrived;
        return arrived;
    }

    boolean isStillLowForHost(long now, long line) {
        return (rising & line) != 0 && now < atHost[Long.numberOfTrailingZeros(line)];
    }
}
