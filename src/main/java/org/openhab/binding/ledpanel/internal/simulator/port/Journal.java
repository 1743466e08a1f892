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
package org.openhab.binding.ledpanel.internal.simulator.port;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What one chip has seen: breaches, counts and transfers, in bounded memory. */
@NonNullByDefault
public final class Journal {
    private static final int KEPT_BREACHES = 100;

    private final List<String> breaches = new ArrayList<>();
    private final TransferLog transfers = new TransferLog();
    private long totalBreaches;
    private boolean hostUnaware;
    private boolean excusing;
    private long clocks;
    private long blackouts;
    private long spoiledWrites;

    public void breach(String what) {
        if (!excusing && totalBreaches++ < KEPT_BREACHES) {
            breaches.add(what);
        }
    }

    /** A breach by a command that is wrong in some way of its own. */
    public void breach(int command, String what) {
        breach(String.format(Locale.ROOT, "Command %02X %s", command, what));
    }

    /** A breach only for a host that can know the chip's state, which it cannot after a loss of power. */
    public void breachOfOrder(String what) {
        if (!hostUnaware) {
            breach(what);
        }
    }

    public void requireNanos(String what, long nanos, long least) {
        if (nanos < least) {
            breach(what + " is " + nanos + " ns; the least is " + least + " ns");
        }
    }

    /** True from a loss of power until the host has set the chip up again. */
    public void setHostUnaware(boolean unaware) {
        hostUnaware = unaware;
    }

    /** Makes edges without recording breaches: those of claiming or freeing lines, which no driver can avoid. */
    public void excuse(Runnable edges) {
        excusing = true;
        edges.run();
        excusing = false;
    }

    public void addClocks(int count) {
        clocks += count;
    }

    public void countBlackout() {
        blackouts++;
    }

    public void countSpoiledWrite() {
        spoiledWrites++;
    }

    public List<String> breaches() {
        List<String> all = new ArrayList<>(breaches);
        if (totalBreaches > KEPT_BREACHES) {
            all.add(totalBreaches + " breaches in all");
        }
        return all;
    }

    public long clocks() {
        return clocks;
    }

    public long blackouts() {
        return blackouts;
    }

    public long spoiledWrites() {
        return spoiledWrites;
    }

    public TransferLog transfers() {
        return transfers;
    }
}
