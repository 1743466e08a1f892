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
package org.openhab.binding.ledpanel.internal.gpio.gpiomem;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.linux.MappedDevice;

/** The registers behind a {@code /dev/gpiomem} device. */
@NonNullByDefault
final class MappedWords implements Words {
    /** Used in opaque mode, so that the compiler neither drops nor merges accesses, as it may with plain ones. */
    private static final VarHandle WORD = MethodHandles.byteBufferViewVarHandle(int[].class, ByteOrder.nativeOrder());

    private final MappedDevice device;
    private final ByteBuffer memory;

    private MappedWords(MappedDevice device) {
        this.device = device;
        memory = device.memory();
    }

    static Words open(Path device, int size) throws GpioException {
        if (!Files.exists(device)) {
            throw new GpioException(("There is no %s, which Raspberry Pi OS provides. In Docker, pass it with "
                    + "--device %1$s. Or set transport=\"auto\".").formatted(device));
        }
        return new MappedWords(MappedDevice.open(device, size));
    }

    @Override
    public int read(int offset) {
        return (int) WORD.getOpaque(memory, offset);
    }

    @Override
    public void write(int offset, int value) {
        WORD.setOpaque(memory, offset, value);
    }

    @Override
    public void close() {
        device.close();
    }
}
