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
package org.openhab.binding.ledpanel.internal.display.digits;

import java.util.Arrays;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A run of digits that shows one thing. Its methods count digits from its own left edge. */
@NonNullByDefault
public record Window(Layout layout, int first, int width) {
    /** All digits. */
    public Window(Layout layout) {
        this(layout, 0, layout.digits());
    }

    public boolean overlaps(Window other) {
        return first < other.first + other.width && other.first < first + width;
    }

    public boolean hasPoint(int digit) {
        return digit >= 0 && digit < width && layout.point(first + digit) != Layout.UNWIRED;
    }

    boolean hasColonAfter(int digit) {
        return layout.colonAfter().contains(first + digit);
    }

    /** Dashes, for a value that cannot be shown. */
    public int[] dashes() {
        int[] cells = new int[width];
        Arrays.fill(cells, layout.type().glyph('-'));
        return cells;
    }

    /** Cells that fit, at the left or the right, or else where their first colon meets the board's. */
    public int[] place(int[] cells, boolean right) {
        int spare = width - cells.length;
        int colon = 0;
        while (colon < cells.length && (cells[colon] & Cell.COLON) == 0) {
            colon++;
        }
        int indent = right ? spare : 0;
        for (int shift = 0; shift <= spare && colon < cells.length; shift++) {
            int candidate = right ? spare - shift : shift;
            if (hasColonAfter(candidate + colon)) {
                indent = candidate;
                break;
            }
        }
        int[] placed = new int[width];
        System.arraycopy(cells, 0, placed, indent, cells.length);
        return placed;
    }
}
