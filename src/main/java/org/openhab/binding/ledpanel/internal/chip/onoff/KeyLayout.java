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
package org.openhab.binding.ledpanel.internal.chip.onoff;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.KeySpace;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;

/** How a chip reports its keys. */
@NonNullByDefault
interface KeyLayout {
    KeyLayout NONE = new KeyBits(KeySpace.NONE, 0, (k, ks) -> 0);

    KeySpace keys();

    /** The length of a scan. */
    int bytes();

    /** The mask of the keys that are down, or {@link ChipDriver#NOISE}. */
    long decode(byte[] scan);

    /** Whether the scan is what a data line reads with no chip on it. */
    boolean showsNoChip(byte[] scan);

    /** Whether a held key is reported again only after another command. */
    boolean needsCommandBetweenReads();
}
