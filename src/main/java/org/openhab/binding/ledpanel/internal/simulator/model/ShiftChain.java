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

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The 16-bit shift registers of chained chips. A ring, so that a clock costs the same for any length. */
@NonNullByDefault
final class ShiftChain {
    static final int MOST_CHIPS = 64;
    static final int WORD_BITS = 16;

    private final boolean[] ring = new boolean[MOST_CHIPS * WORD_BITS];
    private int newest;

    void shift(boolean bit) {
        newest = index(-1);
        ring[newest] = bit;
    }

    /** The level on a chip's SDO. Chip 0 is next to the host. */
    boolean output(int chip) {
        return ring[index(chip * WORD_BITS + WORD_BITS - 1)];
    }

    int word(int chip) {
        int word = 0;
        for (int bit = 0; bit < WORD_BITS; bit++) {
            word |= ring[index(chip * WORD_BITS + bit)] ? 1 << bit : 0;
        }
        return word;
    }

    void load(int chip, int word) {
        for (int bit = 0; bit < WORD_BITS; bit++) {
            ring[index(chip * WORD_BITS + bit)] = (word >> bit & 1) != 0;
        }
    }

    private int index(int age) {
        return newest + age & ring.length - 1;
    }
}
