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
package org.openhab.binding.ledpanel.internal.channel.kind;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.KeyDialog;
import org.openhab.binding.ledpanel.internal.channel.KeyHost;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.StillScene;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.Codes;

/** Collects the digits of one code channel, checks them, and shows the verdict. */
@NonNullByDefault
final class CodeEntry implements KeyDialog {
    private static final long ENTRY_TIMEOUT = 10 * Moment.SECOND;
    private static final long VERDICT_NANOS = 2 * Moment.SECOND;

    /**
     * What the display says about the last code.
     *
     * @param messages how many there had been before. A rule's answer to the code replaces the verdict
     */
    private record Verdict(String text, long since, long messages) {
    }

    private final String channel;
    private final CodeChannel.Pad pad;
    private final CodeLock lock;
    private final KeyHost host;
    /** One longer than any code, so that an entry that is too long matches none. */
    private final byte[] entered = new byte[Codes.LONGEST + 1];
    private int length;
    private long lastKey;
    private Optional<Verdict> verdict = Optional.empty();

    CodeEntry(String channel, CodeChannel.Pad pad, CodeLock lock, KeyHost host) {
        this.channel = channel;
        this.pad = pad;
        this.lock = lock;
        this.host = host;
    }

    @Override
    public boolean uses(Button key) {
        return pad.digits().contains(key)
                || Stream.of(pad.enter(), pad.clear(), pad.back()).anyMatch(Optional.of(key)::equals);
    }

    /** Nobody looks at a door's display before they type. */
    @Override
    public boolean needsDisplay() {
        return false;
    }

    @Override
    public boolean isOpen() {
        return length > 0 || verdict.isPresent();
    }

    /** Forgets an entry that was left unfinished. */
    @Override
    public long tick(long now) {
        if (now >= lastKey + ENTRY_TIMEOUT) {
            clear();
        }
        verdict = verdict.filter(shown -> length == 0 && now < shown.since() + VERDICT_NANOS
                && shown.messages() == host.messages().soFar());
        return length > 0 ? lastKey + ENTRY_TIMEOUT
                : verdict.map(shown -> shown.since() + VERDICT_NANOS).orElse(Moment.NEVER);
    }

    /** The verdict, or a dash for each digit as far as there is room. */
    @Override
    public Optional<Scene> overlay(long now) {
        Window whole = host.settings().surface();
        return verdict.filter(shown -> whole.takesText())
                .<Scene> map(shown -> new TextScene(whole, shown.text(), Align.LEFT, shown.since()))
                .or(() -> IntStream.iterate(length, count -> count > 0, count -> count - 1)
                        .mapToObj(count -> whole.shape("-".repeat(count), Align.LEFT))
                        .filter(cells -> cells.length == whole.width()).findFirst()
                        .map(cells -> new StillScene(whole, cells, "-".repeat(length))));
    }

    @Override
    public void press(Button key, long now) {
        int digit = pad.digits().indexOf(key);
        if (digit >= 0) {
            length = Math.min(length + 1, entered.length);
            entered[length - 1] = (byte) ('0' + digit);
            lastKey = now;
        } else if (pad.back().filter(key::equals).isPresent() && length > 0) {
            entered[--length] = 0;
            lastKey = now;
        } else if (pad.clear().filter(key::equals).isPresent()) {
            clear();
        }
        if (length > 0 && pad.enter().map(key::equals).orElseGet(() -> pad.codes().lengths().contains(length))) {
            check(now);
            clear();
        }
    }

    private void check(long now) {
        // During a lock the code is not even looked at, so trying codes then teaches nothing.
        Optional<String> name = lock.isLocked(now) ? Optional.empty() : pad.codes().match(entered);
        if (name.isPresent()) {
            lock.rightCode();
            announce(name.get() + ":ACCEPTED", "YES", now);
            host.trigger(AcceptedChannel.idFor(channel), name.get());
            return;
        }
        if (!lock.isLocked(now)) {
            lock.wrongCode(now);
        }
        announce(lock.isLocked(now) ? "LOCKED" : "REJECTED", lock.isLocked(now) ? "LOC" : "Err", now);
    }

    private void announce(String event, String text, long now) {
        host.trigger(channel, event);
        verdict = Optional.of(new Verdict(text, now, host.messages().soFar()));
    }

    private void clear() {
        Arrays.fill(entered, (byte) 0);
        length = 0;
    }
}
