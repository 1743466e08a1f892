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

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.ClockRates;
import org.openhab.binding.ledpanel.internal.chip.DriverSettings;
import org.openhab.binding.ledpanel.internal.chip.Pinout;
import org.openhab.binding.ledpanel.internal.claim.LineRequest;
import org.openhab.binding.ledpanel.internal.gpio.Peripheral;
import org.openhab.binding.ledpanel.internal.gpio.Pin;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/**
 * How a chip is reached.
 *
 * @param transport the name of a transport, or {@link #AUTO}
 * @param gpioChip empty for the controller of the pin header
 * @param clockRate in kHz
 */
@NonNullByDefault
public record Wiring(String transport, String gpioChip, Peripheral peripheral, int clockRate) {

    public static final String AUTO = "auto";
    public static final String SIMULATOR = "simulator";
    /** The values of the {@code transport} parameter. */
    public static final List<String> TRANSPORTS = List.of(AUTO, "pi4j", "linux", SIMULATOR);

    private static final Parameter TRANSPORT = Parameter.text("transport").offering(TRANSPORTS).orElse(AUTO);
    private static final Parameter GPIO_CHIP = Parameter.text("gpioChip");
    private static final Parameter CLOCK_RATE = Parameter.whole("clockRate", 1, 1_000);

    private static final int HIGHEST_LINE = 1_023;
    private static final Pattern PIN_PREFIX = Pattern.compile("^(GPIO|BCM)[ _]?", Pattern.CASE_INSENSITIVE);

    /** The parameters that say how a chip is reached, with its own ranges. */
    static List<Parameter> parameters(ChipType chip) {
        List<Parameter> all = new ArrayList<>(chip.pinout().all().stream().map(Pinout::parameter).toList());
        ClockRates rates = chip.clockRates();
        all.addAll(List.of(TRANSPORT, GPIO_CHIP,
                CLOCK_RATE.within(rates.slowest(), rates.fastest()).orElse(rates.usual())));
        return all;
    }

    static Wiring parse(String owner, ChipType chip, DriverSettings driver, ParameterValues values) {
        String transport = values.choice(TRANSPORT);
        String gpioChip = values.parse(GPIO_CHIP, Typed::clean);
        Map<Pin, Integer> pins = givenPins(chip, values);
        for (Pin pin : chip.pinout().required()) {
            if (pins.containsKey(pin)) {
                continue;
            }
            if (!SIMULATOR.equals(transport)) {
                throw values.missing(Pinout.parameter(pin), "set it to the GPIO (BCM) number of the chip's "
                        + pin.signal() + " line, or set transport=\"simulator\" to try without a chip");
            }
            // The simulator needs no pins, so we make some up. On a controller of their own they collide with nothing.
            gpioChip = owner;
            pins.put(pin, IntStream.iterate(0, line -> line + 1).filter(line -> !pins.containsValue(line)).findFirst()
                    .orElseThrow());
        }
        return new Wiring(transport, gpioChip,
                new Peripheral(owner, chip.id(), driver.chainLength(), pins, driver.ownOscillator()),
                values.whole(CLOCK_RATE));
    }

    private static Map<Pin, Integer> givenPins(ChipType chip, ParameterValues values) {
        Map<Pin, Integer> pins = new EnumMap<>(Pin.class);
        for (Pin pin : chip.pinout().all()) {
            Parameter parameter = Pinout.parameter(pin);
            if (values.has(parameter)) {
                int line = values.parse(parameter, Wiring::line);
                pins.forEach((other, otherLine) -> {
                    if (otherLine == line) {
                        throw values.refusal(parameter, other.parameter() + " is the same line; each needs its own");
                    }
                });
                pins.put(pin, line);
            }
        }
        return pins;
    }

    private static int line(String text) {
        try {
            return Typed.whole(PIN_PREFIX.matcher(Typed.clean(text)).replaceFirst(""), 0, HIGHEST_LINE);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(
                    "give a GPIO (BCM) number from 0 to " + HIGHEST_LINE + ", like 17 or GPIO17");
        }
    }

    /** Names the thread. Chips that may share lines have the same clock pin, and so the same name. */
    public String busName() {
        return gpioChip.equals(peripheral.owner()) ? gpioChip : "GPIO" + peripheral.pins().get(Pin.CLOCK);
    }

    /** What the chip needs from its transport. */
    public LineRequest request(ChipType chip, DriverSettings driver) {
        return new LineRequest(transport, gpioChip, peripheral, chip.pinout().busLines(peripheral.pins()),
                driver.hostClock());
    }
}
