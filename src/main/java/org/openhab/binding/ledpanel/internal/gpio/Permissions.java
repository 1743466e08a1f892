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
package org.openhab.binding.ledpanel.internal.gpio;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Tells a user how to get at a file of the kernel. */
@NonNullByDefault
public final class Permissions {
    private Permissions() {
    }

    /** The failure for a file of the GPIO or PWM controller. */
    public static GpioException denied(Path file) {
        return denied(file, "gpio");
    }

    /** The failure for a file that belongs to the given group on Raspberry Pi OS. */
    public static GpioException denied(Path file, String usualGroup) {
        String user = System.getProperty("user.name");
        String group = groupOf(file).orElse(usualGroup);
        String fix = "root".equals(group)
                ? "Give it to the group %s with a udev rule, run \"sudo adduser %s %1$s\"".formatted(usualGroup, user)
                : "Run \"sudo adduser " + user + " " + group + "\"";
        // Not --group-add: openHAB's image drops such groups when it changes to its user.
        return new GpioException(("The user %s has no permission for %s. %s and restart openHAB. "
                + "In Docker, give the container's group %s the number of this file's group.")
                .formatted(user, file, fix, usualGroup));
    }

    private static Optional<String> groupOf(Path file) {
        try {
            return Optional.of(Files.readAttributes(file, PosixFileAttributes.class).group().getName());
        } catch (IOException e) {
            return Optional.empty();
        }
    }
}
