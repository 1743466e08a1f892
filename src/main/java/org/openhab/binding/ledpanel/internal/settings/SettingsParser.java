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
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedMatrix;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.channel.BroughtChannel;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelKinds;
import org.openhab.binding.ledpanel.internal.channel.KeyJobs;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Dimming;
import org.openhab.binding.ledpanel.internal.chip.DriverSettings;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;
import org.openhab.binding.ledpanel.internal.display.lamps.Gamma;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelMap;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.KeyMap;
import org.openhab.binding.ledpanel.internal.keypad.KeypadSettings;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;
import org.openhab.binding.ledpanel.internal.settings.board.Board;
import org.openhab.binding.ledpanel.internal.settings.board.Boards;
import org.openhab.binding.ledpanel.internal.settings.layout.LayoutParser;
import org.openhab.binding.ledpanel.internal.settings.layout.LedUsage;
import org.openhab.binding.ledpanel.internal.settings.layout.MatrixParser;
import org.openhab.binding.ledpanel.internal.settings.layout.SurfaceParser;
import org.openhab.binding.ledpanel.internal.settings.wiring.Wiring;

/** The one way from parameters to settings, for Things and the tool alike. */
@NonNullByDefault
public final class SettingsParser {
    private final ChipType chip;
    private final ParameterValues values;

    private final Set<String> leftOut;

    /** @param leftOut the ids of channels that are to be treated as if they were not there */
    SettingsParser(ChipType chip, Map<String, ?> parameters, Set<String> leftOut) {
        this.leftOut = leftOut;
        this.chip = chip;
        values = new ParameterValues(Parameters.of(chip), parameters);
    }

    /**
     * Validates everything at once, and refuses any mistake. The names of days and months are in English.
     *
     * @param owner names the panel in messages about its pins
     * @param channels those that the user added or set parameters on
     * @throws InvalidInputException naming the parameter, its value and what is allowed
     */
    public static PanelSettings parse(String owner, ChipType chip, Map<String, ?> parameters,
            List<ChannelDefinition> channels) {
        return new SettingsParser(chip, parameters, Set.of()).parse(owner, channels, () -> Locale.ENGLISH);
    }

    /** @param language of the names of days and months */
    PanelSettings parse(String owner, List<ChannelDefinition> defined, Supplier<Locale> language) {
        Optional<Board> board = Boards.of(chip).stream()
                .filter(candidate -> values.has(Parameters.MODULE) && values.is(Parameters.MODULE, candidate.id()))
                .findFirst();
        board.ifPresent(module -> values.applyBoard(module.parameters()));
        MatrixParser matrixParser = new MatrixParser(chip, values);
        matrixParser.completeDefaults();

        LedUsage usage = new LedUsage(chip.leds(values));
        Layout layout = new LayoutParser(values, usage, matrixParser.chipsSideBySide()).parse();
        Window surface = surface(owner, layout, matrixParser.parse(usage.leds(), layout), usage);

        List<ChannelDefinition> given = defined.stream().filter(channel -> !channel.isAdjustment()).toList();
        List<BroughtChannel> brought = broughtChannels(board, given);
        brought.replaceAll(channel -> new BroughtChannel(channel.definition().adjustedBy(defined), channel.label()));
        List<ChannelDefinition> all = new ArrayList<>(
                withBuiltIn(Stream.concat(given.stream(), brought.stream().map(BroughtChannel::definition)).toList()));
        // A board's channels keep the board's order, also if a file declares some of them itself.
        List<String> boardOrder = board.map(Board::channels).orElse(List.of()).stream().map(BroughtChannel::id)
                .toList();
        Iterator<ChannelDefinition> ordered = boardOrder.stream()
                .flatMap(id -> all.stream().filter(channel -> id.equals(channel.id()))).toList().iterator();
        all.replaceAll(channel -> boardOrder.contains(channel.id()) ? ordered.next() : channel);
        List<ChannelDefinition> itemPages = ItemPages.parse(values, all, surface);
        all.addAll(itemPages.stream().filter(page -> !ItemPages.isItemPage(page)).toList());
        PageList pages = PageSettings.parsePages(values, all, itemPages);
        KeyMap keyMap = keyMap();
        KeyJobs keyJobs = new KeyJobs(keyMap, pages::areApart);
        ChannelParser channelParser = new ChannelParser(surface, pages, usage, keyJobs, language,
                values.flag(Parameters.ITEM_LABELS));
        Map<String, PanelChannel> channels = channelParser
                .parse(all.stream().filter(channel -> !leftOut.contains(channel.id())).toList());
        List<BroughtChannel> companions = channels.values().stream().filter(PanelChannel.CodeTaking.class::isInstance)
                .map(channel -> ((PanelChannel.CodeTaking) channel).companion())
                .filter(companion -> !channels.containsKey(companion.id())).toList();
        brought.addAll(companions);
        channels.putAll(channelParser.parse(companions.stream().map(BroughtChannel::definition).toList()));
        PageSettings paging = PageSettings.parse(values, pages, channels, keyJobs);
        requireFreeNames(keyMap, channels.values().stream()
                .filter(channel -> !ChannelKinds.PICKED_ITEM.equals(channel.kind())).map(PanelChannel::id).toList());
        KeypadSettings keypad = keypad(keyMap, keyJobs);

        LedSpace leds = usage.leds() instanceof LedMatrix matrix ? usage.fit(matrix, values) : usage.leds();
        DisplaySettings display = new DisplaySettings(leds, chip.fullLevel(), chip.brightnessSteps(), layout, surface,
                values.millis(Dimming.FADE_TIME), values.parse(Dimming.GAMMA, SettingsParser::gamma),
                channelParser.whiteBalance());
        // Measuring it now refuses a text that is too long.
        values.parse(Parameters.STARTUP_TEXT, surface::widthOf);

        Map<String, String> effective = values.effective();
        effective.put(Parameters.DIGITS.name(), Integer.toString(layout.digits()));
        if (leds instanceof LedMatrix matrix && chip.scans().size() > 1) {
            effective.put(Parameters.GRIDS.name(), Integer.toString(matrix.usable().get(0).grids()));
        }
        DriverSettings driver = chip.parse(leds, values);
        return new PanelSettings(chip, Wiring.parse(owner, chip, driver, values), driver, display, keypad, paging,
                Duration.ofSeconds(values.whole(Parameters.REFRESH_INTERVAL)), values.is(Parameters.ON_STOP, "blank"),
                values.text(Parameters.STARTUP_TEXT), channels, brought, usage.overlaps(), effective,
                Stream.concat(values.unknown().stream(), channelParser.unknown().stream()).toList(),
                Stream.concat(pages.missingAmong(all).stream(), channelParser.notices().stream()).toList());
    }

    private Window surface(String owner, Layout layout, Optional<PixelMap> pixels, LedUsage usage) {
        pixels.ifPresent(usage::usePixels);
        SurfaceParser parser = new SurfaceParser(owner, values);
        return pixels.map(map -> parser.pixels(map, chip.fullLevel() > 1)).orElseGet(() -> parser.digits(layout));
    }

    /** The board's channels but for those whose id the user has taken, and the one that pages bring. */
    private List<BroughtChannel> broughtChannels(Optional<Board> board, List<ChannelDefinition> given) {
        Map<String, ChannelKind> taken = given.stream()
                .collect(Collectors.toMap(ChannelDefinition::id, ChannelDefinition::kind, (first, second) -> first));
        List<BroughtChannel> brought = new ArrayList<>(board.map(Board::channels).orElse(List.of()));
        String page = ChannelKinds.PAGE.id();
        Parameter paging = values.has(Parameters.PAGES) ? Parameters.PAGES : Parameters.ITEMS;
        if (values.has(paging) && !ChannelKinds.PAGE.equals(taken.getOrDefault(page, ChannelKinds.PAGE))) {
            throw values.refusal(paging,
                    "it brings a channel 'page', and that id is taken; give your own channel another");
        }
        if (values.has(paging) || given.stream().anyMatch(ItemPages::isItemPage)) {
            brought.add(new BroughtChannel(new ChannelDefinition(page, ChannelKinds.PAGE, Map.of()), "Page"));
        }
        brought.removeIf(channel -> taken.containsKey(channel.id()));
        return brought;
    }

    /** Adds, with their defaults, the built-in channels that are not given. */
    private static List<ChannelDefinition> withBuiltIn(List<ChannelDefinition> given) {
        return Stream.concat(given.stream(),
                ChannelKinds.ALL.stream().filter(
                        kind -> kind.isBuiltIn() && given.stream().noneMatch(channel -> channel.id().equals(kind.id())))
                        .map(kind -> new ChannelDefinition(kind.id(), kind, Map.of())))
                .toList();
    }

    private KeyMap keyMap() {
        KeyMap printed = KeyMap.parse(chip.keys(), values.fallback(Parameters.KEY_MAP));
        KeyMap map = values.isGiven(Parameters.KEY_MAP) ? values.parse(Parameters.KEY_MAP, printed::overruledBy)
                : printed;
        for (Button button : map.named()) {
            if (button.isChord() && !chip.reportsTogether(button.keys())) {
                throw values.refusal(Parameters.KEY_MAP, "the " + chip.label() + " " + chip.chordLimit().orElse("")
                        + "; remove the chord " + Typed.quote(button.name()));
            }
        }
        return map;
    }

    private KeypadSettings keypad(KeyMap map, KeyJobs jobs) {
        if (!map.named().isEmpty() || jobs.isAnyUsed()) {
            // The user may have added keys to a module that comes without.
            values.applyBoard(Map.of(Parameters.KEY_POLL_INTERVAL.name(), Parameters.KEY_POLL_INTERVAL.defaultValue()));
        }
        Duration poll = values.millis(Parameters.KEY_POLL_INTERVAL);
        if (poll.isZero() && jobs.isAnyAssigned()) {
            throw values.refusal(Parameters.KEY_POLL_INTERVAL,
                    "keys have jobs here, and would never be read; set it to 25");
        }
        Duration longPress = values.millis(Parameters.LONG_PRESS_TIME);
        Duration repeat = values.millis(Parameters.REPEAT_INTERVAL);
        if (longPress.isZero() && !repeat.isZero()) {
            throw values.refusal(Parameters.REPEAT_INTERVAL, "repeats follow a long press; set longPressTime above 0");
        }
        return new KeypadSettings(map, poll, values.millis(Parameters.DEBOUNCE_TIME),
                values.millis(Parameters.DOUBLE_PRESS_TIME), longPress, repeat);
    }

    private void requireFreeNames(KeyMap map, List<String> channelIds) {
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
