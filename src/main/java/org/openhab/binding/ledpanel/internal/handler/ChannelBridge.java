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

import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.content.Value;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelListener;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;
import org.openhab.core.items.Item;
import org.openhab.core.library.types.RawType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Keeps the state channels of one panel and their Items in step. */
@NonNullByDefault
final class ChannelBridge implements PanelListener {
    private final Logger logger = LoggerFactory.getLogger(ChannelBridge.class);
    private final ThingUID thing;
    private final Panel panel;
    private final LinkedItems linkedItems;
    private final BiConsumer<String, State> states;
    private final Predicate<String> isLinked;
    /** Keeps the state that is read from an Item from overtaking a newer command. */
    private final Object commandOrder = new Object();

    ChannelBridge(ThingUID thing, Panel panel, LinkedItems linkedItems, BiConsumer<String, State> states,
            Predicate<String> isLinked) {
        this.thing = thing;
        this.panel = panel;
        this.linkedItems = linkedItems;
        this.states = states;
        this.isLinked = isLinked;
    }

    void command(String id, Command command) {
        find(id).ifPresent(channel -> {
            // After a refusal too, since auto-update has put the command into the Item.
            if (command == RefreshType.REFRESH || !send(channel, command, value -> true)) {
                refresh(channel);
            }
        });
    }

    /** Brings a channel and its Items into step, without replacing an Item's state by UNDEF. */
    void catchUp(String id) {
        find(id).ifPresent(channel -> {
            synchronized (commandOrder) {
                linkedItems.followed(uidOf(channel)).forEach(item -> show(channel, item));
                linkedItems.mirroring(uidOf(channel)).forEach(item -> resume(channel, item));
            }
            if (channel.kind() == ChannelKind.PREVIEW || panel.state(id) != Value.Undefined.UNDEF) {
                refresh(channel);
            }
        });
    }

    void unlinked(String id) {
        find(id).filter(channel -> channel.kind() == ChannelKind.PREVIEW).ifPresent(this::refresh);
    }

    @Override
    public void stateChanged(String id, Value state) {
        ChannelSettings channel = panel.settings().channel(id);
        // openHAB has stripped the command's unit, so an Item in W would get 2 kW back as 2 W.
        boolean bare = state instanceof Value.Decimal number && number.unit().isEmpty();
        if (!bare || !linkedItems.assumeAUnit(uidOf(channel))) {
            states.accept(id, Values.toState(state, channel.kind()));
        }
    }

    @Override
    public void previewChanged(String svg) {
        RawType image = new RawType(svg.getBytes(StandardCharsets.UTF_8), "image/svg+xml");
        previewChannels().forEach(id -> states.accept(id, image));
    }

    private void show(ChannelSettings channel, Item followed) {
        if (!(followed.getState() instanceof Command command)) {
            return;
        }
        if (Values.isPassedOn(command, channel)) {
            // What is unchanged is not sent again: it would take the digits back and pass for a fresh value.
            send(channel, command, value -> !value.equals(panel.state(channel.id())));
        } else {
            // If it were shown now, it would stay while the Item changes.
            logger.warn("{} cannot follow {}: openHAB passes no update of a {} Item to it; link a {} Item",
                    uidOf(channel), followed.getName(), followed.getType(), channel.kind().itemType());
        }
    }

    /** After a restart an Item still knows how the user left a light, and the default would overwrite that. */
    private void resume(ChannelSettings channel, Item mirror) {
        if (panel.showsDefault(channel.id()) && mirror.getState() instanceof Command command
                && Values.isPassedOn(command, channel)) {
            send(channel, command, value -> true);
        }
    }

    private void refresh(ChannelSettings channel) {
        if (channel.kind() == ChannelKind.PREVIEW) {
            panel.setPreviewWanted(previewChannels().anyMatch(isLinked));
        } else {
            stateChanged(channel.id(), panel.state(channel.id()));
        }
    }

    /** Returns false if the command is refused. */
    private boolean send(ChannelSettings channel, Command command, Predicate<Value> wanted) {
        try {
            Value value = Values.fromCommand(command, channel);
            synchronized (commandOrder) {
                if (wanted.test(value)) {
                    panel.command(channel.id(), value);
                }
            }
            return true;
        } catch (InvalidInputException e) {
            logger.warn("{} ignores {}: {}", uidOf(channel), Typed.quote(command.toFullString()), e.getMessage());
            return false;
        }
    }

    /** Empty for a trigger channel. */
    private Optional<ChannelSettings> find(String id) {
        return Optional.ofNullable(panel.settings().channels().get(id));
    }

    private ChannelUID uidOf(ChannelSettings channel) {
        return new ChannelUID(thing, channel.id());
    }

    private Stream<String> previewChannels() {
        return panel.settings().channels().values().stream().filter(channel -> channel.kind() == ChannelKind.PREVIEW)
                .map(ChannelSettings::id);
    }
}
