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
package org.openhab.binding.ledpanel.internal.link;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.ledpanel.internal.handler.ThingRig.stub;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.core.items.Item;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.types.StateDescription;

@NonNullByDefault
class ItemTextTest {
    @Test
    void aColourIsNoNumberWithADecimalComma() {
        StateDescription description = stub(StateDescription.class,
                Map.of("getPattern", () -> "%s", "getOptions", List::of));
        Item lamp = stub(Item.class, Map.of("getLabel", () -> "Lamp", "getStateDescription", () -> description));
        HSBType green = stub(HSBType.class, Map.of("format", () -> "120,100,50"));
        Value plain = new Value.Text("120,100,50");
        LinkServices services = LinkServices.ofOpenHab();
        ItemText text = new ItemText(() -> Locale.ENGLISH, () -> ZoneOffset.UTC, services,
                new Transformations(services, item -> {
                }));

        assertEquals(Optional.of(new Value.Written(plain, "Lamp", "120,100,50", Optional.empty())),
                text.write(lamp, green, plain));
    }
}
