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
package org.openhab.binding.ledpanel.internal.simulator;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What keeps real wires and a real host from being ideal. Falling edges are quick on any wire.
 *
 * @param releasedRiseNanos until a line that is let go reaches a chip's 0.7 VDD; 0 for wires with no pull-up of their
 *            own
 * @param drivenRiseNanos the same for a line that the host drives high
 * @param callNanos what each call on the lines costs. Its edge or sample falls in the middle
 * @param callsPerStall one in so many calls stalls, at random; 0 for none
 */
@NonNullByDefault
public record Physics(long releasedRiseNanos, long drivenRiseNanos, long callNanos, int callsPerStall,
        long stallNanos) {

    public static final Physics IDEAL = wires(0, 0);
    /** 10 kΩ and 100 pF. */
    public static final Physics DATASHEET_CIRCUIT = wires(1_200, 0);
    /** A level shifter with 10 kΩ, and 2 m of cable. It cannot drive a line high. */
    public static final Physics LEVEL_SHIFTER = wires(3_500, 3_500);
    /** Some TM1637 modules: 10 kΩ and 10 nF, which a pin charges through some 50 Ω. */
    public static final Physics TEN_NANOFARADS = wires(120_000, 600);

    /** A host reads a line as high at half its supply, which takes ln 2 / ln (1 / 0.3) of the time to 0.7 VDD. */
    private static final double HOST_SHARE_OF_RISE = 0.576;

    public static Physics wires(long releasedRiseNanos, long drivenRiseNanos) {
        return new Physics(releasedRiseNanos, drivenRiseNanos, 0, 0, 0);
    }

    public Physics withCallsOf(long nanos) {
        return new Physics(releasedRiseNanos, drivenRiseNanos, nanos, callsPerStall, stallNanos);
    }

    public Physics withStalls(int oneInCalls, long nanos) {
        return new Physics(releasedRiseNanos, drivenRiseNanos, callNanos, oneInCalls, nanos);
    }

    boolean hasPullUps() {
        return releasedRiseNanos > 0;
    }

    static long seenByHostAfter(long riseNanos) {
        return (long) (riseNanos * HOST_SHARE_OF_RISE);
    }
}
