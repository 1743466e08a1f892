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
package org.openhab.binding.ledpanel.internal.simulator.port;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The chip behind an I²C interface. */
@NonNullByDefault
public interface I2cDevice {
    /** Hears the first byte of a transfer, and returns whether the chip acknowledges it. */
    boolean addressed(int address, boolean read);

    void written(int value);

    /** The next byte of a read. */
    int nextByte();

    /** A transfer to this chip has ended in a stop. */
    default void stopped() {
    }
}
