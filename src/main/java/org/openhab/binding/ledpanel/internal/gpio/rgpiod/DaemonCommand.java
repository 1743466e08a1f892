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

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The daemon's commands that we use, with their numbers from its {@code rgpiod.h}. */
@NonNullByDefault
enum DaemonCommand {
    /** Takes the n of {@code /dev/gpiochipn}, and gives a handle. */
    OPEN_CHIP(10),
    /** Takes handle, flags and line. */
    CLAIM_INPUT(12),
    /** Takes handle, flags, line and level. */
    CLAIM_OUTPUT(13),
    /** Takes handle and line. */
    FREE_LINE(15),
    /** Takes handle and line, and gives the level. */
    READ(19),
    /** Takes handle, line and level. */
    WRITE(20),
    /** Takes a handle, and sends the number of lines, a name and a label. */
    CHIP_INFO(31),
    /** Takes handle and line, and sends the line, its flags, its name and its holder. */
    LINE_INFO(32),
    /** Takes handle and line, and gives its flags. It takes as long as a write, and changes nothing. */
    LINE_MODE(33),
    /** Takes bus, address and flags, and gives a handle. */
    OPEN_I2C(40),
    /** Takes handle and count, and sends the bytes. */
    READ_I2C(42),
    /** Takes a handle and the bytes. */
    WRITE_I2C(43),
    /** Takes microseconds. */
    DELAY(113),
    /** Takes our salt, a dot and the user's name, and sends the daemon's salt. */
    USER(131),
    /** Takes the hash of the salts and the secret. */
    PASSWORD(132),
    /** Needs no permission and changes nothing. */
    VERSION(140);

    private final short number;

    DaemonCommand(int number) {
        this.number = (short) number;
    }

    short number() {
        return number;
    }
}
