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
package org.openhab.binding.ledpanel.internal.claim;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Scenario.read;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;

/** Chips that speak I²C: where they can be, and who can have an address. The kernel test has the real buses. */
@NonNullByDefault
class I2cAddressTest {
    private final Bench bench = new Bench();

    @AfterEach
    void noChipSawABreach() {
        assertEquals(List.of(), bench.breaches());
    }

    @Test
    void aBusTakesChipsAtDifferentAddressesAndAnAddressIsFreeAgainAfterItsThing() {
        Rig hall = bench.start(Parts.HT16K33, "i2cBus=1", "digits=4").send("text", "1");
        List<Rig> others = List.of(bench.start(Parts.HT16K33, "i2cBus=1", "i2cAddress=0x71"),
                bench.start(Parts.HT16K33, "i2cBus=2"), bench.start(Parts.TM1650, "i2cBus=1"));
        others.forEach(rig -> assertTrue(rig.panel.status().isOnline(), rig.panel.status().message()));
        assertEquals("1", read(hall, 1));

        Rig twin = bench.start(Parts.HT16K33, "i2cBus=1");
        assertEquals(PanelStatus.Kind.BAD_SETTING, twin.panel.status().kind());
        assertTrue(twin.panel.status().message().startsWith("i2cBus=1: panel0 holds the address 0x70"));
        assertTrue(bench.start(Parts.TM1650, "i2cBus=1").panel.status().message()
                .contains("panel3 holds the address 0x24"));
        hall.panel.stop();
        bench.pass(1_000);
        assertTrue(twin.panel.status().isOnline());
    }

    @Test
    void chipsAtDifferentAddressesShareTwoPins() {
        Rig left = bench.start(Parts.HT16K33, "clockPin=1", "dataPin=2", "digits=4");
        Rig right = bench.start(Parts.HT16K33, "clockPin=1", "dataPin=2", "digits=4", "i2cAddress=0x71");
        Rig twin = bench.start(Parts.HT16K33, "clockPin=1", "dataPin=2");
        left.send("text", "1");
        right.send("text", "2");
        assertEquals("12", read(left, 1) + read(right, 1));
        assertTrue(twin.panel.status().message().startsWith("dataPin=2: panel0 holds"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "i2cBus=1 clockPin=3 | either i2cBus or clockPin and dataPin",
            "digits=4 | or set i2cBus=1", "i2cBus=-1 | i2cBus=" })
    void theBusOrBothPinsMustBeGiven(String parameters, String advice) {
        String message = String.valueOf(assertThrows(InvalidInputException.class,
                () -> SettingsParser.parse("hall", Parts.HT16K33, Bench.parameters(parameters.split(" ")), List.of()))
                .getMessage());
        assertTrue(message.contains(advice), message);
    }
}
