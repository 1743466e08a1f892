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
package org.openhab.binding.ledpanel.internal.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.content.Effects;

/** The rule actions that cover the digits for a while. */
@NonNullByDefault
class MessagesTest extends Scenario {
    private List<String> eachSecond(Rig rig, int seconds) {
        List<String> seen = new ArrayList<>();
        for (int i = 0; i < seconds; i++) {
            bench.pass(500);
            seen.add(read(rig, 1));
            bench.pass(500);
        }
        return seen;
    }

    @Test
    void contentThatChangedUnderAMessageReturnsAfterIt() {
        Rig rig = start().send("number", 1).send("leds", "G1S9");
        act(rig, effects -> effects.showMessage("88", 2, 0));
        rig.send("number", 2);
        bench.pass(1_990);
        assertEquals("88__", read(rig, 4));
        assertEquals(1, level(rig, "G1S9"));
        bench.pass(20);
        assertEquals("___2", read(rig, 4));
    }

    @Test
    void aHigherPriorityInterruptsAndOthersWaitInOrder() {
        Rig rig = start().send("text", "0");
        act(rig, effects -> effects.showMessage("1", 3, 0));
        bench.pass(1_000);
        act(rig, effects -> {
            effects.showMessage("5", 1, -1);
            effects.showMessage("4", 1, 0);
            effects.showMessage("2", 1, 7);
            effects.showMessage("3", 1, 7);
        });
        assertEquals(List.of("2", "3", "1", "1", "4", "5", "0"), eachSecond(rig, 7));
    }

    @Test
    void aMessageThatWaitedScrollsFromItsStart() {
        Rig rig = start("scrollSpeed=1");
        act(rig, effects -> {
            effects.showMessage("0", 4, 0);
            effects.showMessage("123456", 5, 0);
        });
        assertEquals(List.of("0", "0", "0", "0", "1", "1", "1", "2", "3", "_"), eachSecond(rig, 10));
    }

    @Test
    void refusesTheThirtyThirdWaitingMessage() {
        Rig rig = start();
        act(rig, effects -> effects.showMessage("1", 1, 0));
        for (int waiting = 0; waiting < 32; waiting++) {
            act(rig, effects -> effects.showMessage("2", 1, 0));
        }
        assertRefused(() -> rig.panel.effects().showMessage("3", 1, 0), "32", "limit");
        assertEquals(List.of("1"), eachSecond(rig, 1));
        act(rig, effects -> assertFalse(effects.showMessage("3", 1, 0)));
    }

    @ParameterizedTest
    @CsvSource({ "4, 5, _0.05", "4, 90, _1.30", "4, 5999, 99.59", "4, 6000, 1h40", "4, 359999, _99h",
            "6, 3661, _1.01.01", "3, 599, 9.59", "3, 999, 999", "2, 99, 99", "1, 0.5, 1" })
    void aCountdownTakesTheFormThatFits(int digits, double seconds, String shown) {
        Rig rig = start("digits=" + digits);
        act(rig, effects -> effects.countdown(seconds));
        assertEquals(shown, read(rig, digits));
    }

    @ParameterizedTest
    @CsvSource({ "1, 10, 9", "2, 100, 99", "2, 3600, 99", "3, 3600, 999" })
    void refusesACountdownThatWouldNotFitAllTheWayDown(int digits, int seconds, int most) {
        assertRefused(() -> start("digits=" + digits).panel.effects().countdown(seconds), seconds + " seconds",
                "up to " + most + " ");
    }

    @Test
    void aCountdownRunsUnderMessagesShowsZeroAndGivesTheDigitsBack() {
        Rig rig = start("digits=1").send("text", "8");
        act(rig, effects -> effects.countdown(4));
        assertEquals(List.of("4"), eachSecond(rig, 1));
        act(rig, effects -> effects.showMessage("-", 1, 0));
        assertEquals(List.of("-", "2", "1", "0", "8"), eachSecond(rig, 5));
        act(rig, effects -> effects.countdown(9));
        act(rig, effects -> effects.countdown(0));
        assertEquals("8", read(rig, 1));
    }

    @Test
    void clearRemovesAllContentAndKeepsTheBrightness() {
        Rig rig = start(Parts.AIP1624, List.of(Bench.channel("alarm", "led", "address=G1S9")));
        rig.send("clock", ON).send("leds", "G2S9").send("alarm", ON).send("brightness", 30);
        act(rig, effects -> {
            effects.showMessage("1", 1, 0);
            effects.countdown(60);
            effects.breathe("G3S9", 1_000);
            effects.testPattern();
            effects.clear();
        });
        assertEquals(Set.of(), lit(rig));
        bench.pass(5_100);
        assertEquals(Set.of(), lit(rig));
        assertEquals(
                Map.of("clock", OFF, "leds", Value.Undefined.UNDEF, "alarm", OFF, "brightness", Value.Decimal.of(30)),
                rig.states);
        assertEquals(2, rig.send("text", "1").chip().brightnessStep());
    }

    @ParameterizedTest
    @CsvSource({ "AIP1624, 56", "AIP1948, 192", "AIP33624, 10", "SM16136, 16", "TM1637, 48", "TM1638, 80",
            "TM1640, 128", "TM1628, 52" })
    void theTestPatternLightsEveryLedForThreeSecondsEvenWhenOff(ChipType chip, int leds) {
        Rig rig = bench.start(chip, "digits=1").send("text", "1").send("power", OFF);
        act(rig, Effects::testPattern);
        bench.pass(2_800);
        assertEquals(leds, lit(rig).size());
        bench.pass(300);
        assertEquals(Set.of(), lit(rig));
        assertEquals(2, lit(rig.send("power", ON)).size());
    }

    @Test
    void aBadArgumentIsNamedWithItsRange() {
        Effects effects = start().panel.effects();
        assertRefused(() -> effects.showMessage("1", 0, 0), "seconds: 0 ", "0.1 to 86400");
        assertRefused(() -> effects.showMessage("1", Double.NaN, 0), "seconds: NaN");
        assertRefused(() -> effects.countdown(-1), "seconds: -1", "0 to 359999");
        assertRefused(() -> effects.setLed("G1S1", 101), "percent: 101", "0 to 100");
        assertRefused(() -> effects.setLed("top", 1), "address: 'top'", "G3S7");
        assertRefused(() -> effects.setLed(" ", 1), "address", "G1S1");
        assertRefused(() -> effects.fadeLed("G1S1", 1, -5), "millis: -5");
        assertRefused(() -> effects.breathe("G1S1", 0), "periodMillis: 0", "100 to");
        assertRefused(() -> start("digits=0").panel.effects().showMessage("1", 1, 0), "'digits'");
    }
}
