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
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;
import static org.mockito.Mockito.withSettings;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.mockito.MockSettings;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.link.LinkServices;
import org.openhab.binding.ledpanel.internal.link.Links;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;
import org.openhab.core.common.registry.Registry;
import org.openhab.core.common.registry.RegistryChangeListener;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.items.events.ItemEventFactory;
import org.openhab.core.service.StartLevelService;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.UID;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.transform.TransformationService;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.Type;

/** Handlers under as much of openHAB as a callback can play: in virtual time on a bench, or on real threads. */
@NonNullByDefault
public final class ThingRig {
    public final Bench bench = new Bench();
    public final Simulator simulator;
    public final PanelServices services;
    public final ThingRegistry registry = mock(ThingRegistry.class, withSettings().stubOnly());
    public final List<String> statuses = new CopyOnWriteArrayList<>();
    public final Map<String, String> states = new ConcurrentHashMap<>();
    public final List<String> triggers = Collections.synchronizedList(new ArrayList<>());
    public final List<Thing> things = new ArrayList<>();
    /** The transformation services, by their types. */
    public final Map<String, TransformationService> transformations = new ConcurrentHashMap<>();
    int startLevel = 100;
    volatile Links links;
    Profiles profiles;
    LedPanelHandlerFactory factory;
    /** Hears what a handler sends, by the UID of its channel, as a profile would. */
    BiConsumer<String, Output> outputListener = (channel, output) -> {
    };
    private final ThingHandlerCallback callback = mock(ThingHandlerCallback.class, withSettings().stubOnly());
    private final ItemChannelLinkRegistry linkRegistry = mock(ItemChannelLinkRegistry.class, withSettings().stubOnly());
    private final ItemRegistry itemRegistry = mock(ItemRegistry.class, withSettings().stubOnly());
    private final List<ItemChannelLink> allLinks = new CopyOnWriteArrayList<>();
    private final Map<String, Item> items = new ConcurrentHashMap<>();
    private final Map<ThingUID, LedPanelHandler> handlers = new ConcurrentHashMap<>();
    private final LinkServices linkServices;
    private final Map<Object, RegistryChangeListener<Object>> listeners = new HashMap<>();

    /** A state or a command from a handler. */
    record Output(Type value, boolean isCommand) {
    }

    /** In virtual time. What the binding gives to a pool runs at once. */
    public ThingRig() {
        this(Optional.empty(), Runnable::run, Runnable::run);
    }

    /** @param realTime the simulator of a rig on real threads, or empty for the bench's in virtual time */
    public ThingRig(Optional<Simulator> realTime, Executor pool, Executor slowPool) {
        simulator = realTime.orElse(bench.simulator);
        services = new PanelServices(
                realTime.isEmpty() ? bench.host
                        : new PanelHost(new ThreadScheduler(ZonedDateTime::now), new LineBroker(List.of(simulator))),
                simulator);
        linkServices = new LinkServices(services.host().scheduler(), pool, slowPool, slowPool,
                type -> Optional.ofNullable(transformations.get(type)));
        when(registry.get(any())).then(call -> Optional.ofNullable(handlers.get(call.<ThingUID> getArgument(0)))
                .map(LedPanelHandler::getThing).orElse(null));
        when(linkRegistry.getAll()).then(call -> List.copyOf(allLinks));
        for (Registry<?, ?> one : List.<Registry<?, ?>> of(registry, linkRegistry, itemRegistry)) {
            doAnswer(call -> listeners.put(one, call.getArgument(0))).when(one).addRegistryChangeListener(any());
        }
        when(itemRegistry.get(anyString())).then(call -> items.get(call.<String> getArgument(0)));
        when(linkRegistry.getLinks(any(UID.class)))
                .then(call -> Set.copyOf(linksOf(call.getArgument(0).toString()::equals)));
        when(linkRegistry.getLinks(anyString())).then(call -> allLinks.stream()
                .filter(link -> link.getItemName().equals(call.getArgument(0))).collect(Collectors.toSet()));
        restartBinding();
        doAnswer(call -> {
            outputListener.accept(call.getArgument(0).toString(), new Output(call.getArgument(1), true));
            return null;
        }).when(callback).postCommand(any(), any());
        doAnswer(call -> {
            outputListener.accept(call.getArgument(0).toString(), new Output(call.getArgument(1), false));
            return states.put(call.<ChannelUID> getArgument(0).getId(), call.<State> getArgument(1).toFullString());
        }).when(callback).stateUpdated(any(), any());
        doAnswer(call -> triggers.add(call.<ChannelUID> getArgument(1).getId() + " " + call.getArgument(2)))
                .when(callback).channelTriggered(any(), any(), any());
        doAnswer(call -> {
            call.<Thing> getArgument(0).setStatusInfo(call.getArgument(1));
            statuses.add(call.<ThingStatusInfo> getArgument(1).getStatus().name());
            return null;
        }).when(callback).statusUpdated(any(), any());

        when(callback.createChannelBuilder(any(), any()))
                .then(call -> ChannelBuilder.create(call.<ChannelUID> getArgument(0)).withType(call.getArgument(1)));
    }

    /** An object whose methods of these names return what the suppliers give. */
    public static <T> T stub(Class<T> type, Map<String, Supplier<@Nullable Object>> answers,
            Class<?>... alsoImplemented) {
        MockSettings settings = withSettings().stubOnly();
        return mock(type, (alsoImplemented.length == 0 ? settings : settings.extraInterfaces(alsoImplemented))
                .defaultAnswer(call -> answers.getOrDefault(call.getMethod().getName(), () -> null).get()));
    }

    void restartBinding() {
        links = new Links(registry, linkRegistry, itemRegistry, () -> Locale.GERMAN,
                () -> bench.scheduler.wallTime().getZone(),
                stub(StartLevelService.class, Map.of("getStartLevel", () -> startLevel)), linkServices);
        profiles = new Profiles(links);
        factory = new LedPanelHandlerFactory(services, registry, links, () -> Locale.GERMAN, profiles);
    }

    public Links links() {
        return links;
    }

    public void addItem(Item item) {
        items.put(item.getName(), item);
        listenerOf(itemRegistry).added(item);
    }

    /** Gives an Item a state, and tells the binding as the event bus does: first of the write, then of the update. */
    public void update(ModelItem item, String text) {
        State state = (State) item.parse(text);
        links.receive(ItemEventFactory.createStateEvent(item.name, state, null));
        item.setState(state);
        links.receive(item.updated);
    }

    void removeItem(Item item) {
        items.remove(item.getName());
        listenerOf(itemRegistry).removed(item);
    }

    public ItemChannelLink link(String item, String channel, String profile) {
        int split = channel.lastIndexOf(':');
        ItemChannelLink link = new ItemChannelLink(item,
                new ChannelUID(new ThingUID(channel.substring(0, split)), channel.substring(split + 1)),
                new Configuration(profile.isEmpty() ? Map.of() : Map.of("profile", profile)));
        allLinks.add(link);
        listenerOf(linkRegistry).added(link);
        return link;
    }

    void unlink(String item, String channel) {
        linksOf(channel::equals).stream().filter(link -> link.getItemName().equals(item)).forEach(link -> {
            allLinks.remove(link);
            listenerOf(linkRegistry).removed(link);
        });
    }

    List<ItemChannelLink> linksOf(Predicate<String> channel) {
        return allLinks.stream().filter(link -> channel.test(link.getLinkedUID().toString())).toList();
    }

    public void removeThing(Thing thing) {
        handlers.remove(thing.getUID());
        listenerOf(registry).removed(thing);
    }

    private RegistryChangeListener<Object> listenerOf(Object source) {
        return Objects.requireNonNull(listeners.get(source));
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

    public LedPanelHandler initialize(Thing thing) {
        LedPanelHandler handler = (LedPanelHandler) Objects.requireNonNull(factory.createHandler(thing));
        handler.setCallback(callback);
        handlers.put(thing.getUID(), handler);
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
        return simulator.chip(uid).orElseThrow();
    }

    /** What the first four digits read, like {@code _21.5}. */
    public String reading(String uid) {
        return Scenario.read(chip(uid).lit().keySet(), 4);
    }

    /** What shines on SEG1 to SEG8 of the first four grids, like {@code 06 DB 6D 63}. */
    public String digits(String uid) {
        return Rig.grids(chip(uid).lit().keySet(), 4);
    }
}
