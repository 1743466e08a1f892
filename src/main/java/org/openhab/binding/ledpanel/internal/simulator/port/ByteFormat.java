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
package org.openhab.binding.ledpanel.internal.simulator.port;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * How a chip takes bytes, with its datasheet's limits in nanoseconds.
 *
 * @param period the least time between rising clocks
 * @param readPeriod the same while the chip sends
 * @param phase the least time that the clock stays high or low
 * @param readWait the least time from a read command's last rising clock to the falling one that starts the reply
 */
@NonNullByDefault
public record ByteFormat(Framing framing, boolean msbFirst, int period, int readPeriod, int phase, int readWait) {
    /** What marks the ends of a transfer. */
    public enum Framing {
        STROBE,
        START_STOP,
        /** The chip also pulls data low for a ninth clock after each byte. */
        START_STOP_ACK,
        /** The same, but it may let go as soon as that clock rises. */
        START_STOP_BRIEF_ACK
    }

    boolean acknowledges() {
        return framing == Framing.START_STOP_ACK || framing == Framing.START_STOP_BRIEF_ACK;
    }

    public Port newPort(ByteReceiver receiver, Journal journal) {
        return framing == Framing.STROBE ? new StrobePort(this, receiver, journal)
                : new StartStopPort(this, receiver, journal);
    }
}
