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

import java.io.IOException;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** What release 545f683 has stored in the UI opens whole, and shows what it did. */
@NonNullByDefault
@AcceptanceTest(stored = StoredFormat2IT.FOLDER)
class StoredFormat2IT {
    static final String FOLDER = "src/test/resources/stored/format-2";

    @Test
    void eachThingShowsItsItems(OpenHab openHab) throws IOException {
        StoredIT.assertWhole(openHab, FOLDER, 9, 22);
        Map.of("Heat", "20.5 °C", "Outside", "21.46 °C", "Inside", "22.3 °C", "Humidity", "48 %", "HeatF", "68 °F",
                "Weather", "snow", "Terrace", "-3.2 °C", "Power", "500", "News", "I")
                .forEach(openHab.items()::postUpdate);
        Map.of("Alpha", "WXYZ", "HallText", "HALL", "StatusLight", "200,100,100", "Level", "55")
                .forEach(openHab.items()::sendCommand);

        awaitSameAs(openHab, "tm1638:thermo", "   68.0°F");
        new Leds(openHab, "ledpanel:tm1650:small").awaitReading("_22.3");
        new Leds(openHab, "ledpanel:aip33624:status").awaitLit(Map.of("G1S2", "105", "G1S3", "255"));
        new Leds(openHab, "ledpanel:sm16136:chain")
                .awaitLit(Map.of("OUT0", "65535", "OUT1", "65535", "OUT2", "65535", "OUT3", "65535", "OUT4", "8730"));
        awaitSameAs(openHab, "ht16k33:alpha", "WXYZ");
        Leds hall = new Leds(openHab, "ledpanel:aip1948:hall");
        hall.awaitDigits("76 77 38 38");
        hall.tap("K1KS1");
        openHab.items().awaitState("Lamp", "ON");

        Leds weather = new Leds(openHab, "ledpanel:tm1638:weather");
        weather.awaitDigits("3F 1C 78 00 5B 86 6D 63");
        weather.awaitDigits("5B DB 4F 63 66 7F 63 5C");
        Await.until("the clock", () -> Scenario.read(weather.lit().keySet(), 8),
                text -> text.matches("_*(\\d\\.?){4}_*"));
        checkSign(openHab);
        checkGate(openHab);
        assertEquals(List.of(), openHab.log().warnings());
    }

    private static void checkSign(OpenHab openHab) {
        Leds sign = new Leds(openHab, "ledpanel:max7219:sign");
        for (String page : List.of("icon", "trend", "text", "clock")) {
            openHab.items().awaitState("SignPage", page);
            // The icon is on the leftmost chip and the temperature ends on the rightmost. One value is one column.
            Await.until("the page " + page, sign::lit, lit -> switch (page) {
                case "icon" -> lit.keySet().stream().anyMatch(led -> led.matches("G(2[5-9]|3.)S."))
                        && lit.keySet().stream().anyMatch(led -> led.matches("G[1-8]S."));
                case "trend" -> !lit.isEmpty() && lit.keySet().stream().allMatch(led -> led.matches("G[1-8]S[67]"));
                case "text" -> !lit.isEmpty() && lit.keySet().stream().allMatch(led -> led.matches("G(2[5-9]|3.)S."));
                default -> lit.size() > 30;
            });
        }
    }

    private static void checkGate(OpenHab openHab) {
        Leds gate = new Leds(openHab, "ledpanel:tm1638:gate");
        awaitSameAs(openHab, "tm1638:gate", "    20.5°");
        // If the page has just turned, the first press only brings it back.
        List.of("K2KS3", "K2KS3").forEach(gate::tap);
        Await.until("s11 to raise the heat", () -> openHab.items().state("Heat"), state -> state.startsWith("21"));
        List.of("K2KS4", "K2KS4", "K2KS4").forEach(gate::tap);
        Await.until("s12 to lower it", () -> openHab.items().state("Heat"), state -> !state.startsWith("21"));
        openHab.rules().awaitActive("door");
        List.of("K1KS4", "K1KS7", "K1KS1", "K1KS1").forEach(gate::tapSilently);
        gate.tap("K2KS8");
        awaitSameAs(openHab, "tm1638:gate", "OPEN");
        openHab.items().awaitState("DoorOpener", "ON");
        openHab.triggers().awaitEvents(gate.thing() + ":code-accepted", "family");
    }

    /** Waits until a Thing's LEDs are those of this text on a new panel of the same board. */
    private static void awaitSameAs(OpenHab openHab, String thing, String text) {
        Map<String, String> boards = Map.of("tm1638:thermo", "led-and-key", "tm1638:gate", "qyf-tm1638",
                "ht16k33:alpha", "adafruit-14-segment");
        Bench bench = new Bench();
        Rig twin = bench.start(ChipType.byId(thing.split(":")[0]), "module=" + boards.get(thing)).send("text", text);
        Leds leds = new Leds(openHab, "ledpanel:" + thing);
        Await.equal(thing + " showing " + text, twin.chip().lit().keySet(), () -> leds.lit().keySet());
    }
}
