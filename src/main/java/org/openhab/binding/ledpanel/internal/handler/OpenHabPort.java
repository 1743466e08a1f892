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
package org.openhab.binding.ledpanel.internal.handler;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.gpio.serial.PortLocks;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialDevice;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.core.io.transport.serial.PortInUseException;
import org.openhab.core.io.transport.serial.SerialPort;
import org.openhab.core.io.transport.serial.SerialPortIdentifier;
import org.openhab.core.io.transport.serial.SerialPortManager;
import org.openhab.core.io.transport.serial.UnsupportedCommOperationException;

/** A port of openHAB's serial service. */
@NonNullByDefault
final class OpenHabPort implements ByteStream {

    private static final int OPEN_MILLIS = 500;
    /**
     * The native code of openHAB's library, nrjavaserial, prints a port's path and 31 other bytes into a buffer of 80.
     * A longer path overruns that, which ends the whole process.
     */
    private static final int MAX_PATH_LENGTH = 49;
    /** openHAB reads the path as a URI, and keeps it in a list with colons between the entries. */
    private static final Pattern USABLE_PATH = Pattern.compile("[\\w/.+@,=-]{1," + MAX_PATH_LENGTH + "}");

    private final SerialPort port;
    private final InputStream in;
    private final OutputStream out;

    private OpenHabPort(SerialPort port) throws IOException, UnsupportedCommOperationException {
        this.port = port;
        port.setSerialPortParams(SerialPorts.BAUD, SerialPort.DATABITS_8, SerialPort.STOPBITS_1,
                SerialPort.PARITY_NONE);
        port.enableReceiveTimeout(READ_MILLIS);
        // On Windows each of those settings lowers RTS. While DTR is up, that holds an ESP32's BOOT pin low.
        port.setRTS(true);
        in = Objects.requireNonNull(port.getInputStream());
        out = Objects.requireNonNull(port.getOutputStream());
    }

    /** @param manager a {@link SerialPortManager} */
    static ByteStream open(Object manager, String name, PortLocks locks) throws GpioException {
        SerialDevice device = SerialDevice.find(name);
        if (!USABLE_PATH.matcher(device.path()).matches()) {
            throw new GpioSettingException("serialPort", "", ("openHAB cannot open %s. It takes a device whose real "
                    + "path has at most %d characters, with no space or colon. In Docker, give the device a short name "
                    + "with --device %s:/dev/ttyPanel, and enter /dev/ttyPanel.")
                    .formatted(Typed.oneLine(device.path()), MAX_PATH_LENGTH, name));
        }
        locks.requireFree(device);
        SerialPortIdentifier identifier = ((SerialPortManager) manager).getIdentifier(device.path());
        if (identifier == null) {
            // The library also leaves out a port that it cannot lock.
            throw new File(device.path()).exists() ? locks.cannotOpen(device) : SerialDevice.missing(name);
        }
        try {
            SerialPort port = identifier.open(LedPanelHandlerFactory.BINDING_ID, OPEN_MILLIS);
            try {
                return new OpenHabPort(port);
            } catch (IOException | UnsupportedCommOperationException e) {
                port.close();
                throw new NoAnswerException(
                        "Cannot set " + name + " to 115,200 baud. Check that serialPort names the board's port.");
            }
        } catch (PortInUseException e) {
            throw locks.cannotOpen(device);
        }
    }

    @Override
    public int read(byte[] buffer) throws IOException {
        long begun = System.nanoTime();
        int count = in.read(buffer);
        if (count <= 0) {
            // The library reports a timeout and a device that is gone alike, but the second at once.
            LockSupport.parkNanos(begun + TimeUnit.MILLISECONDS.toNanos(READ_MILLIS / 10) - System.nanoTime());
        }
        return Math.max(0, count);
    }

    @Override
    public void write(byte[] bytes) throws IOException {
        out.write(bytes);
    }

    @Override
    public void close() {
        // An ESP resets if DTR falls while RTS is up.
        port.setRTS(false);
        port.close();
    }
}
