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
package org.openhab.binding.ledpanel.internal.gpio.device;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** A line that the kernel watches for edges. */
@NonNullByDefault
public interface EdgeSource {
    /** Sleeps until an edge and returns true. It may return false at any time, and soon does after a wake. */
    boolean awaitEdge() throws GpioException;

    /** Ends the present wait and all later ones, from another thread. */
    void wake();

    /** Gives the line back. No wait is running, and none follows. */
    void release();
}
