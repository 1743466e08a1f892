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
import java.util.List;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.home.Household.Subject;

/**
 * Someone presses keys at the first panel of a {@link History}, while something else may happen. A command may come of
 * that only if it is what the display showed, and lies that many steps from what the Item has.
 */
@NonNullByDefault
final class Visit {
    private static final String PANEL = Household.PANELS.get(0);
    private static final Map<Integer, String> KEYS = Map.of(1, "K1KS1", -1, "K1KS2", 0, "K1KS1 K1KS2");

    private enum Disturbance {
        NONE,
        MESSAGE_AND_CLEAR,
        UPDATE
    }

    private final Household house;
    private final Home home;
    private final Judge judge;
    private final Subject item;
    /** 1 for the up key, -1 for the down key and 0 for the chord of both. */
    private final int direction;
    private final Disturbance disturbance;

    Visit(Household house, Judge judge, Subject item) {
        this.house = house;
        this.judge = judge;
        this.item = item;
        home = house.home;
        direction = house.oneOf(List.of(1, 1, -1, -1, 0));
        disturbance = house.oneOf(List.of(Disturbance.values()));
    }

    /**
     * @param clear calls the action on the panel
     * @param update gives the Item a value from elsewhere, and returns at rest
     */
    void pay(Runnable clear, Runnable update) {
        int earlier = home.commands(item.name()).size();
        String before = home.state(item.name());
        boolean mayStep = judge.isLit(PANEL) && direction != 0;
        // The first press only brings a set point into view that a message covers, or that has been cleared.
        int steps = "___".equals(judge.read(PANEL, "heat")) || disturbance == Disturbance.MESSAGE_AND_CLEAR ? 1 : 2;
        if (disturbance == Disturbance.MESSAGE_AND_CLEAR) {
            house.tell("message", () -> home.act(PANEL, "setMessage", "note", "8", 0));
        }
        tap();
        Duration firstTap = home.now();
        if (disturbance == Disturbance.MESSAGE_AND_CLEAR) {
            clear.run();
        }
        tap();
        String shown = readBlinking();
        if (disturbance == Disturbance.UPDATE) {
            update.run();
        }
        String base = home.state(item.name());
        // On a busy machine an edit may be sent before the test has done all that it meant to.
        boolean wasInTime = home.now().minus(firstTap).compareTo(Duration.ofMillis(1_700)) < 0;
        home.pass(Duration.ofMillis(2_250));
        home.settle();

        List<String> all = home.commands(item.name());
        List<Long> sent = all.subList(earlier, all.size()).stream().map(Visit::rounded).toList();
        boolean hasChanged = Household.isMissing(before) || Household.isMissing(base)
                ? Household.isMissing(before) != Household.isMissing(base)
                : rounded(before) != rounded(base);
        List<Long> right = mayStep && !hasChanged ? rightCommand(before, steps) : List.of();
        if (wasInTime || !mayStep) {
            assertEquals(right, sent, () -> "The keys stepped from " + before + " after " + house.story);
            assertTrue(sent.isEmpty() || shown.replace("_", "").equals(sent.get(0).toString()),
                    () -> "The display showed " + shown + " for " + sent + " after " + house.story);
        }
    }

    /** By the rules of docs/front-panel.md. It is empty if the keys end where they began. */
    private List<Long> rightCommand(String state, int steps) {
        long start = Household.isMissing(state) ? Household.MIN : rounded(state);
        long value = start;
        for (int step = 0; step < steps; step++) {
            long moved = Math.max(Household.MIN, Math.min(Household.MAX, value + direction));
            value = direction > 0 ? Math.max(value, moved) : Math.min(value, moved);
        }
        return value == start && !Household.isMissing(state) ? List.of() : List.of(value);
    }

    private void tap() {
        house.tell("tap " + KEYS.get(direction), () -> home.tap(PANEL, Objects.requireNonNull(KEYS.get(direction))));
    }

    /** A value that is being changed is dark for 150 ms of each 500. */
    private String readBlinking() {
        String shown = judge.read(PANEL, "heat");
        for (int look = 0; look < 3 && "___".equals(shown); look++) {
            home.pass(Duration.ofMillis(160));
            shown = judge.read(PANEL, "heat");
        }
        return shown;
    }

    private static long rounded(String state) {
        return Math.round(Household.amountOf(state));
    }
}
