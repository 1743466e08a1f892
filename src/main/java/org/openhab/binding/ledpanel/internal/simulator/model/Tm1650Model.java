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
package org.openhab.binding.ledpanel.internal.simulator.model;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.Random;
import java.util.function.LongSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.simulator.port.I2cDevice;
import org.openhab.binding.ledpanel.internal.simulator.port.I2cTiming;
import org.openhab.binding.ledpanel.internal.simulator.port.Journal;
import org.openhab.binding.ledpanel.internal.simulator.port.Port;

/** The TM1650, after version 2.1 of its datasheet. The key of KIn and DIGm is KnKSm. */
@NonNullByDefault
final class Tm1650Model implements Model, I2cDevice {
    private static final I2cTiming TIMING = new I2cTiming(250, 100, 100, 100, 100, 30, 100, true);
    private static final int DIGITS = 4;
    private static final int LEVELS = 8;
    // The commands, without the bits that choose a digit or that do not matter.
    private static final int CONTROL = 0x48;
    private static final int READ_KEY = 0x49;
    private static final int DIGIT = 0x68;
    private static final int FREE_BITS = 0x06;

    private static final int ON = 0x01;
    private static final int STANDBY = 0x04;
    private static final int SEVEN_SEGMENTS = 0x08;
    private static final int RESERVED = 0x82;
    private static final int PRESSED = 0x40;
    private static final int CODE_AT_POWER_UP = 0x2E;
    /** Two of the quickest scans. */
    private static final long KEY_NANOS = 40_000_000;

    private final Journal journal;
    private final Random random;
    private final Keys keys = new Keys(KeyMatrix.TM1650);
    private final KeyTimer timer;
    private final int[] ram = new int[DIGITS];
    private final BitSet written = new BitSet();
    private int control;
    private int keyCode;
    private int command;
    private int dataBytes;

    Tm1650Model(Journal journal, Random random, LongSupplier time) {
        this.journal = journal;
        this.random = random;
        timer = new KeyTimer(time);
    }

    @Override
    public Port newPort() {
        return TIMING.newPort(this, journal);
    }

    @Override
    public void powerUp() {
        Arrays.setAll(ram, i -> random.nextInt(0x100));
        written.clear();
        control = 0;
        keyCode = CODE_AT_POWER_UP;
    }

    @Override
    public boolean addressed(int address, boolean read) {
        command = address << 1 | (read ? 1 : 0);
        dataBytes = 0;
        return command == CONTROL || (command & ~FREE_BITS) == READ_KEY || (command & ~FREE_BITS) == DIGIT;
    }

    @Override
    public void written(int value) {
        if (++dataBytes > 1) {
            return;
        }
        if (command == CONTROL) {
            setControl(value);
        } else {
            int digit = (command & FREE_BITS) >> 1;
            ram[digit] = value;
            written.set(digit);
        }
    }

    @Override
    public int nextByte() {
        dataBytes++;
        long down = isScanning() ? timer.downFor(KEY_NANOS) : 0;
        // KI1 with KI2 on one DIG line wins over any single key, and else the lowest code does.
        long pairs = down & down >> DIGITS & 0xF;
        if (pairs != 0) {
            keyCode = 0x7C + Long.numberOfTrailingZeros(pairs);
        } else if (down != 0) {
            int key = Long.numberOfTrailingZeros(down);
            keyCode = 0x44 + 8 * (key / DIGITS) + key % DIGITS;
        } else {
            keyCode &= ~PRESSED;
        }
        return keyCode;
    }

    @Override
    public void stopped() {
        if (dataBytes != 1) {
            journal.breach(command, "has " + dataBytes + " data bytes; each command has one");
        }
    }

    @Override
    public Keys keys() {
        return keys;
    }

    @Override
    public void keysMoved() {
        timer.follow(keys.read());
    }

    @Override
    public Map<String, Integer> lit() {
        return Grid.lit(DIGITS, Byte.SIZE, this::level);
    }

    @Override
    public double intensity(String led) {
        return Grid.level(led, DIGITS, Byte.SIZE, this::level) * (brightnessStep() + 1.0) / LEVELS;
    }

    @Override
    public int brightnessStep() {
        int code = control >> 4 & 7;
        return (code == 0 ? LEVELS : code) - 1;
    }

    @Override
    public int[] ram() {
        return ram.clone();
    }

    @Override
    public int scannedGrids() {
        return DIGITS;
    }

    @Override
    public Map<String, Number> registers() {
        return Map.of("on", control & ON, "control", control);
    }

    private void setControl(int value) {
        if ((value & RESERVED) != 0) {
            journal.breach(CONTROL, "sets a bit that must be 0");
        }
        boolean wasLit = !lit().isEmpty();
        if (!isScanning()) {
            timer.restart(-1L);
        }
        control = value;
        if (!isScanning()) {
            if (wasLit) {
                journal.countBlackout();
            }
        } else if (written.cardinality() == DIGITS) {
            journal.setHostUnaware(false);
        } else {
            journal.breachOfOrder("The display is turned on before the RAM is written");
        }
    }

    private boolean isScanning() {
        return (control & (ON | STANDBY)) == ON;
    }

    private int level(int digit, int segment) {
        boolean driven = isScanning() && (segment < 7 || (control & SEVEN_SEGMENTS) == 0);
        return driven ? ram[digit] >> segment & 1 : 0;
    }
}
