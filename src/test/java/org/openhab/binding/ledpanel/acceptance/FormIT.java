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
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelKinds;

/** What the UI gets to show of forms, channels and statuses, in real openHAB. */
@AcceptanceTest
@NonNullByDefault
class FormIT {
    private static final String HALL = "ledpanel:aip1948:hall";

    @Test
    void pinsAreOfferedWithThoseInUseMarkedAndOthersStayAllowed(OpenHab openHab) {
        openHab.things().create(HALL, Map.of("transport", "simulator", "clockPin", "GPIO17", "dataPin", 40));
        openHab.things().awaitStatus(HALL, "ONLINE");
        List<String> options = openHab.catalog().options("ledpanel:tm1638", "strobePin");
        assertTrue(options.containsAll(List.of("GPIO17 (header pin 11), in use by " + HALL, "GPIO27 (header pin 13)",
                "GPIO4 (header pin 7)", "GPIO21 (header pin 40)", "GPIO15 (header pin 10), often used by the UART")),
                options.toString());
    }

    @Test
    void aPinsUserIsNamedByItsLabel(OpenHab openHab) throws IOException {
        openHab.files().write("things/hall.things",
                "Thing " + HALL + " \"Hall panel\" [ transport=\"simulator\", clockPin=\"17\" ]");
        openHab.things().awaitStatus(HALL, "ONLINE");
        List<String> options = openHab.catalog().options("ledpanel:tm1638", "strobePin");
        assertTrue(options.contains("GPIO17 (header pin 11), in use by Hall panel"), options.toString());
    }

    @Test
    void aStatusNamesAParameterByLabelAndId(OpenHab openHab) {
        Things things = openHab.things();
        things.create(HALL, Map.of());
        assertTrue(things.awaitStatus(HALL, "OFFLINE").description().startsWith("Clock Pin (clockPin) is missing"),
                things.status(HALL).toString());
        things.replace(HALL, Map.of("transport", "simulator"),
                new Things.Channel("tank", "ledpanel:gauge", Map.of("leds", "G5S1", "min", 200)));
        Await.until("the channel's fault", () -> things.status(HALL).description(), text -> text
                .matches("The panel runs without channel 'tank': Minimum \\(min='200.*\\): it is not below max=.*"));
    }

    @Test
    void aPromptStartSkipsUnknownAndGoingOfflineLogsNoWarning(OpenHab openHab) {
        Things things = openHab.things();
        // The first start loads the binding's classes, and may well be slow.
        things.create(HALL, Map.of("transport", "simulator"));
        things.awaitStatus(HALL, "ONLINE");
        openHab.triggers().clear();
        things.configure(HALL, Map.of("refreshInterval", 1));
        new Leds(openHab, HALL).chip().call("setConnected", false);
        Await.until("the status", openHab.triggers()::all, events -> events.toString().contains("COMMUNICATION_ERROR"));
        assertEquals(List.of(), openHab.triggers().all().stream().filter(event -> event.contains("UNKNOWN")).toList());
        assertEquals(List.of(), openHab.log().warnings());
    }

    @Test
    void eachKeyChannelIsDescribedWithItsEvents(OpenHab openHab) throws IOException {
        openHab.files().write("things/hall.things",
                "Thing " + HALL + " [ transport=\"simulator\", keyMap=\"K1KS1=up\" ]");
        openHab.things().awaitStatus(HALL, "ONLINE");
        Map.of("keys", "LONG_PRESSED", "up", "RELEASED", "up-gesture", "DOUBLE_PRESSED").forEach((channel,
                event) -> assertTrue(openHab.things().channelDescription(HALL, channel).contains(event), channel));
    }

    @Test
    void keyChannelsThatWereCopiedFromTheCodeTabWork(OpenHab openHab) throws IOException {
        openHab.files().write("things/copy.things", """
                Thing ledpanel:aip1948:hall [ transport="simulator", keyMap="K1KS1=up" ] {
                    Channels:
                        Type rawbutton : up
                        Type button : up-gesture
                }
                """);
        openHab.things().awaitStatus(HALL, "ONLINE");
        openHab.items().add("Switch", "Lamp");
        openHab.links().link("Lamp", HALL + ":up", "system:rawbutton-toggle-switch");
        new Leds(openHab, HALL).tap("K1KS1");
        openHab.items().awaitState("Lamp", "ON");
        assertEquals(List.of(), openHab.log().warnings());
    }

    @Test
    void eachStateChannelHasSemanticTagsThatThisVersionKnows(OpenHab openHab) {
        Handle tags = openHab.osgi().service("org.openhab.core.semantics.SemanticTagRegistry");
        for (ChannelKind kind : ChannelKinds.ALL) {
            List<String> types = openHab.catalog().channelType("ledpanel:" + kind.id()).call("getTags").elements()
                    .map(name -> tags.call("getAll").elements().map(tag -> tag.call("getUID").text())
                            .filter(uid -> uid.endsWith("_" + name.text())).findFirst().orElse("Unknown").split("_")[0])
                    .sorted().toList();
            assertTrue(
                    types.toString()
                            .matches(kind.role() == ChannelKind.Role.TRIGGER ? "\\[]" : "\\[Point(, Property)?]"),
                    kind + " " + types);
        }
    }
}
