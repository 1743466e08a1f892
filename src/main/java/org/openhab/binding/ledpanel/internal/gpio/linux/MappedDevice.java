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
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.DeviceClaim;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.Permissions;
import org.openhab.binding.ledpanel.internal.gpio.device.ChipFinder;

import com.sun.jna.LastErrorException;
import com.sun.jna.NativeLong;
import com.sun.jna.Pointer;

/** A device's registers in this process's memory. Java's own mapping cannot serve, since a device has no size. */
@NonNullByDefault
public final class MappedDevice extends DeviceClaim {
    private final Pointer address;
    private final int size;

    private MappedDevice(Path device, int size) throws GpioException {
        this.size = size;
        try {
            int descriptor = Libc.open(device.toString(), Libc.O_RDWR | Libc.O_CLOEXEC);
            try {
                address = Libc.mmap(null, new NativeLong(size), Libc.PROT_READ_WRITE, Libc.MAP_SHARED, descriptor,
                        new NativeLong(0));
            } finally {
                Libc.close(descriptor);
            }
        } catch (LastErrorException e) {
            throw ChipFinder.cannotOpen(device, Libc.reason(e));
        }
    }

    public static MappedDevice open(Path device, int size) throws GpioException {
        if (!Files.isReadable(device) || !Files.isWritable(device)) {
            throw Permissions.denied(device);
        }
        return Jna.open(() -> new MappedDevice(device, size));
    }

    /** The registers. To touch them after {@link #close()} ends the process. */
    public ByteBuffer memory() {
        return address.getByteBuffer(0, size);
    }

    @Override
    protected void release() {
        Libc.munmap(address, new NativeLong(size));
    }
}
