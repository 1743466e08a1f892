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

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.time.Duration;
import java.time.ZoneId;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.home.Home;
import org.openhab.binding.ledpanel.internal.link.Links;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.CapturedLog;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.items.events.ItemCommandEvent;
import org.openhab.core.items.events.ItemEvent;
import org.openhab.core.items.events.ItemStateEvent;
import org.openhab.core.items.events.ItemStateUpdatedEvent;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.profiles.ProfileCallback;
import org.openhab.core.thing.profiles.ProfileContext;
import org.openhab.core.thing.profiles.StateProfile;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.Type;
import org.openhab.core.types.UnDefType;

/**
 * A model of openHAB's event bus and auto-update, after its source. Each subscriber has a thread of its own there, and
 * the binding has its pools, so here they all take turns in a random order. The binding's own profiles are the real
 * ones. The acceptance tests hold real openHAB to the same tests.
 */
@NonNullByDefault
final class ModelHome implements Home, AutoCloseable {
    private enum Kind {
        COMMAND,
        STATE,
        UPDATED
    }

    private record Posted(Kind kind, String item, Type value, String source) {
    }

    private record Subscriber(Deque<Posted> queue, Consumer<Posted> receiver) {
        Subscriber(Consumer<Posted> receiver) {
            this(new ArrayDeque<>(), receiver);
        }
    }

    /** What the binding has given to its pools. Any of these tasks may be the next to run. */
    private final List<Runnable> pooled = new ArrayList<>();
    private final ThingRig rig = new ThingRig(Optional.empty(), this::submit, this::submit);
    private final CapturedLog log = new CapturedLog();
    private final Map<ItemChannelLink, Optional<StateProfile>> profiles = new HashMap<>();
    /** While the test waits for the binding, as it does in an action, the pools' tasks run at once. */
    private boolean isCallerWaiting;
    private boolean arePoolsBusy;
    private final Random random = new Random(1);
    private final Map<String, ModelItem> items = new HashMap<>();
    private final Set<String> withoutAutoUpdate = new HashSet<>();
    private final Map<String, Thing> things = new LinkedHashMap<>();
    private final Map<String, LedPanelHandler> handlers = new HashMap<>();
    private final List<Posted> heard = new ArrayList<>();
    /** openHAB picks the links for an event at once, but calls their profiles later, when a link may be gone. */
    private final Deque<Runnable> profileCalls = new ArrayDeque<>();
    private final List<Subscriber> subscribers = List.of(new Subscriber(this::passToProfiles),
            new Subscriber(this::passToItem), new Subscriber(this::passToBinding));

    ModelHome() {
        rig.outputListener = (channel, value) -> rig.linksOf(channel::equals).forEach(link -> passToLink(link, value));
    }

    /** Lets openHAB do all that these steps cause, before the binding's pools get a turn. */
    void whilePoolsAreBusy(Runnable steps) {
        arePoolsBusy = true;
        steps.run();
        while (deliverOne()) {
            rig.bench.settle();
        }
        arePoolsBusy = false;
    }

    void seed(long seed) {
        random.setSeed(seed);
    }

    @Override
    public void addItem(String type, String name, String unit) {
        add(new ModelItem(type, name, unit, false));
    }

    @Override
    public void addAverage(String type, String name, String unit, String... members) {
        ModelItem group = new ModelItem(type, name, unit, true);
        for (String member : members) {
            addItem(type, member, unit);
            group.members.add(item(member));
        }
        add(group);
    }

    @Override
    public void describe(String item, String label, String pattern) {
        item(item).label = label;
        item(item).pattern = pattern;
    }

    @Override
    public String status(String thing) {
        ThingStatusInfo info = Objects.requireNonNull(handlers.get(thing)).getThing().getStatusInfo();
        return info.getStatus() + " " + Objects.toString(info.getDescription(), "");
    }

    @Override
    public void reloadItem(String name) {
        item(name).state = UnDefType.NULL;
        add(item(name));
    }

    @Override
    public void removeItem(String name) {
        rig.removeItem(item(name).item);
        items.remove(name);
    }

    @Override
    public void switchAutoUpdateOff(String item) {
        withoutAutoUpdate.add(item);
    }

    @Override
    public void link(String item, String channel, String profile) {
        rig.link(item, channel, profile);
        deliverSome();
    }

    @Override
    public void unlink(String item, String channel) {
        rig.unlink(item, channel);
        deliverSome();
    }

    @Override
    public void command(String item, String command) {
        post(Kind.COMMAND, item, item(item).parse(command), "");
        deliverSome();
    }

    @Override
    public void update(String item, String state) {
        post(Kind.STATE, item, item(item).parse(state), "");
        deliverSome();
    }

    @Override
    public void restore(String item, String state) {
        setState(item(item), (State) item(item).parse(state));
    }

    @Override
    public String state(String item) {
        return ModelItem.text(item(item).state);
    }

    @Override
    public List<String> written(String item) {
        return heard(item, event -> event.kind() == Kind.STATE && event.source().contains("ledpanel:"));
    }

    @Override
    public List<String> commands(String item) {
        return heard(item, event -> event.kind() == Kind.COMMAND);
    }

    @Override
    public void putThing(String thing, List<Channel> channels, String... parameters) {
        setEnabled(thing, false);
        // A chip that has nothing to do lets virtual time pass quickly.
        Stream<String> idle = thing.contains(":aip1948:") ? Stream.of("keyInterruptPin=9", "refreshInterval=0")
                : Stream.of("refreshInterval=0");
        things.put(thing,
                ThingRig.thing(
                        thing, channels.stream()
                                .map(one -> ThingRig.channel(thing, one.id(), one.type(), one.parameters())).toList(),
                        Stream.concat(Stream.of(parameters), idle).toArray(String[]::new)));
        setEnabled(thing, true);
    }

    @Override
    public void setEnabled(String thing, boolean enabled) {
        if (enabled) {
            handlers.put(thing, waitingFor(() -> rig.initialize(Objects.requireNonNull(things.get(thing)))));
        } else {
            Optional.ofNullable(handlers.remove(thing)).ifPresent(handler -> {
                handler.dispose();
                things.put(thing, handler.getThing());
            });
        }
        deliverSome();
    }

    @Override
    public void removeThing(String thing) {
        setEnabled(thing, false);
        rig.removeThing(Objects.requireNonNull(things.remove(thing)));
    }

    @Override
    public void restartBinding() {
        List<String> running = List.copyOf(handlers.keySet());
        running.forEach(thing -> setEnabled(thing, false));
        waitingFor(rig.links::flush);
        subscribers.get(2).queue().clear();
        profileCalls.clear();
        profiles.clear();
        rig.restartBinding();
        running.forEach(thing -> setEnabled(thing, true));
    }

    @Override
    public void configureChannel(String thing, String channel, String... parameters) {
        setEnabled(thing, false);
        Thing stored = Objects.requireNonNull(things.get(thing));
        var channels = stored.getChannels().stream().map(one -> {
            Map<String, Object> values = new HashMap<>(one.getConfiguration().getProperties());
            values.putAll(one.getUID().getId().equals(channel) ? Bench.parameters(parameters) : Map.of());
            return ChannelBuilder.create(one).withConfiguration(new Configuration(values)).build();
        }).toList();
        things.put(thing, ThingBuilder.create(stored.getThingTypeUID(), stored.getUID())
                .withConfiguration(stored.getConfiguration()).withChannels(channels).build());
        setEnabled(thing, true);
    }

    @Override
    public String act(String thing, String action, Object... arguments) {
        return waitingFor(() -> Objects.requireNonNull(handlers.get(thing)).apply(action, List.of(arguments)));
    }

    @Override
    public void addTransformation(String type, UnaryOperator<String> transformation) {
        rig.transformations.put(type, (function, state) -> transformation.apply(state));
    }

    @Override
    public List<String> warnings() {
        return log.warnings();
    }

    @Override
    public boolean itemsKnowTheirAge() {
        return true;
    }

    @Override
    public Duration now() {
        return Duration.ofNanos(rig.bench.scheduler.nanos());
    }

    @Override
    public void pass(Duration time) {
        for (Duration end = now().plus(time); now().compareTo(end) < 0;) {
            passAMoment();
        }
    }

    @Override
    public void close() {
        log.close();
    }

    void setStartLevel(int level) {
        rig.startLevel = level;
    }

    @Override
    public void setTimeZone(String zone) {
        rig.bench.scheduler.setZone(ZoneId.of(zone));
    }

    @Override
    public void tap(String thing, String keys) {
        Stream.of(keys.split(" ")).forEach(rig.chip(thing)::press);
        rig.bench.pass(100);
        Stream.of(keys.split(" ")).forEach(rig.chip(thing)::release);
        rig.bench.pass(100);
    }

    @Override
    public Set<String> lit(String thing) {
        return rig.chip(thing).lit().keySet();
    }

    @Override
    public int brightnessStep(String thing) {
        return rig.chip(thing).brightnessStep();
    }

    @Override
    public void settle() {
        int delivered = 0;
        do {
            while (deliverOne()) {
                assertTrue(++delivered < 10_000, "The events never end");
            }
            rig.bench.settle();
        } while (!pooled.isEmpty());
    }

    @Override
    public <T> void await(String what, Supplier<T> probe, Predicate<T> condition) {
        settle();
        for (int step = 0; !condition.test(probe.get()); step++) {
            assertTrue(step < 300, () -> "Saw " + probe.get() + ", and waited for " + what);
            passAMoment();
        }
    }

    private void passAMoment() {
        settle();
        rig.bench.pass(250);
        rig.links.poll();
        settle();
    }

    private void submit(Runnable task) {
        if (isCallerWaiting) {
            task.run();
        } else {
            pooled.add(task);
        }
    }

    private <T> T waitingFor(Supplier<T> call) {
        isCallerWaiting = true;
        try {
            while (!pooled.isEmpty()) {
                pooled.remove(0).run();
            }
            return call.get();
        } finally {
            isCallerWaiting = false;
        }
    }

    private void add(ModelItem item) {
        items.put(item.name, item);
        rig.addItem(item.item);
    }

    private ModelItem item(String name) {
        return Objects.requireNonNull(items.get(name), name);
    }

    private List<String> heard(String item, Predicate<Posted> filter) {
        return heard.stream().filter(event -> event.item().equals(item)).filter(filter)
                .map(event -> ModelItem.text(event.value())).toList();
    }

    private void post(Kind kind, String item, Type value, String source) {
        Posted event = new Posted(kind, item, value, source);
        heard.add(event);
        subscribers.forEach(subscriber -> subscriber.queue().add(event));
    }

    private void deliverSome() {
        IntStream.range(0, random.nextInt(12)).forEach(step -> deliverOne());
    }

    private boolean deliverOne() {
        List<Runnable> busy = new ArrayList<>();
        subscribers.stream().filter(subscriber -> !subscriber.queue().isEmpty())
                .forEach(subscriber -> busy.add(() -> subscriber.receiver().accept(subscriber.queue().remove())));
        if (!profileCalls.isEmpty()) {
            busy.add(() -> profileCalls.remove().run());
        }
        if (!pooled.isEmpty() && !arePoolsBusy) {
            busy.add(() -> pooled.remove(random.nextInt(pooled.size())).run());
        }
        if (!busy.isEmpty()) {
            busy.get(random.nextInt(busy.size())).run();
        }
        return !busy.isEmpty();
    }

    private void passToItem(Posted event) {
        ModelItem item = items.get(event.item());
        if (item != null && event.kind() == Kind.STATE) {
            setState(item, (State) event.value());
        } else if (item != null && event.kind() == Kind.COMMAND) {
            item.members.forEach(member -> post(Kind.COMMAND, member.name, event.value(), ""));
        }
    }

    private void setState(ModelItem item, State state) {
        if (!item.accepts(state)) {
            return;
        }
        item.setState(state);
        item.lastUpdate = rig.bench.scheduler.wallTime();
        if (item.members.isEmpty()) {
            post(Kind.UPDATED, item.name, item.state, "");
        }
        items.values().stream().filter(group -> group.members.contains(item))
                .forEach(group -> post(Kind.UPDATED, group.name, group.average(), ""));
    }

    /** Auto-update, and the profiles {@code follow} and {@code default}, which strip the unit off a number. */
    private void passToProfiles(Posted event) {
        ModelItem item = items.get(event.item());
        List<ItemChannelLink> links = rig.linksOf(channel -> true).stream()
                .filter(link -> link.getItemName().equals(event.item())).toList();
        List<ItemChannelLink> online = links.stream().filter(link -> handlerOf(link) != null).toList();
        if (event.kind() == Kind.COMMAND && event.value() instanceof State && item != null && item.members.isEmpty()
                && !withoutAutoUpdate.contains(item.name) && online.isEmpty() == links.isEmpty()) {
            post(Kind.STATE, item.name, event.value(), "org.openhab.core.autoupdate.optimistic");
        }
        String passes = Map.of(Kind.COMMAND, "system:default", Kind.UPDATED, "system:follow").get(event.kind());
        for (ItemChannelLink link : online) {
            if (event.kind() == Kind.COMMAND && !event.source().endsWith(link.getLinkedUID().toString())) {
                ownProfileOf(link).ifPresent(
                        profile -> profileCalls.add(() -> profile.onCommandFromItem((Command) event.value())));
            }
            if (profileOf(link).equals(passes) && event.value() instanceof Command command) {
                Command plain = command instanceof QuantityType<?> number ? new DecimalType(number.toBigDecimal())
                        : command;
                profileCalls.add(() -> Optional.ofNullable(handlerOf(link))
                        .ifPresent(handler -> handler.handleCommand(link.getLinkedUID(), plain)));
            }
        }
    }

    private void passToBinding(Posted event) {
        Class<? extends ItemEvent> type = event.kind() == Kind.COMMAND ? ItemCommandEvent.class
                : event.kind() == Kind.STATE ? ItemStateEvent.class : ItemStateUpdatedEvent.class;
        rig.links.receive(ThingRig.stub(type, Map.of("getItemName", event::item, "getSource", event::source,
                "getItemCommand", event::value, "getItemState", event::value)));
    }

    /** Takes a state or a command from a handler. */
    private void passToLink(ItemChannelLink link, ThingRig.Output output) {
        Optional<StateProfile> own = ownProfileOf(link);
        if (own.isPresent() && output.isCommand()) {
            own.get().onCommandFromHandler((Command) output.value());
        } else if (own.isPresent()) {
            own.get().onStateUpdateFromHandler((State) output.value());
        } else if (output.isCommand() || !"system:follow".equals(profileOf(link))) {
            postFrom(link, output.isCommand() ? Kind.COMMAND : Kind.STATE, output.value());
        }
    }

    private void postFrom(ItemChannelLink link, Kind kind, Type value) {
        post(kind, link.getItemName(), value, "org.openhab.core.thing$" + link.getLinkedUID());
    }

    /** The binding's profile on a link that names it, or that names none and is advised to take it. */
    private Optional<StateProfile> ownProfileOf(ItemChannelLink link) {
        return profiles.computeIfAbsent(link, key -> {
            String thing = link.getLinkedUID().getThingUID().toString();
            String id = link.getLinkedUID().getId();
            // openHAB adds the built-in channels to each Thing. The model's Things have only those that a test gives.
            var channel = Objects.requireNonNull(things.get(thing)).getChannels().stream()
                    .filter(one -> one.getUID().getId().equals(id)).findFirst()
                    .orElseGet(() -> ThingRig.channel(thing, id, id));
            String type = profileOf(link).isEmpty()
                    ? String.valueOf(rig.profiles.getSuggestedProfileTypeUID(channel, null))
                    : profileOf(link);
            return Optional.of(Links.SHOW_PROFILE).filter(show -> show.toString().equals(type))
                    .map(show -> (StateProfile) rig.profiles.createProfile(show, callbackOf(link),
                            mock(ProfileContext.class)));
        });
    }

    private ProfileCallback callbackOf(ItemChannelLink link) {
        return mock(ProfileCallback.class, withSettings().stubOnly().defaultAnswer(call -> {
            switch (call.getMethod().getName()) {
                case "sendUpdate" -> postFrom(link, Kind.STATE, call.getArgument(0));
                case "sendCommand" -> postFrom(link, Kind.COMMAND, call.getArgument(0));
                case "handleCommand" -> Optional.ofNullable(handlerOf(link))
                        .ifPresent(handler -> handler.handleCommand(link.getLinkedUID(), call.getArgument(0)));
                default -> {
                    return link;
                }
            }
            return null;
        }));
    }

    private @Nullable LedPanelHandler handlerOf(ItemChannelLink link) {
        return handlers.get(link.getLinkedUID().getThingUID().toString());
    }

    private static String profileOf(ItemChannelLink link) {
        return Objects.toString(link.getConfiguration().get("profile"), "");
    }
}
