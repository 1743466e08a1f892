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
package org.openhab.binding.ledpanel.internal.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;

/** The main job, on each chip. */
@NonNullByDefault
class EveryChipTest {
    private final Bench bench = new Bench();

    @AfterEach
    void noChipSawABreach() {
        assertEquals(List.of(), bench.breaches());
    }

    @ParameterizedTest
    @MethodSource(Parts.ALL)
    void showsADigitAndFreesItsLines(ChipType chip) {
        Rig rig = bench.start(chip, "digits=2");
        assertEquals(List.of(new PanelStatus(PanelStatus.Kind.ONLINE, "")), rig.statuses);
        assertEquals(Map.of(), rig.chip().lit());

        rig.send("text", "1");
        bench.pass(11_000);
        assertEquals(chip == Parts.SM16136 ? Set.of("OUT1", "OUT2") : Set.of("G1S2", "G1S3"),
                rig.chip().lit().keySet());
        assertEquals(0, rig.chip().blackouts());

        rig.panel.stop();
        assertEquals(Map.of(), rig.chip().lit());
        assertEquals(0, bench.simulator.claimedLines());
    }

    @ParameterizedTest
    @CsvSource({ "AIP1948,K2KS5", "TM1637,K2KS5", "TM1638,K2KS5", "TM1628,K2KS5", "TM1618,K2KS5", "TM1651,K1KS7",
            "HT16K33,K13KS3", "TM1650,K7KS4" })
    void reportsAShortPress(ChipType chip, String key) throws Exception {
        Rig rig = bench.start(chip, "keyMap=" + key + "=up");
        rig.panel.probe().snapshot();
        rig.chip().press(key);
        bench.pass(100);
        rig.chip().release(key);
        bench.pass(500);
        assertEquals(List.of("up:PRESSED", "up:RELEASED", "up:SHORT_PRESSED"), rig.events);
    }
}
