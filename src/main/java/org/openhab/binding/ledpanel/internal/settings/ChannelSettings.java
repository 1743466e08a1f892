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

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.display.text.TimePattern;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.Codes;

/** A channel whose parameters are valid. */
@NonNullByDefault
public record ChannelSettings(String id, ChannelKind kind, Details details) {
    /** What a kind of channel needs to know. */
    public sealed interface Details {
        /** What a quantity is converted to; empty for its own unit. */
        default String unit() {
            return "";
        }
    }

    /** Of a channel that has some of the digits or pixels. */
    public sealed interface InWindow extends Details {
        Window window();
    }

    /** Of a channel that acts on the whole display. */
    public record Whole() implements Details {
    }

    /** Of a channel that shows text, segments or an image, or lets digits blink. */
    public record OnDigits(Window window, Align align) implements InWindow {
    }

    /**
     * Of a channel that shows a number.
     *
     * @param factor from the channel's unit to what the format takes, which for a duration is seconds
     * @param staleAfter zero for never
     * @param setPoint how keys change the number, if they do
     */
    public record ForNumber(Window window, NumberStyle style, String unit, BigDecimal factor, Duration staleAfter,
            Optional<SetPoint> setPoint) implements InWindow {
        public int[] cells(BigDecimal value) {
            return style.cells(value.multiply(factor), window);
        }
    }

    /** The range and the keys of a set point. */
    public record SetPoint(BigDecimal min, BigDecimal max, BigDecimal step, Button up, Button down,
            Optional<Button> confirm) {
        public boolean uses(Button button) {
            return up.equals(button) || down.equals(button) || confirm.filter(button::equals).isPresent();
        }
    }

    /** Of a channel that shows a time. */
    public record ForTime(Window window, TimePattern pattern, boolean blinkColon) implements InWindow {
    }

    /** Of a chart. An end of its range that is empty follows the values. */
    public record ForChart(PixelWindow window, OptionalDouble min, OptionalDouble max,
            String unit) implements InWindow {
    }

    /** Of a channel that sets LEDs. Those of a colour are red, green and blue, or {@link Layout#UNWIRED}. */
    public record OnLeds(List<Integer> leds) implements Details {
        public OnLeds {
            leds = List.copyOf(leds);
        }
    }

    /** Of a bar that is empty at {@code min} and full at {@code max}. */
    public record ForGauge(List<Integer> leds, double min, double max, String unit) implements Details {
        public ForGauge {
            leds = List.copyOf(leds);
        }
    }

    /** Of a channel that reports a key. */
    public record ForKey(Button button) implements Details {
    }

    /**
     * Of a channel that takes codes.
     *
     * @param digits the keys of 0 to 9
     */
    public record ForCode(Codes codes, List<Button> digits, Button enter, Optional<Button> clear) implements Details {
        public ForCode {
            digits = List.copyOf(digits);
        }
    }

    /** The unit that quantities must be converted to, or empty. */
    public String unit() {
        return details.unit();
    }

    /** The window of a channel that has one. */
    public Window window() {
        return ((InWindow) details).window();
    }
}
