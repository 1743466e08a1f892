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
package org.openhab.binding.ledpanel.internal.display.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/**
 * The messages that cover the display, in the order in which they get it. A higher priority comes first. Within one
 * priority the timed messages come first, the oldest leading, since an endless one would never make way for them. The
 * endless ones then take turns, the newest leading, so that an old notice cannot hide a new alarm.
 */
@NonNullByDefault
public final class MessageQueue implements Layer {
    /** The time of a message that stays until it is ended. */
    public static final long ENDLESS = Moment.NEVER;

    private static final int MAX_WAITING = 32;
    private static final long MIN_TURN_NANOS = 5 * Moment.SECOND;
    /** A timed message that has been out of view for this long is out of date, unless it was to stay for longer. */
    private static final long WAIT_TIMEOUT = 600 * Moment.SECOND;

    /** Which of two messages is given up when the queue is full: the one that comes first by this. */
    private static final Comparator<Message> BY_IMPORTANCE = Comparator.comparingInt(Message::priority)
            .thenComparing(Message::isEndless);

    /**
     * One message.
     *
     * @param name empty if it cannot be replaced
     * @param nanos how long it must be in view, or {@link #ENDLESS}
     */
    public record Message(String name, String text, int priority, long nanos) {
        boolean isEndless() {
            return nanos == ENDLESS;
        }
    }

    /** A message in the queue. */
    private static final class Entry {
        private Message message;
        private Scene scene;
        /** What is left of its time in view, or for an endless message of its turn. */
        private long nanosLeft;
        /** When it was last in view, or else when it came. */
        private long lastSeen;

        Entry(Message message, Scene scene, long now) {
            this.message = message;
            this.scene = scene;
            nanosLeft = fullTime();
            lastSeen = now;
        }

        long fullTime() {
            return message.isEndless() ? Math.max(MIN_TURN_NANOS, scene.passNanos()) : message.nanos();
        }

        long outdatedAt() {
            return message.isEndless() ? Moment.NEVER : lastSeen + Math.max(WAIT_TIMEOUT, nanosLeft);
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    /** The message whose time is running. There is none while the display is dark or something lies over it. */
    private Optional<Entry> inView = Optional.empty();

    /** Adds a message, or replaces the one of its name. Returns whether it is the first in the queue. */
    public boolean add(Message message, Scene scene, long now) {
        passTime(now);
        Optional<Entry> old = find(message.name());
        if (old.isPresent() && BY_IMPORTANCE.compare(old.get().message, message) == 0) {
            replace(old.get(), message, scene, now);
            return old.get().equals(entries.get(0));
        }
        old.ifPresentOrElse(entries::remove, () -> makeRoomFor(message));
        int place = (int) entries.stream().map(entry -> entry.message)
                .filter(other -> other.priority() == message.priority() ? !other.isEndless()
                        : other.priority() > message.priority())
                .count();
        entries.add(place, new Entry(message, scene, now));
        return place == 0;
    }

    /** Ends the message of this name, or with an empty name the first. Returns whether there was one. */
    public boolean end(String name, long now) {
        // The name is looked up first. A key that ends the message in view must not hit one whose turn is only due.
        boolean found = (name.isEmpty() ? entries.stream().findFirst() : find(name)).map(entries::remove).orElse(false);
        passTime(now);
        return found;
    }

    /**
     * Lets the time of the first message run, or stops it. It must be called after each change of the queue.
     *
     * @param isVisible whether someone at the panel could read a message now
     * @return when it must be called again
     */
    public long update(boolean isVisible, long now) {
        passTime(now);
        Optional<Entry> first = isVisible && !entries.isEmpty() ? Optional.of(entries.get(0)) : Optional.empty();
        if (!first.equals(inView)) {
            inView = first;
            first.ifPresent(entry -> {
                entry.scene = entry.scene.startingAt(now);
                entry.lastSeen = now;
            });
        }
        long due = inView.filter(entry -> !entry.message.isEndless() || placeBehindEqualsOf(entry) > 1)
                .map(entry -> now + entry.nanosLeft).orElse(Moment.NEVER);
        for (Entry entry : entries) {
            due = Math.min(due, entry.outdatedAt());
        }
        return due;
    }

    /** Lays the messages out anew, for the display of an edited Thing. */
    public void redraw(Function<String, Scene> scenes) {
        entries.forEach(entry -> entry.scene = scenes.apply(entry.message.text()));
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    /** Whether someone at the panel can read a message, as of the last {@link #update}. */
    public boolean isInView() {
        return inView.isPresent();
    }

    @Override
    public List<Scene> scenes(Moment now) {
        return entries.isEmpty() ? List.of() : List.of(entries.get(0).scene);
    }

    public void clear() {
        entries.clear();
    }

    /**
     * The new message keeps the place of the old one, and an endless one also what is left of its turn. Otherwise a
     * message that is replaced every second would never let the others have the display.
     */
    private void replace(Entry entry, Message message, Scene scene, long now) {
        entry.scene = scene.following(entry.scene);
        entry.message = message;
        entry.nanosLeft = message.isEndless() ? entry.nanosLeft : message.nanos();
        entry.lastSeen = now;
    }

    private void makeRoomFor(Message message) {
        if (entries.size() <= MAX_WAITING) {
            return;
        }
        // Of several that are equally unimportant, this finds the one that would have come last.
        Entry least = entries.stream()
                .reduce((one, later) -> BY_IMPORTANCE.compare(one.message, later.message) < 0 ? one : later)
                .orElseThrow();
        if (BY_IMPORTANCE.compare(least.message, message) >= 0) {
            throw new InvalidInputException(MAX_WAITING + " messages are waiting, which is the limit; "
                    + "send fewer or shorter ones, give this one a higher priority, or call clear()");
        }
        entries.remove(least);
    }

    /** Takes the time since the last call off the message in view, and removes the messages that are over. */
    private void passTime(long now) {
        inView = inView.filter(entries::contains);
        inView.ifPresent(entry -> {
            entry.nanosLeft -= now - entry.lastSeen;
            entry.lastSeen = now;
            if (entry.nanosLeft <= 0) {
                endTurnOf(entry);
            }
        });
        entries.removeIf(entry -> now >= entry.outdatedAt());
    }

    private void endTurnOf(Entry entry) {
        entries.remove(entry);
        if (entry.message.isEndless()) {
            entry.nanosLeft = entry.fullTime();
            entries.add(placeBehindEqualsOf(entry), entry);
        }
    }

    /** The index behind all messages of this one's priority. */
    private int placeBehindEqualsOf(Entry entry) {
        return (int) entries.stream().filter(other -> other.message.priority() >= entry.message.priority()).count();
    }

    private Optional<Entry> find(String name) {
        return entries.stream().filter(entry -> !name.isEmpty() && name.equals(entry.message.name())).findFirst();
    }
}
