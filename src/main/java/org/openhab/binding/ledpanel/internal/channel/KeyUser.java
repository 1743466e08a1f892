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
package org.openhab.binding.ledpanel.internal.channel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.keypad.Button;

/** Something on the panel that has keys of its own, such as the pages. It hears only of the presses that count. */
@NonNullByDefault
public interface KeyUser {
    boolean uses(Button key);

    void press(Button key, long now);

    /** It comes for each release of one of its keys, also if the press did not count. */
    default void release(Button key, long now) {
    }

    /** False if its keys also work while the display is dark or asleep. */
    default boolean needsDisplay() {
        return true;
    }
}
