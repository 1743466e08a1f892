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

/** The registers of a Raspberry Pi 5, whose pins are on the RP1 chip at the far end of a PCIe link. */
@NonNullByDefault
final class Rp1Registers implements Registers {
    private static final int SIZE = 0x30000;
    private static final int OUTPUT_ENABLE = 0x10004;
    private static final int LEVEL = 0x10008;
    private static final int SET = 0x12000;
    private static final int CLEAR = 0x13000;
    private static final int BANK_SIZE = 0x4000;
    private static final int[] FIRST_LINE_OF_BANK = { 0, 28, 34 };
    private static final int FUNCTION_GPIO = 5;
    private static final int LAST_FUNCTION = 8;

    private final Words words;

    Rp1Registers(Mapper mapper) throws GpioException {
        words = mapper.map(Path.of("/dev/gpiomem0"), SIZE);
    }

    @Override
    public void drive(int mask, boolean high) {
        words.write(high ? SET : CLEAR, mask);
        // The link holds writes back and then delivers them in a burst, without their waits. A read forces them out.
        words.read(LEVEL);
    }

    @Override
    public int levels() {
        return words.read(LEVEL);
    }

    @Override
    public boolean isOutput(int line) {
        return function(line) == FUNCTION_GPIO && (words.read(OUTPUT_ENABLE) >> line & 1) != 0;
    }

    @Override
    public int alternative(int line) {
        int function = function(line);
        return function == FUNCTION_GPIO || function > LAST_FUNCTION ? GPIO : function;
    }

    @Override
    public void close() {
        words.close();
    }

    /** Each line has a status word, and then a control word with the function in its lowest five bits. */
    private int function(int line) {
        int bank = FIRST_LINE_OF_BANK.length - 1;
        while (line < FIRST_LINE_OF_BANK[bank]) {
            bank--;
        }
        return words.read(bank * BANK_SIZE + (2 * (line - FIRST_LINE_OF_BANK[bank]) + 1) * Integer.BYTES) & 0x1F;
    }
}
