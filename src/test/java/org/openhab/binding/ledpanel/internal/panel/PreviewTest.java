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
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.picture.SvgPicture;

/** The preview is drawn only while it is wanted, and at a bounded rate. */
@NonNullByDefault
class PreviewTest extends Scenario {
    private Rig want(Rig rig, boolean wanted) {
        rig.panel.setPreviewWanted(wanted);
        bench.settle();
        return rig;
    }

    @Test
    void isDrawnOnlyWhileWantedAndOnlyForAChange() {
        Rig rig = start().send("text", "1");
        bench.pass(1_000);
        assertEquals(0, rig.previews.size());
        want(rig, true).send("text", "1");
        bench.pass(11_000);
        assertEquals(1, rig.previews.size());
        assertEquals(2, rig.send("text", "2").previews.size());
        want(rig, false).send("text", "3");
        bench.pass(1_000);
        assertEquals(2, rig.previews.size());
    }

    @Test
    void aClockSendsOnePictureAMinuteAndBlinkingNone() {
        Rig rig = want(start(CLOCK_BOARD).send("clock", ON).send("blink", ON), true);
        bench.pass(179_000);
        assertEquals(3, rig.previews.size());
        assertTrue(rig.previews.get(0).length() < 1_000, rig.previews.get(0));
        assertEquals(rig.previews.get(2), last(want(rig.send("blink", OFF), true), 500));
    }

    @ParameterizedTest
    @ValueSource(strings = { "rest", "ribbon" })
    void scrollingSendsOnePictureAndNewContentComesAtOnce(String mode) {
        Rig rig = want(start("scrollMode=" + mode).send("text", "A long text that scrolls on and on"), true);
        bench.pass(61_000);
        assertEquals(1, rig.previews.size());
        last(rig.send("text", "A long text that scrolls on and off"), 1_500);
        assertEquals(2, rig.previews.size());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            aip1948 | digits=4                          | Wohnzimmer 21.5° Temperatur
            aip1948 | digits=4 scrollMode=ribbon        | Wohnzimmer 21.5° Temperatur
            aip1948 | digits=4 digitType=14-segment     | Wohnzimmer
            max7219 | chips=3 digits=24                 | Wohnzimmer Temperatur und Feuchte
            max7219 | module=fc-16                      | Bin day tomorrow
            max7219 | module=fc-16 scrollMode=ribbon glyphs=א=##/#.,ב=#.#/### | אבבא אאב בבב אבא באב
            max7219 | matrix=16x16 lines=2              | Washer done\\nBin day tomorrow
            """)
    void theOnePictureScrollsStepForStepAsThePanelDoes(String chip, String parameters, String text) {
        Rig rig = bench.start(ChipType.byId(chip), words(parameters)).send("brightness", 100).send("text", text);
        DisplaySettings display = rig.panel.settings().display();
        long step = display.surface().scrolling().stepNanos();
        // It is asked for when the text has moved, and is compared in the middle of each step.
        bench.scheduler.sleep(Duration.ofNanos(step * 23 + step / 2));
        String picture = last(want(rig, true), 0);
        long sent = bench.scheduler.nanos();
        Set<Set<String>> views = new HashSet<>();
        for (int steps = 0; steps < 150; steps++) {
            Set<String> lit = Set.copyOf(lit(rig));
            Set<String> expected = MovingSvg.strokes(
                    SvgPicture.draw(display, List.of(), led -> lit.contains(display.leds().name(led)) ? 1 : 0), 0);
            assertEquals(expected, MovingSvg.strokes(picture, (bench.scheduler.nanos() - sent) / 1_000_000),
                    "step " + steps);
            views.add(expected);
            bench.scheduler.sleep(Duration.ofNanos(sent + (steps + 1) * step - bench.scheduler.nanos()));
        }
        assertTrue(views.size() > 6, views.size() + " views");
        assertEquals(1, rig.previews.size());
    }

    @Test
    void aTextDoesNotScrollInThePictureOfADarkDisplay() {
        Rig rig = want(start().send("text", "A long text").send("power", OFF), true);
        assertEquals(Set.of(), MovingSvg.strokes(last(rig.send("text", "Another long text"), 2_000), 0));
        assertEquals(1, rig.previews.size());
    }

    @Test
    void aLoopingGifSendsOnePictureOfItsFullestFrame() {
        // Two frames of two pixels: the first is dark, and the second is lit.
        String gif = "data:image/gif;base64,R0lGODlhAgABAIEAAAAAAP///wAAAAAAACH5BAAUAAAALAAAAAACAAEAAAgFAAEACAgAIf"
                + "kEABQAAAAsAAAAAAIAAQCB////AAAAAAAAAAAACAUAAQAICAA7";
        Rig rig = want(start(Parts.TM1640, List.of(channel("icon", "image")), "matrix=2x1").send("icon", gif), true);
        Set<Integer> counts = new HashSet<>();
        for (int round = 0; round < 100; round++) {
            bench.pass(170);
            counts.add(lit(rig).size());
        }
        assertEquals(Set.of(0, 2), counts);
        assertEquals(List.of(2), rig.previews.stream().map(picture -> MovingSvg.strokes(picture, 0).size()).toList());
    }

    @ParameterizedTest
    @CsvSource({ "blank, 0", "keep, 2" })
    void aPanelThatStopsIsDrawnAsItIsLeft(String onStop, int segments) {
        Rig rig = want(start("onStop=" + onStop).send("text", "1"), true);
        rig.panel.stop();
        assertEquals(List.of(2, segments),
                rig.previews.stream().map(picture -> MovingSvg.strokes(picture, 0).size()).toList());
        assertEquals(segments, lit(rig).size());
    }

    @Test
    void aPanelThatIsOfflineIsDrawnDarkAndMarkedOnceUntilItIsBack() {
        InterceptedTransport transport = new InterceptedTransport();
        Bench faulty = new Bench(Bench.START, transport::before);
        Rig rig = faulty.start(Parts.AIP1624).send("text", "1");
        rig.panel.setPreviewWanted(true);
        faulty.settle();
        transport.intercept((call, offset) -> {
            throw new GpioException("The wire is cut");
        });
        faulty.pass(60_000);
        transport.intercept(InterceptedTransport.NOTHING);
        faulty.pass(61_000);
        assertEquals(List.of("2 false", "0 true", "2 false"), rig.previews.stream()
                .map(picture -> MovingSvg.strokes(picture, 0).size() + " " + picture.contains(">offline<")).toList());
    }

    @Test
    void aFadeIsDrawnAsItEndsAndBreathingSendsNothing() {
        Rig rig = want(bench.start(Parts.AIP33624, "digits=0", "keyPollInterval=0"), true);
        act(rig, effects -> effects.breathe("G1S1", 2_000));
        act(rig, effects -> effects.fadeLed("G1S2", 50, 10_000));
        bench.pass(12_000);
        assertEquals(2, rig.previews.size());
    }

    @Test
    void aColourIsOneDotAndABoardsLedsHaveTheirNamesLitOrNot() {
        Rig light = start(Parts.AIP33624, List.of(channel("mood", "rgb-led", "red=G1S1", "green=G1S2", "blue=G1S3")),
                "digits=0");
        String picture = last(want(light.send("mood", new Value.Colour(60, 100, 100)), true), 0);
        assertTrue(
                picture.matches(
                        ".*class=\"lit\"[^>]*><path[^>]* stroke=\"#ffff00\" d=\"M\\d+ \\d+h0\"/></g>.*>mood<.*"),
                picture);
        String board = last(want(bench.start(Parts.TM1638, "module=led-and-key"), true), 0);
        assertTrue(IntStream.rangeClosed(1, 8).allMatch(led -> board.contains(">led" + led + "<")), board);
    }

    @Test
    void aBoardsLedsKeepItsOrderWhicheverAFileDeclares() {
        Rig rig = start(Parts.TM1638,
                List.of(channel("led5", "led", "address=G5S9"), channel("led1", "led", "address=G1S9")),
                "module=led-and-key");
        assertEquals("12345678", Pattern.compile(">led(\\d)<").matcher(last(want(rig, true), 0)).results()
                .map(name -> name.group(1)).collect(Collectors.joining()));
    }

    private String last(Rig rig, long afterMillis) {
        bench.pass(afterMillis);
        return rig.previews.get(rig.previews.size() - 1);
    }

    @Test
    void aFloodGivesTwoPicturesASecondAndEndsOnTheLastValue() {
        Rig rig = want(start(), true);
        for (int value = 1; value <= 195; value++) {
            rig.send("number", value);
            bench.pass(10);
        }
        bench.pass(1_000);
        assertEquals(5, rig.previews.size());
        assertEquals(want(start().send("number", 195), true).previews, rig.previews.subList(4, 5));
        assertNotEquals(rig.previews.get(3), rig.previews.get(4));
    }
}
