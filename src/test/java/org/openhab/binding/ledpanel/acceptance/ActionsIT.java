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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.osgi.framework.BundleException;

/** Rules and scripts that keep their actions while the Thing or the binding restarts, in real openHAB. */
@AcceptanceTest
@NonNullByDefault
class ActionsIT {
    private static final String HALL = "ledpanel:aip1948:hall";

    /** What can come between getting the actions and calling them. */
    enum Restart {
        DISABLE_AND_ENABLE,
        CORRECTED_SETTING,
        NEW_THING,
        BINDING,
        UPDATE
    }

    private final OpenHab openHab;
    private final Things things;
    private final Rules rules;

    ActionsIT(OpenHab openHab) {
        this.openHab = openHab;
        things = openHab.things();
        rules = openHab.rules();
    }

    @BeforeEach
    void startThePanel() {
        things.create(HALL, Map.of("transport", "simulator"));
        things.awaitStatus(HALL, "ONLINE");
    }

    private void perform(Restart restart) throws BundleException, IOException {
        switch (restart) {
            case DISABLE_AND_ENABLE -> {
                things.setEnabled(HALL, false);
                things.awaitStatus(HALL, "UNINITIALIZED", "DISABLED");
                things.setEnabled(HALL, true);
            }
            case CORRECTED_SETTING -> {
                things.replace(HALL, Map.of("transport", "simulator", "digits", 999));
                things.awaitStatus(HALL, "UNINITIALIZED");
                things.replace(HALL, Map.of("transport", "simulator"));
            }
            case NEW_THING -> {
                things.removeAll();
                things.create(HALL, Map.of("transport", "simulator"));
            }
            case BINDING -> openHab.binding().restart();
            case UPDATE -> openHab.binding().update();
        }
        things.awaitStatus(HALL, "ONLINE");
    }

    @ParameterizedTest
    @EnumSource
    void aRuleFromTheUiGoesOnWorking(Restart restart) throws BundleException, IOException {
        openHab.items().add("Switch", "Bell");
        rules.add("bell", Rules.Step.onCommand("Bell"),
                rules.thingAction("ledpanel.showMessage", HALL, Map.of("text", "12", "seconds", 600, "priority", 0)));
        perform(restart);
        rules.awaitActive("bell");
        openHab.log().clear();
        openHab.items().sendCommand("Bell", "ON");
        new Leds(openHab, HALL).awaitReading("12__");
        assertEquals(List.of(), openHab.log().warnings());
    }

    @ParameterizedTest
    @EnumSource
    void anObjectThatAScriptHasKeptGoesOnWorking(Restart restart) throws BundleException, IOException {
        // With new classes first, so that the object has used none of them when they are replaced.
        perform(Restart.UPDATE);
        Handle actions = openHab.osgi().service("org.openhab.core.thing.binding.ThingActions");
        perform(restart);
        assertEquals("The message is showing.", actions.call("showMessage", "12", 600).text());
        new Leds(openHab, HALL).awaitReading("12__");
        assertTrue(assertThrows(IllegalArgumentException.class, () -> actions.call("countdown", -1)).getMessage()
                .contains("seconds"));
    }

    @Test
    void theUiGetsTheReasonOfARefusalAsItsResult() {
        Rules.Step message = rules.thingAction("ledpanel.showMessage", HALL,
                Map.of("text", "", "seconds", 0, "priority", 0));
        assertEquals(Map.of("result", "The message is showing."), rules.runNow(message, Map.of("text", "12")));
        new Leds(openHab, HALL).awaitReading("12__");
        assertTrue(String.valueOf(rules.runNow(message, Map.of("text", "12", "seconds", -1)).get("result"))
                .startsWith("Refused: seconds: -1 is out of range"));
        openHab.log().awaitWarning("-1 is out of range");
    }

    @Test
    void aNamedMessageTakesAPriorityFromTheUi() {
        for (Map<String, ?> inputs : List.of(Map.of("name", "alarm", "text", "1", "seconds", 0, "priority", 1),
                Map.of("name", "window", "text", "2", "seconds", 60))) {
            assertEquals(inputs.size() == 4 ? "The message is showing." : "The message waits for those before it.",
                    rules.runNow(rules.thingAction("ledpanel.setMessage", HALL, inputs), inputs).get("result"));
        }
    }

    @Test
    void anActionThatMeetsAnEditTakesEffect() {
        Handle actions = openHab.osgi().service("org.openhab.core.thing.binding.ThingActions");
        CompletableFuture<Void> edits = CompletableFuture.runAsync(() -> IntStream.range(0, 40).forEach(edit -> {
            things.configure(HALL, Map.of("doublePressTime", 100 + edit));
            things.replace(HALL, Map.of("transport", "simulator"));
        }), task -> new Thread(task, "edits").start());

        while (!edits.isDone()) {
            actions.call("setMessage", "note", "1", 0);
            assertEquals("The message has ended.", actions.call("endMessage", "note").text());
        }

        edits.join();
    }

    @Test
    void aRuleStartsWhenItsThingComesLaterThanAnotherUnlessItIsDisabled() {
        String late = "ledpanel:aip1624:late";
        openHab.items().add("Switch", "Bell");
        for (String rule : List.of("bell", "disabled")) {
            rules.addInactive(rule, Rules.Step.onCommand("Bell"), rules.thingAction("ledpanel.showMessage", late,
                    Map.of("text", "12", "seconds", 600, "priority", 0)));
            Await.until("the rule to lack its Thing", () -> rules.status(rule),
                    status -> status.contains("Missing handler"));
        }
        rules.disable("disabled");
        things.create(late, Map.of("transport", "simulator"));
        rules.awaitActive("bell");
        openHab.items().sendCommand("Bell", "ON");
        new Leds(openHab, late).awaitReading("12__");
        assertEquals("UNINITIALIZED (DISABLED)", rules.status("disabled"));
    }
}
