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

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.text.Scene;

/** A user of keys that takes several presses, and shows on top of all else how far it has got. */
@NonNullByDefault
public interface KeyDialog extends KeyUser {
    /** Whether someone is in the middle of using it. The display then stays awake. */
    boolean isOpen();

    Optional<Scene> overlay(long now);

    /** Does what is due, and returns when more is. */
    long tick(long now);

    /** A key has been pressed that belongs to something else on the panel. */
    default void interrupt(long now) {
    }
}
