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
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** From keys to Items and rules, and from rules to actions, in real openHAB. */
@AcceptanceTest
@NonNullByDefault
class KeysAndRulesIT {
    private static final String HALL = "ledpanel:aip1948:hall";

    private final OpenHab openHab;
    private final Items items;
    private final Rules rules;
    private final Leds hall;

    KeysAndRulesIT(OpenHab openHab) {
        this.openHab = openHab;
        items = openHab.items();
        rules = openHab.rules();
        hall = new Leds(openHab, HALL);
    }

    @BeforeEach
    void startThePanel() {
        openHab.things().create(HALL,
                Map.of("transport", "simulator", "keyMap", "K1KS1=up, K1KS2=down", "longPressTime", 0),
                new Things.Channel("held", "ledpanel:key-state", Map.of("key", "up")));
        openHab.things().awaitStatus(HALL, "ONLINE");
        items.add("Switch", "Lamp");
    }

    /** Runs an action as the UI's rule editor sets it up. */
    private void act(String action, Map<String, ?> inputs) {
        String trigger = "Run" + action + inputs.size();
        items.add("Switch", trigger);
        rules.add(trigger, Rules.Step.onCommand(trigger), rules.thingAction("ledpanel." + action, HALL, inputs));
        items.sendCommand(trigger, "ON");
    }

    @Test
    void keyFiresARule() {
        rules.add("lamp", Rules.Step.onChannelEvent(HALL + ":keys", "K2KS16:PRESSED"),
                Rules.Step.sendCommand("Lamp", "ON"));
        hall.tap("K2KS16");
        items.awaitState("Lamp", "ON");
    }

    @Test
    void stockProfileTogglesASwitchAlsoAfterTheMapIsEdited() {
        openHab.links().link("Lamp", HALL + ":up", "system:rawbutton-toggle-switch");
        hall.tap("K1KS1");
        items.awaitState("Lamp", "ON");
        openHab.triggers().awaitEvents(HALL + ":up-gesture", "SHORT_PRESSED");

        openHab.things().configure(HALL, Map.of("keyMap", "K2KS3=up, K2KS4=ok"));
        Await.until("the new channel", () -> openHab.things().channelIds(HALL), ids -> ids.contains("ok-gesture"));
        openHab.things().awaitStatus(HALL, "ONLINE");
        assertFalse(openHab.things().channelIds(HALL).contains("down"));
        hall.tap("K2KS3");
        items.awaitState("Lamp", "OFF");
    }

    @Test
    void heldKeyIsReleasedWhenTheThingStops() {
        items.add("Contact", "Held");
        openHab.links().link("Held", HALL + ":held");
        hall.chip().call("press", "K1KS1");
        items.awaitState("Held", "CLOSED");
        openHab.things().setEnabled(HALL, false);
        openHab.triggers().awaitEvents(HALL + ":up", "PRESSED", "RELEASED");
        items.awaitState("Held", "OPEN");
    }

    @Test
    void ruleEditorOffersEveryActionWithAllItsInputs() {
        List<Rules.ActionType> types = Await.until("the actions", () -> rules.actionTypes("ledpanel."),
                all -> all.size() == 11);
        for (Rules.ActionType type : types) {
            assertTrue(type.parameters().containsAll(type.inputs()), type.toString());
            assertFalse(type.texts().stream().anyMatch(text -> text.isEmpty() || text.startsWith("@text")),
                    type.toString());
        }
    }

    @Test
    void thingsPageRunsActionsWithTheNumbersOfJson() {
        List.of(Map.entry("showMessage", Map.of("text", "12", "seconds", 600.0, "priority", 1.0)),
                Map.entry("pressKey", Map.of("key", "down", "millis", "1000")))
                .forEach(call -> rules.runNow(rules.thingAction("ledpanel." + call.getKey(), HALL, call.getValue()),
                        call.getValue()));
        hall.awaitReading("12__");
        openHab.triggers().awaitEvents(HALL + ":down", "PRESSED", "RELEASED");
        assertEquals(List.of(), openHab.log().warnings());
    }

    @Test
    void rulesCallEachAction() {
        act("showMessage", Map.of("text", "12", "seconds", 600, "priority", 1));
        hall.awaitReading("12__");
        act("clear", Map.of());
        hall.awaitLit(Map.of());
        act("setLed", Map.of("address", "G5S1", "percent", 100));
        act("fadeLed", Map.of("address", "G5S2", "percent", 100, "millis", 10));
        act("breathe", Map.of("address", "G5S3", "periodMillis", 600_000));
        hall.awaitLit(Map.of("G5S1", "1", "G5S2", "1", "G5S3", "1"));
        act("countdown", Map.of("seconds", 3_599));
        hall.awaitReading("59.");
        act("pressKey", Map.of("key", "down", "millis", 1_000));
        openHab.triggers().awaitEvents(HALL + ":down", "PRESSED", "RELEASED");
        act("testPattern", Map.of());
        hall.awaitReading("8.8.8.8.");
        assertEquals(List.of(), openHab.log().warnings());
    }

    @Test
    void rulesDslCallsEachAction() throws IOException {
        openHab.files().write("rules/all.rules", """
                rule "all"
                when
                    Item Lamp received command
                then
                    val panel = getActions("ledpanel", "ledpanel:aip1948:hall")
                    panel.testPattern()
                    panel.clear()
                    panel.countdown(5)
                    panel.showMessage("1", 0.5)
                    panel.showMessage("2", 600, 1)
                    panel.setLed("G5S1", 100)
                    panel.fadeLed("G5S2", 50.5, 10)
                    panel.breathe("G5S3", 600000)
                    panel.pressKey("down", 1000)
                end
                """);
        rules.awaitActive("all-1");
        items.sendCommand("Lamp", "ON");
        hall.awaitReading("2___7");
        openHab.triggers().awaitEvents(HALL + ":down", "PRESSED", "RELEASED");
    }

    @Test
    void ledAndKeyBoardNeedsOnlyItsModuleAndPins() {
        String board = "ledpanel:tm1638:board";
        openHab.things().create(board, Map.of("transport", "simulator", "module", "led-and-key", "clockPin", 17,
                "dataPin", 27, "strobePin", 22));
        openHab.things().awaitStatus(board, "ONLINE");
        openHab.links().link("Lamp", board + ":s5", "system:rawbutton-toggle-switch");
        openHab.links().link("Lamp", board + ":led8");
        Leds leds = new Leds(openHab, board);
        leds.tap("K3KS2");
        leds.awaitLit(Map.of("G8S9", "1"));

        items.add("String", "Text");
        openHab.links().link("Text", board + ":text");
        items.sendCommand("Text", "12345678");
        leds.awaitReading("12345678");
    }
}
