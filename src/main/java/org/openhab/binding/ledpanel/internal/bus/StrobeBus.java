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
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.Transfer;

/** Three wires, LSB first: a chip listens while its strobe is low, so several can share clock and data. */
@NonNullByDefault
public final class StrobeBus implements CommandBus {
    /** The least time that the strobe stays high, and from the last clock to the strobe (PW_STB and t_CLK-STB). */
    private static final long STROBE_NANOS = 1_000;
    /** The chips need 1 or 2 µs between a read command and their answer (t_WAIT). */
    private static final long READ_WAIT_NANOS = 2_000;

    private final Wire wire;
    private final Transfer transfer;
    private final long phase;
    private final long strobeGap;

    public StrobeBus(Wire wire) {
        this.wire = wire;
        transfer = wire.transfer();
        phase = wire.phaseNanos();
        strobeGap = Math.max(STROBE_NANOS, phase);
    }

    @Override
    public void write(byte[] bytes, int length) throws GpioException {
        transfer.clear().strobe(strobeGap, false);
        for (int i = 0; i < length; i++) {
            clockOut(bytes[i]);
        }
        transfer.strobe(strobeGap, true);
        wire.send();
    }

    @Override
    public void read(int command, byte[] reply) throws GpioException {
        transfer.clear().strobe(strobeGap, false);
        clockOut(command);
        transfer.releaseData(phase, true);
        for (int bit = 0; bit < reply.length * Byte.SIZE; bit++) {
            transfer.set(bit == 0 ? Math.max(READ_WAIT_NANOS, phase) : phase, Transfer.CLOCK, 0);
            transfer.rise(phase);
            transfer.sample(0, Transfer.DATA_LINE);
        }
        int deselection = transfer.size();
        transfer.strobe(strobeGap, true);
        transfer.releaseData(phase, false);
        try {
            wire.send();
        } catch (GpioException e) {
            if (transfer.stepsDone() == deselection) {
                // Only our own strobe has failed. The other chips on the data line need it driven again.
                transfer.clear().releaseData(phase, false);
                wire.send();
            }
            throw e;
        }
        for (int i = 0; i < reply.length; i++) {
            reply[i] = wire.receivedByte(i * Byte.SIZE);
        }
    }

    private void clockOut(int value) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            transfer.set(phase, Transfer.CLOCK | Transfer.DATA, (value >> bit & 1) * Transfer.DATA);
            transfer.rise(phase);
        }
    }
}
