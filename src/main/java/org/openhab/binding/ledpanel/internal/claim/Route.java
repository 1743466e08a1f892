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
package org.openhab.binding.ledpanel.internal.claim;

import java.util.Optional;
import java.util.OptionalInt;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.Remote;

/**
 * The way to a chip's lines or to its I²C bus.
 *
 * @param transport the name of a transport, or {@link #AUTO}
 * @param remote empty for this computer
 * @param gpioChip empty for the controller of the pin header
 * @param i2cBus the n of {@code /dev/i2c-n}, for a chip that is not on pins of its own
 */
@NonNullByDefault
public record Route(String transport, Optional<Remote> remote, String gpioChip, OptionalInt i2cBus) {

    public static final String AUTO = "auto";
    public static final String SIMULATOR = "simulator";

    /** To the pin header of this computer. */
    public static Route local(String transport) {
        return new Route(transport, Optional.empty(), "", OptionalInt.empty());
    }

    /** Tells computers apart, and the simulator from all of them. It is empty for this one. */
    public String place() {
        return remote.map(Remote::toString).orElse(SIMULATOR.equals(transport) ? SIMULATOR : "");
    }
}
