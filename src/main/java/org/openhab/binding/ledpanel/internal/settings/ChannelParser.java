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
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.display.text.TimePattern;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.KeyMap;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** Validates the channels of one Thing. */
@NonNullByDefault
final class ChannelParser {
    private final Layout layout;
    private final LedUsage usage;
    private final KeyMap keyMap;
    private final Map<Integer, Double> whiteBalance = new HashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private Window main;

    ChannelParser(Layout layout, LedUsage usage, KeyMap keyMap) {
        this.layout = layout;
        this.usage = usage;
        this.keyMap = keyMap;
        main = new Window(layout);
    }

    /** The given channels, and with their defaults the built-in ones that are not given. */
    Map<String, ChannelSettings> parse(List<ChannelDefinition> given) {
        List<ChannelDefinition> all = new ArrayList<>(given);
        for (ChannelKind kind : ChannelKind.values()) {
            if (kind.isBuiltIn() && given.stream().noneMatch(channel -> channel.id().equals(kind.id()))) {
                all.add(new ChannelDefinition(kind.id(), kind, Map.of()));
            }
        }
        // The fields come first, since the other channels get the digits that the fields leave.
        Map<String, ChannelSettings> channels = new LinkedHashMap<>();
        all.stream().filter(ChannelParser::isField).forEach(field -> channels.put(field.id(), parse(field)));
        main = longestFreeRun(channels.values());
        all.stream().filter(channel -> !isField(channel)).forEach(other -> channels.put(other.id(), parse(other)));
        return channels;
    }

    ChannelSettings parse(ChannelDefinition channel) {
        String user = "channel " + Typed.quote(channel.id());
        ParameterValues values = new ParameterValues(channel.kind().parameters(), channel.parameters());
        values.unknown().forEach(sentence -> unknown.add(user + ": " + sentence));
        return new ChannelSettings(channel.id(), channel.kind(),
                InvalidInputException.within(user, () -> details(channel.kind(), values, user)));
    }

    Map<Integer, Double> whiteBalance() {
        return whiteBalance;
    }

    List<String> unknown() {
        return unknown;
    }

    private static boolean isField(ChannelDefinition channel) {
        return channel.kind() == ChannelKind.TEXT_FIELD || channel.kind() == ChannelKind.NUMBER_FIELD;
    }

    /** All digits if the fields leave none. */
    private Window longestFreeRun(Collection<ChannelSettings> fields) {
        BitSet taken = new BitSet();
        for (ChannelSettings field : fields) {
            Window window = field.details() instanceof ChannelSettings.ForNumber number ? number.window()
                    : ((ChannelSettings.OnDigits) field.details()).window();
            taken.set(window.first(), window.first() + window.width());
        }
        taken.set(layout.digits());
        return IntStream.range(0, layout.digits()).filter(digit -> !taken.get(digit))
                .mapToObj(first -> new Window(layout, first, taken.nextSetBit(first) - first))
                .max(Comparator.comparingInt(Window::width)).orElse(main);
    }

    private ChannelSettings.Details details(ChannelKind kind, ParameterValues values, String user) {
        return switch (kind) {
            case TEXT, SEGMENTS -> new ChannelSettings.OnDigits(main);
            case TEXT_FIELD -> new ChannelSettings.OnDigits(field(values));
            case NUMBER -> number(main, values);
            case NUMBER_FIELD -> number(field(values), values);
            case TIME, CLOCK ->
                new ChannelSettings.ForTime(main, values.parse(ChannelParameters.PATTERN, TimePattern::new),
                        values.flag(ChannelParameters.BLINK_COLON));
            case LED, DIMMABLE_LED -> new ChannelSettings.OnLeds(leds(values, ChannelParameters.ADDRESS, user));
            case BAR -> new ChannelSettings.OnLeds(leds(values, ChannelParameters.LEDS, user));
            case RGB_LED -> colour(values, user);
            case KEY_STATE -> new ChannelSettings.ForKey(values.require(ChannelParameters.KEY, "K1KS1", keyMap::find));
            case LEDS, BRIGHTNESS, POWER, BLINK, PREVIEW -> new ChannelSettings.Whole();
        };
    }

    private Window field(ParameterValues values) {
        return values.require(ChannelParameters.DIGITS, "1-4", text -> {
            if (layout.digits() == 0) {
                throw new InvalidInputException("the Thing has no digits; set its parameter 'digits'");
            }
            List<Integer> digits = Typed.wholes(text, 1, layout.digits());
            if (digits.isEmpty() || !digits.equals(Typed.span(digits.get(0), digits.get(0) + digits.size() - 1))) {
                throw new InvalidInputException("give neighbouring digits from left to right, like 1-4");
            }
            return new Window(layout, digits.get(0) - 1, digits.size());
        });
    }

    private ChannelSettings.ForNumber number(Window window, ParameterValues values) {
        NumberStyle style = new NumberStyle(values.optionalWhole(ChannelParameters.DECIMALS),
                values.flag(ChannelParameters.LEADING_ZEROS), values.text(ChannelParameters.SUFFIX));
        int suffixWidth = values.parse(ChannelParameters.SUFFIX, text -> style.suffixWidth(layout.type()));
        if (suffixWidth > 0 && suffixWidth >= window.width()) {
            throw values.refusal(ChannelParameters.SUFFIX,
                    "it leaves none of the " + window.width() + " digits for the number; shorten it");
        }
        return new ChannelSettings.ForNumber(window, style, values.parse(ChannelParameters.UNIT, Typed::clean),
                Duration.ofSeconds(values.whole(ChannelParameters.STALE_AFTER)));
    }

    private List<Integer> leds(ParameterValues values, Parameter parameter, String user) {
        List<Integer> leds = values.require(parameter, usage.leds().name(0), text -> usage.useAll(text, user));
        if (leds.isEmpty()) {
            throw values.refusal(parameter, "it names no LED; write an address like " + usage.leds().name(0));
        }
        return leds;
    }

    private ChannelSettings.OnLeds colour(ParameterValues values, String user) {
        List<Parameter> colours = List.of(ChannelParameters.RED, ChannelParameters.GREEN, ChannelParameters.BLUE);
        List<Double> balance = values.parse(ChannelParameters.WHITE_BALANCE,
                text -> Typed.words(text.replace("%", "")).stream().map(word -> Typed.decimal(word, 0, 100)).toList());
        if (balance.size() != colours.size()) {
            throw values.refusal(ChannelParameters.WHITE_BALANCE,
                    "give three percentages, for red, green and blue, like 100, 70, 80");
        }
        List<Integer> leds = new ArrayList<>();
        for (Parameter colour : colours) {
            List<Integer> one = leds(values, colour, user);
            if (one.size() != 1) {
                throw values.refusal(colour, "give one LED");
            }
            whiteBalance.put(one.get(0), balance.get(leds.size()) / 100);
            leds.add(one.get(0));
        }
        return new ChannelSettings.OnLeds(leds);
    }
}
