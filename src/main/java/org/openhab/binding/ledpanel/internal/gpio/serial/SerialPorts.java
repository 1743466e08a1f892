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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** The serial ports of this computer. openHAB and the tool each reach them in their own way. */
@FunctionalInterface
@NonNullByDefault
public interface SerialPorts {

    int BAUD = 115_200;

    /** Opens a port at {@link #BAUD}, with 8 bits, no parity and no flow control. */
    ByteStream open(String name) throws GpioException;
}
