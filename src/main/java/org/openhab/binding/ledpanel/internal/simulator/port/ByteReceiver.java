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

/** Takes the bytes of a transfer: one command, then data. */
@NonNullByDefault
public interface ByteReceiver {
    /** Returns the number of bytes that the chip sends back. */
    int command(int command);

    void data(int value);

    /** The bytes to send back, the first in the lowest bits. Asked once, after a command that has a reply. */
    default long reply() {
        return 0;
    }

    /** A transfer begins. */
    default void selected() {
    }

    /** Tells the time between two rising clocks of a transfer. */
    default void clockPeriod(long nanos) {
    }
}
