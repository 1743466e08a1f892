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
package org.openhab.binding.ledpanel.internal.display.surface;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Where text stands if it is shorter than its window. */
@NonNullByDefault
public enum Align {
    LEFT,
    RIGHT,
    CENTER;

    /** The cells before the text, of so many that it leaves free. */
    public int indent(int spare) {
        return this == LEFT ? 0 : this == RIGHT ? spare : spare / 2;
    }
}
