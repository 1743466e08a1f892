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
package org.openhab.binding.ledpanel.internal.chip.tm1650;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.KeySpace;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.address.Scan;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.ClockRates;
import org.openhab.binding.ledpanel.internal.chip.DriverSettings;
import org.openhab.binding.ledpanel.internal.chip.Pinout;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** The TM1650, on something close to I²C: 4 grids (DIG) of 8 segments, and 28 keys on KI (K) and DIG (KS) lines. */
@NonNullByDefault
public enum Tm1650 implements ChipType {
    TM1650;

    static final Scan SCAN = Scan.of(4, 8);
    static final KeySpace KEYS = new KeySpace(7, 4);

    /** The only keys that the chip reports together: K1 and K2 of one KS line. */
    static long pairOn(int ks) {
        return 1L << KEYS.key(1, ks) | 1L << KEYS.key(2, ks);
    }

    @Override
    public String label() {
        return "TM1650";
    }

    @Override
    public List<String> compatibleParts() {
        return List.of("AiP650", "FD650");
    }

    @Override
    public Pinout pinout() {
        return Pinout.TWO_WIRES_ACKNOWLEDGED;
    }

    @Override
    public boolean speaksI2c() {
        return true;
    }

    @Override
    public ClockRates clockRates() {
        // The timing table allows far more, but the vendor advises to stay under 100 kHz.
        return new ClockRates(1, 100, 400);
    }

    @Override
    public int fullLevel() {
        return 1;
    }

    @Override
    public List<Scan> scans() {
        return List.of(SCAN);
    }

    @Override
    public KeySpace keys() {
        return KEYS;
    }

    @Override
    public boolean reportsTogether(long keys) {
        return Long.bitCount(keys) <= 1 || IntStream.rangeClosed(1, KEYS.ksLines()).anyMatch(ks -> keys == pairOn(ks));
    }

    @Override
    public Optional<String> chordLimit() {
        return Optional.of("reports one key at a time, or K1 with K2 on the same KS line");
    }

    @Override
    public List<Parameter> parameters() {
        return List.of();
    }

    @Override
    public DriverSettings parse(LedSpace leds, ParameterValues values) {
        return new Tm1650Settings();
    }
}
