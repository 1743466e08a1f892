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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.yaml.snakeyaml.Yaml;

/** What release f06ef4c has stored in the UI opens whole. */
@AcceptanceTest(stored = StoredIT.FOLDER)
@NonNullByDefault
class StoredIT {
    static final String FOLDER = "src/test/resources/stored/format-1";

    private static final String HALL = "ledpanel:aip1948:hall";

    @Test
    void eachThingIsOnlineWithItsChannelsAndLinksAndTheRuleShowsItsMessage(OpenHab openHab) throws IOException {
        assertWhole(openHab, FOLDER, 6, 22);
        assertTrue(openHab.things().channelDescription(HALL, "up-gesture").contains("LONG_PRESSED"));

        Leds hall = new Leds(openHab, HALL);
        openHab.items().postUpdate("Outside", "12 °C");
        // The stored channel converts to °F, with one decimal and a suffix: 53.6°.
        hall.awaitReading("53.6°");
        openHab.rules().awaitActive("keyrule");
        hall.chip().call("press", "K1KS1");
        hall.awaitDigits("38 5C 54 3D");
        assertEquals(List.of(), openHab.log().warnings());
    }

    /** Each Thing is online with its stored channels, and each link is there. */
    static void assertWhole(OpenHab openHab, String folder, int thingCount, int linkCount, String... unreachable)
            throws IOException {
        Map<String, Map<String, Map<String, ?>>> things = read(folder, "org.openhab.core.thing.Thing");
        assertEquals(thingCount, things.size());
        things.forEach((uid, stored) -> {
            if (List.of(unreachable).contains(uid)) {
                openHab.things().awaitStatus(uid, "OFFLINE", "COMMUNICATION_ERROR");
            } else {
                assertEquals("", openHab.things().awaitStatus(uid, "ONLINE").description());
            }
            List<?> channels = (List<?>) stored.get("value").get("channels");
            // The channels that the binding adds come after the stored ones.
            assertEquals(channels.stream().map(channel -> ((Map<?, ?>) channel).get("id")).toList(),
                    openHab.things().channelIds(uid).subList(0, channels.size()));
        });
        Set<String> links = read(folder, "org.openhab.core.thing.link.ItemChannelLink").keySet();
        assertEquals(linkCount, links.size());
        assertEquals(List.of(), links.stream().map(link -> link.split(" -> "))
                .filter(ends -> !openHab.links().isLinked(ends[0], ends[1])).map(List::of).toList());
    }

    /** JSON is YAML too. */
    private static Map<String, Map<String, Map<String, ?>>> read(String folder, String name) throws IOException {
        return new Yaml().load(Files.readString(Path.of(folder, name + ".json")));
    }
}
