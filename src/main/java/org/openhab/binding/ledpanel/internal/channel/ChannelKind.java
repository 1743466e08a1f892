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
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;

/**
 * A type of channel.
 *
 * @param id the channel type's id, which for a built-in channel is also the channel's
 * @param itemType for a trigger empty, or Switch if its events switch a linked Item on
 * @param parser makes a channel of this kind, or refuses its parameters
 */
@NonNullByDefault
public record ChannelKind(String id, Origin origin, Role role, String itemType,
        Function<ChannelSetup, PanelChannel> parser, List<Parameter> parameters) {
    /** How a Thing comes by such a channel. */
    public enum Origin {
        BUILT_IN,
        /** It comes with a parameter or with another channel. */
        BROUGHT,
        ADDED,
        ADDED_WITH_KEYS,
        /** A parameter makes it, and openHAB does not see it. */
        INTERNAL
    }

    /** What such a channel is for. */
    public enum Role {
        /** Shows its Item on the digits or pixels, and can be a page. */
        SCENE,
        /** Shows its Item on single LEDs. */
        LAMP,
        /** Lets its Item set the whole display's brightness, power or blinking. */
        CONTROL,
        /** Shows its Item's new values as messages. */
        NOTICE,
        /** Takes commands, and has a state that comes from the panel. */
        NAVIGATION,
        /** Only reports a state, or a picture of the display. */
        REPORT,
        TRIGGER
    }

    public ChannelKind {
        parameters = List.copyOf(parameters);
    }

    /** A kind that shows an Item also gets the parameter {@code item}. */
    public static ChannelKind of(String id, Origin origin, Role role, String itemType,
            Function<ChannelSetup, PanelChannel> parser, Parameter... parameters) {
        return new ChannelKind(id, origin, role, itemType, parser,
                Stream.concat(Stream.of(SharedParameters.ITEM).filter(item -> showsItem(role)), Stream.of(parameters))
                        .toList());
    }

    /** The same as a channel that users add, on digits of their choice. */
    public ChannelKind asField() {
        return new ChannelKind(id + "-field", Origin.ADDED, role, itemType, parser,
                Stream.concat(Stream.of(SharedParameters.DIGITS, SharedParameters.LINE), parameters.stream()).toList());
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

    /** Whether its Item tells it what to show. */
    public boolean showsItem() {
        return showsItem(role);
    }

    private static boolean showsItem(Role role) {
        return role == Role.SCENE || role == Role.LAMP || role == Role.CONTROL || role == Role.NOTICE;
    }

    public boolean switchesItemOn() {
        return role == Role.TRIGGER && !itemType.isEmpty();
    }

    @Override
    public String toString() {
        return id;
    }
}
