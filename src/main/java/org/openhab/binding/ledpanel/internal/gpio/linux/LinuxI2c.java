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
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.DeviceClaim;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.I2cClaim;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.Permissions;
import org.openhab.binding.ledpanel.internal.gpio.device.ChipFinder;

import com.sun.jna.LastErrorException;
import com.sun.jna.NativeLong;

/** An I²C controller through the kernel's {@code i2c-dev}. The kernel keeps each transfer whole among other users'. */
@NonNullByDefault
final class LinuxI2c extends DeviceClaim implements I2cClaim {
    // From linux/i2c-dev.h and linux/i2c.h.
    private static final int SELECT_ADDRESS = 0x0703;
    private static final int GET_FUNCTIONS = 0x0705;
    private static final int PLAIN_I2C = 1;

    private final Path device;
    private final int descriptor;
    private Optional<Smbus> smbus = Optional.empty();
    private int selected = -1;

    private LinuxI2c(Path device) throws GpioException {
        this.device = device;
        try {
            descriptor = Libc.open(device.toString(), Libc.O_RDWR | Libc.O_CLOEXEC);
        } catch (LastErrorException e) {
            throw ChipFinder.cannotOpen(device, Libc.reason(e));
        }
    }

    static I2cClaim open(Path device, Set<Integer> addresses) throws GpioException {
        if (!Files.exists(device)) {
            throw new NoAnswerException(("There is no I2C bus %s. On a Raspberry Pi, add dtparam=i2c_arm=on to "
                    + "config.txt and reboot. Load the module i2c-dev, and check i2cBus with \"i2cdetect -l\". "
                    + "In Docker, pass it with --device %1$s.").formatted(device));
        }
        if (!Files.isReadable(device) || !Files.isWritable(device)) {
            throw Permissions.denied(device, "i2c");
        }
        LinuxI2c bus = Jna.open(() -> new LinuxI2c(device));
        try {
            bus.learnFunctions();
            for (int address : new TreeSet<>(addresses)) {
                bus.select(address);
            }
            return bus;
        } catch (GpioException e) {
            bus.close();
            throw e;
        }
    }

    @Override
    public String id() {
        return device.toString();
    }

    @Override
    public void write(int address, byte[] bytes, int length) throws GpioException {
        select(address);
        try {
            if (smbus.isPresent()) {
                smbus.get().write(bytes, length);
            } else {
                Libc.write(descriptor, bytes, new NativeLong(length));
            }
        } catch (LastErrorException e) {
            throw failure(e, address);
        }
    }

    @Override
    public void read(int address, byte[] reply) throws GpioException {
        select(address);
        try {
            if (smbus.isPresent()) {
                smbus.get().read(reply);
            } else {
                Libc.read(descriptor, reply, new NativeLong(reply.length));
            }
        } catch (LastErrorException e) {
            throw failure(e, address);
        }
    }

    @Override
    public void read(int address, int register, byte[] reply) throws GpioException {
        if (smbus.isEmpty()) {
            I2cClaim.super.read(address, register, reply);
            return;
        }
        select(address);
        try {
            smbus.get().read((byte) register, reply);
        } catch (LastErrorException e) {
            throw failure(e, address);
        }
    }

    @Override
    protected void release() {
        Libc.close(descriptor);
    }

    private void learnFunctions() throws GpioException {
        ByteBuffer word = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.nativeOrder());
        try {
            Libc.ioctl(descriptor, GET_FUNCTIONS, word.array());
        } catch (LastErrorException e) {
            throw ChipFinder.cannotOpen(device, Libc.reason(e));
        }
        long functions = NativeLong.SIZE == Long.BYTES ? word.getLong() : word.getInt();
        if ((functions & PLAIN_I2C) == 0) {
            smbus = Optional.of(new Smbus(device, descriptor, functions));
        }
    }

    private void select(int address) throws GpioException {
        if (isClosed()) {
            throw new GpioException(device + " was used after it was closed.");
        }
        if (address != selected) {
            try {
                Libc.ioctl(descriptor, SELECT_ADDRESS, new NativeLong(address));
            } catch (LastErrorException e) {
                throw e.getErrorCode() == Libc.EBUSY ? I2cClaim.heldByDriver(id(), address) : failure(e, address);
            }
            selected = address;
        }
    }

    /** Controllers report a missing acknowledgement by several codes, so only a missing controller is told apart. */
    private GpioException failure(LastErrorException cause, int address) {
        return cause.getErrorCode() == Libc.ENODEV
                ? new NoAnswerException("The I2C bus " + device + " is gone. Check that its adapter is plugged in.")
                : I2cClaim.noAnswer(device + " (" + Libc.reason(cause) + ")", address);
    }
}
