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
package org.openhab.binding.ledpanel.internal.content;

import java.util.List;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Display;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.display.text.ClockContent;
import org.openhab.binding.ledpanel.internal.display.text.DigitContent;
import org.openhab.binding.ledpanel.internal.display.text.StillContent;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;

/** Applies a command to the part of the display that its channel stands for. A refusal leaves it as it was. */
@NonNullByDefault
final class ChannelCommands {
    private static final double DIMMER_STEP = 10;

    /**
     * What a command did.
     *
     * @param displaced the channels that lost their digits
     */
    record Outcome(Value state, List<String> displaced) {
        Outcome(Value state) {
            this(state, List.of());
        }
    }

    private final Display display;
    private final DisplaySettings settings;

    ChannelCommands(Display display, DisplaySettings settings) {
        this.display = display;
        this.settings = settings;
    }

    /** The state of a channel that has had no command. */
    static Value initialState(ChannelKind kind) {
        return switch (kind) {
            case BRIGHTNESS -> Value.Decimal.of(100);
            case POWER -> Value.Switch.ON;
            case CLOCK, BLINK, LED, KEY_STATE -> Value.Switch.OFF;
            case DIMMABLE_LED, BAR -> Value.Decimal.of(0);
            case RGB_LED -> new Value.Colour(0, 0, 0);
            default -> Value.Undefined.UNDEF;
        };
    }

    Outcome apply(ChannelSettings channel, Value command, Value before, Moment now) {
        if (channel.details() instanceof ChannelSettings.OnLeds onLeds) {
            return new Outcome(light(channel.kind(), onLeds.leds(), command, before, now.nanos()));
        }
        switch (channel.kind()) {
            case BRIGHTNESS -> {
                double percent = percent(command, before,
                        settings.dimsEachLed() ? DIMMER_STEP : 100.0 / settings.steps());
                display.setBrightness(percent / 100, now.nanos());
                return new Outcome(Value.Decimal.of(percent));
            }
            case POWER -> display.setPower(isOn(command));
            case BLINK -> display.setBlink(isOn(command), now.nanos());
            case LEDS -> display.rawLeds().replace(text(command), now.nanos());
            case PREVIEW, KEY_STATE ->
                throw new InvalidInputException("this channel only reports; it takes no command");
            default -> {
                return show(channel, command, now);
            }
        }
        return new Outcome(command);
    }

    private Outcome show(ChannelSettings channel, Value command, Moment now) {
        if (channel.kind() == ChannelKind.CLOCK && !isOn(command)) {
            display.digits().hide(channel.id());
            return new Outcome(command);
        }
        display.digits().requireDigits();
        return new Outcome(command, display.digits().show(channel.id(), content(channel, command, now)));
    }

    private DigitContent content(ChannelSettings channel, Value command, Moment now) {
        if (channel.details() instanceof ChannelSettings.ForNumber number) {
            long staleAt = number.staleAfter().isZero() ? Moment.NEVER : now.nanos() + number.staleAfter().toNanos();
            return StillContent.number(number.window(), as(Value.Decimal.class, command, "a number").amount(),
                    number.style(), staleAt);
        }
        if (channel.details() instanceof ChannelSettings.ForTime time) {
            time.pattern().requireFit(time.window());
            return channel.kind() == ChannelKind.CLOCK
                    ? new ClockContent(time.window(), time.pattern(), time.blinkColon())
                    : StillContent.time(time.window(),
                            as(Value.Time.class, command, "a date and time").instant().atZone(now.wallTime().getZone()),
                            time.pattern());
        }
        Window window = ((ChannelSettings.OnDigits) channel.details()).window();
        return channel.kind() == ChannelKind.SEGMENTS ? StillContent.segments(window, text(command))
                : display.digits().text(window, text(command), now.nanos());
    }

    private Value light(ChannelKind kind, List<Integer> leds, Value command, Value before, long now) {
        if (kind == ChannelKind.RGB_LED) {
            return lightColour(leds, command, (Value.Colour) before, now);
        }
        double percent = kind == ChannelKind.LED ? isOn(command) ? 100 : 0
                : percent(command, before, kind == ChannelKind.BAR ? 100.0 / leds.size() : DIMMER_STEP);
        for (int i = 0; i < leds.size(); i++) {
            if (kind == ChannelKind.BAR) {
                display.lamps().setShare(leds.get(i),
                        Math.max(0, Math.min(1, dropDust(percent * leds.size() / 100) - i)), now);
            } else {
                display.lamps().fade(leds.get(i), percent / 100, settings.fadeTime().toNanos(), now);
            }
        }
        return kind == ChannelKind.LED ? command : Value.Decimal.of(percent);
    }

    private Value lightColour(List<Integer> leds, Value command, Value.Colour before, long now) {
        Value.Colour colour = command instanceof Value.Colour given ? given
                : new Value.Colour(before.hue(), before.saturation(), percent(command, before, DIMMER_STEP));
        Typed.inRange(colour.hue(), 0, 360);
        Typed.inRange(colour.saturation(), 0, 100);
        Typed.inRange(colour.brightness(), 0, 100);
        // LEDs that cannot dim still show the hue of a dim colour.
        List<Double> rgb = settings.dimsEachLed() || colour.brightness() == 0 ? colour.rgb()
                : new Value.Colour(colour.hue(), colour.saturation(), 100).rgb();
        for (int i = 0; i < leds.size(); i++) {
            display.lamps().setShare(leds.get(i), dropDust(rgb.get(i)), now);
        }
        return colour;
    }

    private static double percent(Value command, Value before, double step) {
        if (command instanceof Value.Step direction) {
            double moved = percent(before, before, step) + (direction == Value.Step.INCREASE ? step : -step);
            return dropDust(moved) <= 0 ? 0 : dropDust(moved) >= 100 ? 100 : moved;
        }
        if (command instanceof Value.Switch) {
            return isOn(command) ? 100 : 0;
        }
        return Typed.inRange(command instanceof Value.Colour colour ? colour.brightness()
                : as(Value.Decimal.class, command, "0 to 100, ON, OFF, INCREASE or DECREASE").amount().doubleValue(), 0,
                100);
    }

    /** Rounds to six decimals, since a rounding error just above 0 would light an LED at its lowest level. */
    private static double dropDust(double value) {
        return Math.round(value * 1e6) / 1e6;
    }

    private static boolean isOn(Value command) {
        if (command instanceof Value.Decimal || command instanceof Value.Colour) {
            // From a Dimmer or a Color Item that is linked to a switch.
            return percent(command, command, 0) > 0;
        }
        return as(Value.Switch.class, command, "ON or OFF") == Value.Switch.ON;
    }

    private static String text(Value command) {
        return as(Value.Text.class, command, "text").text();
    }

    private static <T extends Value> T as(Class<T> type, Value command, String allowed) {
        if (!type.isInstance(command)) {
            throw new InvalidInputException("this channel takes " + allowed);
        }
        return Objects.requireNonNull(type.cast(command));
    }
}
