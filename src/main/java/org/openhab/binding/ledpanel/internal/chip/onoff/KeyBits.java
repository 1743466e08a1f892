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
 * A scan with one bit for each key, 1 for pressed. The datasheets leave the other bits undefined, so they are ignored.
 *
 * @param position from the K and KS lines to the bit, counted through the scan from bit 0 of its first byte
 */
@NonNullByDefault
record KeyBits(KeySpace keys, int bytes, IntBinaryOperator position) implements KeyLayout {
    @Override
    public long decode(byte[] scan) {
        long bits = bits(scan);
        long down = 0;
        for (int key = 0; key < keys.size() && bits != 0; key++) {
            down |= (bits >>> position.applyAsInt(keys.kLine(key), keys.ksLine(key)) & 1) << key;
        }
        return showsNoChip(scan) ? ChipDriver.NOISE : down;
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
