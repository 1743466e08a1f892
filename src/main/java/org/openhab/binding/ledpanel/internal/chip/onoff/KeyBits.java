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
package org.openhab.binding.ledpanel.internal.chip.onoff;

import java.util.function.IntBinaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.KeySpace;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;

/**
 * A scan with one bit for each key, 1 for pressed.
 *
 * @param position from the K and KS lines to the bit, counted through the scan from bit 0 of its first byte
 */
@NonNullByDefault
record KeyBits(KeySpace keys, int bytes, IntBinaryOperator position) implements KeyLayout {
    @Override
    public long decode(byte[] scan) {
        long unexplained = bits(scan);
        long down = 0;
        for (int k = 1; k <= keys.kLines() && unexplained != 0; k++) {
            for (int ks = 1; ks <= keys.ksLines(); ks++) {
                long bit = 1L << position.applyAsInt(k, ks);
                if ((unexplained & bit) != 0) {
                    down |= 1L << keys.key(k, ks);
                    unexplained &= ~bit;
                }
            }
        }
        return unexplained != 0 || showsNoChip(scan) ? ChipDriver.NOISE : down;
    }

    @Override
    public boolean showsNoChip(byte[] scan) {
        return Long.bitCount(bits(scan)) == bytes * Byte.SIZE;
    }

    @Override
    public boolean needsCommandBetweenReads() {
        return false;
    }

    private static long bits(byte[] scan) {
        long bits = 0;
        for (int i = 0; i < scan.length; i++) {
            bits |= (scan[i] & 0xFFL) << i * Byte.SIZE;
        }
        return bits;
    }
}
