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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.KeySpace;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;

/** The TM1637's scan: one byte that names one key, counting down from K1KS1. */
@NonNullByDefault
record KeyCode(KeySpace keys) implements KeyLayout {
    private static final int NO_KEY = 0xFF;
    private static final int FIRST_KEY = 0xF7;

    @Override
    public int bytes() {
        return 1;
    }

    @Override
    public long decode(byte[] scan) {
        int code = scan[0] & 0xFF;
        if (code == NO_KEY) {
            return 0;
        }
        int key = FIRST_KEY - code;
        return key >= 0 && key < keys.size() ? 1L << key : ChipDriver.NOISE;
    }

    @Override
    public boolean showsNoChip(byte[] scan) {
        // All ones is "no key" here. The missing ACK tells instead.
        return false;
    }

    @Override
    public boolean needsCommandBetweenReads() {
        return true;
    }
}
