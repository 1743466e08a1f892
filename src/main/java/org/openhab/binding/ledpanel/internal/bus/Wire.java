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
package org.openhab.binding.ledpanel.internal.bus;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.Carrier;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.Transfer;

/** The way to one chip, as a bus uses it: a transfer to fill, the pace to fill it at, and what carries it. */
@NonNullByDefault
public final class Wire {
    private final Carrier carrier;
    private final BusMeter meter;
    private final Transfer transfer = new Transfer();
    private final long phaseNanos;

    public Wire(Carrier carrier, int kilohertz, BusMeter meter) {
        this.carrier = carrier;
        this.meter = meter;
        phaseNanos = (500_000 + kilohertz - 1) / kilohertz;
    }

    /** Half a clock period. */
    long phaseNanos() {
        return phaseNanos;
    }

    /** The one transfer that this wire has. It holds the results of the last until it is cleared. */
    Transfer transfer() {
        return transfer;
    }

    void send() throws GpioException {
        carrier.carry(transfer);
        meter.add(transfer.clock());
    }

    /** The byte that eight samples of the last transfer make, with the first of them as its lowest bit. */
    byte receivedByte(int firstSample) {
        int value = 0;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            value |= transfer.sampled(firstSample + bit) ? 1 << bit : 0;
        }
        return (byte) value;
    }
}
