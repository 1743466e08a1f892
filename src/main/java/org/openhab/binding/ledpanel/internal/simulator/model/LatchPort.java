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
package org.openhab.binding.ledpanel.internal.simulator.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.simulator.port.Journal;
import org.openhab.binding.ledpanel.internal.simulator.port.Port;

/** The SM16136's interface, where the rising clocks within a latch pulse are the command. The limits are for 5 V. */
@NonNullByDefault
final class LatchPort implements Port {
    /** 30 MHz, rounded up. */
    private static final int PERIOD_NANOS = 34;
    private static final int SETUP_NANOS = 1;
    private static final int DATA_HOLD_NANOS = 3;
    private static final int LATCH_HOLD_NANOS = 7;
    private static final int LATCH_TO_CLOCK_NANOS = 5;
    private static final int CLOCK_TO_OUTPUT_NANOS = 22;
    private static final int LATCH_TO_OUTPUT_NANOS = 32;

    private final Sm16136Model chain;
    private final Journal journal;
    private long roseAt = LONG_AGO;
    private long fellAt = LONG_AGO;
    private long dataChangedAt = LONG_AGO;
    private long latchRoseAt = LONG_AGO;
    private long latchFellAt = LONG_AGO;
    /** Whether the latch is high and the chips saw it rise, which they did not if they had no power then. */
    private boolean inPulse;
    private long edges;
    private long bits;

    LatchPort(Sm16136Model chain, Journal journal) {
        this.chain = chain;
        this.journal = journal;
    }

    @Override
    public void sense(long now, int pins, int changed) {
        if ((changed & DATA) != 0) {
            journal.requireNanos("Data hold", now - roseAt, DATA_HOLD_NANOS);
            dataChangedAt = now;
        }
        if ((changed & pins & SELECT) != 0) {
            latchRoseAt = now;
            inPulse = true;
            edges = 0;
        } else if ((changed & SELECT) != 0) {
            latchFell(now);
        }
        if ((changed & pins & CLOCK) != 0) {
            clockRose(now, (pins & DATA) != 0);
        } else if ((changed & CLOCK) != 0) {
            // The datasheet gives no least phase, but a pulse of no width is none.
            journal.requireNanos("The clock's high phase", now - roseAt, 1);
            fellAt = now;
        }
    }

    @Override
    public void sampled(long now) {
        journal.requireNanos("The time from the rising clock to sampling", now - roseAt, CLOCK_TO_OUTPUT_NANOS);
        journal.requireNanos("The time from the latch to sampling", now - latchFellAt, LATCH_TO_OUTPUT_NANOS);
    }

    @Override
    public boolean pullsLow() {
        return chain.outputIsLow();
    }

    @Override
    public void reset() {
        inPulse = false;
        chain.dropFrame();
        handedOver();
    }

    @Override
    public void handedOver() {
        roseAt = LONG_AGO;
        fellAt = LONG_AGO;
        dataChangedAt = LONG_AGO;
        latchRoseAt = LONG_AGO;
        latchFellAt = LONG_AGO;
        bits = 0;
        chain.abandonFrame();
    }

    private void clockRose(long now, boolean data) {
        journal.requireNanos("The clock period", now - roseAt, PERIOD_NANOS);
        journal.requireNanos("The clock's low phase", now - fellAt, 1);
        journal.requireNanos("Data set-up", now - dataChangedAt, SETUP_NANOS);
        journal.requireNanos("Latch set-up", now - latchRoseAt, SETUP_NANOS);
        journal.requireNanos("The time from the latch to the next clock", now - latchFellAt, LATCH_TO_CLOCK_NANOS);
        journal.addClocks(1);
        roseAt = now;
        edges++;
        bits++;
        chain.shift(data);
    }

    private void latchFell(long now) {
        journal.requireNanos("Latch hold", now - roseAt, LATCH_HOLD_NANOS);
        if (inPulse) {
            chain.command(edges, bits);
        }
        latchFellAt = now;
        inPulse = false;
        bits = 0;
    }
}
