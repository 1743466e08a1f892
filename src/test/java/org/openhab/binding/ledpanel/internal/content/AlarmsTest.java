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
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** No message may stay hidden behind another, run out unseen, or show long after its time. */
@NonNullByDefault
class AlarmsTest extends Scenario {
    private static final ChannelDefinition CODE = channel("door", "code", "codes=a=47",
            "keys=K1KS1 K1KS2 K1KS3 K1KS4 K1KS5 K1KS6 K1KS7 K1KS8 K1KS9 K1KS10");

    private Rig panel(ChannelDefinition... channels) {
        return start(Parts.AIP1948, List.of(channels), "keyInterruptPin=9", "refreshInterval=0", "dismissKey=K2KS1")
                .send("number", 99);
    }

    private void set(Rig rig, String name, String text, double seconds, int priority) {
        act(rig, effects -> effects.setMessage(name, text, OptionalDouble.of(seconds), priority));
    }

    private String after(Rig rig, long millis) {
        bench.pass(millis);
        return read(rig, 4);
    }

    @Test
    void endlessMessagesOfOnePriorityTakeTurnsTheNewestFirst() {
        Rig rig = panel();
        set(rig, "window", "1", 0, 0);
        bench.pass(3_600_000);
        set(rig, "door", "2", 0, 0);
        set(rig, "alarm", "3", 0, 0);

        assertEquals(List.of("3___", "2___", "1___", "3___"),
                List.of(after(rig, 100), after(rig, 5_000), after(rig, 5_000), after(rig, 5_000)));
    }

    @Test
    void anEndlessMessageThatKeepsChangingStillMakesWay() {
        Rig rig = panel();
        set(rig, "alarm", "3", 0, 0);
        Set<String> seen = new HashSet<>();

        for (int second = 0; second < 7; second++) {
            set(rig, "power", "1" + second, 0, 0);
            seen.add(after(rig, 1_000));
        }

        assertTrue(seen.contains("3___"), seen::toString);
    }

    @Test
    void aHigherPriorityTakesNoTurns() {
        Rig rig = panel();
        set(rig, "alarm", "3", 0, 1);
        set(rig, "window", "1", 0, 0);

        assertEquals(List.of("3___", "3___"), List.of(after(rig, 100), after(rig, 7_000)));
    }

    @ParameterizedTest
    @CsvSource({ "1000, 5", "0, 0" })
    void inAFullQueueTheLeastImportantGivesWay(int priority, int seconds) {
        Rig rig = panel(channel("fire", "message", "priority=" + priority, "seconds=" + seconds));
        set(rig, "least", "7", 1, -1);
        IntStream.range(0, 32).forEach(number -> set(rig, "m" + number, "1", 0.1, 0));

        rig.send("fire", "3");

        assertEquals("3___", after(rig, 4_000));
        assertFalse(rig.panel.effects().endMessage("least"));
    }

    @Test
    void aMessageUnderACodeNeitherRunsOutNorIsDismissed() {
        Rig rig = panel(CODE);
        set(rig, "note", "3", 5, 0);
        bench.pass(1_000);

        rig.tap("K1KS1", "K2KS1");

        assertEquals(List.of("-___", "3___", "3___", "__99"),
                List.of(after(rig, 9_000), after(rig, 1_000), after(rig, 3_500), after(rig, 500)));
    }

    @Test
    void aMessageWaitsWhileTheChipIsOffline() {
        Rig rig = start(Parts.AIP1948, List.of());
        rig.chip().setConnected(false);
        bench.pass(500);
        set(rig, "note", "3", 8, 0);
        bench.pass(20_000);

        rig.chip().setConnected(true);

        assertEquals("3___", after(rig, 5_500));
    }

    @ParameterizedTest
    @CsvSource({ "5, 599, 1___", "5, 601, __99", "3600, 601, 1___" })
    void aTimedMessageWaitsTenMinutesOrAsLongAsItWasToStay(int seconds, int wait, String shown) {
        Rig rig = panel();
        set(rig, "alarm", "3", 0, 1);
        set(rig, "bell", "1", seconds, 0);
        bench.pass(wait * 1_000L);

        act(rig, effects -> effects.endMessage("alarm"));

        assertEquals(shown, read(rig, 4));
    }

    @Test
    void aMessageWithoutANameSurvivesAnEditToo() {
        Rig rig = panel();
        act(rig, effects -> effects.showMessage("3", 5, 0));
        rig.panel.stop();

        assertEquals("3___", read(panel(), 4));
    }
}
