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
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.Transfer;

/** Two wires like I²C without an address: data falling under a high clock starts a transfer, and rising ends it. */
@NonNullByDefault
public final class StartStopBus implements CommandBus {
    /** How the bytes of a transfer are framed. */
    public enum Framing {
        LSB_FIRST,
        /** A ninth clock follows each byte, in which the chip pulls the open-drain data line low. */
        LSB_FIRST_ACKNOWLEDGED,
        MSB_FIRST
    }

    /** The datasheet wants keys read at under 250 kHz. */
    private static final long READ_PHASE_NANOS = 2_100;
    private static final long LONGEST_SETTLE_NANOS = 2_000;
    private static final int CLOCKS_TO_FREE_DATA = 20;
    private static final byte[] NO_REPLY = {};

    private final Wire wire;
    private final Transfer transfer;
    private final Framing framing;
    private final boolean acknowledged;
    private final byte[] readCommand = new byte[1];

    private long phase;
    private boolean dataHigh = true;

    public StartStopBus(Wire wire, Framing framing) {
        this(wire, framing, Long.MAX_VALUE);
    }

    /** A bus that notes where a clock period may have lasted {@code stallNanos} or more. */
    public StartStopBus(Wire wire, Framing framing, long stallNanos) {
        this.wire = wire;
        this.framing = framing;
        acknowledged = framing == Framing.LSB_FIRST_ACKNOWLEDGED;
        transfer = wire.transfer();
        transfer.clock().setStallNanos(stallNanos);
    }

    @Override
    public void write(byte[] bytes, int length) throws GpioException {
        phase = wire.phaseNanos();
        exchange(bytes, length, NO_REPLY);
        if (transfer.firstUnmet() != Transfer.NONE) {
            // The carrier may have broken off at the missing acknowledgement, and the chip still needs its stop.
            begin();
            stop();
            wire.send();
            throw noAcknowledgement();
        }
    }

    @Override
    public void read(int command, byte[] reply) throws GpioException {
        phase = Math.max(wire.phaseNanos(), READ_PHASE_NANOS);
        readCommand[0] = (byte) command;
        int acknowledgement = exchange(readCommand, 1, reply);
        if (transfer.sampled(acknowledgement)) {
            throw noAcknowledgement();
        }
        for (int i = 0; i < reply.length; i++) {
            reply[i] = wire.receivedByte(acknowledgement + 1 + i * (Byte.SIZE + 1));
        }
    }

    /** Whether the host stalled at the given byte of the last transfer. */
    public boolean stalledAt(int index) {
        int clocksPerByte = acknowledged ? Byte.SIZE + 1 : Byte.SIZE;
        // The chip is busy with a byte until the first clock of the next, so a stall between them counts for both.
        return transfer.clock().stalledAmong(index * clocksPerByte, (index + 1) * clocksPerByte);
    }

    /** Sends the bytes and clocks a reply in. Returns the number of the sample that is the first acknowledgement. */
    private int exchange(byte[] bytes, int length, byte[] reply) throws GpioException {
        begin();
        if (acknowledged) {
            // A line that is low already would pass for an acknowledgement of everything.
            transfer.expect(phase, Transfer.DATA_LINE, true);
        }
        send(bytes, length, reply);
        if (transfer.firstUnmet() != 0) {
            return 1;
        }
        freeData();
        begin();
        send(bytes, length, reply);
        return 0;
    }

    private void send(byte[] bytes, int length, byte[] reply) throws GpioException {
        setData(phase, false);
        for (int i = 0; i < length; i++) {
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                clockOut((bytes[i] >> (framing == Framing.MSB_FIRST ? Byte.SIZE - 1 - bit : bit) & 1) != 0);
            }
            if (acknowledged && reply.length == 0) {
                clockOut(true);
                transfer.expect(0, Transfer.DATA_LINE, false);
            } else if (acknowledged) {
                // If only noise hid this acknowledgement, the chip answers all the same and must be heard out.
                listen();
            }
        }
        for (int bit = 0; bit < reply.length * (Byte.SIZE + 1); bit++) {
            listen();
        }
        stop();
        wire.send();
    }

    /** A chip that was cut off in its answer holds the data line low until it is clocked on. */
    private void freeData() throws GpioException {
        for (int i = 0; i < CLOCKS_TO_FREE_DATA; i++) {
            begin();
            listen();
            wire.send();
            if (transfer.sampled(0)) {
                return;
            }
        }
        throw new NoAnswerException("The data line stays low. Check the module's power, and dataPin for a short.");
    }

    private static NoAnswerException noAcknowledgement() {
        return new NoAnswerException("The chip does not acknowledge. Check its power and the wires of clockPin and "
                + "dataPin, or lower clockRate.");
    }

    /** Wherever a transfer ends or breaks off, the host has let the data line go. */
    private void begin() {
        transfer.clear();
        dataHigh = true;
    }

    private void stop() {
        clockOut(false);
        setData(phase, true);
    }

    private void listen() {
        clockOut(true);
        transfer.sample(0, Transfer.DATA_LINE);
    }

    private void clockOut(boolean high) {
        transfer.set(phase, Transfer.CLOCK, 0);
        if (high != dataHigh) {
            // Data that moves before the clock is surely low would be a start or a stop.
            setData(Math.min(phase / 5, LONGEST_SETTLE_NANOS), high);
        }
        transfer.rise(phase);
    }

    private void setData(long waitNanos, boolean high) {
        transfer.set(waitNanos, Transfer.DATA, high ? Transfer.DATA : 0);
        dataHigh = high;
    }
}
