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
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.NumberFormat;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** Reads the parameters of the channels that show a number or a range of numbers. */
@NonNullByDefault
final class NumberParser {
    private static final Map<String, String> SECONDS_OF_UNIT = Map.of("ms", "0.001", "s", "1", "min", "60", "h", "3600",
            "d", "86400");

    private final ParameterValues values;

    NumberParser(ParameterValues values) {
        this.values = values;
    }

    ChannelSettings.ForNumber number(Window window, Optional<ChannelSettings.SetPoint> setPoint) {
        NumberFormat format = Arrays.stream(NumberFormat.values())
                .filter(one -> values.is(ChannelParameters.FORMAT, one.id())).findFirst().orElseThrow();
        NumberStyle style = new NumberStyle(format, values.optionalWhole(ChannelParameters.DECIMALS),
                values.flag(ChannelParameters.LEADING_ZEROS), affix(ChannelParameters.PREFIX, window),
                affix(ChannelParameters.SUFFIX, window));
        String unit = format.isDuration() && unit().isEmpty() ? "s" : unit();
        String factor = format.isDuration() ? SECONDS_OF_UNIT.get(unit) : "1";
        if (factor == null) {
            throw values.refusal(ChannelParameters.UNIT, "the format " + format.id()
                    + " shows a duration; leave the unit empty, or give ms, s, min, h or d");
        }
        return new ChannelSettings.ForNumber(window, style, unit, new BigDecimal(factor),
                Duration.ofSeconds(values.whole(ChannelParameters.STALE_AFTER)), setPoint);
    }

    ChannelSettings.SetPoint setPoint(String channel, KeyJobs keys) {
        values.require(ChannelParameters.MIN, "5", Typed::decimal);
        values.require(ChannelParameters.MAX, "30", Typed::decimal);
        requireOrder();
        Function<Parameter, Function<String, Button>> job = parameter -> key -> keys.assignToSetPoint(key,
                "the " + parameter.name() + " of channel " + Typed.quote(channel), channel);
        return new ChannelSettings.SetPoint(exact(ChannelParameters.MIN), exact(ChannelParameters.MAX),
                exact(ChannelParameters.STEP),
                values.require(ChannelParameters.UP_KEY, "up", job.apply(ChannelParameters.UP_KEY)),
                values.require(ChannelParameters.DOWN_KEY, "down", job.apply(ChannelParameters.DOWN_KEY)),
                values.optional(ChannelParameters.CONFIRM_KEY, job.apply(ChannelParameters.CONFIRM_KEY)));
    }

    ChannelSettings.ForGauge gauge(List<Integer> leds) {
        requireOrder();
        return new ChannelSettings.ForGauge(leds, values.decimal(ChannelParameters.MIN),
                values.decimal(ChannelParameters.MAX), unit());
    }

    ChannelSettings.ForChart chart(PixelWindow window) {
        requireOrder();
        return new ChannelSettings.ForChart(window, end(ChannelParameters.MIN), end(ChannelParameters.MAX), unit());
    }

    private String unit() {
        return values.parse(ChannelParameters.UNIT, Typed::clean);
    }

    private String affix(Parameter parameter, Window window) {
        int width = values.parse(parameter, window::widthOf);
        if (width > 0 && width >= window.width()) {
            throw values.refusal(parameter,
                    "it leaves none of the " + window.width() + " " + window.units() + " for the number; shorten it");
        }
        return values.text(parameter);
    }

    private OptionalDouble end(Parameter parameter) {
        return values.has(parameter) ? OptionalDouble.of(values.decimal(parameter)) : OptionalDouble.empty();
    }

    /** Without the zeros that the UI adds, which would count as decimals. */
    private BigDecimal exact(Parameter parameter) {
        return new BigDecimal(BigDecimal.valueOf(values.decimal(parameter)).stripTrailingZeros().toPlainString());
    }

    private void requireOrder() {
        if (end(ChannelParameters.MIN).orElse(Double.NaN) >= end(ChannelParameters.MAX).orElse(Double.NaN)) {
            throw values.refusal(ChannelParameters.MIN, "it is not below " + values.assignment(ChannelParameters.MAX)
                    + "; lower the one or raise the other");
        }
    }
}
