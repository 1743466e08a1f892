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

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Steps as the player takes them: each does one thing to one pin, after a wait. */
@NonNullByDefault
final class Program {

    /** The player's actions, after 0 and 1, which set that level. */
    static final int READ = 2;
    static final int LATE = 3;
    static final int MODE = 4;

    private static final int PIN_SHIFT = 3;
    private static final int WAIT_SHIFT = 9;
    private static final int NANOS_PER_UNIT = 16;

    // The player's bounds.
    static final int MAX_DIFFERENT_STEPS = 64;
    private static final int MAX_STEPS = 4_096;
    private static final int MAX_CHARACTERS = 1_400;
    private static final long MAX_WAIT_NANOS = 100_000_000;

    /** The board reads keys between the parts of a program, so this is about how late a read can be. */
    private static final long PART_NANOS = 3_000_000;

    /** The steps before which the player may pause. */
    private final BitSet pauses = new BitSet();
    private int[] steps = new int[256];
    private int size;

    void add(long waitNanos, int action, int pin) {
        append((int) ((waitNanos + NANOS_PER_UNIT - 1) / NANOS_PER_UNIT) << WAIT_SHIFT | pin << PIN_SHIFT | action);
    }

    void addAll(Program other) {
        Arrays.stream(other.steps, 0, other.size).forEach(this::append);
    }

    private void append(int step) {
        if (size == steps.length) {
            steps = Arrays.copyOf(steps, 2 * size);
        }
        steps[size++] = step;
    }

    /** Lets the player pause before the next step, to read the keys of a chip on other pins. */
    void allowPause() {
        pauses.set(size);
    }

    int size() {
        return size;
    }

    int[] steps() {
        return Arrays.copyOf(steps, size);
    }

    /** How many samples the steps take. */
    int samples() {
        return (int) Arrays.stream(steps, 0, size).map(Program::actionOf)
                .filter(action -> action == READ || action == LATE).count();
    }

    /** Cuts the program into pieces that each bring their own codebook. Most programs are one. */
    List<Piece> pieces() {
        return pieces(piece -> Piece.of(Codebook.learn(List.of(piece)), List.of(piece)));
    }

    /** Halves the program until the player takes each piece in one request. */
    List<Piece> pieces(Function<Program, Piece> encoder) {
        if (size == 0) {
            return List.of();
        }
        if (size <= MAX_STEPS && Arrays.stream(steps, 0, size).distinct().count() <= MAX_DIFFERENT_STEPS
                && Arrays.stream(steps, 0, size).mapToLong(Program::waitOf).sum() <= MAX_WAIT_NANOS) {
            Piece piece = encoder.apply(this);
            if (piece.withCodebook().length() <= MAX_CHARACTERS) {
                return List.of(piece);
            }
        }
        return Stream.of(slice(0, size / 2), slice(size / 2, size)).flatMap(half -> half.pieces(encoder).stream())
                .toList();
    }

    /**
     * Cuts the program at some of its pauses, into parts of a few milliseconds.
     *
     * @param stepNanos what the board takes for a step that has no wait
     */
    List<Program> parts(long stepNanos) {
        List<Program> parts = new ArrayList<>();
        int begin = 0;
        long nanos = 0;
        for (int index = 0; index < size; index++) {
            if (nanos >= PART_NANOS && pauses.get(index)) {
                parts.add(slice(begin, index));
                begin = index;
                nanos = 0;
            }
            nanos += Math.max(stepNanos, waitOf(steps[index]));
        }
        parts.add(slice(begin, size));
        return parts;
    }

    private Program slice(int from, int to) {
        Program slice = new Program();
        slice.steps = Arrays.copyOfRange(steps, from, to);
        slice.size = to - from;
        slice.pauses.or(pauses.get(from, to));
        return slice;
    }

    /** In nanoseconds. A step that samples lateness has its limit in that place, and does not wait. */
    private static long waitOf(int step) {
        return actionOf(step) == LATE ? 0 : (long) (step >>> WAIT_SHIFT) * NANOS_PER_UNIT;
    }

    private static int actionOf(int step) {
        return step & (1 << PIN_SHIFT) - 1;
    }
}
