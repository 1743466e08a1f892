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

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Encodes one chip's programs, by the same codebook for as long as that suits them. A codebook is as long as a sign's
 * whole picture, and the board takes longer to unpack it than to play that, so it must not travel with each step.
 */
@NonNullByDefault
final class Compressor {

    /** A codebook that is learnt from this many programs fits the kind of picture, and not just one picture. */
    private static final int PROGRAMS_TO_LEARN_FROM = 8;
    /** A new codebook is worth its cost once a text is longer than expected by this factor, and by some characters. */
    private static final double TOLERATED_FACTOR = 1.25;
    private static final int TOLERATED_CHARACTERS = 32;

    private final LongSupplier stepNanos;
    private final Deque<Program> recent = new ArrayDeque<>();
    private Optional<Codebook> codebook = Optional.empty();
    /** What the codebook has achieved on the programs that it was learnt from. */
    private double charactersPerStep;

    /** @param stepNanos what the board takes for a step that has no wait */
    Compressor(LongSupplier stepNanos) {
        this.stepNanos = stepNanos;
    }

    Piece encode(Program program) {
        recent.add(program);
        if (recent.size() > PROGRAMS_TO_LEARN_FROM) {
            recent.remove();
        }
        List<Program> parts = program.parts(stepNanos.getAsLong());
        double maxLength = TOLERATED_FACTOR * charactersPerStep * program.size() + TOLERATED_CHARACTERS
                + 2 * parts.size();
        return codebook.filter(known -> known.covers(program)).map(known -> Piece.of(known, parts))
                .filter(piece -> piece.text().length() <= maxLength).orElseGet(() -> Piece.of(learn(), parts));
    }

    private Codebook learn() {
        while (recent.stream().flatMapToInt(program -> Arrays.stream(program.steps())).distinct()
                .count() > Program.MAX_DIFFERENT_STEPS) {
            recent.remove();
        }
        Codebook learnt = Codebook.learn(List.copyOf(recent));
        codebook = Optional.of(learnt);
        charactersPerStep = (double) recent.stream().mapToInt(program -> learnt.encode(program).length()).sum()
                / recent.stream().mapToInt(Program::size).sum();
        return learnt;
    }
}
