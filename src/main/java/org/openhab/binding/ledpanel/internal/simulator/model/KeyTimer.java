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
package org.openhab.binding.ledpanel.internal.simulator.model;

import java.util.function.LongSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** How long each key has been down, for a chip that counts a key only after some scans. */
@NonNullByDefault
final class KeyTimer {
    private final LongSupplier time;
    private final long[] since = new long[Long.SIZE];
    private long down;

    KeyTimer(LongSupplier time) {
        this.time = time;
    }

    /** Takes the mask of the keys that are down now, and returns those that are new. */
    long follow(long mask) {
        long pressed = mask & ~down;
        down = mask;
        restart(pressed);
        return pressed;
    }

    /** Counts these keys as if they had just gone down. */
    void restart(long mask) {
        for (long rest = mask; rest != 0; rest &= rest - 1) {
            since[Long.numberOfTrailingZeros(rest)] = time.getAsLong();
        }
    }

    long downFor(long nanos) {
        long held = 0;
        for (long rest = down; rest != 0; rest &= rest - 1) {
            held |= time.getAsLong() - since[Long.numberOfTrailingZeros(rest)] >= nanos ? Long.lowestOneBit(rest) : 0;
        }
        return held;
    }
}
