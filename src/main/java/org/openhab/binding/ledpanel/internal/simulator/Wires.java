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
package org.openhab.binding.ledpanel.internal.simulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The levels on a controller's wires, one bit for each line offset. Callers synchronize on this object. */
@NonNullByDefault
final class Wires {
    private final List<WiredChip> chips = new ArrayList<>();
    private final List<SimulatedLines> tapped = new ArrayList<>();
    private final RisingLines rising = new RisingLines();
    private Physics physics = Physics.IDEAL;
    private long hostLow;
    private long hostHigh;
    private long hostPullsDown;
    private long chipLow;
    private long chipPullsDown;
    private long reported = -1L;
    private long latestNanos;
    /** The time of the edge that is being passed on. */
    private long instant;

    List<WiredChip> chips() {
        return Collections.unmodifiableList(chips);
    }

    long latestNanos() {
        return latestNanos;
    }

    Physics physics() {
        return physics;
    }

    void setPhysics(Physics newPhysics) {
        physics = newPhysics;
    }

    /** The levels as the chips see them. */
    long levels() {
        return aimedLevels() & ~rising.mask();
    }

    /** The levels once all lines have risen. Low wins a fight, and a line that nobody drives follows its resistor. */
    long aimedLevels() {
        long pulledDown = chipPullsDown | (physics.hasPullUps() ? 0 : hostPullsDown);
        return (hostHigh | ~pulledDown) & ~hostLow & ~chipLow;
    }

    long drivenByHost() {
        return hostLow | hostHigh;
    }

    long drivenHighByHost() {
        return hostHigh;
    }

    void add(WiredChip chip) {
        chips.add(chip);
        settle();
    }

    void remove(WiredChip chip) {
        chips.remove(chip);
        settle();
    }

    void setTapped(SimulatedLines lines, boolean tap) {
        tapped.remove(lines);
        if (tap) {
            tapped.add(lines);
        }
    }

    /** The host sets how it drives some lines and which it pulls down weakly, all in the same instant. */
    void drive(long now, long lines, long low, long high, long pullDown) {
        passRisesUntil(now);
        latestNanos = Math.max(latestNanos, now);
        instant = now;
        setHost(lines, low, high, pullDown);
        rising.aim(now, aimedLevels(), hostHigh, physics);
        tellChips(lines);
    }

    /** The host takes or releases lines. The chips see the edges that this makes, which are nobody's fault. */
    void handOver(long lines, long low, long high) {
        finishRises();
        setHost(lines, low, high, 0);
        rising.aim(latestNanos, aimedLevels(), hostHigh, Physics.IDEAL);
        chips.forEach(chip -> chip.senseHandOver(latestNanos, lines));
        settle();
    }

    boolean sample(long now, long line) {
        passRisesUntil(now);
        for (int i = 0; i < chips.size(); i++) {
            chips.get(i).sampled(now, line);
        }
        return (aimedLevels() & line) != 0 && !rising.isStillLowForHost(now, line);
    }

    /** Lets all lines arrive, as they have long before anyone looks at a chip. */
    void finishRises() {
        passRisesUntil(Long.MAX_VALUE);
    }

    /** Puts the chips' outputs on the wires, and tells the chips and the taps the result. */
    void settle() {
        long wasLow = chipLow;
        long releaseDelay = 0;
        chipLow = 0;
        chipPullsDown = 0;
        // Indexed loops here and below, because an iterator would be garbage on every edge.
        for (int i = 0; i < chips.size(); i++) {
            WiredChip chip = chips.get(i);
            chipLow |= chip.linesPulledLow();
            chipPullsDown |= chip.linesPulledDown();
            if ((wasLow & chip.wiring().output()) != 0) {
                releaseDelay = Math.max(releaseDelay, chip.releaseDelayNanos());
            }
        }
        long levels = aimedLevels();
        // What the host has changed is under way already, so any new rise is one that a chip has let go.
        rising.aim(instant + releaseDelay, levels, hostHigh, physics);
        for (int i = 0; i < chips.size(); i++) {
            chips.get(i).follow();
        }
        long changed = levels ^ reported;
        reported = levels;
        for (int i = 0; i < tapped.size(); i++) {
            tapped.get(i).report(changed, levels);
        }
    }

    private void passRisesUntil(long nanos) {
        while (rising.mask() != 0 && rising.nextArrival() <= nanos) {
            instant = rising.nextArrival();
            tellChips(rising.arrive(instant));
        }
    }

    private void tellChips(long lines) {
        for (int i = 0; i < chips.size(); i++) {
            chips.get(i).sense(instant, lines);
        }
        settle();
    }

    private void setHost(long lines, long low, long high, long pullDown) {
        hostLow = hostLow & ~lines | low & lines;
        hostHigh = hostHigh & ~lines | high & lines;
        hostPullsDown = hostPullsDown & ~lines | pullDown & lines;
    }
}
