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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.home.Household.Link;
import org.openhab.binding.ledpanel.home.Household.Subject;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** Reads the panels of a {@link History} at rest, and holds what is lit to the states of the Items. */
@NonNullByDefault
final class Judge {
    private static final List<String> DIGITS = List.of("plain", "celsius", "heat", "segments");
    private static final String ANY_STEP = "any step";
    /** Between a moment in the test and the same moment in the binding. */
    private static final Duration MARGIN = Duration.ofMillis(500);

    private final Household house;
    private final Home home;
    /** The channels that the action {@code clear} has emptied, and whose Items have had no update since. */
    private final Set<String> cleared = new HashSet<>();
    /** The Items that have been at 0 or OFF during this round. */
    private final Set<Subject> zeroed = new HashSet<>();
    private final Set<String> darkPanels = new HashSet<>();
    /** The Sensor's last update lies between these two times, as far as the binding can know. */
    private Duration sensorEarliest = Duration.ZERO;
    private Duration sensorLatest = Duration.ZERO;
    private int valuesSeen;

    Judge(Household house) {
        this.house = house;
        home = house.home;
    }

    /** How often a channel was seen to show a value. */
    int valuesSeen() {
        return valuesSeen;
    }

    void noteCleared(String panel) {
        Stream.concat(DIGITS.stream(), Stream.of("lamp", "level")).forEach(id -> cleared.add(panel + ":" + id));
    }

    boolean isCleared(String channel) {
        return cleared.contains(channel);
    }

    void noteValue(Subject item, String value, boolean isUpdate) {
        if (value.matches("0|OFF")) {
            zeroed.add(item);
        }
        // An LED that was cleared needs no update without a value to be dark, so it may stay as it is.
        if (isUpdate && !Household.isMissing(value)) {
            house.links.stream().filter(link -> link.item().equals(item)).map(Link::uid).forEach(cleared::remove);
        }
    }

    void noteSensorUpdate(Duration earliest, Duration latest) {
        sensorEarliest = earliest;
        sensorLatest = latest;
    }

    void noteRestart() {
        sensorLatest = home.itemsKnowTheirAge() ? sensorLatest : home.now();
    }

    boolean isLit(String panel) {
        return home.lit(panel).contains("G5S9");
    }

    /** The three digits of a channel, like {@code _21}. */
    String read(String panel, String channel) {
        return digitsOf(home.lit(panel), channel);
    }

    void checkAll() {
        checkBoard();
        Household.PANELS.stream().filter(panel -> !house.disabled.contains(panel)).forEach(this::check);
        if (house.disabled.isEmpty()) {
            zeroed.clear();
        }
        Household.SUBJECTS.stream().filter(item -> !house.deleted.contains(item))
                .forEach(item -> noteValue(item, home.state(item.name()), false));
    }

    /** It does not wait for the digits, since a value that has wrongly come back would turn stale meanwhile. */
    private void checkBoard() {
        Duration before = home.now();
        Set<String> lit = home.lit(Household.BOARD);
        String state = home.state("Sensor");
        boolean mustBeStale = Household.isMissing(state)
                || before.minus(sensorLatest).compareTo(Household.STALE_AFTER.plus(MARGIN)) > 0;
        boolean mayBeStale = home.now().minus(sensorEarliest).compareTo(Household.STALE_AFTER.minus(MARGIN)) > 0;
        String seen = Scenario.read(lit, 8);

        assertTrue(
                "--------".equals(seen) ? mustBeStale || mayBeStale
                        : !mustBeStale && seen.matches("_+" + state + "(\\.0)?"),
                () -> "The board shows " + seen + " for " + state + " after " + house.story);
        assertEquals("OPEN".equals(home.state("Window")), lit.contains("G2S9"), () -> "led2 after " + house.story);
    }

    private void check(String panel) {
        home.await("the faults of " + panel + " to end, after " + house.story, () -> faultsOf(panel), List::isEmpty);
        if (!isLit(panel)) {
            darkPanels.add(panel);
            return;
        }
        darkPanels.remove(panel);
        valuesSeen += (int) DIGITS.stream().filter(channel -> read(panel, channel).matches(".*\\d.*")).count();
    }

    private List<String> faultsOf(String panel) {
        Set<String> lit = home.lit(panel);
        if (!lit.contains("G5S9")) {
            return lit.isEmpty() && mayBeDark(panel) ? List.of() : List.of("it is dark but for " + lit);
        }
        List<String> faults = new ArrayList<>();
        Stream.concat(DIGITS.stream(), Household.LIGHTS.stream()).forEach(channel -> {
            String seen = switch (channel) {
                case "brightness" -> "step " + home.brightnessStep(panel);
                case "lamp" -> lit.contains("G1S9") ? "1 lit" : "0 lit";
                case "level" -> lit.stream().filter(led -> led.endsWith("S10")).count() + " lit";
                default -> digitsOf(lit, channel);
            };
            List<String> right = rightFor(panel, channel);
            if (!right.contains(seen) && !right.contains(ANY_STEP)) {
                faults.add(channel + " shows " + seen + " and not one of " + right);
            }
        });
        return faults;
    }

    /** An Item without a value leaves the brightness as it was, so the display stays dark only if it was dark. */
    private boolean mayBeDark(String panel) {
        List<Subject> items = house.itemsOf(panel + ":brightness");
        List<String> states = items.stream().map(item -> home.state(item.name())).toList();
        return states.contains("0") || states.contains("OFF") || states.stream().anyMatch(Household::isMissing)
                && (darkPanels.contains(panel) || items.stream().anyMatch(zeroed::contains));
    }

    private List<String> rightFor(String panel, String channel) {
        List<Subject> items = house.itemsOf(panel + ":" + channel);
        Stream<String> empty = Stream
                .of("brightness".equals(channel) ? "step 7" : Household.LIGHTS.contains(channel) ? "0 lit" : "___")
                .filter(picture -> items.isEmpty() || isCleared(panel + ":" + channel));
        return Stream.concat(empty, items.stream().map(item -> pictureOf(channel, home.state(item.name())))).toList();
    }

    private static String digitsOf(Set<String> lit, String channel) {
        return Scenario.read(lit, 12).substring(3 * DIGITS.indexOf(channel), 3 * DIGITS.indexOf(channel) + 3);
    }

    private static String pictureOf(String channel, String state) {
        if (state.matches("UNDEF|NULL|XY|0 mired")) {
            return "brightness".equals(channel) ? ANY_STEP : Household.LIGHTS.contains(channel) ? "0 lit" : "---";
        } else if ("segments".equals(channel)) {
            return "5B".equals(state) ? "2__" : "01_";
        }
        double on = Household.LIGHTS.contains(channel) ? 100 : 1;
        double number = state.matches("ON|OPEN") ? on : state.matches("OFF|CLOSED") ? 0 : Household.amountOf(state);
        if ("celsius".equals(channel)) {
            number = state.endsWith("°F") ? (number - 32) / 1.8
                    : state.endsWith("mired") ? 1e6 / number - 273.15 : number;
        }
        return switch (channel) {
            case "lamp" -> number > 0 ? "1 lit" : "0 lit";
            case "level" -> Math.round(number / 25) + " lit";
            case "brightness" -> number == 0 ? "dark" : "step " + ((int) Math.ceil(number / 12.5) - 1);
            default -> "%3d".formatted(Math.round(number)).replace(' ', '_');
        };
    }
}
