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

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.description.Example;

/** Real openHAB reads the manual's examples from files, in both forms of Thing, and runs their Rules DSL. */
@AcceptanceTest
@NonNullByDefault
class ExamplesIT {
    private final OpenHab openHab;
    private final Items items;

    ExamplesIT(OpenHab openHab) {
        this.openHab = openHab;
        items = openHab.items();
    }

    private Leds paste(String name, String form, String thing, String item, String channel) throws IOException {
        Example example = Example.named(name);
        for (String ending : List.of(form, ".items")) {
            openHab.files().write(example.path(ending), example.simulated(ending));
        }
        openHab.things().awaitStatus(thing, "ONLINE");
        Await.equal("the link of " + item, true, () -> openHab.links().isLinked(item, thing + ":" + channel));
        if (example.files().containsKey("rules/" + name + ".rules")) {
            openHab.files().write(example.path(".rules"), example.simulated(".rules"));
            openHab.rules().awaitActive(name + "-1");
        }
        return new Leds(openHab, thing);
    }

    @ParameterizedTest
    @ValueSource(strings = { ".things", ".yaml" })
    void thermometer(String form) throws IOException {
        Leds leds = paste("thermometer", form, "ledpanel:aip1624:porch", "Garden", "number");
        items.postUpdate("Garden", "21.46 °C");
        leds.awaitReading("21.5°");
    }

    @ParameterizedTest
    @ValueSource(strings = { ".things", ".yaml" })
    void bedside(String form) throws IOException {
        Leds leds = paste("bedside", form, "ledpanel:tm1637:bedside", "BedsideBrightness", "brightness");
        leds.chip().call("setConnected", false);
        openHab.things().awaitStatus(leds.thing(), "OFFLINE");
        leds.chip().call("setConnected", true);
        items.awaitState("BedsideClock", "ON");
        Await.until("the brightness", () -> items.state("BedsideBrightness"), Set.of("1", "60")::contains);
        assertTrue(Await.until("the colon", leds::lit, lit -> lit.containsKey("G2S8")).size() > 8);
    }

    @ParameterizedTest
    @ValueSource(strings = { ".things", ".yaml" })
    void doorbell(String form) throws IOException {
        Leds leds = paste("doorbell", form, "ledpanel:tm1638:door", "HallLamp", "led1");
        items.sendCommand("HallText", " ");
        leds.tap("K3KS1");
        leds.awaitLit(Map.of("G1S9", "1"));
        items.sendCommand("Doorbell", "ON");
        leds.awaitDigits("5E 5C 5C 50");
    }

    @ParameterizedTest
    @ValueSource(strings = { ".things", ".yaml" })
    void thermostat(String form) throws IOException {
        Leds leds = paste("thermostat", form, "ledpanel:aip1948:heating", "Setpoint", "heat");
        items.postUpdate("Setpoint", "20 °C");
        leds.awaitReading("20.0°");
        leds.tap("K1KS1");
        items.awaitState("Setpoint", "20.5 °C");
        leds.awaitReading("20.5°");
    }

    @ParameterizedTest
    @ValueSource(strings = { ".things", ".yaml" })
    void weatherStation(String form) throws IOException {
        Leds leds = paste("weather-station", form, "ledpanel:tm1638:weather", "Humidity", "humidity");
        items.postUpdate("Outside", "-3.24 °C");
        items.postUpdate("Inside", "21.46 °C");
        items.postUpdate("Humidity", "55 %");
        leds.tap("K3KS1");
        leds.awaitDigits("3F 1C 78 00 40 CF 5B 63");
        leds.tap("K3KS1");
        leds.awaitDigits("5B 86 6D 63 6D 6D 63 5C");
    }

    @ParameterizedTest
    @ValueSource(strings = { ".things", ".yaml" })
    void doorKeypad(String form) throws IOException {
        Leds leds = paste("door-keypad", form, "ledpanel:tm1638:gate", "GateBrightness", "brightness");
        List.of("K1KS5", "K2KS1", "K1KS1", "K1KS1").forEach(leds::tapSilently);
        leds.tap("K2KS7");
        items.awaitState("DoorOpener", "ON");
        openHab.triggers().awaitEvents(leds.thing() + ":code", "family:ACCEPTED");
    }

    @ParameterizedTest
    @ValueSource(strings = { ".things", ".yaml" })
    void sign(String form) throws IOException {
        Leds leds = paste("sign", form, "ledpanel:max7219:sign", "Weather", "icon");
        items.postUpdate("Weather", "cross");
        Await.until("the icon", leds::lit,
                lit -> lit.keySet().stream().filter(led -> led.matches("G(2[5-9]|3.)S.")).count() == 13);
    }

    @ParameterizedTest
    @ValueSource(strings = { ".things", ".yaml" })
    void statusLight(String form) throws IOException {
        Leds leds = paste("status-light", form, "ledpanel:aip33624:status", "StatusLight", "light");
        items.sendCommand("Armed", "ON");
        leds.awaitLit(Map.of("G1S1", "255"));
    }
}
