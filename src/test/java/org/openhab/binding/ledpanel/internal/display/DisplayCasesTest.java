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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.display.digits.DigitType;
import org.openhab.binding.ledpanel.internal.display.digits.SegmentFont;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.RunnableSettings;

/** Inputs that users of such displays find misleading, lost or refused elsewhere. */
@NonNullByDefault
class DisplayCasesTest extends Scenario {
    private static final String HALF_DIGIT = "digitMap=- G1S2 G1S3 - - - - G1S8 / G2S1-G2S8 / G3S1-G3S8";
    /** 19:05:09 on Tuesday the 8th of December 2026, in the bench's time zone. */
    private static final Value EVENING = new Value.Time(Instant.parse("2026-12-08T18:05:09Z"));

    private Rig number(@Nullable String style, String... wiring) {
        return start(Parts.AIP1948, List.of(channel("number", "number", words(style))), wiring);
    }

    @Test
    void aValueThatIsLostBecomesDashes() {
        Map.of("number", Value.Decimal.of(21.5), "text", new Value.Text("HI"), "time", EVENING, "segments",
                new Value.Text("FF"))
                .forEach((channel, value) -> assertEquals(DASHES,
                        start().send(channel, value).send(channel, UNDEF).grids(4), channel));
    }

    @Test
    void dashesTakeNoDigitsFromOtherContent() {
        assertEquals("__12", read(start().send("text", "8").send("number", 12).send("text", UNDEF), 4));
        assertEquals("88__", read(start("startupText=88").send("number", UNDEF), 4));
    }

    @Test
    void aLostValueDarkensLedsButNotTheDisplay() {
        Rig rig = start(Parts.AIP1624,
                List.of(channel("lamp", "led", "address=G5S1"), channel("tank", "gauge", "leds=G6S1-G6S4", "min=-5")));
        rig.send("text", "1").send("lamp", ON).send("tank", 50);
        List.of("lamp", "tank", "brightness", "power").forEach(channel -> rig.send(channel, UNDEF));
        assertEquals(Set.of("G1S2", "G1S3"), lit(rig));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            HH:MM      | ____19.05
            hh:MM      | ____07.05
            HHMM       | ____1905
            HH:MM:SS   | __19.05.09
            MM:SS      | ____05.09
            HH.MM      | ____19.05
            dd.mm      | ____08.12
            DD.MM.YYYY | 08.12.2026
            YYYYMMDD   | 20261208
            mm.ss      | ____05.09
            dd.MM HH   | _08.12_19
            DDD        | _____342
            HH-MM-SS   | 19-05-09
            HH MM      | ___19_05
            HH'h'MM    | ___19h05
            MM.SS      | ____05.09
            DD         | ______08
            D.M        | _____8.12
            d.mH:M     | __8.1219.5
            HH MM.dd   | _19_12.08
            HH:MM dd   | _19.05_08
            %H.%M      | ____19.05
            %H:%M:%S   | __19.05.09
            %-I%M      | _____705
            %-d.%-m.%y | ___8.12.26
            %R         | ____19.05
            %Hh%M      | ___19h05
            """)
    void aTimePatternMeansWhatPeopleMeanByIt(String pattern, String shown) {
        Rig rig = start(Parts.AIP1948, List.of(channel("time", "time", "pattern=" + pattern)), "digits=8");
        assertEquals(shown, read(rig.send("time", EVENING), 8));
    }

    @ParameterizedTest
    @CsvSource({ "de, EEE, 5E 04 00 00", "de, EEE., 5E 84 00 00", "de, %a, 5E 04 00 00", "en, EEE, 78 1C 7B 00",
            "ja, EEE, 78 1C 7B 00" })
    void namesFollowTheLanguageIfTheFontHasItsLetters(String language, String pattern, String masks) {
        PanelSettings settings = RunnableSettings.parse("named", Parts.AIP1624, Map.of("transport", "simulator"),
                List.of(channel("time", "time", "pattern=" + pattern)), () -> Locale.forLanguageTag(language),
                channel -> {
                }).settings();
        Panel panel = new Panel(settings, bench.host, new Content());
        panel.start();
        panel.command("time", EVENING);
        bench.settle();
        String shown = Rig.grids(bench.simulator.chip("named").orElseThrow().lit().keySet(), 4);
        assertEquals(masks.replace(" 00", ""), shown.replace("00 ", ""));
    }

    @ParameterizedTest
    @CsvSource({ "15, , _15", "-15, , ---", "199, , 199", "215, , ---", "-1.5, , _-2", "5, leadingZeros=true, _05",
            "15, prefix=H, _15" })
    void aDigitThatLacksSegmentsNeverChangesANumber(double value, @Nullable String style, String shown) {
        // The first digit has no bar, so its dash is dark.
        assertEquals(shown.replace("---", "_--"), read(number(style, HALF_DIGIT).send("number", value), 3));
    }

    @ParameterizedTest
    @CsvSource({ "-15, _--", "8, _8_", "-1, _-1", "1, 1__" })
    void norOneInText(String text, String shown) {
        assertEquals(shown, read(number(null, HALF_DIGIT).send("text", text), 3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            21.5  | decimals=1 suffix=°          | 21.5°
            0.29  | decimals=2                   | _0.29
            -5.5  | decimals=1                   | -5.5_
            5.5   | decimals=1 leadingZeros=true | 05.5_
            121.5 | decimals=1 suffix=°          | 122°
            21.5  | suffix=°                     | _22°
            """)
    void theColonStandsInForAPointIfDecimalsAreSet(double value, String style, String shown) {
        // The colon is wired as the second digit's point.
        assertEquals(shown,
                read(start(Parts.TM1637, List.of(channel("number", "number", words(style))), "module=4-digit-clock")
                        .send("number", value), 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -1.26    | suffix=°C           | -1.3°
            -10      | suffix=°C           | -10°
            -100     | suffix=°C           | -100
            5        | prefix=C            | C__5
            21.46    | prefix=C suffix=°   | C21°
            215      | prefix=C suffix=°   | C215
            2150     | prefix=C suffix=°   | 2150
            215      | prefix=Ch           | _215
            21500    | prefix=C suffix=°   | ----
            5400     | format=h:mm         | _1.30
            3599     | format=h:mm         | _1.00
            -90      | format=m:ss         | -1.30
            90       | format=h:mm unit=min | _1.30
            360000   | format=h:mm         | ----
            """)
    void theSuffixGivesWayBeforeThePrefix(double value, String style, String shown) {
        assertEquals(shown, read(number(style).send("number", value), 4));
    }

    @ParameterizedTest
    @CsvSource({ "12500, 12.5k, 4", "999.4, 999.4, 4", "999999, 1M, 4", "-2500000, -2.5M, 4", "125000, 0.1M, 3",
            "3E12, 3T, 4" })
    void aScaledNumberHasItsLetter(double value, String text, int digits) {
        Rig expected = bench.start(Parts.AIP1948, "digits=" + digits).send("text",
                " ".repeat(digits - text.replace(".", "").length()) + text);
        assertEquals(lit(expected), lit(number("format=scaled", "digits=" + digits).send("number", value)));
    }

    @Test
    void aDurationKeepsItsPartsApartOnABoardWithNoMarks() {
        assertEquals("1h30", read(number("format=h:mm", "decimalPoints=false").send("number", 5_400), 4));
    }

    @ParameterizedTest
    @CsvSource({ "left, 12__", "right, __12", "center, _12_" })
    void textThatFitsIsAligned(String align, String shown) {
        assertEquals(shown,
                read(start(Parts.AIP1624, List.of(channel("text", "text", "align=" + align))).send("text", "12"), 4));
    }

    @ParameterizedTest
    @CsvSource({ "ГАЗ, 31 77 4F 00", "ЧАС, 66 77 39 00", "пуб, 54 6E 7D 00", "ΓΞΠ, 31 49 37 00" })
    void cyrillicAndGreekHaveGlyphs(String text, String masks) {
        assertEquals(masks, start().send("text", text).grids(4));
    }

    @ParameterizedTest
    @EnumSource
    void aSignSharesItsGlyphOnlyWithItsLookAlikes(DigitType type) {
        SegmentFont font = new SegmentFont(type);
        Set<String> lookAlikes = Set.of("(C[{", ")]}", "Il|", "C[", "l|", "(<", ")>");
        Map<Integer, String> bySegments = IntStream.rangeClosed('!', '~').filter(sign -> ".,:".indexOf(sign) < 0)
                .boxed().collect(Collectors.groupingBy(sign -> font.shape(Character.toString(sign))[0] & 0x3FFF,
                        Collectors.mapping(Character::toString, Collectors.joining())));
        assertEquals(List.of(),
                bySegments.values().stream()
                        .filter(same -> same.length() > 1 && !same.matches("\\p{Alnum}+") && !lookAlikes.contains(same))
                        .toList());
        assertEquals(2, Integer.bitCount(font.shape("!")[0] & 0x3FFF));
    }

    @Test
    void theUsersOwnGlyphsComeFirst() {
        assertEquals("63 72 89 72", start("glyphs=~=abfg, µ=befg 😀=ad.").send("text", "~µ😀μ").grids(4));
        assertEquals(Set.of("G1S7", "G1S8", "G2S8"),
                lit(bench.start(Parts.AIP1948, "digitType=14-segment", "glyphs=a=g; b=g2").send("text", "ab")));
        assertRefused(() -> start("glyphs=~=abx"), "glyphs='~=abx'", "'x' is not a segment", "a b c d e f g");
        assertRefused(() -> start("glyphs=ab=c"), "is not an entry", "~=abfg");
    }

    @Test
    void aFieldWithoutDigitsHasThemAll() {
        assertEquals("__12", read(start(Parts.AIP1624, List.of(channel("in", "number-field"))).send("in", 12), 4));
    }

    @Test
    void aBlinkFieldLetsOnlyItsDigitsBlink() {
        Rig rig = start(Parts.AIP1624, List.of(channel("minutes", "blink-field", "digits=3-4"))).send("text", "1234")
                .send("minutes", ON);
        assertEquals("1234", read(rig, 4));
        bench.pass(600);
        assertEquals("12__", read(rig, 4));
        assertEquals("1234", read(rig.send("minutes", OFF), 4));
    }

    @ParameterizedTest
    @CsvSource({ "bar, 0, 0", "bar, 5, 1", "bar, 0.001, 1", "bar, 50, 4", "gauge, 940, 0", "gauge, 950, 0",
            "gauge, 950.1, 1", "gauge, 1000, 4", "gauge, 2000, 8" })
    void aBarAboveItsStartIsNeverDark(String kind, double value, int leds) {
        ChannelDefinition bar = channel("level", kind, "leds=G1S9-G8S9", "min=950", "max=1050");
        assertEquals(leds, lit(start(Parts.TM1638, List.of(bar)).send("level", value)).size());
    }

    @Test
    void channelsAddTheirLightToDigitsAndToEachOther() {
        Rig rig = start(Parts.AIP33624, List.of(channel("one", "dimmable-led", "address=G1S1, G1S2"),
                channel("two", "dimmable-led", "address=G1S1")), "gamma=linear");
        rig.send("text", "1").send("one", 40).send("two", 20);
        assertEquals(Map.of("G1S1", 102, "G1S2", 255, "G1S3", 255), rig.chip().lit());
        assertEquals(51, level(rig.send("one", 0), "G1S1"));
        assertEquals(List.of("G1S1 is shared by segment a of digit 1 and channel 'one' and channel 'two'",
                "G1S2 is shared by segment b of digit 1 and channel 'one'"), rig.panel.settings().overlaps());
    }

    @Test
    void segmentsOfADigitMayShareAnLed() {
        Rig rig = bench.start(Parts.AIP1948, "digitType=14-segment", "digitMap=G1S1-G1S7 G1S7-G1S13");
        assertEquals(Set.of("G1S7"), lit(rig.send("text", "-")));
        assertRefused(() -> start("digitMap=G1S1-G1S7 / G1S7-G1S13"), "G1S7 is used twice");
    }

    @Test
    void aColourLedMayHaveTwoColours() {
        Rig rig = start(Parts.AIP1624, List.of(channel("duo", "rgb-led", "red=G5S1", "green=G5S2")));
        assertEquals(Set.of("G5S1", "G5S2"), lit(rig.send("duo", new Value.Colour(60, 100, 100))));
        assertEquals(Set.of("G5S2"), lit(rig.send("duo", new Value.Colour(180, 100, 100))));
    }

    @Test
    void aBoardsKeyNamesAreAddresses() {
        Rig rig = start(Parts.TM1638, List.of(channel("held", "key-state", "key=s1")), "module=led-and-key",
                "keyMap=s1=light, s2+S3=both");
        rig.tap("K3KS1", "K3KS8", "both");
        assertEquals(List.of("light", "s8", "both"),
                rig.events.stream().filter(event -> event.endsWith(":PRESSED") && !event.matches("s[23].*"))
                        .map(event -> event.split(":")[0]).toList());
        assertEquals(OFF, rig.states.get("held"));
        assertRefused(() -> bench.start(Parts.TM1638, "module=led-and-key", "keyMap=s1=s2"),
                "'s2' is the name of another");
        assertRefused(() -> bench.start(Parts.TM1638, "module=led-and-key", "keyMap=s9=up"), "'s9' is not a key", "s8");
    }

    @Test
    void curlyQuotesAreQuotesAndCountingFromZeroIsExplained() {
        assertEquals("21__", read(start("digitOrder=“2,1”", "startupText=„12“"), 4));
        assertRefused(() -> bench.start(Parts.TM1637, "digitOrder=2,1,0,5,4,3"), "count from 1", "write 3,2,1,6,5,4");
        assertRefused(() -> start("segmentOrder=0-7"), "count from 1", "write 1-8");
    }

    @Test
    void aColonOnAPointsLedMakesAClockBoard() {
        Rig rig = start("colon=G2S8");
        assertEquals(List.of("12.30", "___1"),
                List.of(read(rig.send("text", "12:30"), 4), read(rig.send("number", 1.234), 4)));
    }

    @Test
    void aScaledNumberLosesItsSuffixBeforeItsDigits() {
        assertEquals(lit(bench.start(Parts.AIP1948).send("text", "149k")),
                lit(number("format=scaled suffix=h").send("number", 149_000)));
    }

    @ParameterizedTest
    @CsvSource({ "1½, 1 1/2", "10², 10^2", "m², m2", "½, 1/2" })
    void aFractionOrAPowerDoesNotJoinTheDigitsBeforeIt(String text, String plain) {
        assertEquals(lit(bench.start(Parts.AIP1948, "digits=8").send("text", plain)),
                lit(bench.start(Parts.AIP1948, "digits=8").send("text", text)));
    }

    @Test
    void aPanelWithoutDigitsTakesNoOffenceAtItemsWithoutAValue() {
        Rig rig = bench.start(Parts.AIP1948, "digits=0");
        List.of("text", "number", "time", "segments").forEach(channel -> rig.send(channel, UNDEF));
        assertEquals(Set.of(), lit(rig));
    }

    @ParameterizedTest
    @CsvSource({ "8, h, h___----", "4, h, h---", "2, h, --" })
    void dashesKeepThePrefixThatTellsWhichValueIsMissing(int digits, String prefix, String shown) {
        Rig rig = number("staleAfter=1 prefix=" + prefix, "digits=" + digits).send("number", 1);
        bench.pass(1_500);
        assertEquals(shown, read(rig, digits));
        assertEquals(shown, read(rig.send("number", 2).send("number", UNDEF), digits));
    }
}
