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
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.digits.Cell;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Cells that stay, or turn into dashes once they are too old to trust. */
@NonNullByDefault
public final class StillContent implements DigitContent {
    private static final Pattern MASK = Pattern.compile("(?:0[xX])?(\\p{XDigit}{1,4})");

    private final Window window;
    private final int[] cells;
    private final long staleAt;

    private StillContent(Window window, int[] cells, long staleAt) {
        this.window = window;
        this.cells = cells;
        this.staleAt = staleAt;
    }

    public static StillContent number(Window window, BigDecimal value, NumberStyle style, long staleAt) {
        return new StillContent(window, style.format(value, window), staleAt);
    }

    public static StillContent time(Window window, ZonedDateTime time, TimePattern pattern) {
        return new StillContent(window, pattern.format(time, window), Moment.NEVER);
    }

    /** One hexadecimal mask for each digit from the left, with segment a in bit 0 and the point in the top bit. */
    public static StillContent segments(Window window, String masks) {
        List<String> items = Typed.words(masks);
        if (items.size() > window.width()) {
            throw new InvalidInputException(
                    "it has " + items.size() + " masks, but there are " + window.width() + " digits; see 'digits'");
        }
        int point = 1 << window.layout().type().segments();
        int[] cells = new int[window.width()];
        for (int digit = 0; digit < items.size(); digit++) {
            Matcher hex = MASK.matcher(items.get(digit));
            int mask = hex.matches() ? Integer.parseInt(hex.group(1), 16) : Integer.MAX_VALUE;
            if (mask >= 2 * point) {
                throw new InvalidInputException(String.format(Locale.ROOT,
                        "%s is not a segment mask; write one for each digit in hexadecimal, from 00 to %X",
                        Typed.quote(items.get(digit)), 2 * point - 1));
            }
            cells[digit] = mask % point | (mask >= point ? Cell.POINT : 0);
        }
        return new StillContent(window, cells, Moment.NEVER);
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public int[] cells(Moment now) {
        return now.nanos() < staleAt ? cells.clone() : window.dashes();
    }

    @Override
    public long nextChange(Moment now) {
        return now.nanos() < staleAt ? staleAt : Moment.NEVER;
    }
}
