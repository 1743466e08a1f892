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

import java.time.DateTimeException;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.TextShaper;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** How a time or a date is shown. */
@NonNullByDefault
public final class TimePattern {
    private static final int LONGEST_PATTERN = 64;
    private static final ZonedDateTime SAMPLE = ZonedDateTime.of(2000, 12, 28, 22, 58, 58, 0, ZoneOffset.UTC);

    private final String pattern;
    private final DateTimeFormatter formatter;

    /** Takes a pattern of {@link DateTimeFormatter}. Names are English, since the fonts are Latin. */
    public TimePattern(String pattern) {
        this.pattern = pattern;
        if (pattern.length() > LONGEST_PATTERN) {
            throw new InvalidInputException("it is longer than " + LONGEST_PATTERN + " characters");
        }
        try {
            formatter = DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH);
            formatter.format(SAMPLE);
        } catch (IllegalArgumentException | DateTimeException | ClassCastException e) {
            // The last is Java 17's answer to a padded number that another follows, as in pHmm.
            throw new InvalidInputException("it is not a time pattern; write one like HH:mm, h:mm or dd.MM");
        }
    }

    /** Refuses a window that is too narrow for the pattern. */
    public void requireFit(Window window) {
        int needed = shape(SAMPLE, window).length;
        if (needed > window.width()) {
            throw new InvalidInputException("the pattern " + Typed.quote(pattern) + " needs " + needed
                    + " digits, but there are " + window.width() + "; set the channel's 'pattern'");
        }
    }

    int[] format(ZonedDateTime time, Window window) {
        try {
            int[] cells = shape(time, window);
            return cells.length > window.width() ? window.dashes() : window.place(cells, true);
        } catch (DateTimeException e) {
            // A padded field is too narrow for this time.
            return window.dashes();
        }
    }

    private int[] shape(ZonedDateTime time, Window window) {
        return TextShaper.shape(formatter.format(time), window.layout().type());
    }
}
