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
package org.openhab.binding.ledpanel.internal.content;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.channel.CommandTarget;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** No key may send a value that the person at the panel has not seen and meant. */
@NonNullByDefault
class BlindKeysTest extends Scenario {
    private static final String CHORD = "keyMap=K1KS1=up, K1KS2=down, K1KS3=next, K1KS1+K1KS2=reset";
    private static final String NO_CHORD = "keyMap=K1KS1=up, K1KS2=down, K1KS3=next";

    /** A set point whose Item reports back, as in openHAB. */
    private Rig thermostat(String more, String... parameters) {
        Rig rig = start(Parts.AIP1948,
                List.of(channel("heat", "setpoint", words("min=5 max=30 step=0.5 upKey=up downKey=down " + more))),
                Stream.concat(Stream.of(NO_CHORD, "keyInterruptPin=9", "refreshInterval=0"), Stream.of(parameters))
                        .toArray(String[]::new));
        rig.panel.setTarget("heat", CommandTarget.ANSWERING);
        return rig;
    }

    private Rig report(Rig rig, double state) {
        rig.panel.set("heat", Value.Decimal.of(state), Cause.UPDATE);
        bench.settle();
        return rig;
    }

    private List<String> sentBy(Rig rig) {
        bench.pass(3_000);
        return rig.commands;
    }

    @Test
    void clearBetweenTwoPressesLosesNotTheItemsValue() {
        Rig rig = report(thermostat(""), 22);
        act(rig, effects -> effects.showMessage("1111", 60, 0));

        act(rig.tap("up"), Effects::clear);

        assertEquals(List.of("heat 22.5"), sentBy(rig.tap("up")));
    }

    @ParameterizedTest
    @CsvSource({ ", 22", "20, 25" })
    void anEditEndsWhenItsItemChanges(@Nullable Double before, int after) {
        Rig rig = thermostat("");
        rig.panel.set("heat", before == null ? UNDEF : Value.Decimal.of(before), Cause.UPDATE);

        report(rig.tap("up"), after);

        assertEquals("__" + after, read(rig, 4));
        assertEquals(List.of(), sentBy(rig));
    }

    @Test
    void anEditGoesOnIfItsItemRepeatsItselfOrTakesTheCommandBefore() {
        Rig rig = report(report(thermostat(""), 20).tap("up"), 20);
        assertEquals(List.of("heat 20.5"), sentBy(rig));

        report(rig.tap("up"), 20.5);

        assertEquals(List.of("heat 20.5", "heat 21"), sentBy(rig));
    }

    @Test
    void anEditEndsWhenItsLinkGoesAndTheKeysThenDoNothing() {
        Rig rig = report(thermostat(""), 20).tap("up");

        rig.panel.setTarget("heat", CommandTarget.NONE);

        assertEquals("__20", read(rig.tap("up", "up"), 4));
        assertEquals(List.of(), sentBy(rig));
    }

    @Test
    void anUnansweredCommandGivesWayToTheItemsValueAtItsTrueAge() {
        Rig rig = report(thermostat("staleAfter=8"), 20).tap("up");
        bench.pass(6_500);
        assertEquals("_20.5", read(rig, 4));

        bench.pass(1_000);
        assertEquals("__20", read(rig, 4));
        bench.pass(1_000);
        assertEquals("----", read(rig, 4));
    }

    @ParameterizedTest
    @ValueSource(ints = { 0, 60, 600 })
    void aChordSendsNothingHoweverLateItsSecondKeyComes(int millis) {
        Rig rig = report(thermostat("", CHORD), 21);

        rig.chip().press("K1KS1");
        bench.pass(millis);
        rig.hold("down", 2_000).chip().release("K1KS1");

        assertEquals(List.of(), sentBy(rig));
        assertTrue(rig.events.contains("reset:LONG_PRESSED"), rig.events::toString);
    }

    @Test
    void aKeyOfAChordStillStepsAndRepeatsByItself() {
        Rig rig = report(thermostat("", CHORD), 21);
        assertEquals(List.of("heat 21.5"), sentBy(rig.tap("up")));

        // It counts once it is held too long for a chord, at 0.8 s, and first repeats half a second later.
        assertEquals("heat 20", sentBy(report(rig, 21).hold("down", 1_450)).get(1));
    }

    @Test
    void aChordTurnsNoPageOfItsKeysButMayHaveAJobOfItsOwn() {
        Rig rig = start(Parts.AIP1948, List.of(), CHORD, "pages=text, number", "pageTime=0", "nextPageKey=up",
                "dismissKey=reset").send("text", "1").send("number", 2);
        act(rig, effects -> effects.showMessage("8", 60, 0));

        assertEquals("1___", read(rig.tap("reset"), 4));
    }

    @ParameterizedTest
    @ValueSource(strings = { "power", "brightness", "testPattern" })
    void aKeyDoesNothingWhileTheDigitsCannotBeReadButStillFiresItsEvents(String cause) {
        Rig rig = report(thermostat("", "dismissKey=next"), 21);
        if ("testPattern".equals(cause)) {
            act(rig, Effects::testPattern);
        } else {
            rig.send(cause, OFF);
        }
        rig.tap("up", "up");
        act(rig, effects -> effects.showMessage("8", 60, 0));
        rig.tap("next");

        assertEquals(List.of(), sentBy(rig));
        assertTrue(rig.events.contains("up:PRESSED"), rig.events::toString);
        assertEquals("8___", read(rig.send("power", ON).send("brightness", ON), 4));
    }

    @Test
    void aHeldKeyDropsItsEditWhenTheDisplayGoesDark() {
        Rig rig = report(thermostat(""), 21);
        rig.chip().press("K1KS1");
        bench.pass(100);

        rig.send("power", OFF);
        bench.pass(2_000);
        rig.chip().release("K1KS1");

        assertEquals(List.of(), sentBy(rig));
    }

    @ParameterizedTest
    @ValueSource(strings = { "decimals=0", "digits=3-4" })
    void aStepThatCannotBeShownIsNamedAndNotTaken(String clash) {
        Rig rig = report(thermostat(clash), 20).tap("up");

        assertEquals("__20", read(rig, 4));
        assertEquals(List.of(), sentBy(rig));
        assertTrue(rig.panel.settings().notices().get(0).matches("The set point 'heat' cannot show 2?[59]\\.5 .*"),
                rig.panel.settings().notices()::toString);
    }

    @ParameterizedTest
    @CsvSource({ "step=1 digits=2-4, 21.25, _22.3, heat 22.3", "suffix=°C, 21, 21.5°, heat 21.5",
            "step=1 digits=3-4, 21.4, __22, heat 22" })
    void whatShowsIsWhatIsSent(String more, double state, String shown, String command) {
        Rig rig = report(thermostat(more), state).tap("up");

        assertEquals(List.of(shown, command), List.of(read(rig, 4), sentBy(rig).get(0)));
    }

    @Test
    void aStuckKeyLosesItsEditAfterHalfAMinute() {
        Rig rig = report(thermostat(""), 21);
        rig.chip().press("K1KS1");
        bench.pass(29_000);
        act(rig, effects -> effects.showMessage("8", 5, 0));

        bench.pass(2_000);
        assertEquals("8___", read(rig, 4));
        rig.chip().release("K1KS1");
        assertEquals(List.of(), sentBy(rig));
    }

    @Test
    void aKeyThatIsHeldWhenTheChipFailsSendsNothing() {
        Rig rig = report(thermostat("", "keyInterruptPin="), 21);
        rig.chip().press("K1KS1");
        bench.pass(5_000);

        rig.chip().setConnected(false);

        assertEquals(List.of(), sentBy(rig));
    }

    @Test
    void whatIsSentToAnItemWithoutAValueShowsInPlaceOfAnotherChannel() {
        Rig rig = thermostat("").send("text", "11");
        rig.panel.set("heat", UNDEF, Cause.PRESENT_STATE);

        assertEquals(List.of("heat 5.5"), sentBy(rig.tap("up", "up")));
        assertEquals("__5.5", read(rig, 4));
    }
}
