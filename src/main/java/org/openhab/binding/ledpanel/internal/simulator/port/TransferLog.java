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

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The latest transfers as text. It reuses its buffers, so a full log makes no garbage. */
@NonNullByDefault
public final class TransferLog {
    private static final int KEPT = 300;
    /** Room for the longest legal transfer: the status of 64 chained chips, each way. */
    private static final int LONGEST = 700;
    private static final String HEX_DIGITS = "0123456789ABCDEF";

    private final Deque<StringBuilder> finished = new ArrayDeque<>();
    private StringBuilder current = new StringBuilder();

    public void addHex(int value, int digits) {
        if (startField()) {
            for (int shift = 4 * (digits - 1); shift >= 0; shift -= 4) {
                current.append(HEX_DIGITS.charAt(value >> shift & 0xF));
            }
        }
    }

    public void addLatchEdges(long edges) {
        if (startField()) {
            current.append("LE").append(edges);
        }
    }

    public void startReply() {
        if (startField()) {
            current.append('<');
        }
    }

    public void finish() {
        if (current.length() > 0) {
            finished.addLast(current);
            current = finished.size() > KEPT ? finished.removeFirst() : new StringBuilder();
            current.setLength(0);
        }
    }

    public List<String> drain() {
        List<String> transfers = finished.stream().map(StringBuilder::toString).toList();
        finished.clear();
        return transfers;
    }

    private boolean startField() {
        if (current.length() >= LONGEST) {
            return false;
        }
        if (current.length() > 0) {
            current.append(' ');
        }
        return true;
    }
}
