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

/**
 * The least times of an I²C interface, in nanoseconds.
 *
 * @param condition the set-up and the hold of a start or a stop
 * @param busFree from a stop to the next start
 * @param outputDelay from the falling clock until the chip's bit may be read
 * @param briefAcknowledgement whether the datasheet ends the acknowledgement at the ninth rising clock
 */
@NonNullByDefault
public record I2cTiming(int period, int low, int high, int condition, int busFree, int setup, int outputDelay,
        boolean briefAcknowledgement) {
    public Port newPort(I2cDevice device, Journal journal) {
        return new I2cPort(this, device, journal);
    }
}
