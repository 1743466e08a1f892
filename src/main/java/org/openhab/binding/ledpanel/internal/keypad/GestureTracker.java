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

import java.time.Duration;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Follows one button through its presses, and gives one event for each gesture. */
@NonNullByDefault
final class GestureTracker {
    static final long NEVER = Long.MAX_VALUE;

    private enum State {
        UP,
        FIRST_PRESS,
        AWAITING_SECOND,
        SECOND_PRESS,
        HELD_LONG,
        /** Down as part of a chord, which has the gesture. */
        IN_CHORD,
        /** Down, but the press may belong to a gesture that was not seen whole. */
        UNSURE_PRESS,
        /** Up after such a press, or after a time without scans. The next press might be the second of a pair. */
        UNSURE_PAUSE
    }

    private final Button button;
    private final KeypadSettings settings;
    private final Consumer<KeyEvent> events;
    private State state = State.UP;
    private long deadline = NEVER;

    GestureTracker(Button button, KeypadSettings settings, Consumer<KeyEvent> events) {
        this.button = button;
        this.settings = settings;
        this.events = events;
    }

    Button button() {
        return button;
    }

    long deadline() {
        return deadline;
    }

    boolean isDown() {
        return state != State.UP && state != State.AWAITING_SECOND && state != State.UNSURE_PAUSE;
    }

    boolean isHeldLong() {
        return state == State.HELD_LONG;
    }

    void press(long now) {
        if (state == State.UNSURE_PAUSE) {
            enter(State.UNSURE_PRESS, now, Duration.ZERO);
        } else {
            enter(state == State.AWAITING_SECOND ? State.SECOND_PRESS : State.FIRST_PRESS, now, settings.longPress());
        }
        fire(KeyAction.PRESSED);
    }

    void release(long now) {
        State before = state;
        abandon();
        if (before == State.UNSURE_PRESS) {
            dropGesture(now);
        } else if (before == State.SECOND_PRESS) {
            fire(KeyAction.DOUBLE_PRESSED);
        } else if (before == State.FIRST_PRESS && settings.doublePress().isZero()) {
            fire(KeyAction.SHORT_PRESSED);
        } else if (before == State.FIRST_PRESS) {
            enter(State.AWAITING_SECOND, now, settings.doublePress());
        }
    }

    /** Lets go without a gesture. */
    void abandon() {
        boolean wasDown = isDown();
        state = State.UP;
        deadline = NEVER;
        if (wasDown) {
            fire(KeyAction.RELEASED);
        }
    }

    /** Gives no gesture until the button has been up for as long as the pause in a double press may be. */
    void dropGesture(long now) {
        deadline = isDown() ? NEVER : now + settings.doublePress().toNanos();
        state = isDown() ? State.UNSURE_PRESS : State.UNSURE_PAUSE;
    }

    void yieldToChord() {
        state = isDown() ? State.IN_CHORD : State.UP;
        deadline = NEVER;
    }

    void tick(long now) {
        if (now < deadline) {
            return;
        }
        if (state == State.UNSURE_PAUSE) {
            abandon();
        } else if (state == State.AWAITING_SECOND) {
            abandon();
            fire(KeyAction.SHORT_PRESSED);
        } else {
            KeyAction action = isHeldLong() ? KeyAction.REPEATED : KeyAction.LONG_PRESSED;
            enter(State.HELD_LONG, now, settings.repeat());
            fire(action);
        }
    }

    private void enter(State next, long now, Duration timeout) {
        state = next;
        deadline = timeout.isZero() ? NEVER : now + timeout.toNanos();
    }

    private void fire(KeyAction action) {
        events.accept(new KeyEvent(button, action));
    }
}
