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

import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One way for the chip to share its pins between grids and segments.
 *
 * @param parameters those that choose it
 * @param leds those that can light in it
 */
@NonNullByDefault
public record Mode(Map<String, String> parameters, Set<Integer> leds) {

    public Mode {
        parameters = Map.copyOf(parameters);
        leds = Collections.unmodifiableSet(new LinkedHashSet<>(leds));
    }

    /** How many of these LEDs can light. */
    public long count(Collection<Integer> wanted) {
        return wanted.stream().filter(leds::contains).count();
    }
}
