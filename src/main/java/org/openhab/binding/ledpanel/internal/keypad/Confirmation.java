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

/** How many equal scans it takes to believe a change of the keys. */
@NonNullByDefault
public enum Confirmation {
    /** The chip has debounced the keys itself, so the debounce time does not count either. */
    BY_THE_CHIP,
    /** For reads so slow that a third would make keys sluggish, and lose quick taps. */
    TWO_SCANS,
    /** Noise hardly ever gives the same scan three times. */
    THREE_SCANS;

    int scans() {
        return ordinal() + 1;
    }
}
