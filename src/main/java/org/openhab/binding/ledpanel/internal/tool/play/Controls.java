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
package org.openhab.binding.ledpanel.internal.tool.play;

import static org.openhab.binding.ledpanel.internal.input.InvalidInputException.runWithin;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.content.Effects;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.KeypadSettings;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;

/** Does to a panel what one line says: a channel's command, a rule action, or a hand on the simulated chip. */
@NonNullByDefault
public final class Controls {
    static final String WAIT = "wait";
    public static final String PRESS = "press";
    public static final String RELEASE = "release";
    private static final List<String> KEYWORDS = List.of(WAIT, PRESS, RELEASE, "power-cycle", "showMessage",
            "setMessage", "endMessage", "countdown", "setLed", "fadeLed", "breathe", "clear", "testPattern");

    private final Panel panel;
    private final Scheduler scheduler;
    private final Optional<SimulatedChip> simulatedChip;
    private long fadesEndAt;

    public Controls(Panel panel, Scheduler scheduler, Optional<SimulatedChip> simulatedChip) {
        this.panel = panel;
        this.scheduler = scheduler;
        this.simulatedChip = simulatedChip;
    }

    public static boolean isReserved(String word) {
        return KEYWORDS.stream().anyMatch(word::equalsIgnoreCase) || PanelSettings.KEYS_CHANNEL.equals(word);
    }

    public void perform(Line line) {
        Effects effects = panel.effects();
        switch (line.word().toLowerCase(Locale.ROOT)) {
            case PRESS -> keys(line.rest()).forEach(chip()::press);
            case RELEASE -> keys(line.rest()).forEach(chip()::release);
            case "power-cycle" -> bare(line, chip()::powerCycle);
            case "clear" -> bare(line, effects::clear);
            case "testpattern" -> bare(line, effects::testPattern);
            case "countdown" -> runWithin("countdown SECONDS", () -> effects.countdown(number(line.rest())));
            case "showmessage" -> runWithin("showMessage SECONDS TEXT", () -> {
                Line message = Line.of(line.rest());
                if (message.word().matches("[+-]?[\\d.,]+")) {
                    effects.showMessage(message.text(), number(message.word()), 0);
                } else {
                    effects.showMessage(line.text(), 0);
                }
            });
            case "setmessage" -> runWithin("setMessage NAME SECONDS TEXT", () -> {
                Line name = Line.of(line.rest());
                Line message = Line.of(name.rest());
                effects.setMessage(name.word(), message.text(), OptionalDouble.of(number(message.word())), 0);
            });
            case "endmessage" -> effects.endMessage(line.rest());
            case "setled" ->
                onLeds("setLed LEDS PERCENT", line, 1, (leds, numbers) -> effects.setLed(leds, numbers.get(0)));
            case "fadeled" -> onLeds("fadeLed LEDS PERCENT MILLIS", line, 2, (leds, numbers) -> {
                effects.fadeLed(leds, numbers.get(0), numbers.get(1));
                noteFade(Duration.ofMillis(Math.round(numbers.get(1))));
            });
            case "breathe" ->
                onLeds("breathe LEDS MILLIS", line, 1, (leds, numbers) -> effects.breathe(leds, numbers.get(0)));
            default -> {
                PanelChannel channel = channel(line);
                runWithin(channel.id(),
                        () -> panel.command(channel.id(), CommandParser.parse(channel, line, scheduler.wallTime())));
            }
        }
        noteFade(panel.settings().display().fadeTime());
    }

    /** When the fades that the lines so far may have begun are over. */
    long fadesEndAt() {
        return fadesEndAt;
    }

    private void noteFade(Duration duration) {
        if (panel.settings().display().dimsEachLed()) {
            fadesEndAt = Math.max(fadesEndAt, scheduler.nanos() + duration.toNanos());
        }
    }

    /** The addresses behind a key's address, or the name of a key or a chord. */
    List<String> keys(String nameOrAddress) {
        KeypadSettings keypad = panel.settings().keypad();
        List<String> addresses = keypad.map().addresses(keypad.map().find(nameOrAddress));
        keypad.requireRead();
        return addresses;
    }

    private PanelChannel channel(Line line) {
        Set<String> ids = panel.settings().channels().keySet();
        String id = ids
                .contains(line.word())
                        ? line.word()
                        : ids.stream().filter(line::is).findFirst()
                                .orElseThrow(() -> new InvalidInputException(Typed.quote(line.word())
                                        + " is not a channel or action; start the line with one of "
                                        + String.join(", ", ids) + ", " + String.join(", ", KEYWORDS)));
        return panel.settings().channel(id);
    }

    private SimulatedChip chip() {
        return simulatedChip.orElseThrow(
                () -> new InvalidInputException("only the simulator can do this; set transport=\"simulator\""));
    }

    private static void bare(Line line, Runnable action) {
        if (!line.rest().isEmpty()) {
            throw new InvalidInputException(line.word() + " takes nothing; remove " + Typed.quote(line.rest()));
        }
        action.run();
    }

    /** The numbers are counted from the end, since a list of LEDs may have spaces. */
    private static void onLeds(String usage, Line line, int numbers, BiConsumer<String, List<Double>> action) {
        List<String> words = List.of(Typed.clean(line.rest()).replaceAll(" ?%", "").split("\\s+"));
        int split = words.size() - numbers;
        if (split < 1) {
            throw new InvalidInputException("something is missing; write " + usage);
        }
        runWithin(usage, () -> action.accept(String.join(" ", words.subList(0, split)),
                words.subList(split, words.size()).stream().map(Controls::number).toList()));
    }

    private static double number(String text) {
        return Typed.decimal(text).doubleValue();
    }
}
