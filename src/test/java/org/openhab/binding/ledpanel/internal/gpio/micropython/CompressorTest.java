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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;

/** What a step of a 64 x 8 sign costs on the line, and in the board's memory. */
@NonNullByDefault
class CompressorTest {

    private static final int BITS = 8 * 8 * 16;

    private final Random random = new Random(32);

    /** Clocks on pin 0, with data on pin 1. */
    private Program frame(double shareOfOnes) {
        Program program = new Program();
        int level = -1;
        for (int bit = 0; bit < BITS; bit++) {
            int wanted = random.nextDouble() < shareOfOnes ? 1 : 0;
            program.allowPause();
            program.add(50, 0, 0);
            if (wanted != level) {
                program.add(0, wanted, 1);
            }
            program.add(50, 1, 0);
            level = wanted;
        }
        return program;
    }

    @Test
    void theCodebookFollowsThePicturesButSeldomChanges() {
        Compressor compressor = new Compressor(() -> 500);
        // A sign starts dark, which teaches nothing about its text.
        compressor.encode(frame(0));
        List<Piece> pieces = Stream.generate(() -> compressor.encode(frame(0.25))).limit(100).toList();
        assertTrue(pieces.stream().map(Piece::codebook).distinct().count() <= pieces.size() / 20);
        // In the time of one step, 115,200 baud carry 384 characters, and the board must still play them.
        assertTrue(pieces.stream().allMatch(piece -> piece.text().length() < 384 * 2 / 3));
    }

    @Test
    void aBoardWithNoMachineCodeExpandsOnlyAFewStepsAtOnce() {
        Program frame = frame(0.25);
        List<Program> parts = new Compressor(() -> 30_000).encode(frame).parts();
        assertEquals(frame.size(), parts.stream().mapToInt(Program::size).sum());
        // These are 3 ms of steps, and the rest of a clock.
        assertTrue(parts.stream().allMatch(part -> part.size() <= 100 + 2));
    }
}
