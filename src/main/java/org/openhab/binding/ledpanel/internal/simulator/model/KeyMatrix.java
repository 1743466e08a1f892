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

import java.util.function.IntBinaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The keys that a chip scans, and how it reports them.
 *
 * @param bytes the length of the reply
 * @param encoded whether the reply is the code of one key, instead of a bit for each
 * @param position from the n of Kn and of KSn, the key's code or the number of its bit
 */
@NonNullByDefault
record KeyMatrix(int firstK, int lastK, int ksLines, int bytes, boolean encoded, IntBinaryOperator position) {
    static final KeyMatrix NONE = new KeyMatrix(1, 0, 0, 0, false, (k, ks) -> 0);
    static final KeyMatrix AIP1948 = new KeyMatrix(1, 2, 16, 4, false, (k, ks) -> 2 * (ks - 1) + k - 1);
    static final KeyMatrix TM1628 = new KeyMatrix(1, 2, 10, 5, false,
            (k, ks) -> 8 * ((ks - 1) / 2) + 3 * ((ks - 1) % 2) + k - 1);
    static final KeyMatrix TM1637 = new KeyMatrix(1, 2, 8, 1, true, (k, ks) -> (k == 1 ? 0xF7 : 0xEF) - (ks - 1));
    static final KeyMatrix TM1638 = new KeyMatrix(1, 3, 8, 4, false, (k, ks) -> 4 * (ks - 1) + 3 - k);

    static final KeyMatrix TM1618 = new KeyMatrix(2, 2, 5, 3, false, (k, ks) -> 8 * ((ks - 1) / 2) + 4 - 3 * (ks % 2));
    static final KeyMatrix TM1651 = new KeyMatrix(1, 1, 7, 1, true, (k, ks) -> 0xF8 - ks);
    static final KeyMatrix HT16K33 = new KeyMatrix(1, 13, 3, 6, false, (k, ks) -> 16 * (ks - 1) + k - 1);
    /** The model makes the code from these bits, since it depends on which keys are down together. */
    static final KeyMatrix TM1650 = new KeyMatrix(1, 7, 4, 1, false, (k, ks) -> 4 * (k - 1) + ks - 1);
}
