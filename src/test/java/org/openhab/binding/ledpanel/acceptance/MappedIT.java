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

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.tool.map.Mapped;

/** Real openHAB reads what {@code ledpanel map} writes. */
@AcceptanceTest
@NonNullByDefault
class MappedIT {
    private final OpenHab openHab;

    MappedIT(OpenHab openHab) {
        this.openHab = openHab;
    }

    @ParameterizedTest
    @ValueSource(strings = { "things", "yaml" })
    void theResultRunsAsItIs(String form) throws Exception {
        Mapped mapped = Mapped.panel();
        openHab.files().write(form + "/mapped." + form, "yaml".equals(form) ? mapped.yaml() : mapped.things());
        openHab.things().awaitStatus(Mapped.UID, "ONLINE");

        Handle thing = openHab.osgi().service("org.openhab.core.thing.ThingRegistry").call("get",
                openHab.osgi().create("org.openhab.core.thing.ThingUID", Mapped.UID));
        assertEquals(Mapped.LABEL, thing.call("getLabel").text());
        assertEquals(Mapped.SYMBOL, thing.call("getChannel", "bOnBA").call("getLabel").text());
        Await.equal("the key's channel", true, () -> openHab.things().channelIds(Mapped.UID).contains("powerKey"));

        send("String", "text", "7");
        send("Switch", "on", "ON");
        new Leds(openHab, Mapped.UID).awaitLit(Map.of("G12S8", "1", "G12S7", "1", "G12S6", "1", "G2S20", "1"));
    }

    private void send(String type, String channel, String command) {
        openHab.items().add(type, "Mapped" + type);
        openHab.links().link("Mapped" + type, Mapped.UID + ":" + channel);
        openHab.items().sendCommand("Mapped" + type, command);
    }
}
