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

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A key, or a chord of several.
 *
 * @param name the user's name for it, or else its address
 * @param keys the mask of its keys
 */
@NonNullByDefault
public record Button(String name, long keys) {
    public boolean isChord() {
        return Long.bitCount(keys) > 1;
    }

    boolean isHeldIn(long down) {
        return (down & keys) == keys;
    }

    /** Whether the other is a chord that has all keys of this one, and more. */
    public boolean isPartOf(Button other) {
        return keys != other.keys && isHeldIn(other.keys);
    }
}
