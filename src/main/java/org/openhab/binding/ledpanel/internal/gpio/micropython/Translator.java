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
package org.openhab.binding.ledpanel.internal.gpio.micropython;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Lines;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Rise;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Transfer;

/** Turns one chip's transfers into programs for the player, and the player's samples into the transfers' results. */
@NonNullByDefault
final class Translator {

    /**
     * The player cannot wait for a line, so a rise is timed by a row of samples. Their pauses grow with the time gone
     * by, and add up to {@link Rise#LONGEST_NANOS}.
     */
    private static final long[] RISE_PAUSES = IntStream.range(-8, 36)
            .mapToLong(sample -> sample < 0 ? 0 : 512L << sample / 4).toArray();
    /** An interrupt makes such a rise look quicker than it is, so the slower of two counts. */
    private static final int RISES = 2;
    /** The board's clock counts whole microseconds. */
    private static final long TICK_NANOS = 1_000;

    private final Board board;
    private final Lines bus;
    private final Optional<Lines> strobe;

    Translator(Board board, Lines bus, Optional<Lines> strobe) {
        this.board = board;
        this.bus = bus;
        this.strobe = strobe;
    }

    Program programOf(Transfer transfer) {
        Program program = new Program();
        // Only within a transfer is it known which level a line has: other chips and watches use it in between.
        int known = 0;
        int levels = 0;
        long sinceEdge = 0;
        boolean clocked = false;
        for (int index = 0; index < transfer.size(); index++) {
            Transfer.Step step = transfer.step(index);
            int lines = transfer.lines(index);
            // A transfer's wait counts from the last edge, and the player's from the last step.
            long wait = Math.max(0, transfer.waitNanos(index) - sinceEdge);
            sinceEdge = step == Transfer.Step.SAMPLE || step == Transfer.Step.EXPECT ? sinceEdge + wait : 0;
            clocked &= !isStop(transfer, index);
            // A chip that minds a stalled clock may be kept waiting only between two exchanges.
            if (!transfer.clock().watchesForStalls() || index > 0 && isStop(transfer, index - 1)) {
                program.allowPause();
            }
            switch (step) {
                case SET -> {
                    int changed = lines & (~known | levels ^ transfer.levels(index));
                    // A step that changes nothing is there for its wait.
                    addWrites(program, wait, changed == 0 ? Integer.lowestOneBit(lines) : changed,
                            transfer.levels(index));
                    known |= lines;
                    levels = levels & ~lines | transfer.levels(index) & lines;
                }
                case RISE -> {
                    if (!clocked) {
                        addStallCheck(program, transfer);
                    }
                    addWrites(program, wait, Transfer.CLOCK, Transfer.CLOCK);
                    addStallCheck(program, transfer);
                    clocked = true;
                    known &= ~Transfer.CLOCK;
                }
                case STROBE -> program.add(wait, transfer.levels(index), strobe.orElseThrow().spec(0).offset());
                case SAMPLE, EXPECT -> program.add(wait, Program.READ, pin(lines));
                case DATA_MODE -> {
                    program.add(wait, Program.MODE + Board.modeOf(transfer.mode(index)), pin(lines));
                    known &= ~Transfer.DATA;
                }
                case TIME_RISE -> {
                    addRises(program, wait);
                    known &= ~Transfer.DATA;
                }
            }
        }
        return program;
    }

    void store(Samples samples, Transfer transfer) {
        boolean clocked = false;
        boolean wasLate = false;
        for (int index = 0; index < transfer.size(); index++) {
            Transfer.Step step = transfer.step(index);
            clocked &= !isStop(transfer, index);
            if (step == Transfer.Step.SAMPLE || step == Transfer.Step.EXPECT) {
                transfer.storeSample(index, samples.next());
            } else if (step == Transfer.Step.TIME_RISE) {
                transfer.storeRise(slowestRise(samples));
            } else if (step == Transfer.Step.RISE) {
                boolean watched = transfer.clock().watchesForStalls();
                if (watched && !clocked) {
                    samples.next();
                }
                boolean late = watched && samples.next();
                // The time is read just after an edge. A stall between the two belongs to the next period.
                transfer.clock().add(0, late || clocked && wasLate ? transfer.clock().stallNanos() : 0);
                clocked = true;
                wasLate = late;
            }
        }
        transfer.setStepsDone(transfer.size());
    }

    /** Data that moves under a high clock ends an exchange. The pause until the next one is no stall. */
    private static boolean isStop(Transfer transfer, int index) {
        return index > 0 && transfer.step(index - 1) == Transfer.Step.RISE && transfer.step(index) == Transfer.Step.SET
                && transfer.lines(index) == Transfer.DATA;
    }

    private void addWrites(Program program, long waitNanos, int mask, int levels) {
        for (int rest = mask; rest != 0; rest &= rest - 1) {
            int line = Integer.numberOfTrailingZeros(rest);
            program.add(rest == mask ? waitNanos : 0, levels >> line & 1, pin(line));
        }
    }

    private void addStallCheck(Program program, Transfer transfer) {
        if (transfer.clock().watchesForStalls()) {
            program.add(transfer.clock().stallNanos() - TICK_NANOS, Program.LATE, pin(Transfer.CLOCK_LINE));
        }
    }

    private void addRises(Program program, long waitNanos) {
        for (int rise = 0; rise < RISES; rise++) {
            addWrites(program, 0, Transfer.DATA, 0);
            addWrites(program, waitNanos, Transfer.DATA, Transfer.DATA);
            for (long pause : RISE_PAUSES) {
                program.add(pause, Program.READ, pin(Transfer.DATA_LINE));
            }
        }
    }

    private Rise slowestRise(Samples samples) {
        int lastLow = -1;
        for (int i = 0; i < RISES * RISE_PAUSES.length; i++) {
            lastLow = samples.next() ? lastLow : Math.max(lastLow, i % RISE_PAUSES.length);
        }
        if (lastLow == RISE_PAUSES.length - 1) {
            return Rise.STAYS_LOW;
        }
        // The player adds an eighth to a pause. It times one by its clock, which costs a tick and two more calls.
        long most = Arrays.stream(RISE_PAUSES, 0, lastLow + 2)
                .map(pause -> board.readNanos() + (pause == 0 ? 0 : pause * 8 / 7 + TICK_NANOS + 2 * board.readNanos()))
                .sum();
        return new Rise(lastLow < 0 ? Rise.NEVER_LOW : Arrays.stream(RISE_PAUSES, 0, lastLow + 1).sum(), most);
    }

    private int pin(int line) {
        return bus.spec(line).offset();
    }
}
