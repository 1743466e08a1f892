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
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.display.digits.DigitType;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.ClockScene;
import org.openhab.binding.ledpanel.internal.display.text.NumberFormat;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.TimePattern;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** A number is true at a glance, whatever stands before it, after it or beside it. */
@NonNullByDefault
class NumberBeforeUnitTest extends Scenario {

    private static final Moment NOW = new Moment(0, Bench.START);
    private static final Pattern SHOWN = Pattern.compile("(?:Pr |\\$ )?(-?[\\d.]+) ?([kMGT]?).*");

    private static NumberStyle style(NumberFormat format, int decimals, String prefix, String suffix) {
        return new NumberStyle(format, decimals < 0 ? OptionalInt.empty() : OptionalInt.of(decimals), false, prefix,
                suffix);
    }

    private static String shown(NumberStyle style, String value, Window window) {
        return style.scene(new BigDecimal(value), window).text(NOW).orElseThrow();
    }

    private Rig number(String style, String... wiring) {
        return start(Parts.AIP1948, List.of(channel("number", "number", words(style))), wiring);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.42   | decimals=2 suffix=kWh                | _0.42
            -850   | format=scaled suffix=W               | -850
            21.5   | decimals=1 suffix=°C                 | 21.5°
            -12.5  | decimals=1 suffix=°C                 | -13°
            5      | decimals=1 suffix=°C                 | 5.0°C
            0.28   | prefix=Ch                            | _0.28
            0.2849 | suffix=h                             | 0.28h
            0.0284 | suffix=h                             | 0.028
            140    | suffix=L                             | _140
            14     | suffix=L                             | 14_?
            54     | suffix=dB                            | __54
            0.4    | decimals=0 suffix=h                  | __0h
            1499   | format=scaled decimals=0             | 1499
            """)
    void decimalsGoOnlyWhileTwoDigitsRemain(double value, String style, String expected) {
        assertEquals(expected, read(number(style).send("number", value), 4));
    }

    @ParameterizedTest
    @CsvSource({ "32, 0.28, 2, €/kWh, 0.28", "22, 9.5, 1, kWh, 9.5", "23, 9.96, 2, kWh, 10kWh" })
    void theSameHoldsOnASign(int columns, String value, int decimals, String suffix, String expected) {
        Window sign = Surfaces.pixels(columns, 8);
        assertArrayEquals(sign.shape(expected, Align.RIGHT),
                style(NumberFormat.PLAIN, decimals, "", suffix).cells(new BigDecimal(value), sign));
    }

    @ParameterizedTest
    @CsvSource({ "1499, format=scaled, 1499", "5.4, suffix=°, __5°" })
    void aBoardWithoutPointsShowsWhatIsNearest(double value, String style, String expected) {
        assertEquals(expected, read(number(style, "decimalPoints=false").send("number", value), 4));
    }

    @Test
    void whatShowsIsWithinFivePercentWheneverTheBareNumberWouldBe() {
        Random random = new Random(33);
        List<String> units = List.of("", "W", " W", "°C", " °F", "%", "€/kWh", " ppm", "h", " l/min", "°", "bar");
        int compared = 0;
        for (int round = 0; round < 6_000; round++) {
            Window window = switch (round % 4) {
                case 0 -> Surfaces.pixels(8 + random.nextInt(40), 8);
                case 1 -> Surfaces.digits(DigitType.FOURTEEN_SEGMENT, 2 + random.nextInt(7));
                default -> Surfaces.digits(DigitType.SEVEN_SEGMENT, 2 + random.nextInt(7));
            };
            String value = BigDecimal
                    .valueOf(random.nextInt(-20_000, 20_000) >> random.nextInt(12), random.nextInt(-2, 6))
                    .toPlainString();
            int decimals = random.nextInt(-1, 4);
            NumberFormat format = random.nextBoolean() ? NumberFormat.SCALED : NumberFormat.PLAIN;
            NumberStyle style = style(format, decimals, List.of("", "", "Pr", "$").get(random.nextInt(4)),
                    units.get(random.nextInt(units.size())));
            if (Stream.of(NumberFormat.PLAIN, format)
                    .anyMatch(bare -> isNear(shown(style(bare, decimals, "", ""), value, window), value))) {
                compared++;
                for (NumberStyle tried : List.of(style, style.withPlainUnit(window))) {
                    String text = shown(tried, value, window);
                    assertTrue(isNear(text, value),
                            () -> value + " in " + tried + " shows as " + text + " on " + window.width());
                }
            }
        }
        assertTrue(compared > 3_000, "Only " + compared + " were compared");
    }

    private static boolean isNear(String text, String value) {
        Matcher parts = SHOWN.matcher(text);
        if (!parts.matches()) {
            return false;
        }
        double read = Double.parseDouble(parts.group(1))
                * Math.pow(1_000, List.of("", "k", "M", "G", "T").indexOf(parts.group(2)));
        return Math.abs(read - Double.parseDouble(value)) <= 0.05 * Math.abs(Double.parseDouble(value));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            21.4567 | 48.62 | ''           | 21.46_48.6
            21.4567 | 1013  | ''           | 21.5_1013
            21.5    | 1013  | ''           | 21.5_1013
            21.4567 | -12.5 | ''           | 21.46_-13
            1013    | 0.123 | staleAfter=9 | 1013_0.12
            1013    | 0.012 | ''           | 10130.012
            1013    | 1250  | ''           | 10131250
            21.4567 | 48.6  | ''           | 21.46_48.6
            21.5    | 48.6  | suffix=°     | 21.5°48.6°
            """)
    void aDarkDigitPartsTwoFieldsIfADecimalCanMakeOne(double left, double right, String style, String expected) {
        Rig rig = start(Parts.AIP1948, List.of(channel("left", "number-field", words("digits=1-4 " + style)),
                channel("right", "number-field", words("digits=5-8 " + style))), "digits=8");
        assertEquals(expected, read(rig.send("left", left).send("right", right), 8));
    }

    @Test
    void aFieldMakesRoomOnlyWhileSomethingTouchesIt() {
        Rig rig = start(Parts.AIP1948, List.of(channel("right", "number-field", "digits=5-8", "staleAfter=9")),
                "digits=8");
        assertEquals("____48.62", read(rig.send("right", 48.62), 8));
        assertEquals("12__48.62", read(rig.send("text", "12"), 8));
        assertEquals("11.23_48.6", read(rig.send("clock", ON), 8));
        bench.pass(9_600);
        assertEquals("1123----", read(rig, 8).replace(".", ""));
    }

    @Test
    void aSetPointThatHasMadeRoomStillTakesItsKeys() {
        Rig rig = start(Parts.AIP1948, List.of(channel("left", "number-field", "digits=1-4"), channel("heat",
                "setpoint", "digits=5-8", "min=5", "max=30", "step=0.25", "upKey=K1KS1", "downKey=K1KS2")), "digits=8");
        assertEquals("1013_21.3", read(rig.send("left", 1_013).send("heat", 21.25), 8));
        rig.tap("K1KS1", "K1KS1");
        bench.pass(3_000);
        assertEquals(List.of("heat 21.75"), rig.commands);
    }

    @Test
    void onAMatrixASpacePartsTwoFields() {
        Rig rig = start(Parts.MAX7219, List.of(channel("left", "number-field", "digits=1-15"),
                channel("right", "number-field", "digits=16-32")), "module=fc-16");
        assertEquals(Optional.of("'21.5' and '48.6'"), rig.send("left", 21.5).send("right", 48.62).panel.describe());
    }

    @ParameterizedTest
    @CsvSource({ "4, 48, 66 7F 63 5C", "3, 48, 00 66 7F", "2, 48, 66 7F", "4, 100, 00 06 3F 3F" })
    void aPercentSignHasTwoDigitsOrNone(int digits, double value, String masks) {
        assertEquals(masks, number("suffix=%", "digits=" + digits).send("number", value).grids(digits));
    }

    @Test
    void inTextAPercentSignHasTwoDigitsTooUnlessTheUserHasDrawnIt() {
        assertEquals("66 7F 63 5C", start().send("text", "48%").grids(4));
        assertEquals("66 7F 52 00", start("glyphs=%=beg").send("text", "48%").grids(4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''   | 1250 | ' W'     | 1250
            ''   | 0.29 | ' €/kWh' | 0.29
            ''   | 0.29 | ' €'     | 0.29
            '$'  | 0.29 | ''       | 0.29
            ''   | 812  | ' ppm'   | 812
            ''   | 230  | ' V'     | 230
            ''   | 50   | ' Hz'    | 50
            ''   | 30   | ' s'     | 30
            ''   | 7    | ' l'     | 7
            ''   | 48   | ' %'     | 48 %
            ''   | 21.5 | ' °C'    | 21.5 °C
            ''   | 21.5 | ℃        | 21.5℃
            ''   | 1013 | ' hPa'   | 1013 hPa
            'L1' | 2.5  | ' A'     | L1 2.5 A
            """)
    void anItemsUnitShowsOnlyIfSevenSegmentsDrawItPlainly(String prefix, String value, String unit, String expected) {
        Window digits = Surfaces.digits(DigitType.SEVEN_SEGMENT, 8);
        NumberStyle style = style(NumberFormat.PLAIN, -1, prefix, unit);
        assertEquals(expected, shown(style.withPlainUnit(digits), value, digits));
        assertEquals(style, style.withPlainUnit(Surfaces.digits(DigitType.FOURTEEN_SEGMENT, 8)));
        assertEquals(style, style.withPlainUnit(Surfaces.pixels(32, 8)));
    }

    @Test
    void aUnitThatTheUserHasDrawnIsPlain() {
        Window digits = start("glyphs=W=bdf, €=adefg").panel.settings().display().surface();
        assertTrue(digits.drawsPlainly("W") && digits.drawsPlainly("€"));
        assertFalse(digits.drawsPlainly("kW"));
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void numeralsOfATimeKeepTheirPlacesInAProportionalFont(boolean fromFile, @TempDir Path folder) throws IOException {
        Path font = Files.writeString(folder.resolve("narrow-one.bdf"),
                SmallFonts.bdf(Map.of('1', "#/#/#/#/#", '0', "###/#.#/#.#/#.#/###"), 0));
        Window sign = Surfaces.pixels(32, 8, fromFile ? "font=" + font : "glyphs=1=#/#/#/#/#/#/#");
        Scene clock = new ClockScene(sign, new TimePattern("mm:ss", () -> Locale.ENGLISH), false, 0);
        Set<List<String>> minutes = new HashSet<>();
        for (int second = 0; second < 60; second++) {
            minutes.add(Surfaces.draw(clock, 1_000L * second).lines().map(row -> row.substring(0, 16)).toList());
        }
        assertEquals(1, minutes.size());
        assertTrue(minutes.toString().contains("#"));
    }
}
