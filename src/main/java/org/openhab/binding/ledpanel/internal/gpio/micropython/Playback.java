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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.ReentrantLock;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** Has a board play programs, in the requests that its version of the player understands. Any thread may call it. */
@NonNullByDefault
final class Playback {

    private final Link link;
    /** The definition of the codebook that the player has in each slot, or an empty text. */
    private final String[] codebooks;
    /** The slot of each compressor, with the one that has waited longest first. */
    private final Map<Compressor, Integer> slots = new LinkedHashMap<>(16, 0.75f, true);
    /** Held from a codebook to the request that uses it. It is fair, so that a sign leaves other Things their turn. */
    private final ReentrantLock turn = new ReentrantLock(true);
    private final AtomicLong busyPins = new AtomicLong();

    /** @param slots how many codebooks the board has room for */
    Playback(Link link, int slots) {
        this.link = link;
        codebooks = new String[slots];
        Arrays.fill(codebooks, "");
    }

    /**
     * Plays a program.
     *
     * @param pins a mask of the pins that watches must keep off until the program is done
     * @param keepBusy whether they must do so until the next program too
     */
    Samples play(Program program, Compressor compressor, long pins, boolean keepBusy) throws GpioException {
        // The first player keeps no codebook, and plays each request without a pause.
        boolean first = link.version() == Link.FIRST_VERSION;
        List<Piece> pieces = first ? program.pieces() : program.pieces(compressor::encode);
        Samples samples = new Samples();
        for (int index = 0; index < pieces.size(); index++) {
            Piece piece = pieces.get(index);
            long staying = keepBusy || index < pieces.size() - 1 ? pins : 0;
            turn.lock();
            try {
                String fields = first ? piece.withCodebook() : define(compressor, piece) + " " + piece.text();
                long busy = busyPins.updateAndGet(before -> before & ~pins | staying);
                String[] answers = link.ask("t " + Long.toHexString(busy) + " " + fields).split(",", -1);
                for (int part = 0; part < piece.parts().size(); part++) {
                    samples.add(answers[part], piece.parts().get(part).samples());
                }
            } finally {
                turn.unlock();
            }
        }
        return samples;
    }

    /** Lets watches use a pin again, from the next program on. */
    void free(int pin) {
        busyPins.updateAndGet(busy -> busy & ~(1L << pin));
    }

    /** Makes sure that the player has the piece's codebook, and returns its slot. */
    private int define(Compressor compressor, Piece piece) throws GpioException {
        Integer own = slots.get(compressor);
        int slot = own != null ? own
                : slots.size() < codebooks.length ? slots.size()
                        : Objects.requireNonNull(slots.remove(slots.keySet().iterator().next()));
        slots.put(compressor, slot);
        String definition = piece.codebook().definition();
        if (!definition.equals(codebooks[slot])) {
            // If the player refuses the new codebook, it has dropped the old one too.
            codebooks[slot] = "";
            link.ask("d " + slot + " " + definition);
            codebooks[slot] = definition;
        }
        return slot;
    }
}
