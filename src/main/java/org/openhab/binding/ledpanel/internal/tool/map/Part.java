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
package org.openhab.binding.ledpanel.internal.tool.map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.Cell;

/**
 * Something on a panel that can light by itself.
 *
 * @param group the digit that it is in or follows, from 0; for a symbol its place among the symbols
 * @param place the segment, from 0 for a; for a colon 0 is the upper dot
 * @param name what the user calls it
 */
@NonNullByDefault
record Part(Kind kind, int group, int place, String name) {

    /** When two parts of different digits or kinds light together, the earlier kind gets the LED. */
    enum Kind {
        SEGMENT,
        COLON,
        SYMBOL,
        POINT
    }

    /** Whether a digit that is told to show this cell lights the part. */
    boolean isLitBy(int cell) {
        return switch (kind) {
            case SEGMENT -> (cell >> place & 1) != 0;
            case POINT -> (cell & Cell.POINT) != 0;
            case COLON -> (cell & Cell.COLON) != 0;
            case SYMBOL -> false;
        };
    }
}
