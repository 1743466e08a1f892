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

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** A handler on a bench, under as much of openHAB as a callback can play. */
@NonNullByDefault
public final class ThingRig {
    public final Bench bench = new Bench();
    public final PanelServices services = new PanelServices(bench.host, bench.simulator);
    public final ItemChannelLinkRegistry links = mock(ItemChannelLinkRegistry.class);
    public final ItemRegistry items = mock(ItemRegistry.class);
    public final ThingRegistry registry = mock(ThingRegistry.class);
    public final PlainLinks plainLinks = new PlainLinks(registry);
    public final LedPanelHandlerFactory factory = new LedPanelHandlerFactory(services, registry, links, items,
            () -> Locale.GERMAN, plainLinks);
    public final List<String> statuses = new ArrayList<>();
    public final Map<String, String> states = new HashMap<>();
    public final List<String> triggers = new ArrayList<>();
    public final Set<String> linked = new HashSet<>();
    public final List<Thing> things = new ArrayList<>();
    /** Hears each state by its channel's id, as a profile would. */
    BiConsumer<String, State> stateListener = (channel, state) -> {
    };

    private final ThingHandlerCallback callback = mock(ThingHandlerCallback.class);

    public ThingRig() {
        doAnswer(call -> {
            stateListener.accept(call.<ChannelUID> getArgument(0).getId(), call.getArgument(1));
            return states.put(call.<ChannelUID> getArgument(0).getId(), call.<State> getArgument(1).toFullString());
        }).when(callback).stateUpdated(any(), any());
        doAnswer(call -> triggers.add(call.<ChannelUID> getArgument(1).getId() + " " + call.getArgument(2)))
                .when(callback).channelTriggered(any(), any(), any());
        doAnswer(call -> {
            call.<Thing> getArgument(0).setStatusInfo(call.getArgument(1));
            statuses.add(call.<ThingStatusInfo> getArgument(1).getStatus().name());
            return null;
        }).when(callback).statusUpdated(any(), any());
        when(callback.isChannelLinked(any())).then(call -> linked.contains(call.<ChannelUID> getArgument(0).getId()));
        when(callback.createChannelBuilder(any(), any()))
                .then(call -> ChannelBuilder.create(call.<ChannelUID> getArgument(0)).withType(call.getArgument(1)));
    }

    /** A Thing with a UID like {@code ledpanel:aip1948:hall}, on the simulator unless the parameters name another. */
    public static Thing thing(String uid, List<Channel> channels, String... parameters) {
        Map<String, Object> values = Bench.parameters(parameters);
        values.putIfAbsent("transport", "simulator");
        return ThingBuilder.create(new ThingTypeUID("ledpanel", uid.split(":")[1]), new ThingUID(uid))
                .withConfiguration(new Configuration(values)).withChannels(channels).build();
    }

    public static Channel channel(String thing, String id, String type, String... parameters) {
        return ChannelBuilder.create(new ChannelUID(new ThingUID(thing), id))
                .withType(new ChannelTypeUID("ledpanel", type))
                .withConfiguration(new Configuration(Bench.parameters(parameters))).build();
    }

    /** Initialises a handler, and lets its panel start. */
    public LedPanelHandler start(String uid, List<Channel> channels, String... parameters) {
        LedPanelHandler handler = initialize(thing(uid, channels, parameters));
        bench.settle();
        return handler;
    }

    LedPanelHandler initialize(Thing thing) {
        LedPanelHandler handler = (LedPanelHandler) Objects.requireNonNull(factory.createHandler(thing));
        handler.setCallback(callback);
        when(registry.get(thing.getUID())).then(call -> handler.getThing());
        handler.initialize();
        handler.getThing().setHandler(handler);
        things.add(handler.getThing());
        return handler;
    }

    public void command(LedPanelHandler handler, String channel, Command command) {
        handler.handleCommand(new ChannelUID(handler.getThing().getUID(), channel), command);
        bench.settle();
    }

    public SimulatedChip chip(String uid) {
        return bench.simulator.chip(uid).orElseThrow();
    }

    /** What shines on SEG1 to SEG8 of the first four grids, like {@code 06 DB 6D 63}. */
    public String digits(String uid) {
        return Rig.grids(chip(uid).lit().keySet(), 4);
    }
}
