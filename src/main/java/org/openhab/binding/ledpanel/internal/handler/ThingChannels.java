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
package org.openhab.binding.ledpanel.internal.handler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.channel.BroughtChannel;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelKinds;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SharedParameters;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.link.Values;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;

/** A Thing's channels, told apart into the user's and those that the binding makes for keys and modules. */
@NonNullByDefault
final class ThingChannels {
    /** Marks a channel that the binding made. Its value is the addresses of its LEDs, so that a user's edit shows. */
    private static final String MADE = "generatedFor";
    private static final String FOR_KEY = "keyMap";

    private static final ChannelTypeUID RAW_BUTTON = new ChannelTypeUID("system", "rawbutton");
    private static final ChannelTypeUID BUTTON = new ChannelTypeUID("system", "button");
    /** The UI's Code tab writes a channel's type without its "system", and what is read back then has these. */
    private static final Set<ChannelTypeUID> COPIED_KEY_TYPES = Set.of(ownType(RAW_BUTTON.getId()),
            ownType(BUTTON.getId()));
    private static final String KEYS_DESCRIPTION = "Every key event, like up:LONG_PRESSED, or K2KS5:PRESSED "
            + "for a key with no name.";

    private final Thing thing;

    ThingChannels(Thing thing) {
        this.thing = thing;
    }

    /** The channels that the Thing type or the user has defined, and what the user has set on those of a module. */
    List<ChannelDefinition> definitions() {
        List<ChannelDefinition> definitions = new ArrayList<>();
        for (Channel channel : thing.getChannels()) {
            Map<String, Object> parameters = withoutNulls(channel.getConfiguration());
            if (isMade(channel)) {
                // Its LEDs are the module's to say, so that they change with the module.
                parameters.keySet().removeAll(SharedParameters.LED_PARAMETERS);
            }
            kindOf(channel).ifPresent(
                    kind -> definitions.add(new ChannelDefinition(idOf(channel), kind, parameters, isMade(channel))));
        }
        return definitions;
    }

    /** The ids of the state channels that a file defines by an Item type alone, and that are of no known kind. */
    List<String> untyped() {
        return thing
                .getChannels().stream().filter(channel -> channel.getChannelTypeUID() == null
                        && channel.getAcceptedItemType() != null && kindOf(channel).isEmpty())
                .map(ThingChannels::idOf).toList();
    }

    /** The channels that the settings call for. One that stays keeps the user's label. */
    List<Channel> matching(PanelSettings settings, ThingHandlerCallback callback) {
        Map<String, Channel> wanted = new LinkedHashMap<>();
        settings.keysWithChannels().stream().map(Button::name).forEach(name -> {
            add(wanted, builder(callback, name, RAW_BUTTON, FOR_KEY).withLabel("Key " + name)
                    .withDescription("PRESSED when the key " + name + " goes down, and RELEASED when it comes up."));
            add(wanted,
                    builder(callback, name + PanelSettings.GESTURE_SUFFIX, BUTTON, FOR_KEY)
                            .withLabel("Key " + name + " Gesture")
                            .withDescription("SHORT_PRESSED, DOUBLE_PRESSED or LONG_PRESSED for the key " + name
                                    + ", and REPEATED while it is held if repeats are on."));
        });
        for (BroughtChannel brought : settings.boardChannels()) {
            ChannelDefinition led = brought.definition();
            add(wanted, builder(callback, led.id(), ownType(led.kind().id()), ledsOf(led.parameters()))
                    .withConfiguration(new Configuration(led.parameters())).withLabel(brought.label()));
        }
        List<Channel> channels = new ArrayList<>();
        for (Channel existing : thing.getChannels()) {
            @Nullable
            Channel twin = wanted.get(idOf(existing));
            if (!isMade(existing) || twin != null && isSame(existing, twin)) {
                channels.add(withWarning(withItemType(described(existing, twin), settings), settings));
                wanted.remove(idOf(existing));
            }
        }
        channels.addAll(wanted.values());
        return channels;
    }

    /** A parameter that was cleared can stay in a configuration as null. */
    static Map<String, Object> withoutNulls(Configuration configuration) {
        Map<String, Object> values = new HashMap<>(configuration.getProperties());
        values.values().removeIf(Objects::isNull);
        return values;
    }

    /** The rule editor lists a trigger channel that has no description as "undefined". */
    private static Channel described(Channel channel, @Nullable Channel twin) {
        String description = twin != null ? twin.getDescription()
                : ownType(PanelSettings.KEYS_CHANNEL).equals(channel.getChannelTypeUID()) ? KEYS_DESCRIPTION : null;
        return description == null || !Objects.toString(channel.getDescription(), "").isEmpty() ? channel
                : ChannelBuilder.create(channel).withDescription(description).build();
    }

    private static Channel withWarning(Channel channel, PanelSettings settings) {
        String label = Objects.toString(channel.getLabel(), idOf(channel));
        return Optional.ofNullable(settings.channels().get(idOf(channel)))
                .filter(PanelChannel.CodeTaking.class::isInstance)
                .map(code -> ((PanelChannel.CodeTaking) code).warning()).filter(warning -> !label.contains(warning))
                .map(warning -> ChannelBuilder.create(channel).withLabel(label + " - " + warning).build())
                .orElse(channel);
    }

    private static ChannelTypeUID ownType(String id) {
        return new ChannelTypeUID(LedPanelHandlerFactory.BINDING_ID, id);
    }

    private static Channel withItemType(Channel channel, PanelSettings settings) {
        @Nullable
        PanelChannel own = settings.channels().get(idOf(channel));
        if (own == null || !"Number".equals(own.kind().itemType())) {
            return channel;
        }
        String itemType = Values.itemType(own);
        return itemType.equals(channel.getAcceptedItemType()) ? channel
                : ChannelBuilder.create(channel).withAcceptedItemType(itemType).build();
    }

    private ChannelBuilder builder(ThingHandlerCallback callback, String id, ChannelTypeUID type, String madeFor) {
        return callback.createChannelBuilder(new ChannelUID(thing.getUID(), id), type)
                .withProperties(Map.of(MADE, madeFor));
    }

    private static void add(Map<String, Channel> channels, ChannelBuilder builder) {
        Channel channel = builder.build();
        channels.put(idOf(channel), channel);
    }

    private static boolean isSame(Channel one, Channel other) {
        return Objects.equals(one.getChannelTypeUID(), other.getChannelTypeUID())
                && Objects.equals(one.getProperties().get(MADE), other.getProperties().get(MADE));
    }

    private static boolean isMade(Channel channel) {
        @Nullable
        String madeFor = channel.getProperties().get(MADE);
        return COPIED_KEY_TYPES.stream().anyMatch(type -> type.equals(channel.getChannelTypeUID())) || madeFor != null
                && (FOR_KEY.equals(madeFor) || madeFor.equals(ledsOf(withoutNulls(channel.getConfiguration()))));
    }

    private static String ledsOf(Map<String, Object> parameters) {
        return String.join(" ", SharedParameters.ledLists(parameters));
    }

    /** A file may define a channel by its Item type alone. Then its id tells what it is. */
    static Optional<ChannelKind> kindOf(Channel channel) {
        ChannelTypeUID type = channel.getChannelTypeUID();
        if (type == null) {
            return ChannelKinds.byId(idOf(channel));
        }
        return LedPanelHandlerFactory.BINDING_ID.equals(type.getBindingId()) ? ChannelKinds.byId(type.getId())
                : Optional.empty();
    }

    private static String idOf(Channel channel) {
        return channel.getUID().getId();
    }
}
