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

import static org.openhab.binding.ledpanel.internal.settings.ChannelParameters.*;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;

/** The types of channel, but for those of the keys. */
@NonNullByDefault
public enum ChannelKind {
    TEXT(Origin.BUILT_IN, Role.SCENE, "String", ALIGN),
    NUMBER(Origin.BUILT_IN, Role.SCENE, "Number", DECIMALS, LEADING_ZEROS, UNIT, PREFIX, SUFFIX, FORMAT, STALE_AFTER),
    TIME(Origin.BUILT_IN, Role.SCENE, "DateTime", PATTERN),
    CLOCK(Origin.BUILT_IN, Role.SCENE, "Switch", PATTERN, BLINK_COLON),
    SEGMENTS(Origin.BUILT_IN, Role.SCENE, "String"),
    LEDS(Origin.BUILT_IN, Role.LAMP, "String"),
    BRIGHTNESS(Origin.BUILT_IN, Role.CONTROL, "Dimmer"),
    POWER(Origin.BUILT_IN, Role.CONTROL, "Switch"),
    BLINK(Origin.BUILT_IN, Role.CONTROL, "Switch"),
    PREVIEW(Origin.BUILT_IN, Role.REPORT, "Image"),
    PAGE(Origin.BROUGHT, Role.REPORT, "String"),
    LED(Origin.ADDED, Role.LAMP, "Switch", ADDRESS),
    DIMMABLE_LED(Origin.ADDED, Role.LAMP, "Dimmer", ADDRESS),
    RGB_LED(Origin.ADDED, Role.LAMP, "Color", RED, GREEN, BLUE, WHITE_BALANCE),
    BAR(Origin.ADDED, Role.LAMP, "Dimmer", ChannelParameters.LEDS),
    GAUGE(Origin.ADDED, Role.LAMP, "Number", ChannelParameters.LEDS, MIN.orElse(0), MAX.orElse(100), UNIT),
    TEXT_FIELD(Origin.ADDED, Role.SCENE, "String", DIGITS, ALIGN),
    NUMBER_FIELD(Origin.ADDED, Role.SCENE, "Number", DIGITS, DECIMALS, LEADING_ZEROS, UNIT, PREFIX, SUFFIX, FORMAT,
            STALE_AFTER),
    BLINK_FIELD(Origin.ADDED, Role.CONTROL, "Switch", DIGITS),
    IMAGE(Origin.ADDED, Role.SCENE, "String", DIGITS),
    CHART(Origin.ADDED, Role.SCENE, "Number", DIGITS, MIN, MAX, UNIT),
    KEY_STATE(Origin.ADDED_WITH_KEYS, Role.REPORT, "Contact", KEY),
    SETPOINT(Origin.ADDED_WITH_KEYS, Role.SCENE, "Number", MIN, MAX, STEP, UP_KEY, DOWN_KEY, CONFIRM_KEY, DIGITS,
            DECIMALS, LEADING_ZEROS, UNIT, PREFIX, SUFFIX, FORMAT, STALE_AFTER),
    CODE(Origin.ADDED_WITH_KEYS, Role.TRIGGER, "", CODES, ENTER_KEY, CLEAR_KEY, KEYS);

    /** How a Thing comes by such a channel. */
    private enum Origin {
        BUILT_IN,
        /** By a parameter. */
        BROUGHT,
        ADDED,
        ADDED_WITH_KEYS
    }

    /** What such a channel is for. */
    public enum Role {
        /** It shows something on the digits or pixels, and can be a page. */
        SCENE,
        /** It lights single LEDs. */
        LAMP,
        /** It changes how all that looks. */
        CONTROL,
        /** Its state comes from the panel. */
        REPORT,
        TRIGGER
    }

    private final Origin origin;
    private final Role role;
    private final String itemType;
    private final List<Parameter> parameters;

    ChannelKind(Origin origin, Role role, String itemType, Parameter... parameters) {
        this.origin = origin;
        this.role = role;
        this.itemType = itemType;
        this.parameters = List.of(parameters);
    }

    public static Optional<ChannelKind> byId(String id) {
        return Arrays.stream(values()).filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** The values of those parameters of a channel that name LEDs. */
    public static List<String> ledLists(Map<String, Object> parameters) {
        return Stream.of(ADDRESS, ChannelParameters.LEDS, RED, GREEN, BLUE).map(Parameter::name)
                .filter(parameters::containsKey).map(name -> String.valueOf(parameters.get(name))).toList();
    }

    /** The channel type's id, which for a built-in channel is also the channel's. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether every Thing has this channel. */
    public boolean isBuiltIn() {
        return origin == Origin.BUILT_IN;
    }

    /** Whether users add channels of this type. */
    public boolean isAdded() {
        return origin == Origin.ADDED || needsKeys();
    }

    public boolean needsKeys() {
        return origin == Origin.ADDED_WITH_KEYS;
    }

    public Role role() {
        return role;
    }

    /** Whether its Item tells it what to show. */
    public boolean showsItem() {
        return role == Role.SCENE || role == Role.LAMP || role == Role.CONTROL;
    }

    /** Empty for a trigger. */
    public String itemType() {
        return itemType;
    }

    public List<Parameter> parameters() {
        return parameters;
    }
}
