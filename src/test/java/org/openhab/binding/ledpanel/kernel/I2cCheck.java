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
package org.openhab.binding.ledpanel.kernel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.ledpanel.kernel.Shell.assertContains;

import java.io.IOException;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;

/** Chips on {@code i2cBus}, through the kernel's i2c-dev and i2c-gpio. Buses 2 and 3 offer only SMBus functions. */
@Timeout(120)
@NonNullByDefault
class I2cCheck {
    private static final Set<String> SEVENTEEN = Set.of("G1S2", "G1S3", "G2S1", "G2S2", "G2S3");
    /** The datasheet's example: bit 1 of the fourth key byte is K10 on the second of the three scan lines. */
    private static final int HT16K33_KEY = 0x02 << 24;

    private @NonNullByDefault({}) I2cBuses buses;

    @BeforeEach
    void plugIn() throws Exception {
        Board.reset();
        Board.answer(Board.Answer.I2C);
        buses = new I2cBuses();
    }

    @AfterEach
    void unplug() throws IOException {
        buses.close();
    }

    @ParameterizedTest(name = "bus {0}")
    @ValueSource(ints = { 1, 2, 3 })
    void anHt16k33ShowsText(int bus) throws Exception {
        try (WiredPanel panel = new WiredPanel(Parts.HT16K33, "auto", "digits=4 keyPollInterval=0 i2cBus=" + bus)) {
            panel.command("text", "17");
            panel.settle();
            assertEquals(SEVENTEEN, I2cBuses.lit("ht16k33", 0x70));
        }
    }

    @ParameterizedTest(name = "bus {0}")
    @ValueSource(ints = { 1, 2 })
    void anHt16k33ReportsAKey(int bus) throws Exception {
        try (WiredPanel panel = new WiredPanel(Parts.HT16K33, "auto", "i2cBus=" + bus)) {
            panel.awaitKeyScans();
            Board.press(HT16K33_KEY);
            assertEquals("K10KS2:PRESSED", panel.nextKeyEvent());
        }
    }

    @ParameterizedTest(name = "bus {0}")
    @ValueSource(ints = { 1, 3 })
    void aTm1650ShowsTextAndReportsAKey(int bus) throws Exception {
        Board.press(0x2E);
        try (WiredPanel panel = new WiredPanel(Parts.TM1650, "auto", "digits=4 i2cBus=" + bus)) {
            panel.command("text", "17");
            panel.awaitKeyScans();
            // The datasheet's example: KI5 with DIG2.
            Board.press(0x65);
            assertEquals("K5KS2:PRESSED", panel.nextKeyEvent());
            assertEquals(SEVENTEEN, I2cBuses.lit("tm1650", 0x24, 0x27, 0x34, 0x35, 0x36, 0x37));
        }
    }

    @Test
    void anAdapterWithoutBlockReadsSaysThatItCannotReadTheKeys() throws Exception {
        try (WiredPanel panel = new WiredPanel(Parts.HT16K33, "auto", "i2cBus=3")) {
            assertContains(panel.awaitStatus(false), "/dev/i2c-3", "keyPollInterval=0");
        }
    }

    @Test
    void aMissingBusAndThenAMissingChipAreNamedAndRecoverByThemselves() throws Exception {
        buses.close();
        Board.answer(Board.Answer.NOTHING);
        try (WiredPanel panel = new WiredPanel(Parts.HT16K33, "auto", "i2cBus=1")) {
            assertContains(panel.awaitStatus(false), "no I2C bus /dev/i2c-1", "dtparam=i2c_arm=on");
            buses = new I2cBuses();
            assertContains(panel.awaitStatus(false), "No chip answers at address 0x70 on /dev/i2c-1");
            Board.answer(Board.Answer.I2C);
            panel.awaitStatus(true);
        }
    }

    @Test
    void anAddressHasOneHolderAndTheBusMany() throws Exception {
        Shell.run("echo dummy 0x71 >/sys/bus/i2c/devices/i2c-1/new_device");
        PanelHost host = WiredPanel.newHost();
        try (WiredPanel hall = new WiredPanel(host, "hall", Parts.HT16K33, "auto", "i2cBus=1");
                WiredPanel door = new WiredPanel(host, "door", Parts.TM1650, "pi4j", "i2cBus=1");
                WiredPanel twin = new WiredPanel(host, "twin", Parts.HT16K33, "auto", "i2cBus=1");
                WiredPanel held = new WiredPanel(host, "held", Parts.HT16K33, "auto", "i2cBus=1 i2cAddress=0x71")) {
            hall.settle();
            door.settle();
            assertContains(twin.awaitStatus(false), "hall holds the address 0x70");
            assertContains(held.awaitStatus(false), "A kernel driver holds the address 0x71");
        }
    }

    @Test
    void aUserWithoutPermissionIsToldOfTheGroup() throws Exception {
        assertContains(Shell.run("su openhab -c '" + Shell.JAVA + " -jar /app/ledpanel-tool.jar show ht16k33 i2cBus=1"
                + " transport=auto' || true"), "no permission for /dev/i2c-1", "sudo adduser openhab i2c");
    }
}
