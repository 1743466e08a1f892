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

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;

/** Panels on a board. Their own time is virtual, so a retry comes when a test wants it. The board's is not. */
@NonNullByDefault
public final class BoardBench implements AutoCloseable {

    public static final String TM1638 = "clockPin=2 dataPin=3 strobePin=4";
    /** For tests that are not about silence, so that a busy computer does not pass for a silent board. */
    public static final Duration AMPLE = Duration.ofSeconds(15);

    public final TestBoard board;
    public final Bench bench;
    private final HostClock clock;
    private final String address;
    private final long longestWaitNanos;
    private final List<Rig> rigs = new ArrayList<>();
    private final Map<Rig, SimulatedChip> chips = new HashMap<>();

    public BoardBench(TestBoard board, Duration patience) {
        this(board, patience, "serialPort=" + TestBoard.PORT);
    }

    BoardBench(TestBoard board, Duration patience, String address) {
        this.board = board;
        this.address = address;
        longestWaitNanos = Math.max(patience.toNanos(), 2 * AMPLE.toNanos());
        clock = new HostClock(board, patience);
        bench = new Bench(Bench.START, simulator -> new MicroPythonTransport(board, clock));
    }

    /** A chip's pins, from GPIO2 on. */
    static String pinsOf(ChipType chip) {
        return chip.pinout().required().stream().map(pin -> pin.parameter() + "=" + (2 + pin.ordinal()))
                .collect(Collectors.joining(" ")) + (chip == Parts.SM16136 ? " pwmChannel=8 readbackPin=9" : "");
    }

    /** Wires a chip to the board and starts its panel. Later parameters overrule the board's. */
    public Rig start(ChipType chip, String parameters) {
        String owner = "panel" + rigs.size();
        String[] all = ("transport=micropython " + address + " " + parameters).split(" ");
        Optional<SimulatedChip> wired = board.pins
                .wire(SettingsParser.parse(owner, chip, Bench.parameters(all), List.of()).wiring().peripheral());
        Rig rig = bench.start(owner, chip, List.of(), all);
        rigs.add(rig);
        wired.ifPresent(present -> chips.put(rig, present));
        return rig;
    }

    public SimulatedChip chip(Rig rig) {
        return Objects.requireNonNull(chips.get(rig));
    }

    /** Lets the panels work, with their clock stopped, until something is true. */
    void await(BooleanSupplier condition) {
        assertTrue(Pipe.await(() -> {
            bench.settle();
            return condition.getAsBoolean();
        }, longestWaitNanos), () -> rigs.stream().map(rig -> rig.statuses + " " + rig.events).toList().toString());
    }

    void passOnTheBoard(long millis) {
        long end = board.pins.nanos() + millis * 1_000_000;
        await(() -> board.pins.nanos() > end);
    }

    /** Returns the status of the fault. */
    String awaitOffline(Rig rig) {
        await(() -> !rig.panel.status().isOnline());
        return rig.panel.status().message();
    }

    /**
     * Returns the status that a fault gives a running panel, and checks that it comes within 10 s of the host's clock.
     */
    String statusAfter(Rig rig, Runnable fault) {
        clock.faultBegins();
        fault.run();
        String message = awaitOffline(rig);
        clock.assertStatusWasInTime();
        return message;
    }

    /** The same for a fault that is there when a panel starts. */
    PanelStatus statusAtStart(String pins) {
        clock.faultBegins();
        PanelStatus status = start(Parts.TM1640, pins).panel.status();
        clock.assertStatusWasInTime();
        return status;
    }

    void recover(Rig rig) {
        await(() -> {
            bench.pass(rig.panel.status().isOnline() ? 0 : 1_000);
            return rig.panel.status().isOnline();
        });
    }

    /** Starts a panel of this chip, and checks its LEDs, its last key and all edges. */
    void assertWorks(ChipType chip) {
        Rig rig = start(chip, pinsOf(chip) + " digits=0");
        assertShowsRandomLeds(rig, 1);
        if (chip.hasKeys()) {
            assertReports(rig, chip.keys().name(chip.keys().size() - 1));
        }
        // The board has read the keys in between, which must not have left the chip in another mode.
        assertShowsRandomLeds(rig, 2);
        assertNoBreach();
        assertEquals(0, chip(rig).spoiledWrites());
    }

    /** Lights a random half of the LEDs, and checks that just those shine. */
    void assertShowsRandomLeds(Rig rig, long seed) {
        LedSpace leds = rig.panel.settings().display().leds();
        Random random = new Random(seed);
        Set<String> wanted = leds.driven().stream().filter(led -> random.nextBoolean()).map(leds::name)
                .collect(Collectors.toSet());
        rig.send("leds", String.join(" ", wanted));
        assertEquals(new PanelStatus(PanelStatus.Kind.ONLINE, ""), rig.panel.status());
        assertEquals(wanted, chip(rig).lit().keySet());
    }

    /** Presses a key and lets it go, and checks that just that was reported. */
    void assertReports(Rig rig, String key) {
        passOnTheBoard(rig.panel.settings().chip() == Parts.TM1650 ? 300 : 60);
        rig.events.clear();
        chip(rig).press(key);
        await(() -> !rig.events.isEmpty());
        chip(rig).release(key);
        await(() -> rig.events.contains(key + ":RELEASED"));
        assertEquals(List.of(key + ":PRESSED", key + ":RELEASED"),
                rig.events.stream().filter(event -> !event.contains("_")).toList());
    }

    public void assertNoBreach() {
        chips.values().forEach(chip -> assertEquals(List.of(), chip.breaches()));
    }

    @Override
    public void close() {
        try (board) {
            rigs.forEach(rig -> rig.panel.stop());
        }
    }
}
