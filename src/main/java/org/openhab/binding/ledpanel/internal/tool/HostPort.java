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
package org.openhab.binding.ledpanel.internal.tool;

import java.io.File;
import java.io.IOException;
import java.util.concurrent.TimeUnit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.gpio.serial.PortLocks;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialDevice;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;

/** A serial port of this computer, through jSerialComm. */
@NonNullByDefault
public final class HostPort implements ByteStream {

    private static final int WRITE_MILLIS = 3_000;

    private final SerialPort port;

    private HostPort(SerialPort port) {
        this.port = port;
    }

    /** See {@link SerialPorts#open}. */
    public static ByteStream open(String name) throws GpioException {
        // Like the library itself, take ttyACM0 for /dev/ttyACM0.
        SerialDevice device = SerialDevice
                .find(name.contains("/") || File.separatorChar != '/' ? name : "/dev/" + name);
        PortLocks.SYSTEM.requireFree(device);
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device.path());
        } catch (SerialPortInvalidPortException e) {
            throw SerialDevice.missing(name);
        }
        port.setBaudRate(SerialPorts.BAUD);
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, READ_MILLIS, WRITE_MILLIS);
        if (!port.openPort()) {
            throw device.cannotOpen();
        }
        return new HostPort(port);
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        return done(port.readBytes(buffer, buffer.length));
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(WRITE_MILLIS);
        int from = 0;
        while (from < bytes.length) {
            from += done(System.nanoTime() - deadline > 0 ? -1 : port.writeBytes(bytes, bytes.length - from, from));
        }
    }

    private int done(int count) throws IOException {
        if (count < 0) {
            throw new IOException("The serial port " + port.getSystemPortPath() + " is gone. Check the board's cable.");
        }
        return count;
    }

    @Override
    public void close() {
        // An ESP resets if DTR falls while RTS is up. And if DTR stayed up alone, it would hold the BOOT pin low.
        port.clearRTS();
        port.clearDTR();
        port.closePort();
    }
}
