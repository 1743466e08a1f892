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
package org.openhab.binding.ledpanel.internal.chip.aip33624;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedMatrix;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.address.Scan;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.ClockRates;
import org.openhab.binding.ledpanel.internal.chip.Dimming;
import org.openhab.binding.ledpanel.internal.chip.DriverSettings;
import org.openhab.binding.ledpanel.internal.chip.Pinout;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** The AiP33624: a constant-current matrix driver that holds one byte of brightness for each LED. */
@NonNullByDefault
public enum Aip33624 implements ChipType {
    AIP33624;

    static final int FULL_LEVEL = 255;

    private static final Parameter CURRENT = Parameter
            .decimal("current", Aip33624Settings.LOWEST_MILLIAMPS, Aip33624Settings.HIGHEST_MILLIAMPS)
            .orElse(Aip33624Settings.LOWEST_MILLIAMPS);
    /** In the order of their codes. */
    private static final Parameter SCAN_TIME = Parameter.choice("scanTime", "285.52", "142.76", "71.38", "35.69");
    private static final Parameter SCAN_GAP = Parameter.choice("scanGap", "9", "13", "17");
    private static final Parameter BLANKING = Parameter.flag("blanking", false);

    @Override
    public String label() {
        return "AiP33624";
    }

    @Override
    public Pinout pinout() {
        return Pinout.TWO_WIRES;
    }

    @Override
    public ClockRates clockRates() {
        // The chip needs more than 100 kHz, and a host is always somewhat slower than it is asked to be.
        return new ClockRates(150, 1_000, 1_000);
    }

    @Override
    public boolean needsFastEdges() {
        return true;
    }

    @Override
    public int fullLevel() {
        return FULL_LEVEL;
    }

    @Override
    public List<Scan> scans() {
        return IntStream.rangeClosed(1, Aip33624Commands.GRIDS)
                .mapToObj(grids -> Scan.of(grids, Aip33624Commands.SEGMENTS)).toList();
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(CURRENT, Dimming.FADE_TIME, Dimming.GAMMA, SCAN_TIME, SCAN_GAP, BLANKING);
    }

    @Override
    public DriverSettings parse(LedSpace leds, ParameterValues values) {
        return new Aip33624Settings(((LedMatrix) leds).usable().get(0).grids(),
                Aip33624Settings.currentCodeFor(values.decimal(CURRENT)),
                SCAN_TIME.options().indexOf(values.choice(SCAN_TIME)), Integer.parseInt(values.choice(SCAN_GAP)),
                values.flag(BLANKING));
    }
}
