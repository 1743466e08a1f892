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

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Random;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

@NonNullByDefault
class SetPointTest extends Scenario {
    private static final String KEYS = "keyMap=K1KS1=up, K1KS2=down, K1KS3=ok, K1KS4=next";

    private static ChannelDefinition setPoint(String id, String more) {
        return channel(id, "setpoint", words("min=5 max=30 step=0.5 upKey=up downKey=down " + more));
    }

    private Rig thermostat(String more) {
        return start(Parts.AIP1948, List.of(setPoint("heat", more)), KEYS);
    }

    @Test
    void pressesGiveOneCommandTwoSecondsAfterTheLastRelease() {
        Rig rig = thermostat("").send("heat", 21).tap("up", "up", "down", "up");
        rig.states.clear();
        assertEquals("__22", read(rig, 4));
        bench.pass(300);
        assertEquals("____", read(rig, 4));
        bench.pass(1_500);
        assertEquals(List.of(), rig.commands);
        bench.pass(30_000);
        assertEquals(List.of("heat 22"), rig.commands);
        assertEquals("__22", read(rig, 4));
        assertEquals(Map.of(), rig.states);
    }

    @ParameterizedTest
    @CsvSource({ "5, down, ''", "5, up, heat 16", "35, up, ''", "35, down, heat 30", "15.75, up, heat 16.25",
            "16, down, ''" })
    void outsideItsRangeAKeyEntersItOrDoesNothing(double state, String key, String command) {
        Rig rig = thermostat("min=16").send("heat", state).tap(key);
        bench.pass(3_000);
        assertEquals(command, String.join("", rig.commands));
    }

    @Test
    void aKeyMovesAValueOnlyItsOwnWayAndByItsSteps() {
        Random random = new Random(16);
        Rig rig = thermostat("min=16");
        for (int round = 0; round < 100; round++) {
            double state = random.nextInt(200) / 4.0 - 5;
            int direction = random.nextBoolean() ? 1 : -1;
            int presses = 1 + random.nextInt(3);
            rig.commands.clear();
            rig.send("heat", state)
                    .tap(Collections.nCopies(presses, direction > 0 ? "up" : "down").toArray(String[]::new));
            bench.pass(2_100);
            double sent = rig.commands.isEmpty() ? state : Double.parseDouble(rig.commands.get(0).split(" ")[1]);
            double toRange = Math.abs(Math.max(16, Math.min(30, state)) - state);
            double moved = (sent - state) * direction;
            assertTrue(moved >= 0 && moved <= toRange + presses * 0.5, state + " became " + sent);
            assertEquals(direction > 0 ? state < 30 : state > 16, moved > 0, state + " became " + sent);
        }
    }

    @Test
    void aHeldKeyRepeatsAndSpeedsUp() {
        Rig rig = thermostat("min=0 max=999 step=1");
        List<Integer> steps = new ArrayList<>();
        for (int millis : List.of(400, 1_400, 2_400, 3_400)) {
            rig.send("heat", 0).hold("up", millis);
            bench.pass(2_500);
            steps.add(Integer.valueOf(rig.commands.remove(0).split(" ")[1]));
        }
        assertEquals(1, steps.get(0));
        assertTrue(steps.get(1) > 2 && steps.get(3) - steps.get(2) > 2 * (steps.get(1) - steps.get(0)),
                steps.toString());
    }

    @Test
    void nothingIsSentIfItEndsWhereItBegan() {
        Rig rig = thermostat("").send("heat", 21.111).tap("up", "down");
        bench.pass(3_000);
        rig.send("heat", 30).tap("up");
        bench.pass(3_000);
        assertEquals(List.of(), rig.commands);
    }

    @ParameterizedTest
    @CsvSource({ "up, heat 5.5", "down, heat 5" })
    void anItemWithoutAValueStartsFromTheMinimum(String key, String command) {
        Rig rig = thermostat("").send("heat", UNDEF).tap(key);
        bench.pass(3_000);
        assertEquals(List.of(command), rig.commands);
    }

    @Test
    void aConfirmKeySendsAtOnceAndTenSecondsWithoutItDropTheChange() {
        Rig rig = thermostat("confirmKey=ok").send("heat", 21).tap("ok", "up");
        bench.pass(9_000);
        assertEquals(List.of("heat 21.5"), rig.tap("ok").commands);
        rig.tap("up");
        bench.pass(10_500);
        assertEquals("_21.5", read(rig.tap("ok"), 4));
        assertEquals(1, rig.commands.size());
    }

    @Test
    void theFirstPressOnlyShowsOneThatIsNotInView() {
        Rig rig = thermostat("").send("heat", 21).send("text", "8888").tap("up");
        assertEquals("__21", read(rig, 4));
        bench.pass(6_000);
        assertEquals("8888", read(rig, 4));
        act(rig.send("heat", 21), effects -> effects.showMessage("1111", 60, 0));
        assertEquals("__21", read(rig.tap("up"), 4));
        assertEquals("_21.5", read(rig.tap("up"), 4));
        bench.pass(3_000);
        assertEquals(List.of("heat 21.5"), rig.commands);
        assertEquals("1111", read(rig, 4));
    }

    @Test
    void theOneInViewHasTheKeysAndHoldsItsPage() {
        Rig rig = start(Parts.AIP1948, List.of(setPoint("heat", ""), setPoint("bath", "max=999")), KEYS,
                "pages=clock, heat, bath", "pageTime=1", "nextPageKey=next");
        rig.send("heat", 21).send("bath", 24);
        assertEquals("__21", read(rig.tap("up"), 4));
        rig.tap("up", "next");
        assertEquals(List.of("heat 21.5"), rig.commands);
        rig.hold("down", 15_000);
        assertEquals(new Value.Text("bath"), rig.panel.state("page"));
        bench.pass(2_500);
        assertEquals(List.of("heat 21.5", "bath 5"), rig.commands);
    }

    @Test
    void anEditIsSentAlsoIfTheChipFailsMeanwhile() {
        Rig rig = thermostat("").send("heat", 21).tap("up");
        rig.chip().setConnected(false);
        bench.pass(3_000);
        assertEquals(List.of("heat 21.5"), rig.commands);
    }

    @Test
    void randomKeysNeverGiveAValueOutsideTheRange() {
        Random random = new Random(13);
        Rig rig = start(Parts.AIP1948, List.of(setPoint("heat", "min=-1 max=2.2 step=0.7")), KEYS, "keyInterruptPin=9",
                "refreshInterval=0");
        for (int round = 0; round < 900; round++) {
            switch (random.nextInt(5)) {
                case 0 ->
                    rig.send("heat", random.nextInt(8) == 0 ? UNDEF : Value.Decimal.of(random.nextGaussian() * 10));
                case 1 -> bench.pass(random.nextInt(6_000));
                default -> rig.hold(random.nextBoolean() ? "up" : "down", random.nextInt(6) == 0 ? 1_200 : 50);
            }
        }
        DoubleSummaryStatistics sent = rig.commands.stream()
                .mapToDouble(command -> Double.parseDouble(command.split(" ")[1])).summaryStatistics();
        assertTrue(sent.getCount() > 30, sent.toString());
        assertEquals(List.of(-1.0, 2.2), List.of(sent.getMin(), sent.getMax()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            min=31         | channel 'heat' & min='31' & max='30'
            step=0         | step='0'
            upKey=plus     | upKey='plus' & up, down
            downKey=up     | downKey='up' & is the upKey of channel 'heat' already
            confirmKey=up  | confirmKey='up' & choose another key
            format=h:mm unit=°C | unit='°C' & duration
            """)
    void aBadSettingIsNamedWithItsCure(String more, String parts) {
        assertRefused(() -> thermostat(more), parts.split(" & "));
    }

    @Test
    void aKeyHasOneJobAtATime() {
        assertRefused(() -> start(Parts.AIP1948, List.of(setPoint("heat", ""), setPoint("bath", "")), KEYS),
                "channel 'bath'", "upKey='up'", "different pages");
        assertRefused(() -> start(Parts.AIP1948, List.of(setPoint("heat", "")), KEYS, "pages=heat", "nextPageKey=up"),
                "nextPageKey='up'", "upKey of channel 'heat'");
    }

    @ParameterizedTest
    @CsvSource({ "21.5, heat 22.5", "21.25, heat 22.25", "21.666, heat 22.7", "20, heat 21" })
    void aWholeStepKeepsTheFractionThatIsShown(double start, String command) {
        Rig rig = thermostat("step=1").send("heat", start).tap("up");
        bench.pass(3_000);
        assertEquals(List.of(command), rig.commands);
    }

    @Test
    void aMatrixThatIsTooLowForTextIsRefusedAtTheStart() {
        assertRefused(() -> start(Parts.AIP1948, List.of(setPoint("heat", "")), KEYS, "matrix=8x5"), "'heat'",
                "7 rows");
    }
}
