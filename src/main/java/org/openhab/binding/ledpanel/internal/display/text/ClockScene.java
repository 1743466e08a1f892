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
package org.openhab.binding.ledpanel.internal.display.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** The running time of day. */
@NonNullByDefault
public record ClockScene(Window window, TimePattern pattern, boolean blinkColon) implements Scene {

    private static final long HALF_SECOND = Moment.SECOND / 2;

    @Override
    public void paint(Moment now, Light light) {
        boolean colonLit = !blinkColon || now.wallTime().getNano() < HALF_SECOND;
        paintCells(pattern.format(now.wallTime(), window, colonLit), 0, light);
    }

    @Override
    public long nextChange(Moment now) {
        // Even without seconds it looks again each second, since a Pi's clock jumps when it is set after the boot.
        long period = blinkColon ? HALF_SECOND : Moment.SECOND;
        return now.nanos() + period - now.wallTime().getNano() % period;
    }
}
