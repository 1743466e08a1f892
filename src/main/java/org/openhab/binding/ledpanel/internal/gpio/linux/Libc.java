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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

import com.sun.jna.LastErrorException;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;

/**
 * The C library, by JNA's direct mapping. An ioctl request is an {@code unsigned long} in C, but the kernel reads 32
 * bits of it, so an int serves both word sizes and costs no conversion.
 */
@NonNullByDefault
final class Libc {
    static final int O_RDWR = 2;
    static final int O_CLOEXEC = 0x80000;
    static final short POLLIN = 1;
    static final int EINTR = 4;
    static final int EBUSY = 16;
    static final int ENODEV = 19;
    static final int EINVAL = 22;
    static final int PROT_READ_WRITE = 3;
    static final int MAP_SHARED = 1;

    static {
        Native.register(Libc.class, Platform.C_LIBRARY_NAME);
    }

    private Libc() {
    }

    static native int open(String path, int flags) throws LastErrorException;

    /** Linux frees the descriptor even when this reports an error. */
    static native int close(int descriptor);

    static native int ioctl(int descriptor, int request, byte[] argument) throws LastErrorException;

    static native int ioctl(int descriptor, int request, Pointer argument) throws LastErrorException;

    static native int ioctl(int descriptor, int request, NativeLong argument) throws LastErrorException;

    static native Pointer mmap(@Nullable Pointer address, NativeLong size, int protection, int flags, int descriptor,
            NativeLong offset) throws LastErrorException;

    static native int munmap(Pointer address, NativeLong size);

    static native NativeLong write(int descriptor, byte[] buffer, NativeLong size) throws LastErrorException;

    static native NativeLong read(int descriptor, byte[] buffer, NativeLong size) throws LastErrorException;

    static native NativeLong write(int descriptor, long[] buffer, NativeLong size);

    static native int poll(byte[] descriptors, NativeLong count, int timeoutMillis) throws LastErrorException;

    static native int eventfd(int count, int flags) throws LastErrorException;

    static native String strerror(int errno);

    static String reason(LastErrorException failure) {
        return strerror(failure.getErrorCode());
    }
}
