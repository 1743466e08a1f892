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
package org.openhab.binding.ledpanel.internal.channel;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** The parameters that several kinds of channel have. */
@NonNullByDefault
public final class SharedParameters {
    /** Beyond any reading, and small enough for exact arithmetic. */
    public static final double LARGEST = 1e12;

    public static final Parameter DIGITS = Parameter.text("digits");
    public static final Parameter LINE = Parameter.whole("line", 1, 16);
    public static final Parameter ITEM = Parameter.item("item");
    /** For text and time. Numbers have more formats, and this one among them. */
    public static final Parameter FORMAT = Parameter.choice("format", "plain", ITEM.name());
    public static final Parameter UNIT = Parameter.text("unit");
    public static final Parameter MIN = Parameter.decimal("min", -LARGEST, LARGEST);
    public static final Parameter MAX = Parameter.decimal("max", -LARGEST, LARGEST);
    public static final Parameter ADDRESS = Parameter.text("address");
    public static final Parameter LEDS = Parameter.text("leds");
    public static final List<Parameter> COLOURS = List.of(Parameter.text("red"), Parameter.text("green"),
            Parameter.text("blue"));

    /** The names of the parameters that say which LEDs a channel has. */
    public static final List<String> LED_PARAMETERS = Stream.concat(Stream.of(ADDRESS, LEDS), COLOURS.stream())
            .map(Parameter::name).toList();

    private SharedParameters() {
    }

    /** The values of those parameters of a channel that name LEDs. */
    public static List<String> ledLists(Map<String, Object> parameters) {
        return LED_PARAMETERS.stream().filter(parameters::containsKey).map(name -> String.valueOf(parameters.get(name)))
                .toList();
    }

    public static String itemName(String text) {
        String name = Typed.clean(text);
        if (!name.matches("\\w+")) {
            throw new InvalidInputException(Typed.quote(name)
                    + " is not an Item's name; give its name, which has only letters, digits and _, and not its label");
        }
        return name;
    }

    public static void requireMinBelowMax(ParameterValues values) {
        if (values.has(MIN) && values.has(MAX) && values.decimal(MIN) >= values.decimal(MAX)) {
            throw values.refusal(MIN,
                    "it is not below " + values.assignment(MAX) + "; lower the one or raise the other");
        }
    }
}
