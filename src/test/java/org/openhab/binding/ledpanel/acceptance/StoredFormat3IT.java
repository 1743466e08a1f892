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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;

/** What release 1281b46 has stored in the UI opens whole, and shows what that release said it would. */
@AcceptanceTest(stored = StoredFormat3IT.FOLDER)
@NonNullByDefault
class StoredFormat3IT {
    static final String FOLDER = "src/test/resources/stored/format-3";
    private static final String PICKED = "ledpanel:tm1638:picked";

    private final OpenHab openHab;
    private final Items items;
    private final RealHome home;

    StoredFormat3IT(OpenHab openHab) {
        this.openHab = openHab;
        items = openHab.items();
        home = new RealHome(openHab);
    }

    @Test
    void eachThingShowsItsItems() throws IOException {
        // One names a serial port that does not exist, and the other a port on which nothing listens.
        StoredIT.assertWhole(openHab, FOLDER, 7, 4, "ledpanel:aip1948:usb", "ledpanel:aip1624:wifi");
        checkPickedItems();
        checkRooms();
        checkDoor();
        checkSign();
        items.sendCommand("Word", "ABCDEFGH");
        awaitShown("ledpanel:ht16k33:row", "'ABCDEFGH'");
        assertTrue(home.lit("ledpanel:ht16k33:row").stream().anyMatch(led -> led.matches("G(9|1\\d)S.*")),
                "the second chip is dark");
        assertEquals(List.of(), openHab.log().warnings());
    }

    private void checkPickedItems() {
        items.postUpdate("Outside", "21.46 °C");
        items.postUpdate("Mode", "1");
        List.of("'\\d\\d:\\d\\d'", "'Out ?21.5 ?°C'", "'Mode'", "'HEAt'").forEach(text -> awaitShown(PICKED, text));

        items.postUpdate("Notice", "LEAK");
        awaitShown(PICKED, "'LEAK'");
        home.tap(PICKED, "K3KS1");
        awaitShown(PICKED, "(?!'LEAK').*");

        // That release stored the Item of this LED, and then ignored it.
        items.postUpdate("Window", "OPEN");
        Await.until("led1", () -> home.lit(PICKED), lit -> lit.contains("G1S9"));
    }

    private void checkRooms() {
        Leds rooms = new Leds(openHab, "ledpanel:tm1638:rooms");
        // openHAB's average may miss one of two updates at once.
        items.postUpdate("Kitchen", "20 °C");
        rooms.awaitReading("_____20.0");
        items.postUpdate("Study", "22 °C");
        rooms.awaitReading("_____21.0");
        rooms.tap("K3KS1");
        List.of("Kitchen", "Study").forEach(member -> items.awaitState(member, "21.5 °C"));
    }

    private void checkDoor() {
        openHab.rules().awaitActive("greet");
        assertEquals("The display shows 'YES'.", home.act("ledpanel:tm1638:door", "pressKey", "s4 s7 s1 s1", 200));
        items.awaitState("Opener", "ON");
        awaitShown(PICKED, "'HELLO'");
    }

    private void checkSign() {
        items.postUpdate("Weather", "snow");
        items.postUpdate("News", "Hi");
        awaitShown("ledpanel:max7219:sign", "'\\d\\d\\.\\d\\d' and a picture and 'Hi'");
    }

    /** Waits until the words for what a panel shows match a pattern. */
    private void awaitShown(String thing, String pattern) {
        Await.until(thing + " to show " + pattern, () -> openHab.things().describeDisplay(thing),
                shown -> shown.matches(pattern));
    }
}
