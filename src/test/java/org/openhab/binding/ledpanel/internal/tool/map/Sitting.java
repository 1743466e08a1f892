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

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedMatrix;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.tool.PanelSpec;
import org.openhab.binding.ledpanel.internal.tool.map.search.Question;
import org.openhab.binding.ledpanel.internal.tool.map.search.Search;

/** A user who maps a made-up panel on the simulator, in virtual time. */
@NonNullByDefault
final class Sitting {
    final Bench bench = new Bench();
    final Target target;
    final Projector projector;
    final StandIn standIn;
    final Wizard wizard;
    /** The truth: each part's LED. */
    List<Integer> wiring = List.of();
    final List<Question> asked = new ArrayList<>();

    Sitting(Target target, long seed) throws GpioException, InterruptedException {
        this.target = target;
        projector = new Projector(target, bench.host);
        projector.start();
        standIn = new StandIn(target, bench.simulator, seed);
        wizard = new Wizard(target, projector);
    }

    /** Takes a chip and its parameters as on the command line. */
    static Target target(String words) {
        return Target.of(PanelSpec.parse(List.of(words.split(" "))).withDefault(PanelSpec.TRANSPORT, "simulator"));
    }

    /** Fills the first page in, with fields like {@code digits=6}. The panel gets the stand-in's random wiring. */
    Sitting describe(String... fields) {
        wizard.enter(Arrays.stream(fields).map(field -> field.split("=", 2))
                .collect(Collectors.toMap(sides -> sides[0], sides -> sides[1])));
        wizard.next();
        wiring = new ArrayList<>(standIn.wiring(wizard.page().survey()));
        return this;
    }

    /** Gives the parts these LEDs, with a dash for one that is dead. */
    Sitting wired(String addresses) {
        LedSpace inAnyMode = target.leds() instanceof LedMatrix matrix ? new LedMatrix(matrix.chip(), matrix.scans())
                : target.leds();
        wiring = Typed.words(addresses).stream()
                .flatMap(word -> "-".equals(word) ? Stream.of(Search.DEAD) : inAnyMode.parseItem(word).stream())
                .toList();
        assertEquals(wizard.page().survey().parts().size(), wiring.size());
        return this;
    }

    /** The parts that light at any time during one round of the pattern. */
    Set<Integer> watch() {
        Set<Integer> seen = new HashSet<>();
        for (int tick = 0; tick < Math.max(1, wizard.slides().ticksPerRound()); tick++) {
            seen.addAll(litNow());
            wizard.slides().tick();
        }
        return seen;
    }

    List<Integer> litNow() {
        assertDoesNotThrow(projector::flush);
        return standIn.litParts(wiring);
    }

    /** Answers one pattern, wrongly about the given parts. */
    void answer(Integer... slips) {
        asked.add(wizard.page().search().question().orElseThrow());
        assertTrue(asked.size() < 60, "The questions do not end");
        Set<Integer> marks = watch();
        for (Integer slip : slips) {
            if (!marks.remove(slip)) {
                marks.add(slip);
            }
        }
        wizard.mark(marks);
        wizard.next();
    }

    Sitting answerAll() {
        while (wizard.page().step() == Page.Step.LOOK) {
            answer();
        }
        return this;
    }

    void press(String address, String name) {
        SimulatedChip chip = bench.simulator.chip(Target.OWNER).orElseThrow();
        bench.pass(100);
        chip.press(address);
        bench.pass(200);
        chip.release(address);
        bench.pass(200);
        wizard.collectKeys();
        wizard.nameKey(address, name);
    }

    /** Answers what is left truthfully, and confirms. */
    ThingText finish() {
        answerAll();
        while (wizard.page().step() != Page.Step.RESULT) {
            wizard.next();
        }
        assertEquals(List.of(), bench.simulator.chip(Target.OWNER).orElseThrow().breaches());
        return wizard.result();
    }
}
