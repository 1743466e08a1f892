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
package org.openhab.binding.ledpanel.internal.gpio.linux;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.device.DeviceLines;
import org.openhab.binding.ledpanel.internal.gpio.device.EdgeSource;

import com.sun.jna.LastErrorException;
import com.sun.jna.NativeLong;

/** Sleeps in {@code poll} on a line's events, and on an eventfd that ends the sleep. */
@NonNullByDefault
final class LinuxEdges implements EdgeSource {
    private static final int POLLFD_SIZE = 8;
    private static final int POLLFD_RETURNED_EVENTS = 6;
    private static final int FOREVER = -1;
    /** What the kernel queues for one line. A bouncing contact's burst is read, and reported, as one edge. */
    private static final int QUEUED_EVENTS = 16;

    private final byte[] events = new byte[QUEUED_EVENTS * GpioAbi.EVENT_SIZE];
    private final ByteBuffer polled = ByteBuffer.allocate(2 * POLLFD_SIZE).order(ByteOrder.nativeOrder());
    private final int line;
    private final int alarm;

    private LinuxEdges(int line, int alarm) {
        this.line = line;
        this.alarm = alarm;
        polled.putInt(line).putShort(Libc.POLLIN).position(POLLFD_SIZE).putInt(alarm).putShort(Libc.POLLIN);
    }

    /** Takes over the descriptor of a line. */
    static LinuxEdges of(int line) throws GpioException {
        try {
            return new LinuxEdges(line, Libc.eventfd(0, Libc.O_CLOEXEC));
        } catch (LastErrorException e) {
            Libc.close(line);
            throw new GpioException("Cannot watch the key interrupt: " + Libc.reason(e) + ".", e);
        }
    }

    @Override
    public boolean awaitEdge() throws GpioException {
        try {
            Libc.poll(polled.array(), new NativeLong(2), FOREVER);
            // A controller that is gone also ends the poll, and the read then says so.
            return polled.getShort(POLLFD_RETURNED_EVENTS) != 0
                    && Libc.read(line, events, new NativeLong(events.length)).longValue() > 0;
        } catch (LastErrorException e) {
            if (e.getErrorCode() == Libc.EINTR) {
                return false;
            }
            throw DeviceLines.lost(Libc.reason(e));
        }
    }

    @Override
    public void wake() {
        Libc.write(alarm, new long[] { 1 }, new NativeLong(Long.BYTES));
    }

    @Override
    public void release() {
        Libc.close(line);
        Libc.close(alarm);
    }
}
