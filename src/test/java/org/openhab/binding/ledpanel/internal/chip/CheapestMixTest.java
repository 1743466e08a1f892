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
package org.openhab.binding.ledpanel.internal.chip;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.HashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Random;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** Each change costs what a search through all legal command sequences finds to be the least. */
@NonNullByDefault
class CheapestMixTest {

    /**
     * A point in the search.
     *
     * @param stale a bit for each address that is still wrong
     */
    private record State(int stale, boolean fixed, int bank) {
    }

    @ParameterizedTest
    @CsvSource({ "TM1637,6", "TM1640,8", "TM1638,7" })
    void onOffChips(ChipType type, int addresses) throws GpioException {
        DrivenChip driven = new DrivenChip(type);
        driven.start();
        int lit = 0;
        for (int changed = 0; changed < 1 << addresses; changed++) {
            lit ^= changed;
            for (int address = 0; address < addresses; address++) {
                driven.set(type == Parts.TM1638 ? "G" + (address / 2 + 1) + "S" + (address % 2 * 8 + 1)
                        : "G" + (address + 1) + "S1", lit >> address & 1);
            }
            assertEquals(8 * fewestBytes(new State(changed, false, 0), state -> onOffMoves(state, addresses)),
                    driven.updateClocks(), Integer.toBinaryString(changed));
        }
    }

    @ParameterizedTest
    @CsvSource({ "1,true", "1,false", "2,true" })
    void aip33624(int grids, boolean on) throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624, "grids=" + grids);
        driven.frame.setOutput(on, 7);
        driven.start();
        int addresses = 10 * grids;
        Random random = new Random(grids);
        int lit = 0;
        int bank = 0;
        for (int round = 0; round < 150; round++) {
            int changed = random.nextInt(1 << addresses) & random.nextInt(1 << addresses)
                    | random.nextInt(1 << round % 7);
            changed &= grids == 1 ? -1 : 0b1111_0000_0001_0101_1111;
            lit ^= changed;
            for (int i = 0; i < addresses; i++) {
                driven.set("G" + (i % grids + 1) + "S" + (i / grids + 1), lit >> i & 1);
            }
            State from = new State(changed, driven.chip.registers().getOrDefault("fixedAddress", 0).equals(1), bank);
            long before = driven.chip.clocks();
            for (String transfer : driven.update()) {
                bank = transfer.matches("3[01]") ? transfer.charAt(1) - '0' : bank;
            }
            assertEquals(8 * fewestBytes(from, state -> aip33624Moves(state, grids, on)), driven.chip.clocks() - before,
                    from::toString);
        }
    }

    /** A data command, or an address with one byte or, if incrementing, any number. */
    private static Map<State, Integer> onOffMoves(State state, int addresses) {
        Map<State, Integer> moves = new HashMap<>(Map.of(new State(state.stale, !state.fixed, 0), 1));
        for (int from = 0; from < addresses; from++) {
            for (int length = 1; length <= (state.fixed ? 1 : addresses - from); length++) {
                moves.merge(new State(state.stale & ~((1 << length) - 1 << from), state.fixed, 0), 1 + length,
                        Math::min);
            }
        }
        return moves;
    }

    /** A matrix command, a change of A6, a fixed write in the selected bank, or a sweep from address 0. */
    private static Map<State, Integer> aip33624Moves(State state, int grids, boolean on) {
        Map<State, Integer> moves = new HashMap<>(Map.of(new State(state.stale, !state.fixed, state.bank), 1,
                new State(state.stale, state.fixed, 1 - state.bank), 1));
        int addresses = 10 * grids;
        for (int i = 0; i < addresses; i++) {
            if (state.fixed && state.bank == (i / grids < 8 ? 0 : 1)) {
                moves.merge(new State(state.stale & ~(1 << i), true, state.bank), 2, Math::min);
            } else if (!state.fixed && (!on || i < addresses - 1)) {
                moves.merge(new State(state.stale & -(2 << i), false, state.bank), 2 + i, Math::min);
            }
        }
        return moves;
    }

    /** Dijkstra's search, to any state in which nothing is stale. */
    private static long fewestBytes(State start, Function<State, Map<State, Integer>> moves) {
        PriorityQueue<Map.Entry<State, Integer>> open = new PriorityQueue<>(Map.Entry.comparingByValue());
        Map<State, Integer> best = new HashMap<>();
        open.add(Map.entry(start, 0));
        while (open.element().getKey().stale != 0) {
            Map.Entry<State, Integer> next = open.remove();
            moves.apply(next.getKey()).forEach((state, bytes) -> {
                int total = next.getValue() + bytes;
                if (total < best.getOrDefault(state, Integer.MAX_VALUE)) {
                    best.put(state, total);
                    open.add(Map.entry(state, total));
                }
            });
        }
        return open.element().getValue();
    }
}
