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

import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;

import com.sun.jna.Memory;

/**
 * Plain I²C transfers on a controller that offers only the SMBus functions, as those in PCs do. The first byte of a
 * write becomes the SMBus command, which puts the same bytes on the wire.
 */
@NonNullByDefault
final class Smbus {
    // From linux/i2c-dev.h: the request, and the layout of its struct i2c_smbus_ioctl_data.
    private static final int TRANSFER = 0x0720;
    private static final int DIRECTION_AT = 0;
    private static final int COMMAND_AT = 1;
    private static final int SIZE_AT = 4;
    private static final int POINTER_AT = 8;
    /** The union i2c_smbus_data follows in the same memory. A block has its length first. */
    private static final int DATA_AT = 16;
    private static final int LONGEST_BLOCK = 32;

    /** The kinds of transfer, each with its bit among a controller's functions, from linux/i2c.h. */
    private enum Kind {
        READ_BYTE(1, 1, 0x0002_0000),
        WRITE_BYTE(0, 1, 0x0004_0000),
        WRITE_BYTE_DATA(0, 2, 0x0010_0000),
        READ_I2C_BLOCK(1, 8, 0x0400_0000),
        WRITE_I2C_BLOCK(0, 8, 0x0800_0000);

        private final byte direction;
        private final int size;
        private final long function;

        Kind(int direction, int size, long function) {
            this.direction = (byte) direction;
            this.size = size;
            this.function = function;
        }
    }

    private final Memory request = new Memory(DATA_AT + LONGEST_BLOCK + 2);
    private final Path device;
    private final int descriptor;
    private final long functions;

    Smbus(Path device, int descriptor, long functions) {
        this.device = device;
        this.descriptor = descriptor;
        this.functions = functions;
        request.clear();
        request.setPointer(POINTER_AT, request.share(DATA_AT));
    }

    void write(byte[] bytes, int length) throws GpioException {
        byte command = bytes[0];
        int count = length - 1;
        if (count == 0) {
            transfer(Kind.WRITE_BYTE, command);
        } else if (count > 1 && count <= LONGEST_BLOCK && offers(Kind.WRITE_I2C_BLOCK)) {
            request.setByte(DATA_AT, (byte) count);
            request.write(DATA_AT + 1, bytes, 1, count);
            transfer(Kind.WRITE_I2C_BLOCK, command);
        } else {
            // A longer write starts with an address in the chip's memory, so its bytes can also go one by one.
            for (int i = 0; i < count; i++) {
                request.setByte(DATA_AT, bytes[1 + i]);
                transfer(Kind.WRITE_BYTE_DATA, (byte) (command + i));
            }
        }
    }

    /** SMBus has no read of several bytes without a command before it. */
    void read(byte[] reply) throws GpioException {
        if (reply.length != 1) {
            throw cannotRead();
        }
        transfer(Kind.READ_BYTE, (byte) 0);
        reply[0] = request.getByte(DATA_AT);
    }

    void read(byte command, byte[] reply) throws GpioException {
        request.setByte(DATA_AT, (byte) reply.length);
        transfer(Kind.READ_I2C_BLOCK, command);
        request.read(DATA_AT + 1, reply, 0, reply.length);
    }

    private GpioException cannotRead() {
        return new GpioSettingException("The adapter of " + device
                + " cannot read this chip's keys. Set keyPollInterval=0, or use another adapter.");
    }

    private boolean offers(Kind kind) {
        return (functions & kind.function) != 0;
    }

    private void transfer(Kind kind, byte command) throws GpioException {
        if (!offers(kind)) {
            throw kind.direction == 1 ? cannotRead()
                    : new GpioSettingException(
                            "The adapter of " + device + " cannot write as this chip needs. Use another adapter.");
        }
        request.setByte(DIRECTION_AT, kind.direction);
        request.setByte(COMMAND_AT, command);
        request.setInt(SIZE_AT, kind.size);
        Libc.ioctl(descriptor, TRANSFER, request);
    }
}
