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
package org.openhab.binding.ledpanel.internal.chip.max7219;

import java.util.Arrays;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.bus.LatchBus;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/**
 * Encodes for a chain of MAX7219. A pulse of LOAD sets one register in each chip, and not necessarily the same one, so
 * an update takes as many pulses as the chip with the most changes has.
 */
@NonNullByDefault
final class Max7219Driver implements ChipDriver {
    private static final int NO_OPERATION = 0x00;
    private static final int FIRST_GRID = 0x01;
    private static final int DECODE = 0x09;
    private static final int INTENSITY = 0x0A;
    private static final int SCAN_LIMIT = 0x0B;
    private static final int SHUTDOWN = 0x0C;
    private static final int TEST = 0x0F;
    private static final int REGISTERS = 16;
    /** A chip is lit last, once all else is right. */
    private static final int[] ALL_IN_ORDER = { TEST, DECODE, SCAN_LIMIT, INTENSITY, 8, 7, 6, 5, 4, 3, 2, 1, SHUTDOWN };
    private static final int[] ONLY_SHUTDOWN = { SHUTDOWN };
    /** The bits of a to g and the point. */
    private static final int[] SEGMENT_BITS = { 0x40, 0x20, 0x10, 0x08, 0x04, 0x02, 0x01, 0x80 };
    private static final int UNKNOWN = -1;

    private final LatchBus bus;
    private final int[] words;
    /** By chip and register. */
    private final int[][] wanted;
    private final int[][] held;

    Max7219Driver(int chips, LatchBus bus) {
        this.bus = bus;
        words = new int[chips];
        wanted = new int[chips][REGISTERS];
        held = new int[chips][REGISTERS];
    }

    @Override
    public void start(Frame frame) throws GpioException {
        refresh(frame);
    }

    /** The control registers go too, since noise on LOAD can set any of them. */
    @Override
    public void refresh(Frame frame) throws GpioException {
        for (int[] registers : held) {
            Arrays.fill(registers, UNKNOWN);
        }
        take(frame);
        sendChanges(ALL_IN_ORDER);
    }

    @Override
    public void update(Frame frame) throws GpioException {
        take(frame);
        if (!frame.isOn()) {
            sendChanges(ONLY_SHUTDOWN);
        } else if (held[0][SHUTDOWN] == 0) {
            // A chip that has lost power scans one grid only, and would overheat if it were lit like that.
            for (int[] registers : held) {
                registers[SCAN_LIMIT] = UNKNOWN;
            }
        }
        sendChanges(ALL_IN_ORDER);
    }

    private void take(Frame frame) {
        int led = 0;
        for (int[] registers : wanted) {
            for (int grid = 0; grid < Max7219.GRIDS; grid++) {
                int row = 0;
                for (int bit : SEGMENT_BITS) {
                    row |= frame.level(led++) > 0 ? bit : 0;
                }
                registers[FIRST_GRID + grid] = row;
            }
            registers[SCAN_LIMIT] = Max7219.GRIDS - 1;
            registers[INTENSITY] = frame.step();
            registers[SHUTDOWN] = frame.isOn() ? 1 : 0;
        }
    }

    private void sendChanges(int[] registers) throws GpioException {
        while (fillWords(registers)) {
            bus.load(words);
        }
    }

    /** Returns false if no chip has a change left. */
    private boolean fillWords(int[] registers) {
        boolean any = false;
        for (int chip = 0; chip < words.length; chip++) {
            words[chip] = takeChange(chip, registers);
            any |= words[chip] != NO_OPERATION;
        }
        return any;
    }

    private int takeChange(int chip, int[] registers) {
        for (int register : registers) {
            if (held[chip][register] != wanted[chip][register]) {
                held[chip][register] = wanted[chip][register];
                return register << Byte.SIZE | wanted[chip][register];
            }
        }
        return NO_OPERATION;
    }
}
