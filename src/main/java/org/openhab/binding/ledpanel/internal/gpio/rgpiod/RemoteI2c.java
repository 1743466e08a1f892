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
package org.openhab.binding.ledpanel.internal.gpio.rgpiod;

import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.I2cClaim;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;

/** A chip's addresses on an I²C bus of another computer, with a connection of their own. */
@NonNullByDefault
final class RemoteI2c implements I2cClaim {
    private final Link link;
    private final int bus;
    private final Map<Integer, Integer> handles = new HashMap<>();
    private final Batch batch = new Batch();

    /** Takes over the link, unless it fails. */
    RemoteI2c(Link link, int bus, Set<Integer> addresses) throws GpioException {
        this.link = link;
        this.bus = bus;
        for (int address : new TreeSet<>(addresses)) {
            handle(address);
        }
    }

    @Override
    public String id() {
        return link.remote() + "/dev/i2c-" + bus;
    }

    @Override
    public void onLoss(Consumer<GpioException> listener) {
        link.onLoss(listener);
    }

    @Override
    public void write(int address, byte[] bytes, int length) throws GpioException {
        batch.clear().add(DaemonCommand.WRITE_I2C, bytes, length, handle(address));
        exchange(address, 0);
    }

    @Override
    public void read(int address, byte[] reply) throws GpioException {
        batch.clear().add(DaemonCommand.READ_I2C, handle(address), reply.length);
        exchange(address, reply.length).get(reply);
    }

    /** In one round trip. */
    @Override
    public void read(int address, int register, byte[] reply) throws GpioException {
        batch.clear().add(DaemonCommand.WRITE_I2C, new byte[] { (byte) register }, 1, handle(address));
        batch.add(DaemonCommand.READ_I2C, handle(address), reply.length);
        exchange(address, reply.length).get(reply);
    }

    @Override
    public void close() {
        link.close();
    }

    /** Returns the bytes of the last answer. */
    private ByteBuffer exchange(int address, int replyLength) throws GpioException {
        link.exchange(batch);
        for (int i = 0; i < batch.size(); i++) {
            if (batch.status(i) == DaemonError.I2C_WRITE_FAILED || batch.status(i) == DaemonError.I2C_READ_FAILED) {
                throw I2cClaim.noAnswer(id(), address);
            } else if (batch.status(i) < 0) {
                // If the write that selects a register has failed, the read after it has read another register.
                throw DaemonError.unexpected(link.remote(), batch.command(i), batch.status(i));
            }
        }
        return link.payload(batch, batch.size() - 1, replyLength);
    }

    private int handle(int address) throws GpioException {
        Integer known = handles.get(address);
        if (known != null) {
            return known;
        }
        int handle = link.call(DaemonCommand.OPEN_I2C, bus, address, 0).status(0);
        if (handle < 0) {
            throw refusal(address, handle);
        }
        handles.put(address, handle);
        return handle;
    }

    private GpioException refusal(int address, int status) {
        return switch (status) {
            case DaemonError.NO_PERMISSION -> DaemonError.notPermitted(link.remote(),
                    "the address %d (0x%1$02X) of I2C bus %d".formatted(address, bus), "i2c");
            case DaemonError.I2C_ADDRESS_HELD -> I2cClaim.heldByDriver(id(), address);
            case DaemonError.NO_I2C_BUS -> new NoAnswerException("rgpiod cannot open " + id() + ". Switch I2C on with "
                    + "raspi-config there, check i2cBus, and put the daemon's user in the group i2c.");
            default -> DaemonError.unexpected(link.remote(), DaemonCommand.OPEN_I2C, status);
        };
    }
}
