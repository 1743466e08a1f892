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

/** A chain of shift registers, MSB first. A command is the number of rising clocks while the latch line is high. */
@NonNullByDefault
public final class LatchBus {
    public static final int WORD_BITS = 16;

    /** The last chip's output follows the clock or the latch within 40 ns. */
    private static final long OUTPUT_DELAY_NANOS = 60;

    private final Wire wire;
    private final Transfer transfer;
    private final long phase;

    public LatchBus(Wire wire) {
        this.wire = wire;
        transfer = wire.transfer();
        phase = wire.phaseNanos();
    }

    /** Sends one word for each chip, with the command over the last bits. Word 0 ends in the chip nearest the host. */
    public void write(int[] words, int latchEdges) throws GpioException {
        transfer.clear();
        for (int chip = words.length - 1; chip >= 0; chip--) {
            for (int bit = WORD_BITS - 1; bit >= 0; bit--) {
                clockOut(words[chip] >> bit & 1, chip == 0 && bit < latchEdges);
            }
        }
        transfer.set(phase, Transfer.CLOCK | Transfer.LATCH, 0);
        wire.send();
    }

    /** Shifts a word in with no command, and returns the word that it pushed out of the last chip. */
    public int exchange(int word) throws GpioException {
        transfer.clear();
        for (int bit = WORD_BITS - 1; bit >= 0; bit--) {
            transfer.sample(Math.max(phase, OUTPUT_DELAY_NANOS), Transfer.READBACK_LINE);
            clockOut(word >> bit & 1, false);
        }
        transfer.set(phase, Transfer.CLOCK, 0);
        wire.send();
        int received = 0;
        for (int sample = 0; sample < WORD_BITS; sample++) {
            received = received << 1 | (transfer.sampled(sample) ? 1 : 0);
        }
        return received;
    }

    private void clockOut(int bit, boolean latch) {
        transfer.set(phase, Transfer.CLOCK | Transfer.DATA | Transfer.LATCH,
                bit * Transfer.DATA | (latch ? Transfer.LATCH : 0));
        transfer.rise(phase);
    }
}
