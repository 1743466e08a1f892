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
package org.openhab.binding.ledpanel.internal.tool.map;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.KeySpace;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;
import org.openhab.binding.ledpanel.internal.tool.map.search.Mode;
import org.openhab.binding.ledpanel.internal.tool.map.search.Search;

/** A made-up panel on the simulated chip. It has whatever the user describes, and the seed decides how it is wired. */
@NonNullByDefault
public record StandIn(Target target, Simulator simulator, long seed) {

    private static final int KEYS = 4;
    /** One scan notices a key, the next confirms it, and one is spare. */
    private static final int SCANS_TO_SEE_A_KEY = 3;

    /** The kinds of wiring that panels have. */
    private enum Style {
        COMMON_CATHODE,
        COMMON_ANODE,
        SCATTERED
    }

    /** For each part its LED. If the chip has too few, the last points get {@link Search#DEAD}. */
    List<Integer> wiring(Survey survey) {
        Random random = random();
        List<Part> parts = survey.parts();
        List<Mode> roomy = target.modes().stream()
                .filter(mode -> mode.leds().size() >= Math.min(parts.size(), target.mostLeds())).toList();
        List<Integer> free = shuffled(roomy.get(random.nextInt(roomy.size())).leds().stream(), random);
        int row = target.leds().rowLength();
        List<Integer> grids = shuffled(free.stream().map(led -> led - led % row), random);
        List<Integer> segments = shuffled(free.stream().map(led -> led % row), random);
        Style style = Style.values()[random.nextInt(Style.values().length)];
        List<Integer> digitLines = style == Style.COMMON_ANODE ? segments : grids;
        List<Integer> segmentLines = style == Style.COMMON_ANODE ? grids : segments;
        boolean regular = style != Style.SCATTERED && survey.digits() <= digitLines.size()
                && survey.type().segments() + (survey.points() ? 1 : 0) <= segmentLines.size();
        boolean joinedDots = random.nextBoolean();

        Map<Part, Integer> leds = new HashMap<>();
        for (Part part : parts) {
            if (regular && (part.kind() == Part.Kind.SEGMENT || part.kind() == Part.Kind.POINT)) {
                leds.put(part, digitLines.get(part.group()) + segmentLines.get(part.place()));
            }
        }
        free.removeAll(leds.values());
        int previous = Search.DEAD;
        for (Part part : parts.stream().filter(part -> !leds.containsKey(part)).sorted(Comparator.comparing(Part::kind))
                .toList()) {
            if (!joinedDots || part.kind() != Part.Kind.COLON || part.place() == 0) {
                previous = free.isEmpty() ? Search.DEAD : free.remove(free.size() - 1);
            }
            leds.put(part, previous);
        }
        return parts.stream().map(part -> leds.getOrDefault(part, Search.DEAD)).toList();
    }

    /** The parts that shine now. The light comes from the simulated chip, so it is what went over the wires. */
    List<Integer> litParts(List<Integer> wiring) {
        Set<String> lit = chip().lit().keySet();
        return IntStream.range(0, wiring.size())
                .filter(part -> wiring.get(part) != Search.DEAD && lit.contains(target.leds().name(wiring.get(part))))
                .boxed().toList();
    }

    /** The addresses of its keys, from left to right. */
    List<String> keys() {
        KeySpace keys = target.readsKeys() ? target.chip().keys() : KeySpace.NONE;
        return shuffled(IntStream.range(0, keys.size()).boxed(), random()).stream().limit(KEYS).map(keys::name)
                .toList();
    }

    /** Presses one of its keys for as long as the panel needs to notice. */
    void tap(int key, Projector projector) throws GpioException, InterruptedException {
        String address = keys().get(key);
        // A key that is down at the first scan counts as stuck.
        projector.awaitKeyScans(1);
        chip().press(address);
        try {
            projector.awaitKeyScans(SCANS_TO_SEE_A_KEY);
        } finally {
            chip().release(address);
        }
        projector.awaitKeyScans(SCANS_TO_SEE_A_KEY);
    }

    private SimulatedChip chip() {
        return simulator.chip(Target.OWNER).orElseThrow();
    }

    private Random random() {
        // Random's first numbers are much alike for seeds like 1, 2 and 3, so the seed is mixed first.
        return new Random(new SplittableRandom(seed).nextLong());
    }

    private static List<Integer> shuffled(Stream<Integer> numbers, Random random) {
        List<Integer> list = new ArrayList<>(numbers.distinct().sorted().toList());
        Collections.shuffle(list, random);
        return list;
    }
}
