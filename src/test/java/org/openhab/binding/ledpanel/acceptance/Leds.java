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

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** Reads what a Thing's simulated chip shows, and presses its keys. */
@NonNullByDefault
record Leds(OpenHab openHab, String thing) {
    private static final String SIMULATOR = "org.openhab.binding.ledpanel.internal.simulator.Simulator";

    Handle chip() {
        return Await.present("the chip of " + thing,
                () -> openHab.osgi().service(SIMULATOR).call("chip", thing).call("orElse", (Object) null).optional());
    }

    /** Waits for these masks on SEG1 to SEG8 of the first grids, like {@code 06 DB 6D 63}. */
    void awaitDigits(String masks) {
        Await.equal("the digits of " + thing, masks, () -> Rig.grids(lit().keySet(), masks.split(" ").length));
        assertEquals(List.of(), chip().call("breaches").elements().map(Handle::text).toList());
    }

    /** Waits until the first digits read like {@code _21.5}, with an underscore for a dark one. */
    void awaitReading(String reading) {
        Await.equal("the digits of " + thing, reading,
                () -> Scenario.read(lit().keySet(), reading.replace(".", "").length()));
        assertEquals(List.of(), chip().call("breaches").elements().map(Handle::text).toList());
    }

    void awaitLit(Map<String, String> levels) {
        Await.equal("the LEDs of " + thing, levels, this::lit);
    }

    /** Holds a key down until openHAB has heard of it. */
    void tap(String key) {
        int before = events().size();
        chip().call("press", key);
        Await.until("the press", this::events, all -> all.stream().skip(before).anyMatch(e -> e.endsWith(":PRESSED")));
        chip().call("release", key);
        Await.until("the release", this::events,
                all -> all.stream().skip(before).anyMatch(e -> e.endsWith(":RELEASED")));
    }

    /** Presses keys together that may fire no event, for as many reads of the keys as it takes to be believed. */
    void tapSilently(String keys) {
        for (String move : List.of("press", "release")) {
            List.of(keys.split(" ")).forEach(key -> chip().call(move, key));
            chip().call("drainTransfers");
            List<String> transfers = new ArrayList<>();
            Await.until("six reads", () -> {
                chip().call("drainTransfers").elements().map(Handle::text).filter(transfer -> transfer.contains("<"))
                        .forEach(transfers::add);
                return transfers.size();
            }, reads -> reads >= 6);
        }
    }

    Map<String, String> lit() {
        return chip().call("lit").texts();
    }

    private List<String> events() {
        return openHab.triggers().events(thing + ":keys");
    }
}
