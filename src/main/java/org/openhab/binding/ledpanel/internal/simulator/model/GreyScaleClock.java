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
package org.openhab.binding.ledpanel.internal.simulator.model;

import java.util.BitSet;
import java.util.function.LongSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The host's GCLK, and what stopping it does to an SM16136 chain: the outputs stay as they are. The model takes the
 * worst case, in which every output with a level is on at that moment, and a period has only just begun at each frame.
 */
@NonNullByDefault
final class GreyScaleClock {
    private static final long PERIOD_CLOCKS = 1_024;

    private final LongSupplier time;
    /** The outputs that pulse in the running period, and in those after it. */
    private final BitSet pulsingNow = new BitSet();
    private final BitSet pulsingNext = new BitSet();
    private long periodEnd;
    private int kilohertz;

    GreyScaleClock(LongSupplier time) {
        this.time = time;
    }

    int kilohertz() {
        return kilohertz;
    }

    void setKilohertz(int rate) {
        catchUp();
        if (kilohertz == 0) {
            beginPeriod(rate);
        }
        kilohertz = rate;
    }

    /** Takes new levels, which apply at once or when the running period ends. */
    void latch(int[] levels, int outputs, boolean atOnce) {
        catchUp();
        pulsingNext.clear();
        for (int output = 0; output < outputs; output++) {
            pulsingNext.set(output, levels[output] > 0);
        }
        if (atOnce) {
            pulsingNow.and(pulsingNext);
        }
        beginPeriod(kilohertz);
    }

    /** No output is on after power-up until the clock runs. */
    void powerUp(int[] levels, int outputs) {
        latch(levels, outputs, true);
        pulsingNow.clear();
    }

    boolean isFrozenOn(int output) {
        return kilohertz == 0 && pulsingNow.get(output);
    }

    private void beginPeriod(int rate) {
        periodEnd = time.getAsLong() + PERIOD_CLOCKS * 1_000_000 / Math.max(1, rate);
    }

    private void catchUp() {
        if (kilohertz > 0 && time.getAsLong() - periodEnd >= 0) {
            pulsingNow.clear();
            pulsingNow.or(pulsingNext);
        }
    }
}
