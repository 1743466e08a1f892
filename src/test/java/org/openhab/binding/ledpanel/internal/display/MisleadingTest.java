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
package org.openhab.binding.ledpanel.internal.display;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.math.BigDecimal;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.display.digits.DigitType;
import org.openhab.binding.ledpanel.internal.display.digits.DigitWindow;
import org.openhab.binding.ledpanel.internal.display.pixels.Bitmap;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.ClockScene;
import org.openhab.binding.ledpanel.internal.display.text.NumberFormat;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.display.text.TimePattern;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** Inputs that a careless display would turn into something else. */
@NonNullByDefault
class MisleadingTest extends Scenario {
    private static final String FRAME = "########/#......#/#......#/#......#/#......#/#......#/#......#/########";

    private Rig sign(ChannelDefinition... channels) {
        return start(ChipType.byId("max7219"), List.of(channels), "module=fc-16");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            4 | 30   | ''  | s     | 30_5
            4 | 30   | ''  | g     | 30_9
            4 | 300  | ''  | s     | _300
            4 | 30.5 | ''  | s     | 31_5
            6 | 230  | L1  | V     | ?1_230
            4 | 230  | L1  | ''    | _230
            4 | 123  | ''  | m³    | _123
            4 | 123  | C-  | ''    | _123
            4 | 123  | C.  | ''    | _123
            4 | -10  | ''  | ℃     | -10°
            4 | -10  | ''  | °/s   | _-10
            4 | 5    | ''  | h/秒  | ___5
            6 | 21.5 | ''  | ' °C' | 21.5_°C
            5 | 21.5 | ''  | ' °C' | 21.5°C
            4 | 21   | 'Living room ' | ' °C' | 21°C
            """)
    void anAffixIsWholeOrGoneAndNeverJoinsTheNumber(int digits, double value, String prefix, String suffix,
            String shown) {
        DigitWindow window = Surfaces.digits(DigitType.SEVEN_SEGMENT, digits);
        Set<String> lit = new HashSet<>();
        window.light(
                new NumberStyle(NumberFormat.PLAIN, OptionalInt.empty(), false, prefix, suffix)
                        .cells(BigDecimal.valueOf(value), window),
                0, led -> lit.add("G" + (led / 8 + 1) + "S" + (led % 8 + 1)));
        assertEquals(shown, read(lit, digits));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            32 | 12345   | PLAIN  | kWh   | 12345
            32 | 30      | PLAIN  | s     | 30s
            32 | 30      | PLAIN  | l     | 30 l
            32 | 12500   | SCALED | kWh   | 12.5MWh
            24 | 12500   | SCALED | kWh   | 13MWh
            20 | 12500   | SCALED | kWh   | 12.5M
            20 | 12500   | SCALED | knots | 12500
            48 | 12500   | SCALED | µg/m³ | 12.5mg/m³
            48 | 12500   | SCALED | m³    | 12.5k m³
            48 | 1500    | SCALED | mm    | 1.5m
            48 | 1500    | SCALED | min   | 1.5k min
            48 | 2500000 | SCALED | ' W'  | 2.5 MW
            """)
    void aScaleJoinsTheUnitsOwnPrefixWhereThatIsRight(int columns, double value, NumberFormat format, String suffix,
            String shown) {
        Window window = Surfaces.pixels(columns, 8);
        assertArrayEquals(window.shape(shown, Align.RIGHT),
                new NumberStyle(format, OptionalInt.empty(), false, "", suffix).cells(BigDecimal.valueOf(value),
                        window));
    }

    @Test
    void anAffixOfAnyLengthIsSafe() {
        Window window = Surfaces.pixels(32, 8);
        NumberStyle style = new NumberStyle(NumberFormat.SCALED, OptionalInt.of(0), false, "x".repeat(5_000),
                " y".repeat(5_000));
        assertArrayEquals(window.shape("7", Align.RIGHT), style.cells(BigDecimal.valueOf(7), window));
        assertEquals(Optional.of("----"), style.dashes(window).text(new Moment(0, Bench.START)));
    }

    // The clock board's colon is wired as the second digit's point.
    @ParameterizedTest
    @CsvSource({ "2026-01-11, d.M, 11_1", "2026-11-01, d.M, 1_11", "2026-01-01, d.M., _1_1", "2026-11-11, d.M, 11.11",
            "2026-01-11, dd.MM., 11.01", "2026-01-11, H:mm, 19.05", "2026-01-11, H.mm, 19.05" })
    void thePartsOfADateStayApartOnAClockBoard(String date, String pattern, String shown) {
        Rig rig = start(Parts.TM1637, List.of(channel("time", "time", "pattern=" + pattern)), "module=4-digit-clock");
        assertEquals(shown, read(rig.send("time", new Value.Time(Instant.parse(date + "T18:05:00Z"))), 4));
    }

    @Test
    void aCountdownOnABoardWithNoMarksIsNoCountOfSeconds() {
        Rig rig = start("decimalPoints=false");
        act(rig, effects -> effects.countdown(90));
        assertEquals("1_30", read(rig, 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HH:nn         | 19:05
            hh:nn:ss      | 07:05:09
            H:M:S         | 19:5:9
            h:mm A        | 7:05 PM
            h:mm am       | 7:05 PM
            h:nn AM/PM    | 7:05 PM
            h:mm tt       | 7:05 PM
            HH:mm h       | 19:05 h
            HHhmm         | 19h05
            ddd D mmm     | Thu 8 Oct
            EEE D         | Thu 8
            ddMMM         | 08 Oct
            ss.SSS        | 09.000
            %1$tH:%1$tM   | 19:05
            %tl:%<tM%<tp  | 7:05pm
            %1$td.%1$tm.  | 08.10.
            %l:%M%P       | 7:05pm
            %r            | 07:05:09 PM
            """)
    void aPatternShowsWhatWasPlainlyMeant(String pattern, String shown) {
        Window window = Surfaces.pixels(64, 8);
        assertEquals(Surfaces.draw(new TextScene(window, shown, Align.CENTER, 0), 0),
                Surfaces.draw(new ClockScene(window, new TimePattern(pattern, () -> Locale.ENGLISH), false, 0),
                        new Moment(0, ZonedDateTime.parse("2026-10-08T19:05:09Z"))));
    }

    @ParameterizedTest
    @ValueSource(strings = { "SS:MM", "dd.nn", "N" })
    void aPatternThatWouldShowNanosecondsIsRefused(String pattern) {
        assertRefused(() -> new TimePattern(pattern, () -> Locale.ENGLISH), "fractions of a second", "mm");
    }

    @ParameterizedTest
    @ValueSource(strings = { "255,129,129,129,129,129,129,255", "255 129 129 129 129 129 129 255",
            "255,\n129,\n129,\n129,\n129,\n129,\n129,\n255", "0xFF,0x81,0x81,0x81,0x81,0x81,0x81,0xFF",
            "FF 81 81 81 81 81 81 FF", "{ 0xff, 129, 0b10000001, B10000001,\n 0x81, 0x81, 0x81, B11111111 };" })
    void bytesAreRowsFromTheTop(String bytes) {
        Rig rig = sign(channel("picture", "image"));
        assertEquals(Set.copyOf(lit(rig.send("picture", FRAME))), lit(rig.send("picture", bytes)));
        assertEquals(28, lit(rig).size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            128,3         | #......./......##
            0x8001 0x00FF | #..............#/........########
            B100 B011     | #../.##
            159/951       | 159/951
            0110,1001     | 0110/1001
            """)
    void theHighBitIsAtTheLeftAndLevelsStayLevels(String text, String rows) {
        assertEquals(rows, String.join("/", Bitmap.parse(text).rows()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            255,256     | '256' is not a byte
            255,081     | '081' is not a byte
            0xFF,#.#    | '#.#' is not a byte
            81 42 24 18 | decimal or hexadecimal
            00/66/99/81/42/24/18/00         | bytes or rows of levels
            000/102/255/255/126/060/024/000 | bytes or rows of levels
            0066998142241800                | bytes or rows of levels
            """)
    void numbersThatAreInDoubtAreRefused(String text, String reason) {
        assertRefused(() -> Bitmap.parse(text), reason);
    }

    @ParameterizedTest
    @ValueSource(strings = { "123/234/123/234/123/234/123/234", "11,22", "999,909,999" })
    void onAChipThatDimsRowsOfNumeralsStayLevels(String text) {
        assertEquals(List.of(text.split("[/,]")), Bitmap.parse(text, true).rows());
        assertRefused(() -> Bitmap.parse("255,129,255", true), "bytes or rows of levels");
    }

    @ParameterizedTest
    @CsvSource({ "h:mm a, 7_05", "H:mm:ss, 19_0" })
    void aTimeThatScrollsOnAClockBoardKeepsItsPartsApart(String pattern, String shown) {
        Rig rig = start(Parts.TM1637, List.of(channel("time", "time", "pattern=" + pattern)), "module=4-digit-clock");
        assertEquals(shown, read(rig.send("time", new Value.Time(Instant.parse("2026-01-11T18:05:00Z"))), 4));
    }

    @ParameterizedTest
    @CsvSource({ "12₂, 12?2", "12②, 12_2", "➖5, -5__", "﹘5, -5__", "1:30, 1_30" })
    void aCharacterWithoutItsOwnGlyphDoesNotChangeANumberInText(String text, String shown) {
        assertEquals(shown, read(start("decimalPoints=false").send("text", text), 4));
    }

    @ParameterizedTest
    @ValueSource(strings = { "The washing machine ends in %d s", "T=%d and the wind is rising" })
    void aTextThatChangesEachSecondScrollsOn(String format) {
        Rig changing = sign();
        Rig steady = bench.start(ChipType.byId("max7219"), "module=fc-16").send("text", format.formatted(10));
        for (int second = 10; second < 13; second++) {
            changing.send("text", format.formatted(second));
            bench.pass(1_000);
        }
        assertEquals(lit(steady), lit(changing));
        String other = "Something else has come up";
        assertEquals(lit(bench.start(ChipType.byId("max7219"), "module=fc-16").send("text", other)),
                lit(changing.send("text", other)));
    }

    @Test
    void aTextThatGrowsAndShrinksIsSeenToItsEnd() {
        Rig rig = start("scrollSpeed=2");
        Set<String> seen = new HashSet<>();
        for (int update = 0; update < 16; update++) {
            rig.send("text", update % 2 == 0 ? "12345678" : "123456789");
            bench.pass(500);
            seen.add(read(rig, 4));
        }
        assertTrue(seen.containsAll(List.of("1234", "3456", "5678", "6789")), seen::toString);
    }

    @ParameterizedTest
    @CsvSource({ "多云, 2, 多 云", "☢️, 1, ☢", "₹, 1, ₹" })
    void aMissingCharacterIsABoxAndIsLoggedOnce(String text, int boxes, String named) {
        Rig rig = sign();
        List<String> log = Surfaces
                .logOf(() -> rig.send("text", text + "1").send("text", text + "2").send("text", text));
        assertEquals(16 * boxes, lit(rig).size());
        assertEquals(1, log.size(), log::toString);
        assertTrue(log.get(0).contains("hall has no glyph for '" + named), log::toString);
    }

    @Test
    void onDigitsATextOfMissingCharactersIsQuestionMarks() {
        Rig rig = start();
        assertEquals(1, Surfaces.logOf(() -> rig.send("text", "多云")).size());
        assertEquals("53 53 00 00", rig.grids(4));
    }

    @Test
    void everNewCharactersDoNotFloodTheLog() {
        Rig rig = sign();
        assertEquals(10, Surfaces
                .logOf(() -> IntStream.range(0, 50).forEach(index -> rig.send("text", Character.toString('一' + index))))
                .size());
    }
}
