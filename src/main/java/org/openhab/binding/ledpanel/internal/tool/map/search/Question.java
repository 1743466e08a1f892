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
package org.openhab.binding.ledpanel.internal.tool.map.search;

import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A pattern for the chip to show, and the parts of the panel that the user is to look at.
 *
 * @param leds those to light. Only a {@link Kind#FOLLOW_UP} may need more than one mode for them
 */
@NonNullByDefault
public record Question(Kind kind, Set<Integer> leds, Set<Integer> parts) {

    /** Why it is asked. */
    public enum Kind {
        /** Everything that one mode can light. */
        ALL,
        HALF,
        CHECK,
        /** About the parts that are still in doubt. */
        FOLLOW_UP
    }

    public Question {
        leds = Set.copyOf(leds);
        parts = Set.copyOf(parts);
    }
}
