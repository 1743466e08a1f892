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

/** The interface of a MAX7219 chain: bits shift on the rising clock, and each chip takes its word when LOAD rises. */
@NonNullByDefault
final class LoadPort implements Port {
    private static final int PERIOD_NANOS = 100;
    private static final int PHASE_NANOS = 50;
    private static final int SETUP_NANOS = 25;
    private static final int LOAD_HIGH_NANOS = 50;
    private static final int AFTER_LOAD_NANOS = 50;

    private final Max7219Model chain;
    private final Journal journal;
    private long roseAt = LONG_AGO;
    private long fellAt = LONG_AGO;
    private long dataChangedAt = LONG_AGO;
    private long loadRoseAt = LONG_AGO;
    private long loadFellAt = LONG_AGO;
    private long bits;

    LoadPort(Max7219Model chain, Journal journal) {
        this.chain = chain;
        this.journal = journal;
    }

    @Override
    public void sense(long now, int pins, int changed) {
        if ((changed & DATA) != 0) {
            dataChangedAt = now;
        }
        if ((changed & ~pins & SELECT) != 0) {
            journal.requireNanos("LOAD's high time", now - loadRoseAt, LOAD_HIGH_NANOS);
            loadFellAt = now;
            bits = 0;
        }
        if ((changed & pins & CLOCK) != 0) {
            clockRose(now, pins, ((pins ^ changed) & SELECT) != 0);
        } else if ((changed & CLOCK) != 0) {
            journal.requireNanos("The clock's high phase", now - roseAt, PHASE_NANOS);
            fellAt = now;
        }
        if ((changed & pins & SELECT) != 0) {
            loadRoseAt = now;
            chain.load(bits);
        }
    }

    @Override
    public void sampled(long now) {
        // Nothing can be read from this chip.
    }

    @Override
    public boolean pullsLow() {
        return false;
    }

    @Override
    public void handedOver() {
        roseAt = LONG_AGO;
        fellAt = LONG_AGO;
        dataChangedAt = LONG_AGO;
        loadRoseAt = LONG_AGO;
        loadFellAt = LONG_AGO;
    }

    @Override
    public void reset() {
        bits = 0;
        handedOver();
    }

    private void clockRose(long now, int pins, boolean loadWasHigh) {
        journal.requireNanos("The time from the rising LOAD to the clock", now - loadRoseAt, AFTER_LOAD_NANOS);
        if (loadWasHigh) {
            // Another chain's bits. A MAX7221 misses them, so they do not count toward the next load.
            chain.shift((pins & DATA) != 0);
            return;
        }
        journal.requireNanos("The clock period", now - roseAt, PERIOD_NANOS);
        journal.requireNanos("The clock's low phase", now - fellAt, PHASE_NANOS);
        journal.requireNanos("Data set-up", now - dataChangedAt, SETUP_NANOS);
        journal.requireNanos("The time from the falling LOAD to the clock", now - loadFellAt, SETUP_NANOS);
        journal.addClocks(1);
        roseAt = now;
        bits++;
        chain.shift((pins & DATA) != 0);
    }
}
