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

import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** Items that a panel shows without a link, for the model of openHAB and for the real one. */
@NonNullByDefault
public abstract class PickedItems {
    private static final String HALL = "ledpanel:aip1948:hall";
    private static final String TEMPERATURE = "Number:Temperature";

    protected final Home home;

    protected PickedItems(Home home) {
        this.home = home;
    }

    private void add(String type, String name, String label, String pattern, String state) {
        home.addItem(type, name, TEMPERATURE.equals(type) ? "°C" : "");
        home.describe(name, label, pattern);
        home.restore(name, state);
    }

    private void awaitStatus(String description) {
        home.await("the status " + description, () -> home.status(HALL), ("ONLINE " + description)::equals);
    }

    @Test
    void itemsTakeTurnsAfterThePagesEachAfterItsTitle() {
        add(TEMPERATURE, "Outside", "Ch", "%.1f %unit%", "21.4567 °C");
        add("Number", "Count", "hC", "%.2f", "3");
        home.putThing(HALL, List.of(), "pages=clock", "items=Outside, Count", "pageTime=1");
        home.await("the clock", () -> Scenario.read(home.lit(HALL), 4), text -> text.matches("(\\d\\.?){4}"));
        List.of("Ch__", "21.5°", "hC__", "_3.00").forEach(reading -> home.awaitReading(HALL, reading));
        assertEquals(List.of(List.of(), List.of()), List.of(home.written("Outside"), home.written("Count")));
    }

    @Test
    void aLabelStandsBeforeItsValueIfBothFitAndStaysWhenThatIsLost() {
        add(TEMPERATURE, "Outside", "Ch", "%.1f %unit%", "21.4567 °C");
        home.putThing(HALL, List.of(), "items=Outside", "digits=9");
        home.awaitReading(HALL, "Ch_21.5_°C");
        home.update("Outside", "UNDEF");
        home.awaitReading(HALL, "Ch_--____");
        home.update("Outside", "5 °C");
        home.putThing(HALL, List.of(), "items=Outside", "digits=9", "itemLabels=false");
        home.awaitReading(HALL, "____5.0_°C");
    }

    @Test
    void anItemPageTakesItsItemsPlaceUnderItsTitle() {
        add(TEMPERATURE, "Room", "Wohnzimmer Temperatur", "%.1f %unit%", "21.4567 °C");
        add("Number", "Count", "C", "%.0f", "3");
        add("Number", "Other", "h", "%.0f", "4");
        home.putThing(HALL,
                List.of(new Home.Channel("other", "item-page", "item=Other"),
                        new Home.Channel("room", "item-page", "item=Room", "title=Ch")),
                "items=Room, Count", "digits=9", "pageTime=0", "nextPageKey=K1KS1");
        for (String reading : List.of("Ch_21.5_°C", "C_______3", "h_______4", "Ch_21.5_°C")) {
            home.awaitReading(HALL, reading);
            home.tap(HALL, "K1KS1");
        }
        assertEquals(List.of(), home.written("Room"));
    }

    @Test
    void aTitleShowsAlsoWithoutLabelsAndStaysWhenTheValueIsLost() {
        add(TEMPERATURE, "Room", "Wohnzimmer Temperatur", "%.1f %unit%", "21.4567 °C");
        home.putThing(HALL, List.of(new Home.Channel("room", "item-page", "item=Room", "title=Ch")), "digits=9",
                "itemLabels=false");
        home.awaitReading(HALL, "Ch_21.5_°C");
        home.update("Room", "UNDEF");
        home.awaitReading(HALL, "Ch_--____");
        home.update("Room", "5 °C");
        home.putThing(HALL, List.of(new Home.Channel("room", "item-page", "item=Room")), "digits=9",
                "itemLabels=false");
        home.awaitReading(HALL, "____5.0_°C");
    }

    @Test
    void anItemPageCanBeLinkedLikeAnyChannel() {
        add(TEMPERATURE, "Room", "Wohnzimmer Temperatur", "%.1f %unit%", "21.4567 °C");
        home.putThing(HALL, List.of(new Home.Channel("room", "item-page", "title=Ch")), "digits=9");
        home.link("Room", HALL + ":room");
        home.awaitReading(HALL, "Ch_21.5_°C");
        home.command("Room", "22.5 °C");
        home.awaitReading(HALL, "Ch_22.5_°C");
    }

    @Test
    void aLabelOrPatternThatChangesLaterShows() {
        add("Number", "Count", "C", "%.0f", "3.25");
        home.putThing(HALL, List.of(), "items=Count", "digits=6");
        home.awaitReading(HALL, "C____3");
        home.describe("Count", "h", "%.2f");
        home.awaitReading(HALL, "h__3.25");
    }

    @Test
    void aGroupIsWrittenInItsOwnUnit() {
        home.addAverage(TEMPERATURE, "Rooms", "°C", "Kitchen", "Study");
        home.describe("Rooms", "", "%.1f %unit%");
        home.putThing(HALL, List.of(), "items=Rooms", "itemLabels=false");
        home.update("Kitchen", "21 °C");
        // openHAB works out a Group's state on a thread for each update, and of two at once the older may win.
        home.awaitReading(HALL, "21.0°");
        home.update("Study", "22 °C");
        home.awaitReading(HALL, "21.5°");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %.0f s      | 30       | __30
            %.0f        | 12345    | ----
            %,.0f       | 1234     | 1234
            L1 %.0f     | 230      | _230
            %.3f kWh    | 123.4567 | 123.5
            %.1e        | 1230     | 1200
            """)
    void aFormattedNumberNeitherScrollsNorMisleads(String pattern, String state, String reading) {
        add("Number", "Value", "", pattern, state);
        home.putThing(HALL, List.of(new Home.Channel("text", "text", "item=Value", "format=item")));
        home.awaitReading(HALL, reading);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            %.0f W     | 1250 | h___1250
            %.2f €/kWh | 0.29 | h____0.29
            %.0f %%    | 48   | h__48_°?
            """)
    void aUnitShowsOnlyIfSevenSegmentsCanDrawItPlainly(String pattern, String state, String reading) {
        add("Number", "Value", "h", pattern, state);
        home.putThing(HALL, List.of(), "items=Value", "digits=8");
        home.awaitReading(HALL, reading);
        home.putThing(HALL, List.of(new Home.Channel("number", "number", "item=Value", "format=item")), "digits=8");
        home.awaitReading(HALL, reading.replace('h', '_'));
        home.putThing(HALL, List.of(new Home.Channel("number", "number", "item=Value", "format=item", "suffix=s")),
                "digits=8");
        home.awaitReading(HALL, "_".repeat(6 - state.replace(".", "").length()) + state + "_5");
    }

    @Test
    void aMissingItemIsNamedAndShowsOnceItExists() {
        add("Number", "Count", "", "%.0f", "7");
        home.putThing(HALL, List.of(new Home.Channel("lamp", "led", "address=G5S1", "item=Door")), "items=Ghost, Count",
                "itemLabels=false", "pageTime=0.5");
        awaitStatus("The Item 'Door' does not exist. Add it, or choose another. "
                + "The Item 'Ghost' does not exist. Add it, or choose another.");
        home.awaitReading(HALL, "___7");
        add("Contact", "Door", "", "%s", "OPEN");
        add("Number", "Ghost", "", "%.0f", "8");
        awaitStatus("");
        home.awaitReading(HALL, "___8?");
        home.removeItem("Door");
        awaitStatus("The Item 'Door' does not exist. Add it, or choose another.");
        home.awaitReading(HALL, "___7_");
    }

    @Test
    void aPageWhoseChannelWasDeletedIsNamedAndSkipped() {
        add("Number", "Count", "", "%.0f", "7");
        home.putThing(HALL, List.of(new Home.Channel("b", "number-field", "item=Count")), "pages=a, b",
                "nextPageKey=K1KS1");
        awaitStatus(
                "The page 'a' is skipped, since no channel has this id. Add that channel, or take it out of 'pages'.");
        home.awaitReading(HALL, "___7");
    }

    @Test
    void aPickedSwitchKeepsItsAutoUpdateAndIsNeverWritten() {
        home.addItem("Switch", "Virtual", "");
        List<Home.Channel> channels = List.of(new Home.Channel("lamp", "led", "address=G1S7", "item=Virtual"),
                new Home.Channel("blink", "blink", "item=Virtual"));
        home.putThing(HALL, channels);
        home.setEnabled(HALL, false);
        home.command("Virtual", "ON");
        home.awaitState("Virtual", "ON");
        home.setEnabled(HALL, true);
        home.awaitReading(HALL, "-___");
        assertEquals(List.of(), home.written("Virtual"));
    }

    @Test
    void anItemThatIsNoLongerPickedLeavesNothingBehind() {
        add("Number", "Count", "", "%.0f", "7");
        home.addItem("Number", "Empty", "");
        home.putThing(HALL, List.of(new Home.Channel("number", "number", "item=Count")));
        home.awaitReading(HALL, "___7");
        home.putThing(HALL, List.of(new Home.Channel("number", "number", "item=Empty")));
        home.awaitReading(HALL, "----");
    }

    @Test
    void aLinkedChannelTakesTheFormatOnlyIfItAsksAndAnswersWithThePlainState() {
        add("Number", "Count", "", "%.1f", "3.26");
        home.link("Count", HALL + ":number");
        home.putThing(HALL, List.of());
        home.awaitReading(HALL, "_3.26");
        home.putThing(HALL, List.of(new Home.Channel("number", "number", "format=item", "prefix=h")));
        home.awaitReading(HALL, "h_3.3");
        home.command("Count", "4.44");
        home.awaitReading(HALL, "h_4.4");
        home.settle();
        assertEquals(Set.of("4.44"), Set.copyOf(home.written("Count")));
    }

    @Test
    void aRepeatedCommandIsANewMessageButARestoredStateIsNone() {
        add("Number", "Count", "", "%.0f", "7");
        home.addItem("String", "Bell", "");
        home.putThing(HALL, List.of(new Home.Channel("bell", "message", "item=Bell", "seconds=600"),
                new Home.Channel("number", "number", "item=Count")), "dismissKey=K1KS1");
        home.restore("Bell", "1");
        home.settle();
        for (int ring = 0; ring < 2; ring++) {
            home.awaitReading(HALL, "___7");
            home.command("Bell", "1");
            home.awaitReading(HALL, "1___");
            home.tap(HALL, "K1KS1");
        }
    }

    @Test
    void aMessageFollowsAnEditOfItsSeconds() {
        add("String", "Alarm", "", "%s", "1");
        add("Number", "Count", "", "%.0f", "7");
        for (int seconds : List.of(600, 0, 600)) {
            home.putThing(HALL, List.of(new Home.Channel("alarm", "message", "item=Alarm", "seconds=" + seconds),
                    new Home.Channel("number", "number", "item=Count")));
            // Only a message without an end shows a state that is not new.
            home.awaitReading(HALL, seconds == 0 ? "1___" : "___7");
        }
    }

    @Test
    void aMessageChannelShowsNewValuesAndNotTheStateAtTheStart() {
        add("String", "Note", "", "%s", "1");
        add("Number", "Count", "", "%.0f", "7");
        home.link("Note", HALL + ":note");
        home.putThing(HALL, List.of(new Home.Channel("note", "message", "seconds=600"),
                new Home.Channel("number", "number", "item=Count")));
        home.awaitReading(HALL, "___7");
        home.command("Note", "2");
        home.awaitReading(HALL, "2___");
        home.update("Note", "3");
        home.awaitReading(HALL, "3___");
        home.unlink("Note", HALL + ":note");
        home.awaitReading(HALL, "___7");
    }
}
