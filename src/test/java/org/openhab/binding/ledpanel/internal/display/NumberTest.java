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

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** Numbers, from the command to the LEDs. */
@NonNullByDefault
class NumberTest extends Scenario {
    private Rig numberPanel(String[] style, String... wiring) {
        return start(Parts.AIP1624, List.of(channel("number", "number", style)), wiring);
    }

    private static Value number(String amount) {
        return new Value.Decimal(new BigDecimal(amount), "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            3.14159       |                              | 3.142
            12.5          |                              | _12.5
            12.500        |                              | _12.5
            1234.5        |                              | 1235
            -12.35        |                              | -12.4
            0             |                              | ___0
            1E+3          |                              | 1000
            0.0004        |                              | ___0
            -0.004        |                              | ___0
            0.0005        |                              | 0.001
            9.9996        |                              | __10
            999.96        |                              | 1000
            9999.4        |                              | 9999
            9999.5        |                              | ----
            12345         |                              | ----
            -999          |                              | -999
            -999.5        |                              | ----
            1E+999999999  |                              | ----
            1E-999999999  |                              | ___0
            -7            | leadingZeros=true            | -007
            7.5           | leadingZeros=true            | 007.5
            -0.01         | leadingZeros=true decimals=1 | 000.0
            -0.01         | decimals=1                   | __0.0
            -0.4          | decimals=0                   | ___0
            -0.05         | decimals=1                   | _-0.1
            5             | decimals=2                   | _5.00
            123.456       | decimals=2                   | 123.5
            1             | decimals=9                   | 1.000
            21.5          | decimals=1 suffix=°          | 21.5°
            -12.5         | decimals=1 suffix=°          | -13°
            21.5          | suffix=°C                    | 21.5°
            100           | suffix=°C                    | 100°
            """)
    void roundsHalfUpAndNeverCuts(String amount, @Nullable String style, String shown) {
        assertEquals(shown, read(numberPanel(words(style)).send("number", number(amount)), 4));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            21.46 |            | __21
            -0.4  |            | ___0
            """)
    void showsWholeNumbersWhereThereAreNoPoints(String amount, @Nullable String style, String shown) {
        assertEquals(shown, read(numberPanel(words(style), CLOCK_BOARD).send("number", number(amount)), 4));
    }

    @Test
    void usesOnlyThePointsThatAreWired() {
        Rig rig = start("digitMap=G1S1-G1S7 | G2S1-G2S7 | G3S1-G3S8 | G4S1-G4S7");
        assertEquals("__3.1", read(rig.send("number", 3.125), 4));
    }

    @Test
    void showsDashesOnceAValueIsStale() {
        Rig rig = numberPanel(words("staleAfter=60")).send("number", 21);
        bench.pass(59_000);
        rig.send("number", 21);
        bench.pass(59_900);
        assertEquals("__21", read(rig, 4));
        bench.pass(200);
        assertEquals(DASHES, rig.grids(4));
        assertEquals("__21", read(rig.send("number", 21), 4));
    }

    @Test
    void aNumberThatIsShownReadsBackAsItsRoundedValue() {
        Random random = new Random(4);
        for (int round = 0; round < 40; round++) {
            int digits = 1 + random.nextInt(7);
            boolean points = random.nextInt(4) > 0;
            int decimals = random.nextInt(5) - 1;
            Rig rig = numberPanel(
                    words("leadingZeros=" + random.nextBoolean() + (decimals < 0 ? "" : " decimals=" + decimals)),
                    "digits=" + digits, "decimalPoints=" + points);
            for (int i = 0; i < 50; i++) {
                BigDecimal value = BigDecimal.valueOf(random.nextInt() >> random.nextInt(32), random.nextInt(9));
                String shown = read(rig.send("number", new Value.Decimal(value, "")), digits);
                int mostPlaces = !points ? 0 : decimals < 0 ? digits : decimals;
                Optional<BigDecimal> best = IntStream.rangeClosed(0, mostPlaces)
                        .mapToObj(places -> value.setScale(places, RoundingMode.HALF_UP))
                        .filter(rounded -> rounded.toPlainString().replace(".", "").length() <= digits)
                        .reduce((fewer, more) -> more)
                        .map(rounded -> decimals < 0 ? rounded.stripTrailingZeros() : rounded);
                assertEquals(best.map(BigDecimal::toPlainString).orElse("-".repeat(digits)),
                        shown.replaceFirst("^_*(-?)0*(?=\\d)", "$1"), value + " on " + digits + " digits");
            }
            rig.panel.stop();
        }
    }
}
