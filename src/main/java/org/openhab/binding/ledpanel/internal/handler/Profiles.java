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

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelKinds;
import org.openhab.binding.ledpanel.internal.link.Links;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.profiles.Profile;
import org.openhab.core.thing.profiles.ProfileAdvisor;
import org.openhab.core.thing.profiles.ProfileCallback;
import org.openhab.core.thing.profiles.ProfileContext;
import org.openhab.core.thing.profiles.ProfileFactory;
import org.openhab.core.thing.profiles.ProfileType;
import org.openhab.core.thing.profiles.ProfileTypeBuilder;
import org.openhab.core.thing.profiles.ProfileTypeProvider;
import org.openhab.core.thing.profiles.ProfileTypeUID;
import org.openhab.core.thing.profiles.StateProfile;
import org.openhab.core.thing.profiles.TriggerProfile;
import org.openhab.core.thing.type.ChannelType;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * The profiles of links that name none. openHAB's default would write the panel's state into a sensor's Item, and would
 * do nothing for a trigger.
 */
@NonNullByDefault
@Component(service = { Profiles.class, ProfileAdvisor.class, ProfileFactory.class, ProfileTypeProvider.class })
public class Profiles implements ProfileAdvisor, ProfileFactory, ProfileTypeProvider {
    private static final ProfileTypeUID SWITCH_ON = new ProfileTypeUID(Links.BINDING_ID, "switch-on");

    private final Links links;

    @Activate
    public Profiles(@Reference Links links) {
        this.links = links;
    }

    @Override
    public Collection<ProfileType> getProfileTypes(@Nullable Locale locale) {
        ChannelTypeUID[] switching = ChannelKinds.ALL.stream().filter(ChannelKind::switchesItemOn)
                .map(kind -> new ChannelTypeUID(Links.BINDING_ID, kind.id())).toArray(ChannelTypeUID[]::new);
        return List.of(ProfileTypeBuilder.newState(Links.SHOW_PROFILE, "Show on LED Panel").build(),
                ProfileTypeBuilder.newTrigger(SWITCH_ON, "Switch On").withSupportedChannelTypeUIDs(switching)
                        .withSupportedItemTypes("Switch", "Dimmer", "Color", "Group").build());
    }

    @Override
    public @Nullable ProfileTypeUID getSuggestedProfileTypeUID(Channel channel, @Nullable String itemType) {
        Optional<ChannelKind> kind = ThingChannels.kindOf(channel)
                .filter(found -> Links.BINDING_ID.equals(channel.getUID().getBindingId()));
        return kind.filter(ChannelKind::showsItem).isPresent() ? Links.SHOW_PROFILE
                : kind.filter(ChannelKind::switchesItemOn).isPresent() ? SWITCH_ON : null;
    }

    @Override
    public @Nullable ProfileTypeUID getSuggestedProfileTypeUID(ChannelType type, @Nullable String itemType) {
        // openHAB asks about each link's channel, never about a type.
        return null;
    }

    @Override
    public Collection<ProfileTypeUID> getSupportedProfileTypeUIDs() {
        return List.of(Links.SHOW_PROFILE, SWITCH_ON);
    }

    @Override
    public @Nullable Profile createProfile(ProfileTypeUID type, ProfileCallback callback, ProfileContext context) {
        return SWITCH_ON.equals(type) ? new SwitchOnProfile(callback) : new ShowProfile(callback, links);
    }

    /** The UI offers it for the channels of every binding. On those it does what the default profile does. */
    private record ShowProfile(ProfileCallback callback, Links links) implements StateProfile {
        @Override
        public ProfileTypeUID getProfileTypeUID() {
            return Links.SHOW_PROFILE;
        }

        @Override
        public void onCommandFromItem(Command command) {
            if (!showsItems()) {
                callback.handleCommand(command);
            }
        }

        @Override
        public void onStateUpdateFromItem(State state) {
            // Links hears of it on the event bus.
        }

        @Override
        public void onCommandFromHandler(Command command) {
            callback.sendCommand(command);
        }

        @Override
        public void onStateUpdateFromHandler(State state) {
            if (links.passesState(callback.getItemChannelLink())) {
                callback.sendUpdate(state);
            }
        }

        private boolean showsItems() {
            return links.showsItems(callback.getItemChannelLink().getLinkedUID());
        }
    }

    /** Sends ON for each event. */
    private record SwitchOnProfile(ProfileCallback callback) implements TriggerProfile {
        @Override
        public ProfileTypeUID getProfileTypeUID() {
            return SWITCH_ON;
        }

        @Override
        public void onTriggerFromHandler(String event) {
            callback.sendCommand(OnOffType.ON);
        }

        @Override
        public void onStateUpdateFromItem(State state) {
            // It sends ON whatever the Item's state is.
        }
    }
}
