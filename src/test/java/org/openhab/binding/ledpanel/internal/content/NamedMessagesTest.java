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

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

@NonNullByDefault
class NamedMessagesTest extends Scenario {
    private static final OptionalDouble ENDLESS = OptionalDouble.of(0);

    private Rig panel(List<ChannelDefinition> channels, String... parameters) {
        return start(Parts.AIP1948, channels,
                Stream.concat(Stream.of(parameters), Stream.of("keyInterruptPin=9", "refreshInterval=0"))
                        .toArray(String[]::new));
    }

    private Rig panel(String... parameters) {
        return panel(List.of(), parameters).send("number", 99);
    }

    private void set(Rig rig, String name, String text, double seconds) {
        act(rig, effects -> effects.setMessage(name, text, OptionalDouble.of(seconds), 0));
    }

    private String after(Rig rig, long millis) {
        bench.pass(millis);
        return read(rig, 4);
    }

    @Test
    void nineQuickVolumeMessagesEachShowAtOnceAndEndWithTheLast() {
        Rig rig = panel();
        for (int volume = 1; volume <= 9; volume++) {
            set(rig, "volume", Integer.toString(volume), 2);
            assertEquals(volume + "___", after(rig, 200));
        }
        assertEquals(List.of("9___", "__99"), List.of(after(rig, 1_700), after(rig, 200)));
    }

    @Test
    void aWaitingMessageIsReplacedInItsPlaceOrEnded() {
        Rig rig = panel();
        List.of("1", "2", "3", "4").forEach(name -> set(rig, name, name, 1));
        set(rig, "2", "7", 1);
        act(rig, effects -> assertTrue(effects.endMessage("3")));
        assertEquals(List.of("1___", "7___", "4___", "__99"),
                List.of(after(rig, 500), after(rig, 1_000), after(rig, 1_000), after(rig, 1_000)));
        assertFalse(rig.panel.effects().endMessage("3"));
    }

    @Test
    void anAlarmStaysThroughSleepOtherMessagesAndAnEditUntilItIsEnded() {
        Rig rig = panel("sleepAfter=5");
        set(rig, "alarm", "1", 0);
        assertEquals("1___", after(rig, 3_600_000));
        act(rig, effects -> effects.showMessage("2", 1, 0));
        assertEquals(List.of("2___", "1___"), List.of(after(rig, 500), after(rig, 1_000)));
        rig.panel.stop();
        Rig edited = panel(List.of(), "sleepAfter=5", "digitOrder=4-1");
        assertEquals("___1", after(edited, 60_000));
        act(edited, effects -> effects.endMessage("alarm"));
        assertEquals(List.of("99__", "____"), List.of(after(edited, 4_900), after(edited, 200)));
    }

    @Test
    void aShorterReplacementLetsTheDisplaySleepSooner() {
        Rig rig = panel("sleepAfter=5");
        set(rig, "note", "1", 600);
        set(rig, "note", "2", 1);
        assertEquals("____", after(rig, 6_100));
    }

    @Test
    void theDismissKeyEndsTheMessageInViewAndNoOther() {
        Rig rig = panel("dismissKey=K1KS1");
        act(rig, effects -> effects.setMessage("door", "1", ENDLESS, 0));
        act(rig, effects -> effects.setMessage("window", "2", ENDLESS, 0));
        assertEquals(List.of("2___", "1___", "__99", "__99"),
                List.of(read(rig, 4), read(rig.tap("K1KS1"), 4), read(rig.tap("K1KS1"), 4), read(rig.tap("K1KS1"), 4)));
    }

    @Test
    void aMessageChannelReplacesAndEndsItsMessageAndHasAPriority() {
        Rig rig = panel(List.of(channel("alarm", "message", "seconds=0", "priority=1"), channel("note", "message")));
        rig.panel.set("note", new Value.Text("1"), Cause.PRESENT_STATE);
        rig.panel.set("note", new Value.Text("1"), Cause.UPDATE);
        assertEquals("____", after(rig, 100));
        assertEquals("1___", read(rig.send("note", "1"), 4));
        rig.panel.set("alarm", new Value.Text("2"), Cause.PRESENT_STATE);
        assertEquals("2___", after(rig, 60_000));
        assertEquals("3___", read(rig.send("alarm", "3"), 4));
        assertEquals("1___", read(rig.send("alarm", ""), 4));
        assertEquals("____", after(rig, 5_000));
    }

    @Test
    void aChannelsMessageEndsWithTheChannel() {
        panel(List.of(channel("alarm", "message", "seconds=0"))).send("alarm", "1").panel.stop();
        assertEquals("____", read(panel(List.of()), 4));
    }

    @Test
    void badArgumentsAreRefused() {
        Rig rig = panel();
        assertRefused(() -> set(rig, " ", "1", 1), "name", "empty");
        assertRefused(() -> set(rig, "a", "1", -1), "seconds", "out of range");
    }
}
