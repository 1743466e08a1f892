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

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.ChannelKinds;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Subject;

/**
 * The part of a Thing's settings that can run. A mistake in one channel or in the font must not cost the user the clock
 * and the keys, so that channel or the font is left out.
 *
 * @param faults why something was left out
 */
@NonNullByDefault
public record RunnableSettings(PanelSettings settings, List<InvalidInputException> faults) {
    private static final List<String> FONT_PARAMETERS = List.of(Parameters.FONT.name(), Parameters.FONT_SIZE.name());

    public RunnableSettings {
        faults = List.copyOf(faults);
    }

    /**
     * @param language of the names of days and months
     * @param check refuses a channel for reasons that only openHAB knows, such as an unknown unit
     * @throws InvalidInputException for a mistake that nothing can run with
     */
    public static RunnableSettings parse(String owner, ChipType chip, Map<String, ?> parameters,
            List<ChannelDefinition> channels, Supplier<Locale> language, Consumer<PanelChannel> check) {
        Map<String, Object> remaining = new HashMap<>(parameters);
        Set<String> leftOut = new HashSet<>();
        List<InvalidInputException> faults = new ArrayList<>();
        // Each try starts afresh, since a channel may have claimed keys or digits before its mistake was found.
        while (true) {
            try {
                PanelSettings settings = new SettingsParser(chip, remaining, leftOut).parse(owner, channels, language);
                settings.channels().values().forEach(check);
                return new RunnableSettings(settings, faults);
            } catch (InvalidInputException fault) {
                faults.add(fault);
                Subject subject = fault.subject().orElse(Subject.of("", ""));
                boolean canGoOn = subject.channel().isEmpty()
                        ? FONT_PARAMETERS.contains(subject.parameter()) && remaining.keySet().removeAll(FONT_PARAMETERS)
                        : !isCode(subject.channel(), channels) && leftOut.add(subject.channel());
                if (!canGoOn) {
                    // Without its font a panel may have no room for its lines. The font is then what must be mended.
                    throw isFont(faults.get(0)) && subject.channel().isEmpty() ? faults.get(0) : fault;
                }
            }
        }
    }

    /** The ids of the channels that are left out. */
    public List<String> leftOutChannels() {
        return faults.stream().flatMap(fault -> fault.subject().stream()).map(Subject::channel)
                .filter(id -> !id.isEmpty()).toList();
    }

    /** Whether a fault is the font's, and not a channel's. */
    public static boolean isFont(InvalidInputException fault) {
        return fault.subject().filter(subject -> subject.channel().isEmpty()).isPresent();
    }

    /** Without its channel, the digits of a code would become key events that anyone can listen to. */
    private static boolean isCode(String id, List<ChannelDefinition> channels) {
        return channels.stream()
                .anyMatch(channel -> channel.id().equals(id) && ChannelKinds.CODE.equals(channel.kind()));
    }
}
