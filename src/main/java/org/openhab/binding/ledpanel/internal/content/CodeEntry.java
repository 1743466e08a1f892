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
package org.openhab.binding.ledpanel.internal.content;

import java.util.Arrays;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.Codes;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;

/** Collects the digits of one code channel, checks them, and locks the channel after wrong ones. */
@NonNullByDefault
final class CodeEntry {
    private static final long PATIENCE = 10 * Moment.SECOND;
    private static final int FAILURES_TO_LOCK = 3;
    private static final long FIRST_LOCK = 30 * Moment.SECOND;
    private static final long LONGEST_LOCK = 15 * 60 * Moment.SECOND;
    /** Enough to pass the longest lock. */
    private static final int MOST_DOUBLINGS = 8;

    private final String channel;
    private final ChannelSettings.ForCode settings;
    private final PanelMemory memory;
    /** One longer than any code, so that an entry that is too long matches none. */
    private final byte[] entered = new byte[Codes.LONGEST + 1];
    private int length;
    private long lastKey;

    CodeEntry(String channel, ChannelSettings.ForCode settings, PanelMemory memory) {
        this.channel = channel;
        this.settings = settings;
        this.memory = memory;
    }

    /** The digits so far. */
    int length() {
        return length;
    }

    void press(Button key, long now, News news) {
        int digit = settings.digits().indexOf(key);
        if (digit >= 0) {
            length = Math.min(length + 1, entered.length);
            entered[length - 1] = (byte) ('0' + digit);
            lastKey = now;
        } else if (key.equals(settings.enter()) && length > 0) {
            news.events().add(new News.Event(channel, check(now)));
            clear();
        } else if (settings.clear().filter(key::equals).isPresent()) {
            clear();
        }
    }

    /** Forgets an entry that was left unfinished, and else returns when it will. */
    long tick(long now) {
        if (now >= lastKey + PATIENCE) {
            clear();
        }
        return length == 0 ? Moment.NEVER : lastKey + PATIENCE;
    }

    private String check(long now) {
        PanelMemory.Lock lock = memory.lock(channel);
        if (now < lock.until()) {
            // The code is not even looked at, so trying codes during a lock teaches nothing.
            return "LOCKED";
        }
        Optional<String> name = settings.codes().match(entered);
        if (name.isPresent()) {
            memory.setLock(channel, PanelMemory.Lock.OPEN);
            return name.get() + ":ACCEPTED";
        }
        int failures = Math.min(lock.failures() + 1, FAILURES_TO_LOCK + MOST_DOUBLINGS);
        boolean locks = failures >= FAILURES_TO_LOCK;
        memory.setLock(channel, new PanelMemory.Lock(failures,
                locks ? now + Math.min(LONGEST_LOCK, FIRST_LOCK << failures - FAILURES_TO_LOCK) : 0));
        return locks ? "LOCKED" : "REJECTED";
    }

    private void clear() {
        Arrays.fill(entered, (byte) 0);
        length = 0;
    }
}
