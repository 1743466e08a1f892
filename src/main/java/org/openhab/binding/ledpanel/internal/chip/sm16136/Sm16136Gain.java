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
package org.openhab.binding.ledpanel.internal.chip.sm16136;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.DriverSettings;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** The SM16136's current gain, by its six-bit code. */
@NonNullByDefault
public record Sm16136Gain(int code) {
    public static final Sm16136Gain UNITY = new Sm16136Gain(0b101011);

    private static final int CODES = 64;
    private static final int HIGH_RANGE = 0x20;
    /** 0.626 V at R-EXT, mirrored 23 times. */
    private static final double MILLIVOLTS = 626 * 23;
    private static final double LOWEST_MILLIAMPS = 3;
    /** The datasheet's figures are rounded, so a request may miss the last step by this share. */
    private static final double TOLERANCE = 0.01;

    /** The gain nearest to a current that both the resistor and the chip can give. */
    public static Sm16136Gain nearest(double milliamps, double ohms, double limitMilliamps) {
        List<Sm16136Gain> safe = IntStream.range(0, CODES).mapToObj(Sm16136Gain::new)
                .filter(gain -> gain.isSafe(ohms, limitMilliamps)).toList();
        String chipRange = "the chip allows 3 to " + DriverSettings.milliamps(limitMilliamps) + " at its supplyVoltage";
        if (safe.isEmpty()) {
            throw new InvalidInputException("an rExt of " + Typed.plain(ohms) + " ohms gives no usable current, since "
                    + chipRange + "; check the resistor's value");
        }
        double lowest = Math.max(LOWEST_MILLIAMPS, new Sm16136Gain(0).milliamps(ohms) * (1 - TOLERANCE));
        double highest = Math.min(limitMilliamps, new Sm16136Gain(CODES - 1).milliamps(ohms) * (1 + TOLERANCE));
        if (milliamps < lowest || milliamps > highest) {
            throw new InvalidInputException("an rExt of " + Typed.plain(ohms) + " ohms can give "
                    + DriverSettings.milliamps(safe.get(0).milliamps(ohms)) + " to "
                    + DriverSettings.milliamps(safe.get(safe.size() - 1).milliamps(ohms)) + ", and " + chipRange);
        }
        return Collections.min(safe, Comparator.comparingDouble(gain -> Math.abs(gain.milliamps(ohms) - milliamps)));
    }

    public double factor() {
        int step = code % HIGH_RANGE;
        return code >= HIGH_RANGE ? 0.0455 * step + 0.5 : 0.0116 * step + 0.125;
    }

    public double milliamps(double ohms) {
        return MILLIVOLTS / ohms * factor();
    }

    public boolean isSafe(double ohms, double limitMilliamps) {
        return milliamps(ohms) >= LOWEST_MILLIAMPS && milliamps(ohms) <= limitMilliamps;
    }
}
