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
package org.openhab.binding.ledpanel.internal.chip.onoff;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HexFormat;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.DrivenChip;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;

/** The commands of the AiP1624 and its relatives, byte for byte. */
@NonNullByDefault
class OnOffDriverTest {

    @Test
    void commonCathodeZeroIsTheDatasheetsExample() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP1948, "grids=8").set("G1S1-G1S6", 1);
        assertEquals(List.of("00", "40", "C0 3F" + " 00".repeat(63), "8F"), driven.start());
    }

    @Test
    void commonAnodeZeroIsTheDatasheetsExample() {
        Rig rig = new Bench().start(Parts.AIP1948, "digits=1", "commonAnode=true", "keyPollInterval=0");
        rig.chip().drainTransfers();
        rig.send("text", "0");
        assertEquals(List.of("C0 01", "C4 01", "C8 01", "CC 01", "D0 01", "D4 01"), rig.chip().drainTransfers());
        assertEquals(0, rig.chip().ram()[0x18]);
    }

    @ParameterizedTest
    @CsvSource({ "AIP1624,4,00,14", "AIP1624,5,01,13", "AIP1624,6,02,12", "AIP1624,7,03,11", "AIP1948,8,00,24",
            "AIP1948,9,01,23", "AIP1948,10,02,22", "AIP1948,11,03,21", "AIP1948,12,04,20", "AIP1948,13,05,19",
            "AIP1948,14,06,18", "AIP1948,15,07,17", "AIP1948,16,08,16", "TM1628,4,00,13", "TM1628,5,01,12",
            "TM1628,6,02,11", "TM1628,7,03,10" })
    void startsWithTheModeOfItsGrids(ChipType type, int grids, String mode, int segments) throws GpioException {
        DrivenChip driven = new DrivenChip(type, "grids=" + grids);
        assertEquals(mode, driven.start().get(0));
        assertEquals(grids + " grids x " + segments + " segments",
                driven.settings.driver().properties().get("displayMode"));
    }

    @ParameterizedTest
    @CsvSource({ "TM1637,6", "TM1638,16", "TM1640,16" })
    void sendsNoModeToAChipThatHasNone(ChipType type, int ramBytes) throws GpioException {
        assertEquals(List.of("40", "C0" + " 00".repeat(ramBytes), "8F"), new DrivenChip(type).start());
    }

    @Test
    void fixedAddressingSendsEachByteWithItsAddress() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP1624, "grids=7", "addressing=fixed");
        assertEquals(List.of("03", "44", "C0 00", "C1 00", "C2 00", "C3 00", "C4 00", "C5 00", "C6 00", "C7 00",
                "C8 00", "C9 00", "CA 00", "CB 00", "CC 00", "CD 00", "8F"), driven.start());
        assertEquals(List.of("CC 80", "CD 04"), driven.set("G7S8 G7S11", 1).update());
    }

    @ParameterizedTest
    @CsvSource({ "AIP1624,4,G4S14,C7 20", "AIP1948,8,G8S24,DE 80", "AIP1948,16,G16S16,FD 80", "TM1628,4,G2S12,C3 08",
            "TM1638,,G8S10,CF 02", "TM1637,,G6S8,C5 80", "TM1640,,G16S1,CF 01" })
    void putsAnLedWhereTheRamMapHasIt(ChipType type, @Nullable Integer grids, String led, String transfer)
            throws GpioException {
        DrivenChip driven = grids == null ? new DrivenChip(type) : new DrivenChip(type, "grids=" + grids);
        driven.start();
        assertEquals(List.of(transfer), driven.set(led, 1).update());
    }

    @ParameterizedTest
    @CsvSource({ "0,88,1", "1,89,2", "2,8A,4", "3,8B,10", "4,8C,11", "5,8D,12", "6,8E,13", "7,8F,14" })
    void eachStepIsOneCommand(int step, String command, int sixteenths) throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP1624);
        driven.frame.setOutput(false, 0);
        assertEquals("80", driven.start().get(3));
        driven.frame.setOutput(true, step);
        assertEquals(List.of(command), driven.update());
        assertEquals(sixteenths, driven.chip.registers().get("pulseSixteenths"));
    }

    @Test
    void contentChangesInTheDark() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP1624);
        driven.start();
        driven.frame.setOutput(false, 7);
        assertEquals(List.of("80", "C0 01"), driven.set("G1S1", 1).update());
        driven.frame.setOutput(true, 7);
        assertEquals(List.of("C0 03", "8F"), driven.set("G1S2", 1).update());
    }

    @ParameterizedTest
    @CsvSource({ "AIP1948,K1KS1,01 00 00 00", "AIP1948,K2KS5,00 02 00 00", "AIP1948,K2KS16,00 00 00 80",
            "TM1638,K3KS1,01 00 00 00", "TM1638,K1KS2,40 00 00 00", "TM1638,K2KS7,00 00 00 02",
            "TM1628,K1KS2,08 00 00 00 00", "TM1628,K2KS9,00 00 00 00 02", "TM1628,K2KS10,00 00 00 00 10",
            "TM1637,K1KS1,F7", "TM1637,K1KS8,F0", "TM1637,K2KS1,EF", "TM1637,K2KS8,E8" })
    void readsAKeyFromItsBitAndThenWritesAgain(ChipType type, String key, String reply) throws GpioException {
        DrivenChip driven = new DrivenChip(type);
        driven.start();
        driven.chip.press(key);
        assertEquals(1L << type.keys().parse(key), driven.driver.readKeys());
        assertEquals(List.of("42 < " + reply, "40", "C0 01"), driven.set("G1S1", 1).update());
    }

    @Test
    void tm1637GetsACommandBetweenTwoReads() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.TM1637, "clockRate=500");
        driven.start();
        driven.chip.press("K1KS2");
        driven.driver.readKeys();
        driven.driver.readKeys();
        assertEquals(List.of("42 < F6", "40", "42 < F6"), driven.transfers());
    }

    @ParameterizedTest
    @CsvSource({ "TM1638,89888888,K3KS1", "TM1628,E5E4E4E4E4,K1KS1", "TM1628,C0C0C0C0D0,K2KS10" })
    void theBitsThatTheDatasheetLeavesUndefinedAreIgnored(OnOffChip type, String scan, String key) {
        assertEquals(1L << type.keys().parse(key), type.keyLayout().decode(HexFormat.of().parseHex(scan)));
    }

    @Test
    void anIdleTm1637IsReadWithNoCommandBetween() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.TM1637);
        driven.start();
        driven.driver.readKeys();
        driven.driver.readKeys();
        assertEquals(List.of("42 < FF", "42 < FF"), driven.transfers());
    }

    @ParameterizedTest
    @CsvSource({ "TM1637,F8", "TM1637,E7", "TM1637,00", "AIP1948,FFFFFFFF", "TM1638,FFFFFFFF" })
    void aScanThatNoKeyExplainsIsNoise(OnOffChip type, String scan) {
        assertEquals(ChipDriver.NOISE, type.keyLayout().decode(HexFormat.of().parseHex(scan)));
    }
}
