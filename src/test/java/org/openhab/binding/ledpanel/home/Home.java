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
package org.openhab.binding.ledpanel.home;

import java.time.Duration;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** An openHAB with the binding, as a user sees it. The same tests run on a model of it and on the real one. */
@NonNullByDefault
public interface Home {
    /** A channel with parameters like {@code digits=1-3}. */
    record Channel(String id, String type, String... parameters) {
    }

    /** Takes a type such as {@code Switch} or {@code Number:Temperature}. An empty unit is none. */
    void addItem(String type, String name, String unit);

    /** A Group that has the average of its members, which it adds too. */
    void addAverage(String type, String name, String unit, String... members);

    /** Gives an Item a label and a pattern. It keeps its state. */
    void describe(String item, String label, String pattern);

    /** Replaces an Item by one that has no state, as an edit in the UI or in a file does. */
    void reloadItem(String name);

    void removeItem(String name);

    void switchAutoUpdateOff(String item);

    /** An empty profile is none. */
    void link(String item, String channel, String profile);

    void unlink(String item, String channel);

    void command(String item, String command);

    void update(String item, String state);

    /** Sets the state directly, as persistence does. */
    void restore(String item, String state);

    String state(String item);

    /** The states that panels have written into an Item. */
    List<String> written(String item);

    List<String> commands(String item);

    /** Adds a simulated Thing, or edits it. */
    void putThing(String thing, List<Channel> channels, String... parameters);

    /** The status, a space and its description. */
    String status(String thing);

    void setEnabled(String thing, boolean enabled);

    void removeThing(String thing);

    /** The binding forgets all, as in a restart of openHAB. The Items keep their states, as with persistence. */
    void restartBinding();

    /** Sets parameters of a channel that the Thing has, as that channel's form in the UI does. */
    void configureChannel(String thing, String channel, String... parameters);

    /** Calls an action as a script does, and returns its result. */
    String act(String thing, String action, Object... arguments);

    /** Installs a transformation service of this type. It gets the state, and returns the text. */
    void addTransformation(String type, UnaryOperator<String> transformation);

    /** The first lines of the warnings that have been logged. */
    List<String> warnings();

    /** Whether Items know the time of their last update, as they do from openHAB 5 on. */
    boolean itemsKnowTheirAge();

    /** The home's time since some moment. */
    Duration now();

    void pass(Duration time);

    void setTimeZone(String zone);

    /** Presses and releases keys together, like {@code K1KS1 K1KS2}. Returns once the panel has seen that. */
    void tap(String thing, String keys);

    Set<String> lit(String thing);

    int brightnessStep(String thing);

    /** Returns once all events have been delivered, and those that they cause. */
    void settle();

    /** Lets time pass until the probe meets the condition, or fails. */
    <T> void await(String what, Supplier<T> probe, Predicate<T> condition);

    default void clear(String thing) {
        act(thing, "clear");
    }

    default void link(String item, String channel) {
        link(item, channel, "");
    }

    /** Waits until the first digits read like {@code _21.5}. */
    default void awaitReading(String thing, String reading) {
        int digits = reading.replace(".", "").length();
        await(thing + " to read " + reading, () -> Scenario.read(lit(thing), digits), reading::equals);
    }

    default void awaitState(String item, String state) {
        await(item + " to be " + state, () -> state(item), state::equals);
    }
}
