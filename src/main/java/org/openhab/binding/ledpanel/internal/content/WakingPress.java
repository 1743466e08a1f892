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

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;

/** Recognises the events of the press that wakes a sleeping display, so that no rule runs for it. */
@NonNullByDefault
final class WakingPress {
    private enum Press {
        WAKING,
        /** The waking press is over, but its gesture may still follow. */
        WAKING_RELEASED,
        /** The press after the waking one. The keypad may take the two for a double press. */
        SECOND
    }

    /** The buttons whose last or last but one press woke the display. */
    private final Map<Button, Press> presses = new HashMap<>();

    /** Returns the event as if the waking press had not happened, or empty if it belongs to that press. */
    Optional<KeyEvent> filter(KeyEvent event, boolean isAsleep) {
        Button button = event.button();
        Press before = presses.get(button);
        if (event.action() == KeyAction.PRESSED) {
            // A key that goes down while the waking one is held belongs to the same press, as those of a chord do.
            if (isAsleep || presses.containsValue(Press.WAKING)) {
                presses.put(button, Press.WAKING);
            } else if (before == Press.WAKING_RELEASED) {
                presses.put(button, Press.SECOND);
            } else {
                presses.remove(button);
            }
        } else if (event.action() == KeyAction.RELEASED && before == Press.WAKING) {
            presses.put(button, Press.WAKING_RELEASED);
        }
        if (presses.get(button) == Press.SECOND) {
            return Optional.of(
                    event.action() == KeyAction.DOUBLE_PRESSED ? new KeyEvent(button, KeyAction.SHORT_PRESSED) : event);
        }
        return presses.containsKey(button) ? Optional.empty() : Optional.of(event);
    }
}
