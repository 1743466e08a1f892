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
package org.openhab.binding.ledpanel.internal.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.tool.play.Units;

/** Scripts on the simulator, from the typed line to the printed display. */
@NonNullByDefault
class PlayTest {
    private static final List<String> TWELVE_AND_A_HALF_DEGREES = List.of("     _   _   _", "  |  _| |_  |_|",
            "  | |_ . _|");
    private static final List<String> DARK = List.of("", "", "");
    private static final String KEYPAD = "play aip1948 keyMap=K1KS1=up,K1KS2=down,K1KS1+K1KS2=reset";

    @ParameterizedTest
    @MethodSource(Parts.ALL)
    void everyChipShowsText(ChipType chip) {
        // Without a line for the points, a point is a gap.
        boolean points = chip.scans().isEmpty() || Integer.bitCount(chip.scans().get(0).segmentMask()) > 7;
        String chain = chip == Parts.SM16136 ? " chips=2" : "";
        assertEquals(
                points ? TWELVE_AND_A_HALF_DEGREES : List.of("     _       _", "  |  _|     |_", "  | |_       _|"),
                Run.of("play " + chip.id() + " digits=4" + chain, points ? "text 12.5°" : "text 12.5").printed());
    }

    @Test
    void fadesFinishUnlessTheScriptEndsInAWait() {
        String matrix = "play aip33624 digits=0 gamma=linear fadeTime=400";
        assertEquals(List.of("LEDs: G1S1=255"), Run.of(matrix, "setLed G1S1 100").printed());
        assertEquals(List.of("LEDs: G1S1=255"), Run.of(matrix, "fadeLed G1S1 100 9000").printed());
        assertEquals(List.of("LEDs: G1S1=51"), Run.of(matrix, "fadeLed G1S1 100 10000", "wait 2000").printed());
    }

    @Test
    void saysWhenItChoseTheSimulator() {
        assertTrue(Run.of("play aip1624").err().get(0).contains("simulator"));
        assertEquals(List.of(), Run.of("play aip1624 transport=simulator").err());
    }

    @Test
    void drawsWhatTheChipHasAndNotWhatWasSent() {
        assertEquals(DARK, Run.of("play aip1624", "text 12.5°", "power-cycle").printed());
        assertEquals(TWELVE_AND_A_HALF_DEGREES,
                Run.of("play aip1624", "text 12.5°", "power-cycle", "wait 5100").printed());
        assertEquals(DARK, Run.of("play aip1624 onStop=blank", "text 12.5°").printed());
    }

    @ParameterizedTest
    @ValueSource(strings = { "54.5 °F", "54,5°F", "285.65 K", "12.46 ℃", "12.5", "1.25e1 ºC" })
    void convertsAQuantity(String quantity) {
        assertEquals(TWELVE_AND_A_HALF_DEGREES, Run
                .of("play aip1624 number.unit=°C number.decimals=1 number.suffix=°", "number " + quantity).printed());
    }

    @ParameterizedTest
    @CsvSource({ "1500,W,kW,1.5", "36,km/h,m/s,10", "-40,°C,°F,-40", "1,m3,l,1000", "1013,mbar,hPa,1013",
            "90,min,h,1.5", "7,lx,lx,7" })
    void knowsEverydayUnits(BigDecimal amount, String from, String to, BigDecimal expected) {
        assertEquals(0, expected.compareTo(Units.convert(amount, from, to)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            time 0:03                   | text 00:03
            time 2026-03-14 11:23       | text 11:23
            countdown 12;wait 7500      | countdown 5
            text 1;showMessage 3 A b    | text A b
            text 1;showMessage 3 A;wait 3100 | text 1
            text "  12"                 | number 12
            TEXT 8;clear;segments 06 5B | text 12
            testPattern                 | text 8.8.8.8.
            """)
    void linesHaveTheirEffect(String script, String equivalent) {
        List<String> shown = Run.of("play tm1637", script.split(";")).printed();
        assertNotEquals(DARK, shown);
        assertEquals(Run.of("play tm1637", equivalent).printed().subList(0, 3), shown.subList(0, 3));
    }

    @Test
    void drivesUserChannelsAndLedActions() {
        assertEquals(List.of("LEDs: G1S1=255 G1S2=255 G1S5=51 G1S6=51 G1S7=255"),
                Run.of("play aip33624 digits=0 gamma=linear c.type=rgb-led c.red=G1S1 c.green=G1S2 c.blue=G1S3",
                        "c 60,100,100", "setLed G1S5, G1S6 20%", "fadeLed G1S7 100 500", "wait 600").printed());
    }

    @Test
    void printsKeyEventsBeforeTheDisplay() {
        assertEquals(List.of("event up:PRESSED", "event up:RELEASED", "event up:SHORT_PRESSED", "", "", ""),
                Run.of(KEYPAD, "press up", "release K1KS1").printed());
        assertEquals(List.of("event K2KS5:PRESSED", "event K2KS5:LONG_PRESSED", "", "", ""),
                Run.of(KEYPAD, "press k2ks5", "wait 1000").printed());
        assertTrue(Run.of(KEYPAD, "press reset").printed().contains("event reset:PRESSED"));
        assertEquals(DARK, Run.of(KEYPAD, "press up", "wait 2", "release up").printed());
    }

    @ParameterizedTest
    @CsvSource({ "UTF-8,false", "UTF-8,true", "UTF-16LE,true", "UTF-16BE,true" })
    void readsScriptsAsEditorsSaveThem(Charset charset, boolean marked) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String script = (marked ? "\uFEFF" : "") + String.join(end, "# hall", "", " text\t12.5° ", "");
            assertEquals(TWELVE_AND_A_HALF_DEGREES, Run.of("play aip1624", script.getBytes(charset)).printed());
            Run.of("play aip1624", (script + "oops").getBytes(charset)).assertRefused("line 4: 'oops'");
        }
    }

    @Test
    void refusesWhatItCannotDecode() {
        Run.of("play aip1624", "text 1\ntext 2°".getBytes(StandardCharsets.ISO_8859_1))
                .assertRefused("line 2: it is not valid UTF-8");
        Run.of("play aip1624", "text 1".getBytes(StandardCharsets.UTF_16LE)).assertRefused("as UTF-8");
        Run.of("play aip1624", "text " + "1".repeat(1_400_000)).assertRefused("longer than the limit");
    }

    @ParameterizedTest
    @ValueSource(strings = { "UTF-8", "UTF-16" })
    void aPictureMayHaveOneMegabyte(String charset) {
        // One white pixel, and then padding.
        byte[] gif = Base64.getDecoder().decode("R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=");
        String script = "icon data:image/gif;base64,"
                + Base64.getEncoder().encodeToString(Arrays.copyOf(gif, 1_000_000));
        assertEquals(List.of(".#."),
                Run.of("play tm1640 matrix=3x1 icon.type=image", script.getBytes(Charset.forName(charset))).printed());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            brightness 101  | 0 to 100
            brightness high | INCREASE
            power maybe     | ON
            number 1 234    | not a number
            number 1,234    | two ways
            number 3 kW     | give the number in K, °C, °F
            time 25:00      | not a time
            wait -1         | out of range
            wait            | not a number
            press K3KS1     | not a key
            setLed 50       | setLed LEDS PERCENT
            clear all       | takes nothing
            preview 1       | only reports
            """)
    void namesTheLineAndTheCause(String line, String cause) {
        Run run = Run.of("play aip1948 number.unit=°C", "text 1", line);
        run.assertRefused("line 2: ");
        run.assertRefused(cause);
    }

    @Test
    void aBreachFailsTheRun() {
        SimulatedChip chip = mock(SimulatedChip.class);
        when(chip.spoiledWrites()).thenReturn(3L);
        assertTrue(String.valueOf(assertThrows(GpioException.class, () -> Workbench.requireUnharmed(chip)).getMessage())
                .contains("spoiled 3"));
        when(chip.breaches()).thenReturn(List.of("STB is too short"));
        assertTrue(String.valueOf(assertThrows(GpioException.class, () -> Workbench.requireUnharmed(chip)).getMessage())
                .endsWith("STB is too short"));
    }

    @ParameterizedTest
    @ValueSource(strings = { "1O0", "0x1F", "1.5k", "12 apples", "1 234", "5l5" })
    void refusesTrailingTextThatIsNoUnit(String number) {
        assertTrue(Run.of("play aip1624", "number " + number).err().get(0).contains("is not a number"));
    }

    @ParameterizedTest
    @ValueSource(strings = { "12 lx", "12 µg/m³", "12 kWh", "12 dBm", "12 €", "12 EUR/kWh", "12 Mbit/s", "12%" })
    void takesAnyUnitOfOpenHabs(String number) {
        assertEquals(Run.of("play aip1624", "number 12").printed(),
                Run.of("play aip1624", "number " + number).printed());
    }

    @Test
    void undefStandsForAnItemWithoutAValueAndCurlyQuotesAreQuotes() {
        assertEquals(Run.of("play aip1624", "text ----").printed(),
                Run.of("play aip1624", "number 1", "number UNDEF").printed());
        assertEquals(Run.of("play aip1624", "text \" 1\"").printed(), Run.of("play aip1624", "text “ 1”").printed());
        assertEquals(Run.of("play aip1624", "text A b").printed(),
                Run.of("play aip1624", "showMessage A b", "wait 4900").printed());
        assertTrue(Run.of("play aip1948 keyMap=“K1KS1=up, K1KS2=down”").err().get(0).contains("curly quote"));
    }

    @Test
    void aBuiltInChannelsIdIsTaken() {
        assertTrue(Run.of("play aip1624 power.type=led power.address=G5S1").err().get(0)
                .contains("the id 'power' is taken"));
    }

    @Test
    void printsWhatSetPointsAndCodesGive() {
        assertTrue(Run
                .of("play aip1948 heat.type=setpoint heat.min=5 heat.max=30 heat.step=0.5 heat.upKey=K1KS1 "
                        + "heat.downKey=K1KS2", "heat 21", "press K1KS1", "release K1KS1")
                .printed().contains("command heat 21.5"));
        List<String> printed = Run.of(
                "play tm1638 module=qyf-tm1638 door.type=code door.codes=me=1 door.enterKey=s16 "
                        + "door.keys=s10,s1,s2,s3,s4,s5,s6,s7,s8,s9",
                "press s1", "release s1", "press s16", "release s16").printed();
        assertTrue(printed.contains("event door me:ACCEPTED") && !printed.toString().contains("s1:"),
                printed.toString());
    }
}
