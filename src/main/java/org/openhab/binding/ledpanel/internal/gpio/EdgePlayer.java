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
package org.openhab.binding.ledpanel.internal.gpio;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Plays transfers on this computer's lines, with one call for each step. A wait counts from the end of the call that
 * made the last edge, since only then is that edge surely on the wire.
 */
@NonNullByDefault
public final class EdgePlayer implements Carrier {
    private final Lines bus;
    private final Optional<Lines> strobe;
    private final Ticker ticker;

    private long lastEdge;
    private long lastClockEdge;
    private long lastRiseBegun;
    private long lastRiseDone;

    public EdgePlayer(Lines bus, Optional<Lines> strobe, Ticker ticker) {
        this.bus = bus;
        this.strobe = strobe;
        this.ticker = ticker;
        lastEdge = ticker.nanos();
        lastClockEdge = lastEdge;
    }

    @Override
    public void carry(Transfer transfer) throws GpioException {
        int index = 0;
        try {
            while (index < transfer.size() && transfer.firstUnmet() == Transfer.NONE) {
                play(transfer, index);
                index++;
            }
        } finally {
            transfer.setStepsDone(index);
        }
    }

    private void play(Transfer transfer, int index) throws GpioException {
        Transfer.Step step = transfer.step(index);
        long wait = transfer.waitNanos(index);
        if (step == Transfer.Step.RISE) {
            rise(wait, transfer.clock());
            return;
        }
        int lines = transfer.lines(index);
        int levels = transfer.levels(index);
        ticker.waitUntil(lastEdge + wait);
        if (step == Transfer.Step.SET) {
            bus.write(lines, levels);
            lastEdge = ticker.nanos();
            lastClockEdge = (lines & Transfer.CLOCK) == 0 ? lastClockEdge : lastEdge;
        } else if (step == Transfer.Step.STROBE) {
            strobe.orElseThrow().write(lines, levels);
            lastEdge = ticker.nanos();
        } else if (step == Transfer.Step.DATA_MODE) {
            bus.setMode(lines, levels == 0 ? LineMode.PUSH_PULL : LineMode.OPEN_DRAIN);
            lastEdge = ticker.nanos();
        } else {
            transfer.storeSample(index, bus.read(lines));
        }
    }

    private void rise(long wait, ClockRecord record) throws GpioException {
        long begun = ticker.waitUntil(lastEdge + Math.max(lastClockEdge + wait - lastEdge, wait / 2));
        bus.write(Transfer.CLOCK, Transfer.CLOCK);
        lastEdge = ticker.nanos();
        lastClockEdge = lastEdge;
        record.add(lastEdge - lastRiseDone, lastEdge - lastRiseBegun);
        lastRiseBegun = begun;
        lastRiseDone = lastEdge;
    }
}
