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
package org.openhab.binding.ledpanel.internal.picture;

import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;

/** The LEDs that belong to no digit, no colon and no pixel. */
@NonNullByDefault
final class LooseLeds {
    private LooseLeds() {
    }

    static List<Integer> of(DisplaySettings settings) {
        Set<Integer> taken = settings.surfaceLeds();
        return settings.leds().driven().stream().filter(led -> !taken.contains(led)).toList();
    }
}
