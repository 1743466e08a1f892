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
package org.openhab.binding.ledpanel.internal.display.lamps;

import java.util.HashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.Moment;

/** The LEDs that are set one by one, by how bright they look from 0 to 1. They add to the digits. */
@NonNullByDefault
public final class Lamps {
    private final DisplaySettings settings;
    private final Map<Integer, Motion> motions = new HashMap<>();

    public Lamps(DisplaySettings settings) {
        this.settings = settings;
    }

    /** Fades to a value. A chip that cannot dim the LED switches it at once, on for anything above 0. */
    public void fade(int led, double look, long nanos, long now) {
        motions.put(led, motionOf(led).fadeTo(look, settings.dimsEachLed() ? nanos : 0, now));
    }

    /** Swells and ebbs until the LED is next set. A chip that cannot dim the LED blinks it. */
    public void breathe(int led, long period, long now) {
        motions.put(led, settings.dimsEachLed() ? Motion.Breath.through(motionOf(led).at(now), period, now)
                : new Motion.Blink(now, period));
    }

    /** Sets one of the LEDs that make a colour or a bar: on from half on a chip that cannot dim it. */
    public void setShare(int led, double share, long now) {
        fade(led, settings.dimsEachLed() ? share : Math.round(share), settings.fadeTime().toNanos(), now);
    }

    public void clear() {
        motions.clear();
    }

    public long paint(Moment now, double[] duties) {
        long next = Moment.NEVER;
        for (Map.Entry<Integer, Motion> entry : motions.entrySet()) {
            int led = entry.getKey();
            double duty = settings.gamma().duty(entry.getValue().at(now.nanos()));
            duties[led] = Math.max(duties[led], duty * settings.whiteBalance().getOrDefault(led, 1.0));
            next = Math.min(next, entry.getValue().nextChange(now));
        }
        return next;
    }

    private Motion motionOf(int led) {
        return motions.getOrDefault(led, Motion.DARK);
    }
}
