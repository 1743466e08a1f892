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
package org.openhab.binding.ledpanel.internal.chip.aip33624;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.DrivenChip;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;

/** The AiP33624's commands, byte for byte, and its datasheet's figures. */
@NonNullByDefault
class Aip33624DriverTest {

    @Test
    void fillsAllEightyAddressesBeforeItSetsItsGridsAndTurnsOn() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624, "grids=4").set("G2S1", 0x11).set("G4S10", 0x22);
        assertEquals(
                List.of("00", "30", "80", "78", "C0 00 11" + " 00".repeat(73) + " 22" + " 00".repeat(4), "5C", "88"),
                driven.start());
    }

    @ParameterizedTest
    @CsvSource({ "6.75,00,30,6.75", "9.7,04,30,9.73", "10,04,30,9.73", "10.2,05,20,10.475", "20,12,20,20.16",
            "29.85,1F,20,29.845", "30,1F,20,29.845" })
    void takesTheNearestCurrentWithVgdBelowTenMilliamps(String asked, String current, String vgd, String given)
            throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624, "current=" + asked);
        assertEquals(List.of(current, vgd), driven.start().subList(0, 2));
        assertEquals(given + " mA", driven.settings.driver().properties().get("ledCurrent"));
    }

    @ParameterizedTest
    @ValueSource(strings = { "6.7", "30.1" })
    void refusesACurrentOutsideItsRange(String current) {
        String message = String.valueOf(
                assertThrows(InvalidInputException.class, () -> DrivenChip.parse(Parts.AIP33624, "current=" + current))
                        .getMessage());
        assertTrue(message.contains("6.75") && message.contains("30"), message);
    }

    @Test
    void meanCurrentIsTheDatasheetsExample() {
        Aip33624Settings settings = (Aip33624Settings) DrivenChip.parse(Parts.AIP33624, "current=30").driver();
        // The example rounds the top step, 29.845 mA, to 30.
        assertEquals(3.595, settings.meanMilliamps() * 30 / 29.845, 0.0005);
        assertEquals("3.576 mA", settings.properties().get("meanLedCurrent"));
        assertEquals(6.75 * 255 / (2 * (257 + 17)), new Aip33624Settings(2, 0, 0, 17, false).meanMilliamps(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({ "scanTime=285.52,88", "scanTime=142.76,98", "scanTime=71.38,A8", "scanTime=35.69,B8", "scanGap=13,8A",
            "scanGap=17,8B", "blanking=true,8C" })
    void displayCommandCarriesEachSetting(String setting, String command) throws GpioException {
        assertEquals(command, new DrivenChip(Parts.AIP33624, setting).start().get(6));
    }

    @ParameterizedTest
    @CsvSource({ "1,44", "2,4C", "3,54", "4,5C", "5,64", "6,6C", "7,74", "8,7C" })
    void matrixCommandCarriesTheGrids(int grids, String command) throws GpioException {
        assertEquals(command, new DrivenChip(Parts.AIP33624, "grids=" + grids).start().get(5));
    }

    @ParameterizedTest
    @CsvSource({ "6.75,31,30", "20,21,20" })
    void theTopAddressBitKeepsVgd(String current, String highBank, String lowBank) throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624, "current=" + current);
        driven.start();
        assertEquals(List.of(highBank, "CF FF"), driven.set("G8S10", 255).update());
        assertEquals(List.of("C0 01", lowBank, "FF 02"), driven.set("G1S9", 1).set("G8S8", 2).update());
    }

    @Test
    void aSweepStopsShortOfTheLastAddressWhileTheDisplayIsOn() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624, "grids=4");
        driven.start();
        // Section 5's example: 39 of the 40 addresses.
        assertEquals(List.of("31", "CB 07", "58", "C0" + " 07".repeat(39)), driven.set("G1S1-G4S10", 7).update());
        assertEquals(List.of("C0" + " 08".repeat(39), "5C", "CB 08"), driven.set("G1S1-G4S10", 8).update());
        assertEquals(0, driven.chip.blackouts());
    }

    @Test
    void aSweepIsWholeWhileTheDisplayIsOff() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624, "grids=4");
        driven.start();
        driven.frame.setOutput(false, 7);
        assertEquals(List.of("80", "58", "C0" + " 07".repeat(40)), driven.set("G1S1-G4S10", 7).update());
    }

    @Test
    void brightnessFollowsTheTableOf32() {
        assertGamma("table32", 0, 1, 2, 4, 6, 10, 13, 18, 22, 28, 33, 39, 46, 53, 61, 69, 78, 86, 96, 106, 116, 126,
                138, 149, 161, 173, 186, 199, 212, 226, 240, 255);
    }

    @Test
    void brightnessFollowsTheTableOf64() {
        assertGamma("table64", 0, 1, 2, 3, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 29, 32, 35, 38, 41, 44,
                47, 50, 53, 57, 61, 65, 69, 73, 77, 81, 85, 89, 94, 99, 104, 109, 114, 119, 124, 129, 134, 140, 146,
                152, 158, 164, 170, 176, 182, 188, 195, 202, 209, 216, 223, 230, 237, 244, 251, 255);
    }

    private static void assertGamma(String gamma, int... table) {
        Rig rig = new Bench().start(Parts.AIP33624, "gamma=" + gamma).send("leds", "G1S1");
        assertArrayEquals(table, IntStream.range(0, table.length).map(
                step -> rig.send("brightness", 100.0 * step / (table.length - 1)).chip().lit().getOrDefault("G1S1", 0))
                .toArray());
    }

    @ParameterizedTest
    @CsvSource({ "1,1 grid x 10 segments", "2,2 grids x 10 segments" })
    void namesItsMode(int grids, String mode) {
        assertEquals(mode, DrivenChip.parse(Parts.AIP33624, "grids=" + grids).driver().properties().get("displayMode"));
    }
}
