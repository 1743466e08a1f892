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
package org.openhab.binding.ledpanel.internal.settings;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedMatrix;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Dimming;
import org.openhab.binding.ledpanel.internal.chip.DriverSettings;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.display.lamps.Gamma;
import org.openhab.binding.ledpanel.internal.display.text.TextContent;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.KeyMap;
import org.openhab.binding.ledpanel.internal.keypad.KeypadSettings;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** The one way from parameters to settings, for Things and the tool alike. */
@NonNullByDefault
public final class SettingsParser {
    private SettingsParser() {
    }

    /**
     * Validates everything at once.
     *
     * @param owner names the panel in messages about its pins
     * @param channels those that the user added or set parameters on
     * @throws InvalidInputException naming the parameter, its value and what is allowed
     */
    public static PanelSettings parse(String owner, ChipType chip, Map<String, ?> parameters,
            List<ChannelDefinition> channels) {
        ParameterValues values = new ParameterValues(Parameters.of(chip), parameters);
        Optional<Board> board = Boards.of(chip).stream()
                .filter(candidate -> values.has(Parameters.MODULE) && values.is(Parameters.MODULE, candidate.id()))
                .findFirst();
        board.ifPresent(module -> values.applyBoard(module.parameters()));
        LedUsage usage = new LedUsage(chip.leds(values));
        Layout layout = new LayoutParser(values, usage).parse();
        KeypadSettings keypad = keypad(chip, values, channels);
        ChannelParser channelParser = new ChannelParser(layout, usage, keypad.map());
        Map<String, ChannelSettings> parsed = channelParser.parse(channels);
        List<Board.Channel> boardChannels = board.map(module -> freeChannels(module, usage, parsed.keySet()))
                .orElse(List.of());
        boardChannels.forEach(channel -> parsed.put(channel.id(), channelParser.parse(channel.definition())));
        requireFreeNames(keypad.map(), parsed.keySet(), values);

        LedSpace leds = usage.leds() instanceof LedMatrix matrix ? usage.fit(matrix, values) : usage.leds();
        DisplaySettings display = new DisplaySettings(leds, chip.fullLevel(), chip.brightnessSteps(), layout,
                values.decimal(Parameters.SCROLL_SPEED), values.millis(Dimming.FADE_TIME),
                values.parse(Dimming.GAMMA, SettingsParser::gamma), channelParser.whiteBalance());
        // Shaping it now refuses a text that is too long.
        values.parse(Parameters.STARTUP_TEXT, text -> new TextContent(new Window(layout), text, 1, 0));
        Map<String, String> effective = values.effective();
        effective.put(Parameters.DIGITS.name(), Integer.toString(layout.digits()));
        if (leds instanceof LedMatrix matrix && chip.scans().size() > 1) {
            effective.put(Parameters.GRIDS.name(), Integer.toString(matrix.usable().get(0).grids()));
        }
        DriverSettings driver = chip.parse(leds, values);
        return new PanelSettings(chip, Wiring.parse(owner, chip, driver, values), driver, display, keypad,
                Duration.ofSeconds(values.whole(Parameters.REFRESH_INTERVAL)), values.is(Parameters.ON_STOP, "blank"),
                values.text(Parameters.STARTUP_TEXT), parsed, boardChannels, effective,
                Stream.concat(values.unknown().stream(), channelParser.unknown().stream()).toList());
    }

    private static KeypadSettings keypad(ChipType chip, ParameterValues values, List<ChannelDefinition> channels) {
        KeyMap map = values.parse(Parameters.KEY_MAP, text -> KeyMap.parse(chip.keys(), text));
        if (!chip.readsChords() && map.named().stream().anyMatch(Button::isChord)) {
            throw values.refusal(Parameters.KEY_MAP,
                    "the " + chip.label() + " reports one key at a time; remove the chords");
        }
        if (!map.named().isEmpty() || channels.stream().anyMatch(channel -> channel.kind() == ChannelKind.KEY_STATE)) {
            // The user may have added keys to a module that comes without.
            values.applyBoard(Map.of(Parameters.KEY_POLL_INTERVAL.name(), Parameters.KEY_POLL_INTERVAL.defaultValue()));
        }
        Duration poll = values.millis(Parameters.KEY_POLL_INTERVAL);
        Duration longPress = values.millis(Parameters.LONG_PRESS_TIME);
        Duration repeat = values.millis(Parameters.REPEAT_INTERVAL);
        if (longPress.isZero() && !repeat.isZero()) {
            throw values.refusal(Parameters.REPEAT_INTERVAL, "repeats follow a long press; set longPressTime above 0");
        }
        return new KeypadSettings(map, poll, values.millis(Parameters.DEBOUNCE_TIME),
                values.millis(Parameters.DOUBLE_PRESS_TIME), longPress, repeat);
    }

    /** The board's channels, but for those whose LEDs or id the user has taken. */
    private static List<Board.Channel> freeChannels(Board board, LedUsage usage, Set<String> takenIds) {
        return board.channels().stream().filter(channel -> !takenIds.contains(channel.id()))
                .filter(channel -> ChannelKind.ledLists(channel.definition().parameters()).stream()
                        .flatMap(list -> usage.leds().parseList(list).stream()).noneMatch(usage::isUsed))
                .toList();
    }

    private static void requireFreeNames(KeyMap map, Set<String> channelIds, ParameterValues values) {
        Set<String> taken = new HashSet<>(channelIds);
        taken.add(PanelSettings.KEYS_CHANNEL);
        for (Button button : map.named()) {
            for (String id : List.of(button.name(), button.name() + PanelSettings.GESTURE_SUFFIX)) {
                if (!taken.add(id)) {
                    throw values.refusal(Parameters.KEY_MAP, "there is a channel " + Typed.quote(id)
                            + " already; give the key another name, such as " + button.name() + "Key");
                }
            }
        }
    }

    private static Gamma gamma(String text) {
        return switch (Typed.clean(text).toLowerCase(Locale.ROOT)) {
            case "linear" -> Gamma.LINEAR;
            case "table32" -> Gamma.TABLE_32;
            case "table64" -> Gamma.TABLE_64;
            default -> Gamma.power(exponent(text));
        };
    }

    private static double exponent(String text) {
        try {
            return Typed.decimal(text, 1, 4);
        } catch (InvalidInputException e) {
            throw new InvalidInputException("allowed are linear, table32, table64 and an exponent from 1 to 4");
        }
    }
}
