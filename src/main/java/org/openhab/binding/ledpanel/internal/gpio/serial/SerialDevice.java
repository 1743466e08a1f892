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

import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.Permissions;

/**
 * The device behind the name of a serial port. Serial libraries do not tell why they cannot open one, so the causes are
 * told apart here.
 *
 * @param name what the user has typed
 * @param path what to give to a library: the device file with no link in its path, or on Windows the name itself
 */
@NonNullByDefault
public record SerialDevice(String name, String path) {

    /** Fails if there is no such file, so that no library gets a name that is only a user's text. */
    public static SerialDevice find(String name) throws GpioException {
        if (File.separatorChar == '\\') {
            return new SerialDevice(name, name);
        }
        try {
            return new SerialDevice(name, Path.of(name).toRealPath().toString());
        } catch (IOException | InvalidPathException e) {
            throw missing(name);
        }
    }

    public static GpioException missing(String name) {
        return new NoAnswerException("There is no serial port " + name + ". Plug the board in with a cable that "
                + "carries data, or correct serialPort. In Docker, pass the device to the container.");
    }

    /** The failure for a device that is there, and that a library has refused to open. */
    public GpioException cannotOpen() {
        File device = new File(path);
        return device.exists() && !device.canWrite() ? Permissions.denied(device.toPath(), "dialout") : busy("");
    }

    /** @param advice further sentences, each with a space before it */
    GpioException busy(String advice) {
        return new NoAnswerException("Another program has the serial port " + name
                + ". Close it, for example Thonny or mpremote, or disable the Thing that uses the port." + advice);
    }
}
