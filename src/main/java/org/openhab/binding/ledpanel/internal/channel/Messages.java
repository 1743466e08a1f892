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

import java.util.OptionalLong;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The messages of a running panel. */
@NonNullByDefault
public interface Messages {
    /**
     * Queues a message, and returns false if it has to wait for others.
     *
     * @param name unless it is empty, it replaces the message of this name
     * @param nanos empty for the usual time, and 0 until it is ended
     */
    boolean show(String name, String text, OptionalLong nanos, int priority, long now);

    /** Ends the message of this name, or with an empty name the one in view. Returns whether there was one. */
    boolean end(String name, long now);

    /** How many messages the panel has been given. */
    long soFar();
}
