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

import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.ADDRESS;
import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.BLINK_COLON;
import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.DECIMALS;
import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.DIGITS;
import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.LEADING_ZEROS;
import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.PATTERN;
import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.STALE_AFTER;
import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.SUFFIX;
import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.UNIT;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;

/** The types of state channel. */
@NonNullByDefault
public enum ChannelKind {
    TEXT("String"),
    NUMBER("Number", DECIMALS, LEADING_ZEROS, UNIT, SUFFIX, STALE_AFTER),
    TIME("DateTime", PATTERN),
    CLOCK("Switch", PATTERN, BLINK_COLON),
    SEGMENTS("String"),
    LEDS("String"),
    BRIGHTNESS("Dimmer"),
    POWER("Switch"),
    BLINK("Switch"),
    PREVIEW("Image"),
    // Users add the rest.
    LED("Switch", ADDRESS),
    DIMMABLE_LED("Dimmer", ADDRESS),
    RGB_LED("Color", ChannelParameters.RED, ChannelParameters.GREEN, ChannelParameters.BLUE,
            ChannelParameters.WHITE_BALANCE),
    BAR("Dimmer", ChannelParameters.LEDS),
    TEXT_FIELD("String", DIGITS),
    NUMBER_FIELD("Number", DIGITS, DECIMALS, LEADING_ZEROS, UNIT, SUFFIX, STALE_AFTER),
    KEY_STATE("Contact", ChannelParameters.KEY);

    private final String itemType;
    private final List<Parameter> parameters;

    ChannelKind(String itemType, Parameter... parameters) {
        this.itemType = itemType;
        this.parameters = List.of(parameters);
    }

    public static Optional<ChannelKind> byId(String id) {
        return Arrays.stream(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** The values of those parameters of a channel that name LEDs. */
    public static List<String> ledLists(Map<String, Object> parameters) {
        return Stream
                .of(ADDRESS, ChannelParameters.LEDS, ChannelParameters.RED, ChannelParameters.GREEN,
                        ChannelParameters.BLUE)
                .map(Parameter::name).filter(parameters::containsKey).map(name -> String.valueOf(parameters.get(name)))
                .toList();
    }

    /** The channel type's id, which for a built-in channel is also the channel's. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether every Thing has this channel. */
    public boolean isBuiltIn() {
        return compareTo(PREVIEW) <= 0;
    }

    public String itemType() {
        return itemType;
    }

    public List<Parameter> parameters() {
        return List.copyOf(parameters);
    }
}
