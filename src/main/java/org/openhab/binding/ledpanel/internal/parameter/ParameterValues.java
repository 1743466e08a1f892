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
package org.openhab.binding.ledpanel.internal.parameter;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Subject;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Reads the values given for some declared parameters. A refusal names the parameter and its value. */
@NonNullByDefault
public final class ParameterValues {
    private static final String HIDDEN = "(hidden)";

    private final Map<String, Parameter> declared = new LinkedHashMap<>();
    private final Map<String, String> given = new HashMap<>();
    private final Map<String, String> board = new HashMap<>();
    private final List<String> unknown = new ArrayList<>();

    public ParameterValues(List<Parameter> parameters, Map<String, ?> values) {
        parameters.forEach(parameter -> declared.put(parameter.name(), parameter));
        new TreeMap<String, Object>(values).forEach((name, value) -> {
            String text = Typed.unquote(asText(value));
            if (!declared.containsKey(name)) {
                unknown.add(name);
            } else if (!text.isBlank()) {
                given.put(name, text);
            }
        });
    }

    private static String asText(@Nullable Object value) {
        if (value instanceof Collection<?> items) {
            return items.stream().map(ParameterValues::asText).collect(Collectors.joining(", "));
        }
        return value == null ? "" : value.toString();
    }

    /** Takes values that count where none is given. */
    public void applyBoard(Map<String, String> values) {
        board.putAll(values);
    }

    /** A sentence for each given name that is not declared. */
    public List<String> unknown() {
        return unknown.stream().map(name -> Typed.quote(name) + " is not a parameter here; " + declared.keySet()
                .stream().filter(name::equalsIgnoreCase).findFirst().map(known -> "write " + known)
                .orElse(declared.isEmpty() ? "there are none" : "there are " + String.join(", ", declared.keySet())))
                .toList();
    }

    /** The value in force of each parameter that has one. */
    public Map<String, String> effective() {
        Map<String, String> effective = new LinkedHashMap<>();
        declared.values().stream().filter(this::has)
                .forEach(parameter -> effective.put(parameter.name(), parameter.secret() ? HIDDEN : text(parameter)));
        return effective;
    }

    /** Whether the user gave it, and not a board or the default. */
    public boolean isGiven(Parameter parameter) {
        return given.containsKey(parameter.name());
    }

    public boolean has(Parameter parameter) {
        return !text(parameter).isEmpty();
    }

    /** The value as it was typed. */
    public String text(Parameter parameter) {
        return given.getOrDefault(parameter.name(), fallback(parameter));
    }

    public <T> T parse(Parameter parameter, Function<String, T> parser) {
        String text = text(parameter);
        return InvalidInputException.withinParameter(Subject.of(parameter.name(), assignment(parameter)),
                () -> parser.apply(text));
    }

    /** Parses a parameter if it has a value. */
    public <T> Optional<T> optional(Parameter parameter, Function<String, T> parser) {
        return has(parameter) ? Optional.of(parse(parameter, parser)) : Optional.empty();
    }

    /** The value that counts where the user gives none: the board's, or else the default. */
    public String fallback(Parameter parameter) {
        return board.getOrDefault(parameter.name(), own(parameter).defaultValue());
    }

    /** Parses a parameter that must have a value. */
    public <T> T require(Parameter parameter, String example, Function<String, T> parser) {
        if (!has(parameter)) {
            throw missing(parameter, "set it like " + parameter.name() + "=\"" + example + "\"");
        }
        return parse(parameter, parser);
    }

    public InvalidInputException refusal(Parameter parameter, String reason) {
        return new InvalidInputException(assignment(parameter) + ": " + reason,
                Subject.of(parameter.name(), assignment(parameter)));
    }

    public InvalidInputException missing(Parameter parameter, String advice) {
        Subject subject = Subject.of(parameter.name(), "'" + parameter.name() + "'");
        return new InvalidInputException(subject.mention() + " is missing; "
                + unknown.stream().filter(parameter.name()::equalsIgnoreCase).findFirst()
                        .map(name -> "letter case counts, so " + Typed.quote(name) + " does not set it").orElse(advice),
                subject);
    }

    /** The parameter with its value, for a refusal. */
    public String assignment(Parameter parameter) {
        return parameter.name() + "=" + (parameter.secret() ? HIDDEN : Typed.quote(text(parameter)));
    }

    public int whole(Parameter parameter) {
        return parse(parameter, text -> Typed.whole(text, (int) own(parameter).min(), (int) own(parameter).max()));
    }

    public OptionalInt optionalWhole(Parameter parameter) {
        return has(parameter) ? OptionalInt.of(whole(parameter)) : OptionalInt.empty();
    }

    public double decimal(Parameter parameter) {
        return parse(parameter, text -> Typed.decimal(text, own(parameter).min(), own(parameter).max()));
    }

    public Duration millis(Parameter parameter) {
        return Duration.ofMillis(whole(parameter));
    }

    public boolean flag(Parameter parameter) {
        return switch (parse(parameter, Typed::clean).toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on", "1" -> true;
            case "false", "no", "off", "0" -> false;
            default -> throw refusal(parameter, "allowed are true and false");
        };
    }

    /** The option that the value stands for. */
    public String choice(Parameter parameter) {
        List<String> options = own(parameter).options();
        String value = parse(parameter, Typed::clean).replace(',', '.').replaceFirst("\\.0+$", "");
        return options.stream().filter(option -> spelling(option).equals(spelling(value))).findFirst()
                .orElseThrow(() -> refusal(parameter, "allowed are " + String.join(", ", options)));
    }

    /** FC16 is fc-16, and centre is center. */
    private static String spelling(String option) {
        return option.toLowerCase(Locale.ROOT).replaceAll("(?<=\\p{Alnum})[-_ ](?=\\p{Alnum})", "").replace("centre",
                "center");
    }

    public boolean is(Parameter parameter, String option) {
        return option.equals(choice(parameter));
    }

    /** The declaration with this chip's range and default. */
    private Parameter own(Parameter parameter) {
        return declared.getOrDefault(parameter.name(), parameter);
    }
}
