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

/** The pages of a running panel. */
@NonNullByDefault
public interface Pages {
    /** The id of the page in view, if there is one. */
    Optional<String> current();

    /** Takes the id of a page, NEXT or PREVIOUS. */
    void turnTo(String page, long now);

    /** Brings a channel into view, or keeps it there, because the user is busy with it. */
    void attendTo(String channel, long now);
}
