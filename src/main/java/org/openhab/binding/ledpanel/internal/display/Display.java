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
package org.openhab.binding.ledpanel.internal.display;

import java.util.Arrays;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.display.lamps.Lamps;
import org.openhab.binding.ledpanel.internal.display.lamps.Motion;
import org.openhab.binding.ledpanel.internal.display.lamps.RawLeds;
import org.openhab.binding.ledpanel.internal.display.text.Digits;

/** The wanted state of one display, and its rendering into frames. Not safe for use by several threads. */
@NonNullByDefault
public final class Display {
    private final DisplaySettings settings;
    private final Digits digits;
    private final Lamps lamps;
    private final RawLeds rawLeds;
    private final double[] duties;
    private Motion brightness = Motion.still(1);
    private Motion blink = Motion.still(1);
    private boolean power = true;
    private List<Integer> spotlit = List.of();
    private long spotlightEnd;

    public Display(DisplaySettings settings) {
        this.settings = settings;
        digits = new Digits(settings.layout(), settings.scrollSpeed());
        lamps = new Lamps(settings);
        rawLeds = new RawLeds(settings);
        duties = new double[settings.leds().size()];
    }

    public Digits digits() {
        return digits;
    }

    public Lamps lamps() {
        return lamps;
    }

    public RawLeds rawLeds() {
        return rawLeds;
    }

    /** Sets the brightness of all LEDs, from 0 for dark to 1. */
    public void setBrightness(double look, long now) {
        brightness = brightness.fadeTo(look, settings.fadeTime().toNanos(), now);
    }

    public void setPower(boolean on) {
        power = on;
    }

    public void setBlink(boolean on, long now) {
        if (!on) {
            blink = Motion.still(1);
        } else if (!(blink instanceof Motion.Blink)) {
            blink = new Motion.Blink(now, Moment.SECOND);
        }
    }

    /** Lights these LEDs and no other until the given time, even on a display that is switched off. */
    public void spotlight(List<Integer> leds, long until) {
        spotlit = List.copyOf(leds);
        spotlightEnd = until;
    }

    /** Removes all content. Brightness, power and blinking stay. */
    public void clear() {
        digits.clear();
        lamps.clear();
        rawLeds.clear();
        spotlightEnd = 0;
    }

    /** Fills the frame, and returns when it next changes or {@link Moment#NEVER}. */
    public long render(Moment now, Frame frame) {
        Arrays.fill(duties, 0);
        double look = brightness.at(now.nanos());
        if (now.nanos() < spotlightEnd) {
            spotlit.forEach(led -> duties[led] = 1);
            fill(frame, true, look > 0 ? look : 1);
            return spotlightEnd;
        }
        long next = digits.paint(now, led -> duties[led] = 1);
        next = Math.min(next, lamps.paint(now, duties));
        next = Math.min(next, rawLeds.paint(now, duties));
        fill(frame, power && look > 0 && blink.at(now.nanos()) > 0, look);
        if (!power) {
            return Moment.NEVER;
        }
        return Math.min(brightness.nextChange(now), look > 0 ? Math.min(next, blink.nextChange(now)) : Moment.NEVER);
    }

    private void fill(Frame frame, boolean on, double look) {
        double scale = settings.dimsEachLed() ? settings.gamma().duty(look) * settings.fullLevel() : 1;
        for (int led = 0; led < duties.length; led++) {
            double level = duties[led] * scale;
            // What is asked to be lit is never rounded to dark.
            frame.setLevel(led, level > 0 ? (int) Math.max(1, Math.round(level)) : 0);
        }
        frame.setOutput(on, Math.max(0, (int) Math.ceil(look * settings.steps()) - 1));
    }
}
