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
package org.openhab.binding.ledpanel.internal.gpio;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Takes whole transfers to one chip: edge by edge on this computer's lines, or in one piece over a network. */
@FunctionalInterface
@NonNullByDefault
public interface Carrier {
    /** Makes the transfer's edges, and returns once it has stored the samples and the timing in it. */
    void carry(Transfer transfer) throws GpioException;
}
