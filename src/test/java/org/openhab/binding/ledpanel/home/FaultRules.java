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
package org.openhab.binding.ledpanel.home;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** A fault stays where it happened, and is named. For the model of openHAB and for the real one. */
@NonNullByDefault
public abstract class FaultRules {
    private static final String HALL = "ledpanel:aip1948:hall";
    private static final String BED = "ledpanel:aip1948:bed";
    private static final String BOARD = "ledpanel:tm1638:board";
    private static final String TEMPERATURE = "Number:Temperature";

    protected final Home home;

    protected FaultRules(Home home) {
        this.home = home;
    }

    private static Home.Channel setPoint(String... more) {
        return new Home.Channel("heat", "setpoint",
                Stream.concat(Stream.of("min=5", "max=30", "upKey=K1KS1", "downKey=K1KS2"), Stream.of(more))
                        .toArray(String[]::new));
    }

    private void add(String type, String name, String unit, String pattern, String state) {
        home.addItem(type, name, unit);
        home.describe(name, "", pattern);
        home.update(name, state);
        home.settle();
    }

    private void awaitStatus(String thing, String... parts) {
        home.await("an online status with " + List.of(parts), () -> home.status(thing),
                status -> status.startsWith("ONLINE") && Stream.of(parts).allMatch(status::contains));
    }

    private void assertReading(String reading) {
        home.settle();
        assertEquals(reading, Scenario.read(home.lit(HALL), 4));
    }

    @ParameterizedTest
    @ValueSource(strings = { "format=item", "unit=K" })
    void aValueThatCannotBeConvertedGivesDashesAndOneWarningAndHarmsNothingElse(String conversion) {
        add(TEMPERATURE, "White", "mired", "%.0f K", "250 mired");
        List<Home.Channel> channels = List.of(new Home.Channel("number", "number", "item=White", conversion));
        home.putThing(HALL, channels);
        home.putThing(BED, List.of(new Home.Channel("number", "number", "item=White")));
        home.awaitReading(HALL, "4000");

        home.update("White", "0 mired");
        home.awaitReading(HALL, "----");
        home.awaitReading(BED, "___0");
        home.pass(Duration.ofSeconds(3));
        home.putThing(HALL, channels, "digits=5");

        home.awaitReading(HALL, "-----");
        assertEquals("ONLINE ", home.status(HALL));
        assertEquals(1, home.warnings().size(), home.warnings()::toString);
        assertTrue(home.warnings().get(0).contains("': it has no equivalent in K"), home.warnings()::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = { "%2000000000s", "%.2000000000f", "%1$-999999999d W" })
    void aHugePatternIsRefusedAndALaterOneIsFollowed(String pattern) {
        add("Number", "Count", "", "%.0f", "7");
        home.putThing(HALL, List.of(), "items=Count", "itemLabels=false");
        home.awaitReading(HALL, "___7");

        home.describe("Count", "", pattern);
        home.awaitReading(HALL, "----");
        home.describe("Count", "", "%.1f");

        home.awaitReading(HALL, "__7.0");
        assertTrue(home.warnings().toString().contains("1,000 characters or more"), home.warnings()::toString);
    }

    @Test
    void aFlappingSensorAndAStubbornRuleGiveAFewWarnings() {
        home.addItem("String", "Sensor", "");
        home.addItem("String", "Masks", "");
        home.link("Masks", BED + ":segments");
        home.putThing(HALL, List.of(new Home.Channel("number", "number", "item=Sensor")));
        home.putThing(BED, List.of());

        for (int round = 0; round < 12; round++) {
            home.update("Sensor", round % 2 == 0 ? "unavailable" : "21");
            home.command("Masks", "XY" + round);
            home.settle();
        }

        assertEquals(List.of(1L, 5L), Stream.of(HALL, BED)
                .map(thing -> home.warnings().stream().filter(line -> line.contains(thing)).count()).toList());
    }

    @Test
    void aChannelWithAWrongParameterIsNamedAndTheRestRuns() {
        add("Number", "Count", "", "%.0f", "7");
        home.link("Count", HALL + ":wide");

        home.putThing(HALL, List.of(new Home.Channel("wide", "number-field", "digits=3-9"),
                new Home.Channel("lamp", "led", "address=G99S1"), new Home.Channel("number", "number", "item=Count")),
                "pages=wide, number");

        awaitStatus(HALL, "runs without channel 'wide'", "digits='3-9'", "runs without channel 'lamp'");
        assertFalse(home.status(HALL).matches(".*(skipped|does nothing).*"), home.status(HALL));
        home.awaitReading(HALL, "___7");
    }

    @Test
    void aMissingFontIsNamedAndTheBuiltInOneStandsIn() {
        String sign = "ledpanel:max7219:sign";
        home.putThing(sign, List.of(), "module=fc-16", "font=gone.bdf", "pages=clock");

        awaitStatus(sign, "The built-in font stands in", "font='gone.bdf'", "no such file");
        home.await("the clock", () -> home.lit(sign), lit -> lit.size() > 20);
    }

    @Test
    void anItemOnAModulesOwnLedShowsAndStaysThroughRestarts() {
        add("Contact", "Window", "", "%s", "OPEN");
        home.putThing(BOARD, List.of(), "module=led-and-key");

        home.configureChannel(BOARD, "led2", "item=Window");
        home.await("the LED", () -> home.lit(BOARD), Set.of("G2S9")::equals);
        home.restartBinding();
        home.await("the LED", () -> home.lit(BOARD), Set.of("G2S9")::equals);
        home.update("Window", "CLOSED");

        home.await("darkness", () -> home.lit(BOARD), Set::isEmpty);
    }

    @Test
    void nothingMakesADeadSensorsValueLookFresh() {
        add("Number", "Sensor", "", "%.0f", "7");
        home.link("Sensor", HALL + ":number");
        Home.Channel linked = new Home.Channel("number", "number", "staleAfter=5", "format=item");
        Home.Channel picked = new Home.Channel("number", "number", "staleAfter=5", "format=item", "item=Sensor");
        home.putThing(HALL, List.of(linked));
        home.update("Sensor", "7");
        home.awaitReading(HALL, "___7");
        home.awaitReading(HALL, "----");

        home.describe("Sensor", "", "%.1f");
        home.pass(Duration.ofMillis(2_500));
        assertReading("----");
        home.unlink("Sensor", HALL + ":number");
        home.settle();
        home.link("Sensor", HALL + ":number");
        assertReading("----");
        home.unlink("Sensor", HALL + ":number");
        home.putThing(HALL, List.of(picked));
        assertReading("----");
        home.clear(HALL);
        assertReading("----");
        if (home.itemsKnowTheirAge()) {
            home.restartBinding();
            assertReading("----");
        }

        home.update("Sensor", "7");
        home.awaitReading(HALL, "__7.0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            String             |    | 21                   |    | its Item 'Target' is a String
            DateTime           |    | 2026-01-15T06:30:00Z |    | its Item 'Target' is a DateTime
            Number:Temperature | °C | 21 °C                | W  | its Item 'Target' is in °C
            """)
    void aSetPointOnAnItemThatCannotTakeItIsNamedAndItsKeysDoNothing(String type, @Nullable String itemUnit,
            String state, @Nullable String unit, String notice) {
        home.addItem(type, "Target", Objects.toString(itemUnit, ""));
        home.restore("Target", state);
        home.putThing(HALL, List.of(setPoint("unit=" + Objects.toString(unit, ""))));
        awaitStatus(HALL, "The keys of the set point 'heat' do nothing, since it has no Item");
        home.tap(HALL, "K1KS1");
        assertReading("____");

        home.link("Target", HALL + ":heat", "ledpanel:show");
        awaitStatus(HALL, notice);
        home.tap(HALL, "K1KS1");
        home.tap(HALL, "K1KS1");
        assertReading("String".equals(type) ? "__21" : "----");
        home.pass(Duration.ofSeconds(3));

        assertEquals(List.of(), home.commands("Target"));
    }

    @Test
    void aSetPointSendsNoPercentageThatWouldBeCutTo100() {
        add("Dimmer", "Volume", "", "%d", "100");
        home.link("Volume", HALL + ":heat");
        home.putThing(HALL, List.of(setPoint("max=255")));
        awaitStatus(HALL, "send nothing outside 0 to 100");

        home.tap(HALL, "K1KS1");
        home.pass(Duration.ofSeconds(3));

        assertEquals(List.of(), home.commands("Volume"));
    }

    @Test
    void aSetPointFollowsAnItemWithTheDefaultProfileAndWritesNothingBack() {
        add("Number", "Target", "", "%.0f", "20");
        home.link("Target", HALL + ":heat", "system:default");
        home.putThing(HALL, List.of(setPoint()));
        home.update("Target", "25");
        home.awaitReading(HALL, "__25");

        home.tap(HALL, "K1KS1");

        home.awaitState("Target", "26");
        assertEquals(List.of(), home.written("Target"));
    }

    @Test
    void aLinkWhoseKeyWasRenamedOrHasBecomeADigitIsNamed() {
        home.addItem("Switch", "Light", "");
        home.putThing(HALL, List.of(), "keyMap=K1KS1=up");
        home.link("Light", HALL + ":up", "system:rawbutton-toggle-switch");
        home.settle();
        assertEquals("ONLINE ", home.status(HALL));
        String notice = "The link of the Item 'Light' does nothing, since there is no channel 'up'";

        home.putThing(HALL, List.of(), "keyMap=K1KS1=plus");
        awaitStatus(HALL, notice);
        home.putThing(HALL, List.of(new Home.Channel("door", "code", "codes=a=1",
                "keys=up K1KS2 K1KS3 K1KS4 K1KS5 K1KS6 K1KS7 K1KS8 K2KS1 K2KS2")), "keyMap=K1KS1=up");
        home.settle();
        awaitStatus(HALL, notice);
        home.unlink("Light", HALL + ":up");

        home.await("an empty status", () -> home.status(HALL), "ONLINE "::equals);
    }

    @Test
    void aMapMayHaveAWordForAMissingValue() {
        home.addTransformation("WORDS", state -> Map.of("NULL", "0CC", "ON", "1").getOrDefault(state, state));
        home.addItem("Switch", "Pump", "");
        home.describe("Pump", "", "WORDS(pump.map):%s");
        home.putThing(HALL, List.of(), "items=Pump", "itemLabels=false");
        home.awaitReading(HALL, "0CC_");

        home.update("Pump", "ON");
        home.awaitReading(HALL, "___1");
        home.update("Pump", "UNDEF");
        home.awaitReading(HALL, "----");
    }

    @ParameterizedTest
    @CsvSource({ "'', TWICE", "system:default, DOUBLE" })
    void aCommandToAnItemWithATransformationIsAnsweredAndShownTransformed(String profile, String type) {
        home.addTransformation(type, state -> state + state);
        add("String", "Note", "", type + "(x):%s", "1");
        home.switchAutoUpdateOff("Note");
        home.link("Note", HALL + ":text", profile);
        home.putThing(HALL, List.of(new Home.Channel("text", "text", "format=item")));

        home.command("Note", "2");

        home.awaitState("Note", "2");
        home.awaitReading(HALL, "__22");
        home.settle();
        home.clear(HALL);
        home.awaitState("Note", "UNDEF");
    }

    @Test
    void aSetPointDoesNotUndoItsOwnCommandAfterOneFromElsewhere() {
        add("Number", "Target", "", "%.0f", "20");
        home.link("Target", HALL + ":heat", "system:default");
        home.putThing(HALL, List.of(setPoint()));
        home.command("Target", "22");
        home.awaitReading(HALL, "__22");

        home.tap(HALL, "K1KS1");

        home.awaitState("Target", "23");
        assertReading("__23");
        assertEquals(List.of(), home.written("Target"));
    }

    @Test
    void aScriptsAnswerToAnythingIsNotShownForAMissingValue() {
        home.addTransformation("EITHER", state -> "OPEN".equals(state) ? "1" : "0");
        add("Contact", "Door", "", "EITHER(door.js):%s", "OPEN");
        home.putThing(HALL, List.of(), "items=Door", "itemLabels=false");
        home.awaitReading(HALL, "___1");

        home.update("Door", "UNDEF");

        home.awaitReading(HALL, "----");
    }

    @Test
    void aGroupThatARuleUpdatesWithTheSameValueIsFreshAgain() {
        home.addAverage(TEMPERATURE, "Rooms", "°C", "Kitchen");
        home.putThing(HALL, List.of(new Home.Channel("number", "number", "item=Rooms", "staleAfter=4")));
        for (int update = 0; update < 2; update++) {
            home.update("Rooms", "25 °C");
            home.awaitReading(HALL, "__25");
            home.awaitReading(HALL, "----");
        }
    }

    @Test
    void clearLeavesThePageOfAPickedItemThatHasLostItsValue() {
        add("Number", "Count", "", "%.0f", "7");
        home.putThing(HALL, List.of(), "pages=clock", "items=Count", "itemLabels=false", "pageTime=0.5");
        home.update("Count", "UNDEF");
        home.settle();

        home.clear(HALL);

        home.await("the clock", () -> Scenario.read(home.lit(HALL), 4), text -> text.matches("(\\d\\.?){4}"));
        home.awaitReading(HALL, "----");
    }
}
