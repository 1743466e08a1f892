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
package org.openhab.binding.ledpanel.internal.gpio.serial;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/**
 * The two ways in which programs on Linux claim a serial port. openHAB writes a lock file, while the tool and mpremote
 * call {@code flock}. Each library heeds only its own way, and would open a port that is claimed in the other.
 * <p>
 * This class only looks. It does not open the port, which would reset an ESP32, and leaves no file behind.
 *
 * @param folder where the lock files are
 * @param kernelList the file in which the kernel lists all calls of {@code flock}
 */
@NonNullByDefault
public record PortLocks(Path folder, Path kernelList) {

    public static final PortLocks SYSTEM = new PortLocks(Path.of("/var/lock"), Path.of("/proc/locks"));

    /** Fails if a running program has claimed the device, in either way. */
    public void requireFree(SerialDevice device) throws GpioException {
        if (!isLinux()) {
            return;
        }
        if (namesARunningProcess(lockFile(device))) {
            throw lockedByFile(device);
        }
        if (isLockedInKernel(Path.of(device.path()))) {
            throw device.busy("");
        }
    }

    /** The failure for a device that a library with lock files has refused to open. */
    public GpioException cannotOpen(SerialDevice device) {
        if (!isLinux() || !Files.isWritable(Path.of(device.path()))) {
            return device.cannotOpen();
        }
        if (!Files.isWritable(folder)) {
            return new GpioException(("openHAB cannot lock the serial port %s, since the user %s cannot write to the "
                    + "folder %s. Create that folder, or give the user write access to it.")
                    .formatted(device.name(), System.getProperty("user.name"), folder));
        }
        return Files.exists(lockFile(device)) ? lockedByFile(device) : device.cannotOpen();
    }

    private boolean isLinux() {
        return Files.exists(kernelList);
    }

    private Path lockFile(SerialDevice device) {
        return folder.resolve("LCK.." + Path.of(device.path()).getFileName());
    }

    /** A lock file outlives a crash, and its process number may by now be another program's. */
    private GpioException lockedByFile(SerialDevice device) {
        return device.busy(" If none does, delete " + lockFile(device) + ".");
    }

    private static boolean namesARunningProcess(Path lockFile) {
        try {
            return Files.isRegularFile(lockFile)
                    && ProcessHandle.of(Long.parseLong(Files.readString(lockFile).strip())).isPresent();
        } catch (IOException | NumberFormatException e) {
            return false;
        }
    }

    /** A line of the list is like {@code 1: FLOCK ADVISORY WRITE 4711 00:05:612 0 EOF}. */
    private boolean isLockedInKernel(Path device) {
        try {
            // The list names a file by the major and minor number of its file system, and by its inode.
            long fileSystem = (Long) Files.getAttribute(device, "unix:dev");
            String file = "%02x:%02x:%d".formatted(fileSystem >> 8 & 0xFFF,
                    fileSystem & 0xFF | fileSystem >> 12 & 0xFFF00, Files.getAttribute(device, "unix:ino"));
            return Files.readAllLines(kernelList).stream().anyMatch(line -> List.of(line.split(" ")).contains(file));
        } catch (IOException e) {
            return false;
        }
    }
}
