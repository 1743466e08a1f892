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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.simulator.port.ByteReceiver;
import org.openhab.binding.ledpanel.internal.simulator.port.Journal;
import org.openhab.binding.ledpanel.internal.simulator.port.Port;

/** The AiP1624 and the chips that share its commands. */
@NonNullByDefault
final class OnOffModel implements Model, ByteReceiver {
    private static final int[] PULSE_SIXTEENTHS = { 1, 2, 4, 10, 11, 12, 13, 14 };
    private static final int ARGUMENT = 0x3F;
    private static final int READ_KEYS = 0x02;
    private static final int FIXED_ADDRESS = 0x04;
    private static final int TEST_MODE = 0x08;
    private static final int DISPLAY_ON = 0x08;
    private static final int STEP = 0x07;

    /** What the latest data command allows. */
    private enum Access {
        UNSET,
        WRITE,
        READ
    }

    private final OnOffPart part;
    private final Journal journal;
    private final Random random;
    private final Keys keys;
    private final int[] ram;
    private final BitSet written = new BitSet();
    private Access access = Access.UNSET;
    private boolean modeSet;
    private int grids;
    private boolean on;
    private int step;
    private boolean fixedAddress;
    private int address;
    private boolean addressed;
    private boolean hasData;

    OnOffModel(OnOffPart part, Journal journal, Random random) {
        this.part = part;
        this.journal = journal;
        this.random = random;
        this.keys = new Keys(part.keys());
        this.ram = new int[part.mostGrids() * part.bytesPerGrid()];
    }

    @Override
    public Port newPort() {
        return part.format().newPort(this, journal);
    }

    @Override
    public void powerUp() {
        Arrays.setAll(ram, i -> random.nextInt(0x100));
        written.clear();
        keys.rearm();
        access = Access.UNSET;
        modeSet = !part.hasModes();
        grids = part.mostGrids();
        on = false;
        step = 0;
        fixedAddress = false;
        address = 0;
    }

    @Override
    public int command(int command) {
        addressed = false;
        hasData = false;
        switch (command & ~ARGUMENT) {
            case 0x00 -> setMode(command);
            case 0x40 -> {
                setAccess(command);
                if (access == Access.READ) {
                    return part.keys().bytes();
                }
            }
            case 0x80 -> setDisplay(command);
            default -> setAddress(command);
        }
        keys.rearm();
        return 0;
    }

    @Override
    public long reply() {
        return keys.read();
    }

    @Override
    public void data(int value) {
        if (access == Access.READ) {
            journal.breach("Data comes after a read command, with no write command between");
        } else if (!addressed) {
            journal.breach("Data follows a command that is no address");
        } else if (address >= ram.length) {
            journal.breach("Data goes past the last address");
        } else {
            store(value);
        }
    }

    @Override
    public Map<String, Integer> lit() {
        return Grid.lit(grids, Integer.SIZE, this::level);
    }

    @Override
    public double intensity(String led) {
        return Grid.level(led, grids, Integer.SIZE, this::level) * PULSE_SIXTEENTHS[step]
                / (double) PULSE_SIXTEENTHS[STEP];
    }

    @Override
    public int brightnessStep() {
        return step;
    }

    @Override
    public int[] ram() {
        return ram.clone();
    }

    @Override
    public int scannedGrids() {
        return grids;
    }

    @Override
    public Map<String, Number> registers() {
        return Map.of("on", on ? 1 : 0, "fixedAddress", fixedAddress ? 1 : 0, "pulseSixteenths",
                PULSE_SIXTEENTHS[step]);
    }

    @Override
    public Keys keys() {
        return keys;
    }

    private void setMode(int command) {
        if (!part.hasModes()) {
            journal.breach(command, "sets a mode, and this chip has none");
            return;
        }
        requireOnly(part.modeBits(), command);
        int wanted = Math.min(part.fewestGrids() + (command & part.modeBits()), part.mostGrids());
        if (wanted != grids) {
            turnOff();
        }
        grids = wanted;
        modeSet = true;
    }

    private void setAccess(int command) {
        requireOnly(READ_KEYS | FIXED_ADDRESS | TEST_MODE, command);
        if ((command & TEST_MODE) != 0) {
            journal.breach(command, "sets the test bit");
        }
        access = (command & READ_KEYS) == 0 ? Access.WRITE : Access.READ;
        fixedAddress = (command & FIXED_ADDRESS) != 0;
        if (access == Access.READ && part.keys().bytes() == 0) {
            journal.breach(command, "reads keys, and this chip scans none");
        }
    }

    private void setDisplay(int command) {
        requireOnly(DISPLAY_ON | STEP, command);
        step = command & STEP;
        if ((command & DISPLAY_ON) == 0) {
            turnOff();
            return;
        }
        on = true;
        if (!modeSet) {
            journal.breachOfOrder("The display is turned on before the mode is set");
        } else if (showsUnwrittenRam()) {
            journal.breachOfOrder("The display is turned on before the RAM is written");
        } else if (access != Access.UNSET) {
            journal.setHostUnaware(false);
        }
    }

    private void setAddress(int command) {
        address = command & ARGUMENT;
        addressed = true;
        if (address >= ram.length) {
            journal.breach(command, "sets an address past the last");
        }
    }

    private void store(int value) {
        if (access == Access.UNSET) {
            journal.breachOfOrder("Data comes before any data command");
        }
        if (fixedAddress && hasData) {
            journal.breach("A second byte overwrites the first at a fixed address");
        }
        hasData = true;
        ram[address] = value;
        written.set(address);
        if (!fixedAddress) {
            address++;
        }
    }

    private void turnOff() {
        if (on && !lit().isEmpty()) {
            journal.countBlackout();
        }
        on = false;
    }

    private void requireOnly(int meaningful, int command) {
        if ((command & ARGUMENT & ~meaningful) != 0) {
            journal.breach(command, "sets a bit that must be 0");
        }
    }

    private boolean showsUnwrittenRam() {
        int segments = part.segmentsWith(grids);
        for (int i = written.nextClearBit(0); i < grids * part.bytesPerGrid(); i = written.nextClearBit(i + 1)) {
            if (segments >> Byte.SIZE * (i % part.bytesPerGrid()) != 0) {
                return true;
            }
        }
        return false;
    }

    private int level(int grid, int segment) {
        if (!on || (part.segmentsWith(grids) >> segment & 1) == 0) {
            return 0;
        }
        return ram[grid * part.bytesPerGrid() + segment / Byte.SIZE] >> segment % Byte.SIZE & 1;
    }
}
