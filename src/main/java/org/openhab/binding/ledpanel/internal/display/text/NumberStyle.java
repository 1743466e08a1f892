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
package org.openhab.binding.ledpanel.internal.display.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.DigitType;
import org.openhab.binding.ledpanel.internal.display.digits.TextShaper;
import org.openhab.binding.ledpanel.internal.display.digits.Window;

/**
 * How a number is shown: right-aligned, rounded half up, and never cut.
 *
 * @param decimals fewer are shown if these do not fit; if empty, as many as fit but no trailing zeros
 */
@NonNullByDefault
public record NumberStyle(OptionalInt decimals, boolean leadingZeros, String suffix) {
    int[] format(BigDecimal value, Window window) {
        DigitType type = window.layout().type();
        int[] tail = TextShaper.shape(suffix, type);
        int room = window.width() - tail.length;
        // Rounding 1E+999999999 or its inverse would fill the heap.
        long magnitude = value.signum() == 0 ? 0 : (long) value.precision() - value.scale();
        if (magnitude > room) {
            return window.dashes();
        }
        BigDecimal number = value.signum() == 0 || magnitude < -room ? BigDecimal.ZERO : value;
        for (int places = Math.min(decimals.orElse(room), room - 1); places >= 0; places--) {
            BigDecimal rounded = number.setScale(places, RoundingMode.HALF_UP);
            boolean needlessZero = decimals.isEmpty() && rounded.stripTrailingZeros().scale() < places;
            if (places > 0 && (needlessZero || !window.hasPoint(room - 1 - places))) {
                continue;
            }
            String sign = rounded.signum() < 0 ? "-" : "";
            String digits = rounded.abs().toPlainString();
            int spare = room - sign.length() - digits.length() + (places > 0 ? 1 : 0);
            if (spare >= 0) {
                String padded = leadingZeros ? sign + "0".repeat(spare) + digits : " ".repeat(spare) + sign + digits;
                int[] cells = Arrays.copyOf(TextShaper.shape(padded, type), window.width());
                System.arraycopy(tail, 0, cells, room, tail.length);
                return cells;
            }
        }
        return window.dashes();
    }

    /** The digits that the suffix takes. */
    public int suffixWidth(DigitType type) {
        return TextShaper.shape(suffix, type).length;
    }
}
