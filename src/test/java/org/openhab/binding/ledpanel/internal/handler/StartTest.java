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
package org.openhab.binding.ledpanel.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.handler.ThingRig.channel;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledpanel.generator.Described;
import org.openhab.binding.ledpanel.generator.Texts;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.display.fontfile.FontFile;
import org.openhab.binding.ledpanel.internal.display.fontfile.Typeface;
import org.openhab.binding.ledpanel.internal.gpio.pin.Pin;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.settings.Parameters;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.settings.board.Board;
import org.openhab.binding.ledpanel.internal.settings.board.Boards;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.builder.ChannelBuilder;

/** What a Thing makes of its settings when it starts. */
@NonNullByDefault
class StartTest {
    private static final String HALL = "ledpanel:aip1948:hall";
    private static final String DIGIT_KEYS = "keys=K1KS1 K1KS2 K1KS3 K1KS4 K1KS5 K1KS6 K1KS7 K1KS8 K2KS1 K2KS2";
    /** No parameter takes a value of this length. */
    private static final String NONSENSE = "?".repeat(40_000);
    private static final String FONT = """
            STARTFONT 2.1
            FONTBOUNDINGBOX 1 2 0 0
            CHARS 1
            STARTCHAR zero
            ENCODING 48
            DWIDTH 2 0
            BBX 1 2 0 0
            BITMAP
            80
            80
            ENDCHAR
            ENDFONT
            """;

    private final Deque<Runnable> slowTasks = new ArrayDeque<>();
    private final ThingRig rig = new ThingRig(Optional.empty(), Runnable::run, slowTasks::add);

    private static String status(LedPanelHandler handler) {
        ThingStatusInfo info = handler.getThing().getStatusInfo();
        return info.getStatus() + " " + Objects.toString(info.getDescription(), "");
    }

    @Test
    void aFaultyCodeStopsTheThingSinceItsDigitsWouldBecomeEvents() {
        LedPanelHandler handler = rig.start(HALL, List.of(channel(HALL, "door", "code", "codes=4711", DIGIT_KEYS)));

        assertTrue(status(handler).startsWith("OFFLINE channel 'door': codes=(hidden)"), status(handler));
        assertEquals(0, rig.simulator.claimedLines());
    }

    /** The build sets the variable to {@code family=12}. */
    @Test
    void codesMayComeFromTheEnvironment() {
        LedPanelHandler missing = rig.start(HALL,
                List.of(channel(HALL, "door", "code", "codes=${ENV:LEDPANEL_NO_CODES}", DIGIT_KEYS)));
        assertTrue(status(missing).matches("OFFLINE .*variable 'LEDPANEL_NO_CODES' is not set.*"), status(missing));
        missing.dispose();

        rig.start(HALL,
                List.of(channel(HALL, "door", "code", "codes=${ENV:LEDPANEL_TEST_CODES}, guest=34", DIGIT_KEYS)))
                .pressKeys("K1KS2 K1KS3", Duration.ofMillis(100));

        assertEquals(List.of("door family:ACCEPTED", "door-accepted family"), rig.triggers);
    }

    @Test
    void markupInASettingStaysTextInTheStatus() {
        String status = status(rig.start(HALL, List.of(), "keyMap=<u>x</u>&#60;"));

        assertTrue(status.contains("keyMap='&lt;u>x&lt;/u>&amp;#60;'") && !status.contains("<"), status);
        assertEquals("LED&KEY, a < 5", StatusText.withoutMarkup("LED&KEY, a < 5"));
    }

    @Test
    void aFontIsParsedOutsideInitializeAndAThingThatIsGoneByThenTakesNoLines(@TempDir Path folder) throws IOException {
        String font = "font=" + Files.writeString(folder.resolve("tiny.bdf"), FONT);
        LedPanelHandler gone = rig.start("ledpanel:max7219:gone", List.of(), "module=fc-16", font);
        LedPanelHandler sign = rig.start("ledpanel:max7219:sign", List.of(), "module=fc-16", font);
        assertTrue(status(sign).startsWith("UNKNOWN"), status(sign));

        gone.dispose();
        slowTasks.forEach(Runnable::run);
        rig.bench.settle();

        assertEquals("ONLINE ", status(sign));
        assertEquals(3, rig.simulator.claimedLines());
    }

    @Test
    void panelsShareAFontAndOneThatNoneUsesIsFreed(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("tiny.bdf"), FONT.replace("zero", "shared"));
        WeakReference<Typeface> shared = openTwice(file);

        for (int attempt = 0; attempt < 10 && !shared.refersTo(null); attempt++) {
            System.gc();
        }

        assertTrue(shared.refersTo(null));
    }

    private static WeakReference<Typeface> openTwice(Path file) throws IOException {
        Typeface first = FontFile.open(file.toString(), OptionalInt.empty(), 8);
        assertSame(first, FontFile.open(file.toString(), OptionalInt.empty(), 16));
        Files.writeString(file, FONT.replace("DWIDTH 2", "DWIDTH 3"));
        assertEquals(3, FontFile.open(file.toString(), OptionalInt.empty(), 8).draw("0", false).length);
        return new WeakReference<>(first);
    }

    /** A parameter that nothing reads cannot be refused, so a refusal shows that it reaches its channel. */
    @ParameterizedTest
    @FieldSource("org.openhab.binding.ledpanel.internal.channel.ChannelKinds#ALL")
    void eachParameterOfAChannelsFormIsRead(ChannelKind kind) throws IOException {
        Map<String, String> examples = new HashMap<>();
        for (Described described : Described.of(kind, new Texts())) {
            String[] parts = described.description().split("`");
            examples.put(described.parameter().name(), parts.length > 1 ? parts[1] : "");
        }
        examples.computeIfPresent("keys",
                (name, example) -> "K1KS7 K1KS8 K1KS9 K1KS10 K1KS11 K1KS12 K2KS4 K2KS5 K2KS6 K2KS7");
        for (Parameter parameter : kind.parameters()) {
            String[] values = examples.entrySet().stream()
                    .map(entry -> entry.getKey() + "="
                            + (entry.getKey().equals(parameter.name()) ? NONSENSE : entry.getValue()))
                    .toArray(String[]::new);
            LedPanelHandler handler = rig.start(HALL, List.of(channel(HALL, kind.id(), kind.id(), values)),
                    Set.of("image", "chart").contains(kind.id()) ? "matrix=8x8" : "digits=4");
            assertTrue(status(handler).contains(parameter.name() + "="), parameter.name() + ": " + status(handler));
            handler.dispose();
        }
    }

    @ParameterizedTest
    @MethodSource(Parts.ALL)
    void eachParameterOfAModulesOwnChannelsIsRead(ChipType chip) {
        String uid = "ledpanel:" + chip.id() + ":board";
        for (Board board : Boards.of(chip)) {
            LedPanelHandler first = rig.start(uid, List.of(), "module=" + board.id());
            first.dispose();
            for (Channel made : first.getThing().getChannels()) {
                for (Parameter parameter : ThingChannels.kindOf(made).map(ChannelKind::parameters).orElse(List.of())) {
                    Map<String, Object> values = withNonsense(made.getConfiguration().getProperties(),
                            parameter.name());
                    LedPanelHandler edited = rig.start(uid,
                            List.of(ChannelBuilder.create(made).withConfiguration(new Configuration(values)).build()),
                            "module=" + board.id());
                    assertTrue(status(edited).contains(parameter.name() + "="), made.getUID() + " " + parameter.name());
                    edited.dispose();
                }
            }
        }
    }

    @ParameterizedTest
    @MethodSource(Parts.ALL)
    void eachParameterOfAThingsFormIsRead(ChipType chip) {
        String led = chip.scans().isEmpty() ? "OUT7" : "G1S8";
        // Some parameters count only beside another, as a matrix's turn does beside its size.
        List<Map<String, Object>> things = Stream
                .of("digits=1", "digits=2 decimalPoints=false colon=" + led, "digits=2 colon=G4S1",
                        "digits=2 colon=G7S1", "host=pi transport=micropython secret=0123456789abcdef",
                        "host=pi transport=auto user=u secret=s", "matrix=8x8", "matrix=4x4", "rExt=1000",
                        "host=pi transport=auto gclk=external", "host=pi transport=auto gclk=external user=u secret=s",
                        "serialPort=COM1 transport=auto gclk=external", "gclk=pwm")
                .map(more -> Bench.parameters(("transport=simulator " + more).split(" "))).toList();
        List<Pin> pins = chip.pinout().required();
        things.forEach(thing -> pins.forEach(pin -> thing.put(pin.parameter(), 4 + pins.indexOf(pin))));
        List<Map<String, Object>> valid = things.stream().filter(thing -> isValid(chip, thing)).toList();

        // rgpiod, which limits these two, is too slow for an AiP33624. A board has no user, and takes any secret.
        assertEquals(chip == Parts.AIP33624 ? List.of("user", "secret") : List.of(),
                Parameters.of(chip).stream().map(Parameter::name)
                        .filter(name -> valid.stream().allMatch(thing -> isValid(chip, withNonsense(thing, name))))
                        .toList());
    }

    private static Map<String, Object> withNonsense(Map<String, Object> parameters, String name) {
        Map<String, Object> values = new HashMap<>(parameters);
        values.put(name, NONSENSE);
        return values;
    }

    private static boolean isValid(ChipType chip, Map<String, Object> parameters) {
        try {
            SettingsParser.parse("form", chip, parameters, List.of());
            return true;
        } catch (InvalidInputException e) {
            return false;
        }
    }

    @Test
    void aTransformationThatNeverEndsGivesWayToTheBareState() {
        rig.transformations.put("JS", (function, state) -> "1");
        ModelItem item = new ModelItem("Number", "Count", "", false);
        item.pattern = "JS(hangs.js):%s";
        rig.addItem(item.item);
        rig.update(item, "7");
        rig.start(HALL, List.of(), "items=Count", "itemLabels=false", "keyPollInterval=0");
        slowTasks.remove().run();

        rig.update(item, "8");
        List<String> seen = new ArrayList<>();
        for (int millis : List.of(29_000, 2_000)) {
            rig.bench.pass(millis);
            rig.links().poll();
            rig.bench.settle();
            seen.add(rig.reading(HALL));
        }

        assertEquals(List.of("___1", "___8"), seen);
    }
}
