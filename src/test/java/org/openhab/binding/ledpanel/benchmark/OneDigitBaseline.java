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
package org.openhab.binding.ledpanel.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;

import com.pi4j.io.gpio.digital.DigitalOutput;

/** The quickest way that libraries offer to change one digit of a TM1638: 24 clocks through Pi4J, with no delays. */
@NonNullByDefault
final class OneDigitBaseline {
    private static final int WRITE_FIXED = 0x44;
    private static final int ADDRESS = 0xC0;

    private final DigitalOutput clock;
    private final DigitalOutput data;
    private final DigitalOutput strobe;

    OneDigitBaseline(CostedOutputs outputs) {
        clock = outputs.output(0);
        data = outputs.output(1);
        strobe = outputs.output(2);
    }

    void show(int digit, int segments) {
        strobe.low();
        send(WRITE_FIXED);
        strobe.high();
        strobe.low();
        send(ADDRESS | 2 * digit);
        send(segments);
        strobe.high();
    }

    private void send(int value) {
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            clock.low();
            data.setState((value >> bit & 1) != 0);
            clock.high();
        }
    }
}
