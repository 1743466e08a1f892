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
package org.openhab.binding.ledpanel.acceptance;

import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.Hashtable;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.core.thing.Channel;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;

/** Real openHAB as a {@link Home}. */
@NonNullByDefault
final class RealHome implements org.openhab.binding.ledpanel.home.Home {
    /** A panel whose answers tell that all earlier events are through. */
    private static final String MARKER = "ledpanel:tm1640:marker";

    private static final String TRANSFORMATION = "org.openhab.core.transform.TransformationService";

    private final OpenHab openHab;
    private final Items items;
    private final Things things;
    private final Set<String> enabled = new HashSet<>();
    private final Set<String> existing = new HashSet<>();
    private int marks;

    RealHome(OpenHab openHab) {
        this.openHab = openHab;
        items = openHab.items();
        things = openHab.things();
    }

    @Override
    public void addItem(String type, String name, String unit) {
        items.add(type, name, unit);
    }

    @Override
    public void addAverage(String type, String name, String unit, String... members) {
        items.addGroup(type, name, unit, "AVG", members);
    }

    @Override
    public void describe(String item, String label, String pattern) {
        items.item(item).call("setLabel", label);
        items.describe(item, pattern, "");
    }

    @Override
    public String status(String thing) {
        Things.Status status = things.status(thing);
        return status.status() + " " + status.description();
    }

    @Override
    public void reloadItem(String name) {
        items.reload(name);
    }

    @Override
    public void removeItem(String name) {
        items.remove(name);
    }

    @Override
    public void switchAutoUpdateOff(String item) {
        items.setMetadata(item, "autoupdate", "false");
    }

    @Override
    public void link(String item, String channel, String profile) {
        if (profile.isEmpty()) {
            openHab.links().link(item, channel);
        } else {
            openHab.links().link(item, channel, profile);
        }
    }

    @Override
    public void unlink(String item, String channel) {
        openHab.links().unlink(item, channel);
    }

    @Override
    public void command(String item, String command) {
        items.sendCommand(item, command);
    }

    @Override
    public void update(String item, String state) {
        items.postUpdate(item, state);
    }

    @Override
    public void restore(String item, String state) {
        items.restore(item, state);
    }

    @Override
    public String state(String item) {
        // openHAB takes "mired", and writes it back as the inverse of megakelvin.
        return items.state(item).replace("MK⁻¹", "mired").replaceFirst("^(\\d+)\\.0+\\b", "$1");
    }

    @Override
    public List<String> written(String item) {
        return values(openHab.triggers().writtenByPanels(item));
    }

    @Override
    public List<String> commands(String item) {
        return values(openHab.triggers().ofItem(item, "command"));
    }

    @Override
    public void putThing(String thing, List<Channel> channels, String... parameters) {
        Map<String, Object> settings = Bench.parameters(parameters);
        settings.put("transport", "simulator");
        Things.Channel[] added = channels.stream()
                .map(one -> new Things.Channel(one.id(), "ledpanel:" + one.type(), Bench.parameters(one.parameters())))
                .toArray(Things.Channel[]::new);
        if (existing.add(thing)) {
            things.create(thing, settings, added);
        } else {
            things.replace(thing, settings, added);
        }
        setEnabled(thing, true);
    }

    @Override
    public void setEnabled(String thing, boolean enable) {
        if (enable ? enabled.add(thing) : enabled.remove(thing)) {
            things.setEnabled(thing, enable);
        }
        things.awaitStatus(thing, enable ? "ONLINE" : "UNINITIALIZED");
    }

    @Override
    public void removeThing(String thing) {
        things.remove(thing);
        existing.remove(thing);
        enabled.remove(thing);
    }

    @Override
    public void restartBinding() {
        try {
            openHab.binding().restart();
        } catch (BundleException e) {
            throw new AssertionError(e);
        }
        enabled.forEach(thing -> things.awaitStatus(thing, "ONLINE"));
    }

    @Override
    public void configureChannel(String thing, String channel, String... parameters) {
        things.configureChannel(thing, channel, Bench.parameters(parameters));
        things.awaitStatus(thing, "ONLINE");
    }

    @Override
    public String act(String thing, String action, Object... arguments) {
        return openHab.osgi().services("org.openhab.core.thing.binding.ThingActions").stream()
                .filter(actions -> thing.equals(actions.call("getThingHandler").call("getThing").call("getUID").text()))
                .findFirst().orElseThrow().call(action, arguments).text();
    }

    /** The service stays until the test class ends, so each test takes a type of its own. */
    @Override
    public void addTransformation(String type, UnaryOperator<String> transformation) {
        Object service = openHab.osgi().implement(TRANSFORMATION,
                Map.of("transform", arguments -> transformation.apply(arguments.get(1).text())));
        FrameworkUtil.getBundle(service.getClass()).getBundleContext().registerService(TRANSFORMATION, service,
                new Hashtable<>(Map.of("openhab.transform", type)));
    }

    @Override
    public List<String> warnings() {
        return openHab.log().warnings();
    }

    @Override
    public boolean itemsKnowTheirAge() {
        return openHab.osgi().has("org.openhab.core.transform.util.ItemDisplayStateUtil");
    }

    @Override
    public Duration now() {
        return Duration.ofNanos(System.nanoTime());
    }

    @Override
    public void pass(Duration time) {
        Duration end = now().plus(time);
        Await.until(time + " to pass", this::now, now -> now.compareTo(end) >= 0);
    }

    @Override
    public void setTimeZone(String zone) {
        Core.setTimeZone(openHab.osgi(), zone);
    }

    @Override
    public void tap(String thing, String keys) {
        new Leds(openHab, thing).tapSilently(keys);
    }

    @Override
    public Set<String> lit(String thing) {
        return new Leds(openHab, thing).lit().keySet();
    }

    @Override
    public int brightnessStep(String thing) {
        return new Leds(openHab, thing).chip().call("brightnessStep").as(Integer.class);
    }

    @Override
    public void settle() {
        if (marks == 0) {
            putThing(MARKER, List.of());
            addItem("Number", "Marker", "");
            link("Marker", MARKER + ":number");
        }
        long before;
        do {
            before = otherEvents();
            // Twice, since a Group hears of its members on yet another thread.
            mark();
            mark();
            // Each Thing works off its events in a queue of its own, which the marker does not pass through.
            openHab.osgi().service("org.openhab.binding.ledpanel.internal.link.Links").call("flush").call("join");
            mark();
        } while (before != otherEvents());
        // The console waits for the bus's thread.
        enabled.forEach(thing -> openHab.console().run("ledpanel", "show", thing));
    }

    @Override
    public <T> void await(String what, Supplier<T> probe, Predicate<T> condition) {
        Await.until(what, probe, condition);
    }

    private void mark() {
        String mark = Integer.toString(++marks);
        command("Marker", mark);
        Await.until("auto-update and the panel to write the marker",
                () -> Collections.frequency(values(openHab.triggers().ofItem("Marker", "stateupdated")), mark),
                updates -> updates >= 2);
    }

    private long otherEvents() {
        return openHab.triggers().all().stream().filter(event -> !event.contains("/Marker/")).count();
    }

    private static List<String> values(List<String> payloads) {
        return payloads.stream().map(payload -> payload.replaceFirst(".*?\"value\":\"(.*?)\".*", "$1")).toList();
    }
}
