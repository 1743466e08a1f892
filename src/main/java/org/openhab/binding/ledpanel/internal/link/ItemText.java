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
package org.openhab.binding.ledpanel.internal.link;

import java.util.IllegalFormatException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import javax.measure.Unit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TimeZoneProvider;
import org.openhab.core.items.Item;
import org.openhab.core.library.types.DateTimeType;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.types.State;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.UnDefType;
import org.openhab.core.types.util.UnitUtils;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Writes an Item's state as openHAB's UI does: by the Item's pattern, unit, options or transformation. */
@NonNullByDefault
final class ItemText {
    private static final Pattern TRANSFORMATION = Pattern.compile("(.*?)\\((.*)\\):(.*)");
    /** A pattern's text up to its first conversion, if that writes a number in decimal digits. */
    private static final Pattern NUMBER_PATTERN = Pattern
            .compile("((?:[^%]|%%)*+)%((?:1\\$)?[-+ 0,#]*\\d*(?:\\.\\d+)?[dfegsEGS])(.*)", Pattern.DOTALL);

    private static final Pattern NUMBER_AND_UNIT = Pattern
            .compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?( ?[^\\d\\s.,:]{1,7})?");

    /** A width or a precision of 1,000 or more. Java would allocate that many characters, for billions too. */
    private static final Pattern HUGE_FIELD = Pattern.compile("%[^a-zA-Z%]*?[1-9]\\d{3}");

    private final Logger logger = LoggerFactory.getLogger(ItemText.class);
    private final LocaleProvider language;
    private final TimeZoneProvider timeZones;
    private final LinkServices services;
    private final Transformations transformations;

    ItemText(LocaleProvider language, TimeZoneProvider timeZones, LinkServices services,
            Transformations transformations) {
        this.language = language;
        this.timeZones = timeZones;
        this.services = services;
        this.transformations = transformations;
    }

    /** Starts the transformation of a state in the background, if the Item's pattern has one. */
    void requestTransformation(Item item, State state) {
        transformationOf(patternOf(item.getStateDescription(language.getLocale())), state)
                .ifPresent(request -> transformations.request(item.getName(), request));
    }

    /** The state for which the Item's transformation has last run. */
    Optional<State> lastTransformedState(Item item) {
        return transformations.lastResultOf(item.getName()).map(result -> result.request().state());
    }

    /**
     * @param plain what the channel would get without the Item's format
     * @return empty if the Item's transformation has not run for this state yet
     */
    Optional<Value> write(Item item, State state, Value plain) {
        String label = Objects.toString(item.getLabel(), "").isBlank() ? item.getName()
                : String.valueOf(item.getLabel());
        StateDescription description = item.getStateDescription(language.getLocale());
        String pattern = patternOf(description);
        Optional<Transformations.Request> request = transformationOf(pattern, state);
        if (request.isPresent() && !transformations.isStuck(item.getName())) {
            return transformations.lastResultOf(item.getName())
                    .filter(result -> result.request().isSameAs(request.get()))
                    .map(result -> transformed(result.text(), state, plain, label));
        }
        if (state instanceof UnDefType || pattern != null && TRANSFORMATION.matcher(pattern).find()) {
            return Optional.of(transformed(Optional.empty(), state, plain, label));
        }
        Optional<String> option = description == null ? Optional.empty() : optionLabel(description, state);
        if (option.isPresent()) {
            return Optional.of(Value.Written.ofText(plain, label, formatOption(pattern, option.get())));
        }
        return Optional.of(pattern == null ? asItIs(state.toString(), state, plain, label)
                : formatState(pattern, inUnitOf(pattern, state), plain, label));
    }

    private static @Nullable String patternOf(@Nullable StateDescription description) {
        String pattern = description == null ? null : description.getPattern();
        // In a transformation only the end is a format. What comes before may be a script, with any numbers.
        if (pattern != null
                && HUGE_FIELD.matcher(TRANSFORMATION.matcher(pattern).replaceFirst("$3").replace("%%", "")).find()) {
            throw new InvalidInputException("its Item's pattern " + Typed.quote(pattern)
                    + " asks for 1,000 characters or more; correct the pattern in the Item's state description");
        }
        return pattern;
    }

    /** Empty if the pattern has no transformation, or one that cannot run. openHAB then shows the bare state. */
    private Optional<Transformations.Request> transformationOf(@Nullable String pattern, State state) {
        Matcher parts = TRANSFORMATION.matcher(Objects.toString(pattern, ""));
        try {
            return !parts.find() ? Optional.empty()
                    : services.transformations().apply(parts.group(1))
                            .map(service -> new Transformations.Request(service, parts.group(2),
                                    state instanceof UnDefType ? state.toString() : format(state, parts.group(3)),
                                    state));
        } catch (IllegalArgumentException e) {
            logger.debug("The pattern {} does not fit its state: {}", Typed.quote(parts.group()), e.getMessage());
            return Optional.empty();
        }
    }

    /** A missing value stays missing, unless the transformation has a word for it, as a map with NULL=off does. */
    private static Value transformed(Optional<String> text, State state, Value plain, String label) {
        if (state instanceof UnDefType
                && text.filter(word -> !word.isBlank() && !word.contains(state.toString())).isEmpty()) {
            return Value.Undefined.UNDEF;
        }
        return asItIs(text.orElse(state.toString()), state, plain, label);
    }

    private Value.Written formatState(String pattern, State state, Value plain, String label) {
        Matcher number = NUMBER_PATTERN.matcher(pattern);
        try {
            String text = format(state, pattern);
            if (!isNumber(state) || !number.matches()) {
                return Value.Written.ofText(plain, label, text);
            }
            // Without thousands' separators, which on digits would read as a decimal point.
            String prefix = number.group(1).replace("%%", "%");
            String rest = format(state, "%" + number.group(2).replace(",", "") + number.group(3));
            return Value.Written.ofNumber(plain, label, text, prefix, rest);
        } catch (IllegalArgumentException e) {
            logger.debug("The pattern of {} does not fit its state: {}", Typed.quote(label), e.getMessage());
            return asItIs(state.toString(), state, plain, label);
        }
    }

    /** For text that no pattern has made. It is a number if the state is one, and at most a unit follows it. */
    private static Value.Written asItIs(String text, State state, Value plain, String label) {
        return isNumber(state) && NUMBER_AND_UNIT.matcher(text).matches()
                ? Value.Written.ofNumber(plain, label, text, "", text)
                : Value.Written.ofText(plain, label, text);
    }

    /** A colour is a DecimalType too, but is written as three numbers. */
    private static boolean isNumber(State state) {
        return state instanceof DecimalType && !(state instanceof HSBType) || state instanceof QuantityType;
    }

    private String format(State state, String pattern) {
        return state instanceof DateTimeType time ? time.format(pattern, timeZones.getTimeZone())
                : state.format(pattern);
    }

    private static Optional<String> optionLabel(StateDescription description, State state) {
        return description.getOptions().stream().filter(option -> option.getValue().equals(state.toString()))
                .flatMap(option -> Optional.ofNullable(option.getLabel()).stream()).findFirst();
    }

    private static String formatOption(@Nullable String pattern, String label) {
        try {
            return pattern == null ? label : String.format(pattern, label);
        } catch (IllegalFormatException e) {
            return label;
        }
    }

    /** A pattern may name another unit than the Item has. */
    private static State inUnitOf(String pattern, State state) {
        Unit<?> unit = state instanceof QuantityType ? UnitUtils.parseUnit(pattern) : null;
        return unit != null && state instanceof QuantityType<?> quantity
                ? Values.converted(quantity, unit).map(State.class::cast).orElse(state)
                : state;
    }
}
