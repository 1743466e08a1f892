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

/**
 * The last value that a channel's Item has reported.
 *
 * @param since when the Item got it, which may be long before the channel did
 */
@NonNullByDefault
public record ItemValue(Value value, long since) {
    /** For a channel that has heard nothing from an Item. */
    public static final ItemValue NONE = new ItemValue(Value.Undefined.UNDEF, 0);
}
