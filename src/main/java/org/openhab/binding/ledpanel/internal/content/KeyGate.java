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

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.LongPredicate;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.KeyDialog;
import org.openhab.binding.ledpanel.internal.channel.KeyUser;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.keypad.KeyMap;

/**
 * The one place that decides whether a press counts for the jobs that keys have on the panel. A press does not count
 * if it becomes part of a chord, nor if the display cannot be read and the job needs it. All who use a key then hear
 * of a press that counts.
 */
@NonNullByDefault
final class KeyGate {
    private final List<Button> chords;
    private final LongPredicate isReadable;
    private final Sleep sleep;
    private final List<KeyUser> users;
    /** The one that last got a press comes first, so that it is on top of the display. */
    private final List<KeyDialog> dialogs;

    private final WakingPress wakingPress = new WakingPress();
    private final Set<Button> down = new HashSet<>();
    /**
     * The buttons that are down and could still become part of a chord, each with whether the display could be read
     * when it went down. Such a press is put off until the button comes up, or is held too long to start a chord.
     */
    private final Map<Button, Boolean> undecided = new LinkedHashMap<>();

    /** @param isReadable whether the display can be read at a time, leaving its sleep aside */
    KeyGate(KeyMap keys, LongPredicate isReadable, Sleep sleep, List<KeyDialog> dialogs, List<KeyUser> others) {
        chords = keys.named().stream().filter(Button::isChord).toList();
        this.isReadable = isReadable;
        this.sleep = sleep;
        this.dialogs = new ArrayList<>(dialogs);
        users = Stream.<KeyUser> concat(dialogs.stream(), others.stream()).toList();
    }

    /** Takes an event of the keypad, and returns what the Thing's trigger channels are to fire for it. */
    Optional<KeyEvent> accept(KeyEvent event, long now) {
        Optional<KeyEvent> fired = wakingPress.filter(event, sleep.isAsleep());
        Button button = event.button();
        sleep.wake(now);
        if (event.action() == KeyAction.PRESSED) {
            down.add(button);
            press(button, fired.isPresent() && isReadable.test(now), now);
        } else if (event.action() == KeyAction.LONG_PRESSED) {
            decide(button, now);
        } else if (event.action() == KeyAction.RELEASED) {
            down.remove(button);
            decide(button, now);
            users.stream().filter(user -> user.uses(button)).forEach(user -> user.release(button, now));
        }
        return fired;
    }

    /** Lets the dialogs do what is due, and returns when more is. */
    long tick(long now) {
        long due = Moment.NEVER;
        for (KeyDialog dialog : dialogs) {
            due = Math.min(due, dialog.tick(now));
        }
        return due;
    }

    /** What the open dialogs show, from the top. */
    List<Scene> overlays(long now) {
        return hasOpenDialog() ? dialogs.stream().flatMap(dialog -> dialog.overlay(now).stream()).toList() : List.of();
    }

    boolean hasOpenDialog() {
        for (KeyDialog dialog : dialogs) {
            if (dialog.isOpen()) {
                return true;
            }
        }
        return false;
    }

    boolean isInUse() {
        return !down.isEmpty() || hasOpenDialog();
    }

    private void press(Button button, boolean wasReadable, long now) {
        undecided.keySet().removeIf(member -> member.isPartOf(button));
        // Someone who types fast presses the next key before the last is up. The two must count in that order.
        undecided.keySet().stream().filter(
                earlier -> chords.stream().noneMatch(chord -> earlier.isPartOf(chord) && button.isPartOf(chord)))
                .toList().forEach(earlier -> decide(earlier, now));
        undecided.put(button, wasReadable);
        if (chords.stream().noneMatch(button::isPartOf)) {
            decide(button, now);
        }
    }

    /** The button can no longer become part of a chord. If its press is still undecided, it is passed on now. */
    private void decide(Button button, long now) {
        Boolean wasReadable = undecided.remove(button);
        if (wasReadable == null) {
            return;
        }
        boolean isSeen = wasReadable && isReadable.test(now);
        List<KeyUser> hearing = users.stream().filter(user -> user.uses(button) && (isSeen || !user.needsDisplay()))
                .toList();
        if (!hearing.isEmpty()) {
            // The press comes first, so that it acts on what was in view and not on what a closing dialog uncovers.
            hearing.forEach(user -> user.press(button, now));
            dialogs.stream().filter(dialog -> !hearing.contains(dialog)).forEach(dialog -> dialog.interrupt(now));
            dialogs.sort(Comparator.comparing(dialog -> !hearing.contains(dialog)));
        }
    }
}
