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
package org.openhab.binding.ledpanel.internal.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** A value must never follow a label that is not its own, and no page may leave the display dark. */
@NonNullByDefault
class LabelsTest extends Scenario {
    private static final Map<String, String> VALUE_OF_LABEL = Map.of("Ch__", "1111", "hC__", "2222");

    @ParameterizedTest
    @ValueSource(booleans = { true, false })
    void theClockReturnsAtOnceWhenALongTextIsClearedOrEmptied(boolean cleared) {
        Rig rig = start("pages=clock").send("text", "8".repeat(200));
        bench.pass(2_000);

        if (cleared) {
            act(rig, Effects::clear);
        } else {
            rig.send("text", "");
        }

        assertEquals("11.23", read(rig, 4));
    }

    /** The interruption comes at each quarter of a second of one round of the pages. */
    @ParameterizedTest
    @ValueSource(strings = { "message", "countdown", "power", "number" })
    void whateverInterruptsThePagesEachValueFollowsItsOwnLabel(String interruption) {
        for (int moment = 0; moment < 40; moment++) {
            Rig rig = bench.start(Parts.AIP1624, "items=A, B", "refreshInterval=0");
            Map.of("A", "Ch", "B", "hC")
                    .forEach((item, label) -> rig.panel.set(item,
                            Value.Written.ofText(UNDEF, label, VALUE_OF_LABEL.getOrDefault(label + "__", "")),
                            Cause.PRESENT_STATE));
            List<String> seen = new ArrayList<>();
            for (int step = 0; step < 100; step++) {
                interrupt(rig, interruption, step - moment);
                bench.pass(250);
                seen.add(read(rig, 4));
            }
            assertEachValueHasItsLabel(seen);
            assertTrue(!"number".equals(interruption) || seen.contains("7777"), seen::toString);
            rig.panel.stop();
        }
    }

    /** Seven pages of 5 s each. With labels that must scroll, they would take about a minute. */
    @Test
    void shortTitlesKeepARoundToThePagesOwnTime() {
        List<String> ids = List.of("a", "b", "c", "d", "e", "f", "g");
        Rig rig = start(Parts.AIP1624,
                ids.stream().map(id -> channel(id, "item-page", "item=" + id, "title=Ch")).toList(), "pageTime=5");
        for (int page = 0; page < ids.size(); page++) {
            rig.panel.set(ids.get(page), Value.Written.ofText(UNDEF, "Wohnzimmer Temperatur", Integer.toString(page)),
                    Cause.PRESENT_STATE);
        }
        bench.pass(2_500);

        for (int page = 0; page <= ids.size(); page++) {
            assertEquals("Ch_" + page % ids.size(), read(rig, 4));
            bench.pass(5_000);
        }
    }

    private void interrupt(Rig rig, String interruption, int step) {
        if (step == 0 && "message".equals(interruption)) {
            act(rig, effects -> effects.showMessage("8", 4, 0));
        } else if (step == 0 && "countdown".equals(interruption)) {
            act(rig, effects -> effects.countdown(3));
        } else if (step == 0 && "number".equals(interruption)) {
            rig.send("number", 7777);
        } else if ((step == 0 || step == 16) && "power".equals(interruption)) {
            rig.send("power", step == 0 ? OFF : ON);
        }
    }

    private static void assertEachValueHasItsLabel(List<String> seen) {
        String label = "";
        for (int step = 1; step < seen.size(); step++) {
            label = VALUE_OF_LABEL.containsKey(seen.get(step - 1)) ? seen.get(step - 1) : label;
            if (VALUE_OF_LABEL.containsValue(seen.get(step))) {
                assertEquals(VALUE_OF_LABEL.get(label), seen.get(step), seen::toString);
            } else if ("7777".equals(seen.get(step))) {
                assertFalse(VALUE_OF_LABEL.containsKey(seen.get(step - 1)), seen::toString);
            }
        }
    }
}
