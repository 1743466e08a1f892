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
package org.openhab.binding.ledpanel.internal.link;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The way by which the user has connected an Item to a channel. */
@NonNullByDefault
record LinkDefinition(String item, Profile profile) {
    /** What the profile of a link means to the panel. */
    enum Profile {
        /** None, or the binding's own. Only over such a link can the panel be the Item's device. */
        PLAIN,
        FOLLOW,
        /** openHAB's {@code default}, which passes commands to the channel, and each of its states to the Item. */
        DEFAULT,
        /** Any other. It may run a user's script, and may change what it passes on. */
        OTHER,
        /** No link in openHAB: the channel's parameter {@code item} names the Item. */
        PARAMETER
    }

    boolean is(Profile other) {
        return profile == other;
    }

    /** Whether the channel shows the Item's state, and not only its commands. */
    boolean passesStatesIn() {
        return !passesStatesOut();
    }

    /** Whether the Item gets each state of the channel. Over a plain link it gets only those that we address to it. */
    boolean passesStatesOut() {
        return is(Profile.DEFAULT) || is(Profile.OTHER);
    }
}
