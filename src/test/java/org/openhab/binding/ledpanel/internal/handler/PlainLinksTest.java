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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.items.Item;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.profiles.ProfileCallback;
import org.openhab.core.thing.profiles.ProfileContext;
import org.openhab.core.thing.profiles.ProfileTypeUID;
import org.openhab.core.thing.profiles.StateProfile;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

/** The profile of links that name none. The acceptance tests try it with openHAB's own events. */
@NonNullByDefault
class PlainLinksTest {
    private static final String HALL = "ledpanel:aip1948:hall";

    private final ThingRig rig = new ThingRig();
    private final List<String> written = new ArrayList<>();
    private final Map<String, StateProfile> profiles = new HashMap<>();

    private StateProfile link(String channel, String type, State state, String... otherChannels) {
        ChannelUID uid = new ChannelUID(new ThingUID(HALL), channel);
        Item item = mock(Item.class);
        when(item.getName()).thenReturn(channel);
        when(item.getType()).thenReturn(type);
        when(item.getState()).thenReturn(state);
        when(rig.items.get(channel)).thenReturn(item);
        ItemChannelLink link = new ItemChannelLink(channel, uid, new Configuration(Map.of()));
        when(rig.links.getLinks(uid)).thenReturn(Set.of(link));
        when(rig.links.getLinks(channel)).thenReturn(Stream
                .concat(Stream.of(link),
                        Stream.of(otherChannels).map(other -> new ItemChannelLink(channel,
                                new ChannelUID(new ThingUID(other), "value"), new Configuration(Map.of()))))
                .collect(Collectors.toSet()));
        ProfileCallback callback = mock(ProfileCallback.class);
        when(callback.getItemChannelLink()).thenReturn(link);
        doAnswer(call -> written.add(channel + " " + call.<State> getArgument(0).toFullString())).when(callback)
                .sendUpdate(any());
        StateProfile profile = (StateProfile) rig.plainLinks.createProfile(new ProfileTypeUID("ledpanel", "show"),
                callback, mock(ProfileContext.class));
        profiles.put(channel, profile);
        rig.stateListener = (id, update) -> Optional.ofNullable(profiles.get(id))
                .ifPresent(linked -> linked.onStateUpdateFromHandler(update));
        return profile;
    }

    private String digits() {
        rig.bench.settle();
        return rig.digits(HALL);
    }

    @Test
    void onlyOurChannelsThatShowAnItemGetTheProfile() {
        assertEquals(List.of(true, true, false, false),
                Stream.of(ThingRig.channel(HALL, "a", "number"), ThingRig.channel(HALL, "b", "bar"),
                        ThingRig.channel(HALL, "c", "key-state"),
                        ChannelBuilder.create(new ChannelUID(new ThingUID("mqtt:topic:a"), "text")).build())
                        .map(channel -> rig.plainLinks.getSuggestedProfileTypeUID(channel, "Number") != null).toList());
    }

    @Test
    void aSensorIsShownAndNeverWritten() {
        StateProfile sensor = link("number", "Number", new DecimalType(12));
        LedPanelHandler handler = rig.start(HALL, List.of());
        assertEquals("00 00 06 5B", digits());
        sensor.onStateUpdateFromItem(new DecimalType(3));
        assertEquals("00 00 00 4F", digits());
        sensor.onStateUpdateFromItem(UnDefType.UNDEF);
        assertEquals("40 40 40 40", digits());
        sensor.onCommandFromItem(RefreshType.REFRESH);
        handler.panel().effects().clear();
        assertEquals(List.of(), written);
    }

    @Test
    void anotherBindingsItemIsNotWrittenEvenAfterItsCommand() {
        StateProfile lamp = link("brightness", "Dimmer", UnDefType.UNDEF, "hue:bulb:desk");
        rig.start(HALL, List.of());
        lamp.onCommandFromItem(IncreaseDecreaseType.DECREASE);
        rig.bench.settle();
        assertEquals(6, rig.chip(HALL).brightnessStep());
        assertEquals(List.of(), written);
    }

    @Test
    void echoesOfCommandsDoNotUndoWhatCameSince() {
        StateProfile text = link("text", "String", UnDefType.UNDEF);
        LedPanelHandler handler = rig.start(HALL, List.of());
        text.onCommandFromItem(new StringType("1"));
        handler.panel().effects().clear();
        assertEquals(List.of("text 1", "text UNDEF"), written);
        List.<State> of(new StringType("1"), new StringType("1"), UnDefType.UNDEF).forEach(text::onStateUpdateFromItem);
        assertEquals("00 00 00 00", digits());
        text.onStateUpdateFromItem(new StringType("1"));
        assertEquals("06 00 00 00", digits());
    }

    @Test
    void aReadingThatCannotBeShownLeavesDashes() {
        StateProfile sensor = link("number", "String", new StringType("12"));
        rig.start(HALL, List.of());
        assertEquals("00 00 06 5B", digits());
        sensor.onStateUpdateFromItem(new StringType("error"));
        assertEquals("40 40 40 40", digits());
    }
}
