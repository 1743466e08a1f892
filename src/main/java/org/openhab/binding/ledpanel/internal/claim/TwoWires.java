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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.LineMode;
import org.openhab.binding.ledpanel.internal.gpio.Lines;
import org.openhab.binding.ledpanel.internal.gpio.Transfer;

/** A clock and a data line that were claimed apart, as lines 0 and 1. */
@NonNullByDefault
record TwoWires(TappedLines clock, TappedLines data) implements Lines {

    @Override
    public void write(int mask, int levels) throws GpioException {
        if ((mask & Transfer.CLOCK) != 0) {
            data.traceReleased();
            clock.write(1, levels);
        }
        if ((mask & Transfer.DATA) != 0) {
            data.write(1, levels >> Transfer.DATA_LINE);
        }
    }

    @Override
    public boolean read(int line) throws GpioException {
        return (line == Transfer.CLOCK_LINE ? clock : data).read(0);
    }

    @Override
    public void setMode(int line, LineMode mode) throws GpioException {
        (line == Transfer.CLOCK_LINE ? clock : data).setMode(0, mode);
    }

    @Override
    public void close() {
        clock.close();
        data.close();
    }
}
