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

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.Type;

/**
 * What an Item has lately done over one plain link. That tells an Item that controls the panel from one that carries a
 * sensor's readings, and a new reading from the echo of a command or of our own update.
 */
@NonNullByDefault
final class LinkHistory {
    /** An echo that takes longer than this will not come, as when an Item has no auto-update. */
    private static final long ECHO_NANOS = Duration.ofSeconds(5).toNanos();
    private static final int MOST_ECHOES = 256;

    private enum Last {
        NOTHING,
        COMMAND,
        READING
    }

    private record Echo(String state, long until) {
    }

    private final Deque<Echo> echoes = new ArrayDeque<>();
    private Last last = Last.NOTHING;
    private boolean refused;

    /** openHAB's auto-update will come back with the command as a state. */
    synchronized void noteCommand(Command command, long now) {
        last = Last.COMMAND;
        expect(command, now);
    }

    /** Takes an update of the Item, and returns false if it is only an echo. */
    synchronized boolean isReading(State state, long now) {
        echoes.removeIf(echo -> now > echo.until());
        Optional<Echo> echo = echoes.stream().filter(expected -> expected.state().equals(comparable(state)))
                .findFirst();
        echo.ifPresent(echoes::remove);
        if (echo.isEmpty()) {
            echoes.clear();
            last = Last.READING;
        }
        return echo.isEmpty();
    }

    /**
     * Whether the Item may get the channel's state. If so, its echo is expected.
     *
     * @param unasked whether it may get it before it has sent any command
     */
    synchronized boolean admits(State state, boolean unasked, long now) {
        boolean admitted = last == Last.COMMAND || unasked && last == Last.NOTHING;
        if (admitted) {
            expect(state, now);
        }
        return admitted;
    }

    /**
     * Takes whether the Item's last reading could be shown, and returns whether this is the first of a run that cannot.
     */
    synchronized boolean startsRefusals(boolean refusal) {
        boolean first = refusal && !refused;
        refused = refusal;
        return first;
    }

    private void expect(Type state, long now) {
        if (echoes.size() == MOST_ECHOES) {
            echoes.removeFirst();
        }
        echoes.addLast(new Echo(comparable(state), now + ECHO_NANOS));
    }

    /** An Item turns ON into 100 if it is a Dimmer, and may change a number's trailing zeros. */
    private static String comparable(Type state) {
        if (state instanceof OnOffType) {
            return state == OnOffType.ON ? "100" : "0";
        }
        return state instanceof DecimalType number && !(state instanceof HSBType)
                ? number.toBigDecimal().stripTrailingZeros().toPlainString()
                : state.toFullString();
    }
}
