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
package org.openhab.binding.ledpanel.internal.handler;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/**
 * What an Item has lately done over one plain link. That tells an Item that controls the panel from one that carries a
 * sensor's readings, and a new reading from the echo of a command or of our own update.
 */
@NonNullByDefault
final class LinkHistory {
    private enum Last {
        NOTHING,
        COMMAND,
        READING
    }

    private final Echoes echoes = new Echoes();
    private Last last = Last.NOTHING;
    private boolean refused;

    /** openHAB's auto-update will come back with the command as a state. */
    synchronized void noteCommand(Command command, long now) {
        last = Last.COMMAND;
        echoes.expect(command, now);
    }

    /** Takes an update of the Item, and returns false if it is only an echo. */
    synchronized boolean isReading(State state, long now) {
        if (echoes.absorbs(state, now)) {
            return false;
        }
        last = Last.READING;
        return true;
    }

    /**
     * Whether the Item may get the channel's state. If so, its echo is expected.
     *
     * @param unasked whether it may get it before it has sent any command
     */
    synchronized boolean admits(State state, boolean unasked, long now) {
        boolean admitted = last == Last.COMMAND || unasked && last == Last.NOTHING;
        if (admitted) {
            echoes.expect(state, now);
        }
        return admitted;
    }

    /** Takes whether the Item's last reading was refused, and returns whether this is the first of such a run. */
    synchronized boolean startsRefusals(boolean refusal) {
        boolean first = refusal && !refused;
        refused = refusal;
        return first;
    }
}
