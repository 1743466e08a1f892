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
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.channel.BroughtChannel;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.DriverSettings;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.KeypadSettings;
import org.openhab.binding.ledpanel.internal.settings.wiring.Wiring;

/**
 * All that a panel needs to run, known to be valid.
 *
 * @param refreshInterval zero for no refresh
 * @param channels by id, all but those of the keys
 * @param boardChannels those of them that the module or a parameter brings
 * @param overlaps a sentence for each LED that has several users
 * @param effective the value in force of each parameter
 * @param unknownParameters a sentence for each parameter that was given but does not exist
 * @param notices what is wrong without keeping the panel from running, as sentences for its status
 */
@NonNullByDefault
public record PanelSettings(ChipType chip, Wiring wiring, DriverSettings driver, DisplaySettings display,
        KeypadSettings keypad, PageSettings paging, Duration refreshInterval, boolean blankOnStop, String startupText,
        Map<String, PanelChannel> channels, List<BroughtChannel> boardChannels, List<String> overlaps,
        Map<String, String> effective, List<String> unknownParameters, List<String> notices) {

    public static final String KEYS_CHANNEL = "keys";
    /** A named key's gestures go to the channel of its name with this ending. */
    public static final String GESTURE_SUFFIX = "-gesture";

    public PanelSettings {
        channels = Collections.unmodifiableMap(new LinkedHashMap<>(channels));
        boardChannels = List.copyOf(boardChannels);
        overlaps = List.copyOf(overlaps);
        effective = Collections.unmodifiableMap(new LinkedHashMap<>(effective));
        unknownParameters = List.copyOf(unknownParameters);
        notices = List.copyOf(notices);
    }

    /** The Thing's UID, or the tool's name for the panel. */
    public String owner() {
        return wiring.peripheral().owner();
    }

    public PanelChannel channel(String id) {
        @Nullable
        PanelChannel channel = channels.get(id);
        if (channel == null) {
            throw new InvalidInputException(
                    Typed.quote(id) + " is not a channel; the channels are " + String.join(", ", channels.keySet()));
        }
        return channel;
    }

    /** The named keys that get trigger channels. */
    public List<Button> keysWithChannels() {
        return keypad.map().named().stream().filter(button -> !isSecret(button)).toList();
    }

    /** The ids of all channels that an Item can be linked to, those of the keys included. */
    public List<String> channelIdsInOpenHab() {
        List<String> ids = new ArrayList<>(List.of(KEYS_CHANNEL));
        channels.values().stream().filter(channel -> channel.kind().origin() != ChannelKind.Origin.INTERNAL)
                .forEach(channel -> ids.add(channel.id()));
        keysWithChannels().forEach(key -> ids.addAll(List.of(key.name(), key.name() + GESTURE_SUFFIX)));
        return ids;
    }

    /** Whether a key is a digit of a code, or a chord has such a key. Its events must not leave the panel. */
    public boolean isSecret(Button button) {
        return channels.values().stream().filter(PanelChannel.CodeTaking.class::isInstance)
                .flatMap(channel -> ((PanelChannel.CodeTaking) channel).secretKeys().stream())
                .anyMatch(digit -> (digit.keys() & button.keys()) != 0);
    }
}
