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
package org.openhab.binding.ledpanel.internal.settings;

import java.time.Duration;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.display.text.TimePattern;
import org.openhab.binding.ledpanel.internal.keypad.Button;

/** A channel whose parameters are valid. */
@NonNullByDefault
public record ChannelSettings(String id, ChannelKind kind, Details details) {
    /** What a kind of channel needs to know. */
    public sealed interface Details {
    }

    /** Of a channel that acts on the whole display. */
    public record Whole() implements Details {
    }

    /** Of a channel that shows text or segments. */
    public record OnDigits(Window window) implements Details {
    }

    /**
     * Of a channel that shows a number.
     *
     * @param unit what a quantity is converted to; empty for its own unit
     * @param staleAfter zero for never
     */
    public record ForNumber(Window window, NumberStyle style, String unit, Duration staleAfter) implements Details {
    }

    /** Of a channel that shows a time. */
    public record ForTime(Window window, TimePattern pattern, boolean blinkColon) implements Details {
    }

    /** Of a channel that sets LEDs: for a colour red, green and blue. */
    public record OnLeds(List<Integer> leds) implements Details {
        public OnLeds {
            leds = List.copyOf(leds);
        }
    }

    /** Of a channel that reports a key. */
    public record ForKey(Button button) implements Details {
    }

    /** The unit that quantities must be converted to, or empty. */
    public String unit() {
        return details instanceof ForNumber number ? number.unit() : "";
    }
}
