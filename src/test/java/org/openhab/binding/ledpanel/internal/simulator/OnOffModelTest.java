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
package org.openhab.binding.ledpanel.internal.simulator;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** The AiP1624's family: memory, modes, keys and the order of commands. */
@NonNullByDefault
class OnOffModelTest {
    private static Bench cleared(String part, String mode, int bytes) throws GpioException {
        Bench bench = new Bench(part);
        bench.send(mode + "40, C0" + " 00".repeat(bytes) + ", 8F");
        return bench;
    }

    @Test
    void showsTheDatasheetsCommonCathodeZero() throws GpioException {
        Bench bench = cleared("aip1948", "00, ", 64);
        bench.send("C0 3F");
        assertEquals("G1S1 G1S2 G1S3 G1S4 G1S5 G1S6", bench.lit());
        bench.assertNoBreach();
    }

    @Test
    void showsTheDatasheetsCommonAnodeZero() throws GpioException {
        Bench bench = cleared("aip1948", "00, ", 64);
        bench.send("44, C0 01, C4 01, C8 01, CC 01, D0 01, D4 01, D8 00");
        assertEquals("G1S1 G2S1 G3S1 G4S1 G5S1 G6S1", bench.lit());
        bench.assertNoBreach();
    }

    @ParameterizedTest
    @CsvSource({ "aip1624,00,14,4,14,G4S14", "aip1624,01,14,5,13,G5S13", "aip1624,03,14,7,11,G7S11",
            "aip1948,00,64,8,24,G8S24", "aip1948,07,64,15,17,G15S17", "aip1948,08,64,16,16,G16S16",
            "aip1948,0F,64,16,16,G16S16", "tm1628,00,14,4,13,G4S14", "tm1628,02,14,6,11,G6S12",
            "tm1628,03,14,7,10,G7S10", "tm1638,40,16,8,10,G8S10", "tm1637,40,6,6,8,G6S8", "tm1640,40,16,16,8,G16S8" })
    void fullMemoryLightsWhatTheModeScans(String part, String first, int bytes, int grids, int segments, String last)
            throws GpioException {
        Bench bench = new Bench(part);
        bench.send(first + ", 40, C0" + " FF".repeat(bytes) + ", 88");
        assertEquals(grids, bench.chip.scannedGrids());
        assertEquals(grids * segments, bench.chip.lit().size());
        assertTrue(bench.lit().endsWith(last));
        assertEquals(bytes, bench.chip.ram().length);
        assertEquals(8L * (bytes + 4), bench.chip.clocks());
        bench.assertNoBreach();
    }

    @ParameterizedTest
    @CsvSource({ "0,1", "1,2", "2,4", "3,10", "4,11", "5,12", "6,13", "7,14" })
    void brightnessStepsAreUneven(int step, int sixteenths) throws GpioException {
        Bench bench = cleared("tm1640", "", 16);
        bench.send("C2 40, " + Integer.toHexString(0x88 + step));
        assertEquals(Map.of("G3S7", 1), bench.chip.lit());
        assertEquals(step, bench.chip.brightnessStep());
        assertEquals(sixteenths / 14.0, bench.chip.intensity("G3S7"), 1e-9);
        assertEquals(0, bench.chip.intensity("G3S6"));
        assertEquals(0, bench.chip.intensity("G17S1"));
    }

    @Test
    void onlyADifferentModeOrTheOffCommandBlanks() throws GpioException {
        Bench bench = cleared("aip1624", "03, ", 14);
        bench.send("C0 01, 03");
        assertEquals("G1S1", bench.lit());
        assertEquals(0, bench.chip.blackouts());
        bench.send("02");
        assertEquals("", bench.lit());
        bench.send("88, 80, 80");
        assertEquals(2, bench.chip.blackouts());
    }

    @ParameterizedTest
    @CsvSource({ "aip1948,K1KS1,01 00 00 00", "aip1948,K2KS5,00 02 00 00", "aip1948,K2KS16,00 00 00 80",
            "tm1638,K3KS1,01 00 00 00", "tm1638,K1KS1,04 00 00 00", "tm1638,K2KS8,00 00 00 20",
            "tm1628,K2KS1,02 00 00 00 00", "tm1628,K1KS2,08 00 00 00 00", "tm1628,K2KS10,00 00 00 00 10",
            "tm1637,K1KS1,F7", "tm1637,K1KS8,F0", "tm1637,K2KS1,EF", "tm1637,K2KS8,E8" })
    void keysComeOutAsInTheTables(String part, String key, String reply) throws GpioException {
        Bench bench = new Bench(part);
        int bytes = reply.split(" ").length;
        bench.chip.press(key);
        assertEquals(reply, bench.readKeys(bytes));
        assertEquals(List.of("42 < " + reply), bench.chip.drainTransfers());
        bench.chip.release(key);
        bench.send("40");
        assertEquals(bytes == 1 ? "FF" : "00 ".repeat(bytes).trim(), bench.readKeys(bytes));
        bench.assertNoBreach();
    }

    @Test
    void tm1637ReportsAHeldKeyAgainOnlyAfterAnotherCommand() throws GpioException {
        Bench bench = new Bench("tm1637");
        bench.chip.press("K1KS2");
        assertEquals("F6", bench.readKeys(1));
        assertEquals("FF", bench.readKeys(1));
        bench.send("40");
        assertEquals("F6", bench.readKeys(1));
    }

    @Test
    void tm1637AcknowledgesOnlyWhilePluggedIn() throws GpioException {
        Bench bench = new Bench("tm1637");
        bench.begin();
        assertTrue(bench.sendByte(0xC0));
        bench.chip.setConnected(false);
        assertFalse(bench.sendByte(0x01));
        bench.chip.setConnected(true);
        assertFalse(bench.sendByte(0x01));
        bench.end();
        bench.begin();
        assertTrue(bench.sendByte(0x40));
        bench.assertNoBreach();
    }

    @ParameterizedTest
    @CsvSource({ "aip1624,K1KS1", "aip1948,K3KS1", "aip1948,K1KS17", "tm1638,k1ks1", "tm1637,K1KS0", "sm16136,K1KS1" })
    void refusesAKeyThatTheChipLacks(String part, String key) throws GpioException {
        SimulatedChip chip = new Bench(part).chip;
        assertThrows(IllegalArgumentException.class, () -> chip.press(key));
        assertThrows(IllegalArgumentException.class, () -> chip.release(key));
    }

    @Test
    void anUnpluggedChipIsDarkAndReadsAllOnes() throws GpioException {
        Bench bench = cleared("aip1948", "00, ", 64);
        bench.send("C0 01");
        bench.chip.setConnected(false);
        assertEquals("", bench.lit());
        assertEquals("FF FF FF FF", bench.readKeys(4));
        bench.send("48");
        bench.assertNoBreach();
    }

    @Test
    void aHostCannotKnowOfAPowerLoss() throws GpioException {
        Bench bench = cleared("aip1624", "00, ", 14);
        bench.begin();
        bench.play("c500 C500");
        bench.chip.powerCycle();
        bench.play("c500 C500");
        bench.end();
        assertEquals("", bench.lit());
        assertFalse(Arrays.equals(new int[14], bench.chip.ram()));
        bench.send("C0 01, 8F, 00, 40, C0 02" + " 00".repeat(13) + ", 8F");
        assertEquals("G1S2", bench.lit());
        bench.assertNoBreach();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aip1624 | 48                          | test bit
            aip1624 | 41                          | must be 0
            aip1624 | 04                          | must be 0
            aip1948 | 10                          | must be 0
            aip1948 | 90                          | must be 0
            tm1638  | 00                          | has none
            tm1640  | 42                          | scans none
            aip1948 | 42, C0 01                   | after a read command
            aip1624 | 40 01                       | no address
            aip1624 | CE                          | address past the last
            aip1624 | 40, CD 01 02                | past the last address
            aip1624 | 44, C0 01 02                | fixed address
            aip1624 | C0 01                       | before any data command
            aip1624 | 88                          | before the mode is set
            tm1637  | 40, C0 00 00 00 00 00, 88   | before the RAM is written
            """)
    void findsWrongCommands(String part, String transfers, String breach) throws GpioException {
        Bench bench = new Bench(part);
        bench.send(transfers);
        bench.assertBreach(breach);
    }

    @Test
    void keepsABoundedRecord() throws GpioException {
        Bench bench = new Bench("aip1624");
        bench.send("48,".repeat(999) + "40");
        List<String> breaches = bench.chip.breaches();
        assertEquals(101, breaches.size());
        assertEquals("999 breaches in all", breaches.get(100));
        List<String> transfers = bench.chip.drainTransfers();
        assertEquals(300, transfers.size());
        assertEquals("40", transfers.get(299));
        assertEquals(List.of(), bench.chip.drainTransfers());
    }

    @ParameterizedTest
    @CsvSource({ "tm1637,0", "tm1651,1" })
    void theTm1651sAcknowledgementMustBeReadBeforeTheClockRises(String part, int breaches) throws GpioException {
        Bench bench = new Bench(part);
        bench.begin();
        bench.sendByte(0x40);
        assertEquals(breaches, bench.chip.breaches().size(), bench.chip.breaches()::toString);
    }
}
