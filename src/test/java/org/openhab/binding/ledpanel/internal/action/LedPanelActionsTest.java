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
package org.openhab.binding.ledpanel.internal.action;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.Mockito.mock;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.handler.LedPanelHandler;
import org.openhab.binding.ledpanel.internal.handler.ThingRig;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.thing.binding.ThingActions;

@NonNullByDefault
class LedPanelActionsTest {
    private static final String MATRIX = "ledpanel:aip33624:matrix";
    private static final String HALL = "ledpanel:aip1948:hall";

    private final ThingRig rig = new ThingRig();

    private LedPanelActions actions(String uid, String... parameters) {
        LedPanelActions actions = new LedPanelActions();
        actions.setThingHandler(rig.start(uid, List.of(), parameters));
        return actions;
    }

    private static void assertRefused(String start, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.startsWith(start), message);
    }

    @Test
    void eachActionHasAStaticTwinForRulesDsl() throws NoSuchMethodException {
        List<Method> actions = Arrays.stream(LedPanelActions.class.getMethods())
                .filter(method -> method.isAnnotationPresent(RuleAction.class)).toList();
        assertEquals(11, actions.size());
        for (Method action : actions) {
            Class<?>[] types = Stream.concat(Stream.of(ThingActions.class), Arrays.stream(action.getParameterTypes()))
                    .toArray(Class<?>[]::new);
            assertTrue(Modifier.isStatic(LedPanelActions.class.getMethod(action.getName(), types).getModifiers()));
        }
    }

    @Test
    void messagesAndCountdownTakeAnyKindOfNumber() {
        LedPanelActions actions = actions(HALL);
        LedPanelActions.countdown(actions, 12L);
        LedPanelActions.showMessage(actions, "1", 1.5);
        LedPanelActions.showMessage(actions, "2", BigDecimal.ONE, 1);
        rig.bench.pass(900);
        assertEquals("2___", rig.reading(HALL));
        rig.bench.pass(1_500);
        assertEquals("1___", rig.reading(HALL));
        rig.bench.pass(200);
        assertEquals("_0.10", rig.reading(HALL));
    }

    @Test
    void aMessageWithoutATimeStaysFiveSecondsOrUntilItHasScrolledThrough() {
        LedPanelActions actions = actions(HALL, "scrollSpeed=1");
        assertEquals("The message is showing.", actions.showMessage("1"));
        assertEquals("The message waits for those before it.", actions.showMessage("22222227", null, null));
        List<String> seen = new ArrayList<>();
        // The second rests for two steps at each end of its five positions.
        for (int millis : List.of(4_900, 200, 8_800, 200)) {
            rig.bench.pass(millis);
            seen.add(rig.digits(HALL));
        }
        assertEquals(List.of("06 00 00 00", "5B 5B 5B 5B", "5B 5B 5B 07", "00 00 00 00"), seen);
    }

    @Test
    void theOtherDurationsHaveDefaultsAndAnOfflinePanelSaysSo() {
        LedPanelActions matrix = actions(MATRIX, "digits=0", "gamma=linear");
        LedPanelActions hall = actions(HALL);
        hall.pressKey("K1KS1", null);
        assertEquals(List.of("Done.", "Done."),
                List.of(matrix.fadeLed("G1S1", 100, null), matrix.breathe("G1S2", null)));
        rig.bench.pass(1_500);
        assertEquals(Map.of("G1S1", 255, "G1S2", 255), rig.chip(MATRIX).lit());
        assertTrue(rig.triggers.contains("keys K1KS1:SHORT_PRESSED"));
        rig.chip(HALL).setConnected(false);
        rig.bench.pass(500);
        assertTrue(hall.clear().startsWith("The panel is offline"));
    }

    @Test
    void actionsReachTheThingsNextHandler() {
        LedPanelActions actions = actions(HALL);
        Objects.requireNonNull(actions.getThingHandler()).dispose();
        rig.start(HALL, List.of());
        actions.showMessage("1");
        rig.bench.settle();
        assertEquals("1___", rig.reading(HALL));
    }

    @Test
    void setsFadesAndClearsLeds() {
        LedPanelActions actions = actions(MATRIX, "digits=0", "gamma=linear");
        LedPanelActions.setLed(actions, "G1S1", 20);
        LedPanelActions.fadeLed(actions, "G1S2", 100, 200);
        LedPanelActions.breathe(actions, "G1S3", 2_000);
        rig.bench.pass(1_000);
        assertEquals(Map.of("G1S1", 51, "G1S2", 255, "G1S3", 255), rig.chip(MATRIX).lit());

        LedPanelActions.testPattern(actions);
        rig.bench.settle();
        assertEquals(80, rig.chip(MATRIX).lit().size());
        LedPanelActions.clear(actions);
        rig.bench.settle();
        assertEquals(Map.of(), rig.chip(MATRIX).lit());
    }

    @Test
    void pressesASimulatedKeyByName() {
        LedPanelActions.pressKey(actions(HALL, "keyMap=K1KS1=up"), "up", 100);
        rig.bench.pass(1_000);
        assertEquals(List.of("up PRESSED", "up RELEASED", "up-gesture SHORT_PRESSED"),
                rig.triggers.stream().filter(trigger -> trigger.startsWith("up")).toList());
    }

    @Test
    void pressesKeysInARowAndSaysWhatTheDisplayThenShows() {
        LedPanelActions actions = new LedPanelActions();
        actions.setThingHandler(rig.start(HALL,
                List.of(ThingRig.channel(HALL, "door", "code", "codes=family=4711", "enterKey=s16",
                        "keys=s10, s1, s2, s3, s4, s5, s6, s7, s8, s9")),
                IntStream.range(0, 16).mapToObj(key -> "K" + (key / 8 + 1) + "KS" + (key % 8 + 1) + "=s" + (key + 1))
                        .collect(Collectors.joining(",", "keyMap=", ""))));
        assertEquals("The display is dark.", actions.pressKey("s12", 1));
        assertEquals("The display shows 'YES'.", actions.pressKey("s4 s7 s1 s1 s16", null));
        rig.bench.pass(500);
        assertEquals("The display shows 'Err'.", actions.pressKey("s4, s16", null));
        assertEquals("The display shows '--'.", actions.pressKey("s4 s4", null));
        assertRefused("pressKey on " + HALL + ": key: these keys", () -> actions.pressKey("s1 s2", 60_000));
    }

    @Test
    void setsAndEndsANamedMessage() {
        LedPanelActions actions = actions(HALL);
        assertEquals("The message is showing.", LedPanelActions.setMessage(actions, "alarm", "1", 0, 1));
        assertEquals("The message waits for those before it.", actions.setMessage("door", "2", 0));
        assertEquals(List.of("The message has ended.", "There was no such message."),
                List.of(LedPanelActions.endMessage(actions, null), actions.endMessage("alarm")));
        rig.bench.settle();
        assertEquals("2___", rig.reading(HALL));
    }

    @Test
    void refusalNamesActionThingAndArgument() {
        LedPanelActions actions = actions(HALL);
        String on = " on " + HALL + ": ";
        assertRefused("showMessage" + on + "the argument 'text' is missing", () -> actions.showMessage(null, 1));
        assertRefused("showMessage" + on + "seconds", () -> actions.showMessage("a", -1));
        assertRefused("showMessage" + on + "priority", () -> actions.showMessage("a", 1, 0.5));
        assertRefused("countdown" + on + "seconds", () -> actions.countdown(Double.NaN));
        assertRefused("setLed" + on + "address", () -> actions.setLed("G9S1", 5));
        assertRefused("fadeLed" + on + "percent", () -> actions.fadeLed("G1S1", 101, 5));
        assertRefused("pressKey" + on + "key", () -> actions.pressKey("K3KS1", 50));
        assertRefused("These are not ledpanel actions", () -> LedPanelActions.clear(mock(ThingActions.class)));
    }

    @Test
    void refusesAThingThatDoesNotRunAndARealKey() {
        assertRefused("clear on " + MATRIX + ": the Thing is not running", actions(MATRIX, "digits=many")::clear);
        LedPanelActions real = actions(HALL, "transport=linux", "clockPin=1", "dataPin=2", "strobePin=3");
        assertRefused("pressKey on " + HALL + ": only a simulated key", () -> real.pressKey("K1KS1", 50));
    }

    @ParameterizedTest
    @ValueSource(strings = { "power", "brightness" })
    void aDisplayThatIsOffSaysSoAndShowsTheMessageOnceItIsOn(String channel) {
        LedPanelActions actions = actions(HALL);
        LedPanelHandler handler = (LedPanelHandler) Objects.requireNonNull(actions.getThingHandler());
        rig.command(handler, channel, OnOffType.OFF);

        assertEquals("The display is off, so nothing shows until it is switched on.", actions.showMessage("1", 2));
        rig.bench.pass(60_000);
        rig.command(handler, channel, OnOffType.ON);

        assertEquals("1___", rig.reading(HALL));
    }
}
