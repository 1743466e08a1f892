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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The panels and Items of a {@link History}, how they are linked just now, and the story of how that came about. */
@NonNullByDefault
final class Household {
    /** A channel takes one Item on the first, so that it is clear what it must show, and two on the second. */
    static final List<String> PANELS = List.of("ledpanel:aip1948:one", "ledpanel:aip1948:two");
    /** A module with no links. It shows the Sensor until that is stale, and the Window on an LED of its own. */
    static final String BOARD = "ledpanel:tm1638:board";
    static final Duration STALE_AFTER = Duration.ofSeconds(2);
    static final int MIN = 5;
    static final int MAX = 30;

    /** The pilot's Item is always on, so its LED tells whether the display is dark. */
    static final List<Home.Channel> CHANNELS = List.of(
            new Home.Channel("plain", "number-field", "digits=1-3", "decimals=0"),
            new Home.Channel("celsius", "number-field", "digits=4-6", "decimals=0", "unit=°C"),
            new Home.Channel("heat", "setpoint", "digits=7-9", "decimals=0", "min=" + MIN, "max=" + MAX, "upKey=K1KS1",
                    "downKey=K1KS2"),
            new Home.Channel("lamp", "led", "address=G1S9"), new Home.Channel("level", "bar", "leds=G1S10-G4S10"),
            new Home.Channel("pilot", "led", "address=G5S9", "item=Pilot"));
    static final List<String> LIGHTS = List.of("lamp", "level", "brightness");

    private static final List<String> NUMBERS = List.of("plain", "celsius", "heat");
    private static final List<String> CELSIUS = List.of("10 °C", "20 °C", "30 °C", "50 °F", "86 °F", "20");

    enum Owner {
        PANEL,
        /** Another binding, whose device takes or refuses each command. */
        DEVICE,
        /** It is a sensor or a Group, and takes no state from a panel. */
        NOBODY
    }

    /** An Item, the channels that it may be linked to, and the values that it may get. */
    record Subject(String name, String type, String unit, Owner owner, List<String> channels, List<String> values) {
    }

    static final List<Subject> SUBJECTS = List.of(
            new Subject("Count", "Number", "", Owner.PANEL, List.of("plain", "heat", "lamp"), List.of("0", "7", "12")),
            new Subject("Proxy", "Number", "", Owner.PANEL, List.of("plain", "heat"), List.of("8", "9")),
            new Subject("Room", "Number:Temperature", "°C", Owner.PANEL, NUMBERS, CELSIUS),
            new Subject("Pool", "Number:Temperature", "°F", Owner.PANEL, NUMBERS, List.of("50 °F", "20 °C", "86")),
            new Subject("Thermostat", "Number:Temperature", "°C", Owner.DEVICE, NUMBERS, CELSIUS),
            new Subject("Average", "Number:Temperature", "°C", Owner.NOBODY, NUMBERS, CELSIUS),
            new Subject("White", "Number:Temperature", "mired", Owner.DEVICE, List.of("celsius"),
                    List.of("2500 mired", "0 mired")),
            new Subject("Light", "Switch", "", Owner.PANEL, LIGHTS, List.of("ON", "OFF")),
            new Subject("Lock", "Switch", "", Owner.DEVICE, LIGHTS, List.of("ON", "OFF")),
            new Subject("Dim", "Dimmer", "", Owner.PANEL, List.of("level", "brightness", "lamp", "plain"),
                    List.of("0", "25", "50", "100")),
            new Subject("Window", "Contact", "", Owner.NOBODY, List.of("lamp", "plain"), List.of("OPEN", "CLOSED")),
            new Subject("Masks", "String", "", Owner.PANEL, List.of("segments"), List.of("3F 06", "5B", "XY")));

    record Link(Subject item, String panel, String channel) {
        String uid() {
            return panel + ":" + channel;
        }
    }

    final Home home;
    final Random random;
    final List<String> story = new ArrayList<>();
    final List<Link> links = new ArrayList<>();
    final Set<String> disabled = new HashSet<>();
    final Set<Subject> deleted = new HashSet<>();

    Household(Home home, long seed) {
        this.home = home;
        random = new Random(seed);
    }

    List<Subject> itemsOf(String channel) {
        return links.stream().filter(link -> link.uid().equals(channel)).map(Link::item).toList();
    }

    void tell(String what, Runnable action) {
        story.add(what.replaceAll("ledpanel:\\w+:", ""));
        action.run();
    }

    <T> T oneOf(List<T> all) {
        return all.get(random.nextInt(all.size()));
    }

    static boolean isMissing(String state) {
        return state.matches("UNDEF|NULL");
    }

    static double amountOf(String state) {
        return Double.parseDouble(state.split(" ")[0]);
    }
}
