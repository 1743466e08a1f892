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
package org.openhab.binding.ledpanel.internal.gpio.gpiomem;

import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** The registers of a Raspberry Pi Zero to 4. */
@NonNullByDefault
final class BcmRegisters implements Registers {
    private static final int SIZE = 0x1000;
    private static final int SET = 0x1C;
    private static final int CLEAR = 0x28;
    private static final int LEVEL = 0x34;
    private static final int OUTPUT = 1;
    /** The alternative for each value of a function field. The datasheet does not number them in order. */
    private static final int[] ALTERNATIVES = { GPIO, GPIO, 5, 4, 0, 1, 2, 3 };

    private final Words words;

    BcmRegisters(Mapper mapper) throws GpioException {
        words = mapper.map(Path.of("/dev/gpiomem"), SIZE);
    }

    @Override
    public void drive(int mask, boolean high) {
        words.write(high ? SET : CLEAR, mask);
    }

    @Override
    public int levels() {
        return words.read(LEVEL);
    }

    @Override
    public boolean isOutput(int line) {
        return function(line) == OUTPUT;
    }

    @Override
    public int alternative(int line) {
        return ALTERNATIVES[function(line)];
    }

    @Override
    public void close() {
        words.close();
    }

    /** Ten lines share a word, with three bits each. */
    private int function(int line) {
        return words.read(line / 10 * Integer.BYTES) >> line % 10 * 3 & 0b111;
    }
}
