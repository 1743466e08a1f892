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
package org.openhab.binding.ledpanel.internal.chip;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;

/** The parameters of every chip that dims its LEDs one by one. */
@NonNullByDefault
public final class Dimming {
    public static final Parameter FADE_TIME = Parameter.whole("fadeTime", 0, 60_000).orElse(0);
    public static final Parameter GAMMA = Parameter.text("gamma").orElse("2.2");

    private Dimming() {
    }
}
