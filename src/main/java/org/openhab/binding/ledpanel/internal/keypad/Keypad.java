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
package org.openhab.binding.ledpanel.internal.keypad;

import java.util.List;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Turns key scans into presses, gestures and chords. Not safe for use by several threads. */
@NonNullByDefault
public final class Keypad {
    private final KeypadSettings settings;
    private final Debouncer debouncer;
    private final List<GestureTracker> trackers;
    /** The keys that have been down since the start. They fire nothing until they have been let go once. */
    private long downSinceStart = -1L;
    private long down;
    private long deadline = GestureTracker.NEVER;

    public Keypad(KeypadSettings settings, Consumer<KeyEvent> events) {
        this.settings = settings;
        debouncer = new Debouncer(settings.debounce());
        trackers = settings.map().buttons().stream().map(button -> new GestureTracker(button, settings, events))
                .toList();
    }

    /** Takes the mask of the keys that the chip reports as down. */
    public void scanned(long scan, long now) {
        long believed = debouncer.accept(scan, now);
        downSinceStart &= believed;
        long next = believed & ~downSinceStart;
        if (next != down) {
            move(next, debouncer.changedAt(now));
            deadline = now;
        }
        // A gesture's time does not run out while a change that could end it differently is being confirmed.
        if (now >= deadline && !debouncer.isDeciding()) {
            tick(now);
        }
    }

    /** Takes the news that no scan has differed from the last one before this time. */
    public void stayedUntil(long now) {
        while (deadline < now && !debouncer.isDeciding()) {
            tick(deadline);
        }
    }

    /**
     * Called if a key may have moved unseen before this time. Presses and releases are still reported, but
     * the gestures that the missed move could have changed are dropped.
     */
    public void missedScans(long now) {
        trackers.forEach(tracker -> tracker.dropGesture(now));
        deadline = now;
    }

    /** Whether a change of the keys waits to be confirmed. */
    public boolean isDeciding() {
        return debouncer.isDeciding();
    }

    private void tick(long now) {
        trackers.forEach(tracker -> tracker.tick(now));
        deadline = trackers.stream().mapToLong(GestureTracker::deadline).min().orElse(GestureTracker.NEVER);
    }

    public void setConfirmation(Confirmation confirmation) {
        debouncer.setConfirmation(confirmation);
    }

    /** Takes a scan that made no sense. */
    public void scannedNoise() {
        debouncer.reject();
    }

    /** When to scan next, after a scan at the given time. */
    public long nextScan(long lastScan) {
        if (debouncer.isDeciding()) {
            return lastScan + debouncer.confirmNanos();
        }
        long poll = lastScan + settings.pollInterval().toNanos();
        return deadline > lastScan ? Math.min(poll, deadline) : poll;
    }

    /** When a scan can next decide something, even if no key moves. {@link Long#MAX_VALUE} for never. */
    public long nextDecision(long lastScan) {
        return debouncer.isDeciding() ? lastScan + debouncer.confirmNanos() : deadline;
    }

    /** Whether nothing can happen until a key goes down. */
    public boolean isAtRest() {
        return debouncer.isAtRest() && deadline == GestureTracker.NEVER;
    }

    /** Releases what is down, with no gesture, because the keys can no longer be read. */
    public void releaseAll() {
        trackers.forEach(GestureTracker::abandon);
    }

    private void move(long next, long now) {
        long before = down;
        down = next;
        for (GestureTracker tracker : trackers) {
            if (tracker.isDown() && !tracker.button().isHeldIn(next)) {
                tracker.release(now);
            }
        }
        for (GestureTracker tracker : trackers) {
            Button button = tracker.button();
            if (button.isHeldIn(next) && !button.isHeldIn(before) && (!button.isChord() || forms(button))) {
                tracker.press(now);
                trackers.stream().filter(member -> member.button().isPartOf(button))
                        .forEach(GestureTracker::yieldToChord);
            }
        }
    }

    /** Of nested chords only the largest forms. */
    private boolean forms(Button chord) {
        return canForm(chord) && trackers.stream().map(GestureTracker::button)
                .noneMatch(larger -> chord.isPartOf(larger) && canForm(larger));
    }

    /** A member that has already had its gesture makes no chord. */
    private boolean canForm(Button chord) {
        return chord.isHeldIn(down)
                && trackers.stream().noneMatch(member -> member.button().isPartOf(chord) && member.isHeldLong());
    }
}
