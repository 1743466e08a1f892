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

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledpanel.home.LinkRules;

@NonNullByDefault
class LinkRulesTest extends LinkRules {
    LinkRulesTest() {
        super(new ModelHome());
    }

    @Test
    void persistenceGoesBeforeThePanelsFirstStates() {
        ((ModelHome) home).setStartLevel(20);
        home.restartBinding();
        Map.of("Dimmer", "brightness", "Switch", "power").forEach((type, channel) -> {
            home.addItem(type, type, "");
            home.link(type, "ledpanel:aip1948:hall:" + channel);
        });
        home.putThing("ledpanel:aip1948:hall", List.of());
        home.settle();
        assertEquals("NULL", home.state("Dimmer"));
        home.restore("Dimmer", "25");
        ((ModelHome) home).setStartLevel(30);
        home.awaitState("Switch", "ON");
        assertEquals(List.of("25", 1), List.of(home.state("Dimmer"), home.brightnessStep("ledpanel:aip1948:hall")));
    }

    /** Each round has another order of events, in some of which the first Item's echoes come last. */
    @Test
    void theEchoesOfOneItemNeverUndoALaterCommandFromAnother() {
        String hall = "ledpanel:aip1948:hall";
        home.putThing(hall, List.of());
        home.addItem("Number", "First", "");
        home.link("First", hall + ":number");
        for (int round = 0; round < 200; round++) {
            home.addItem("Number", "Second", "");
            List.of("1", "2").forEach(value -> home.command("First", value));
            ((ModelHome) home).whilePoolsAreBusy(() -> {
                home.link("Second", hall + ":number");
                home.command("Second", "7");
            });
            home.awaitReading(hall, "___7");
            home.unlink("Second", hall + ":number");
            home.removeItem("Second");
            home.settle();
        }
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("histories", 20));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomHistoryKeepsTheRules(long seed) {
        ((ModelHome) home).seed(seed);
        liveThroughHistory(seed);
    }

    @AfterEach
    void stopCapturingTheLog() {
        ((ModelHome) home).close();
    }
}
