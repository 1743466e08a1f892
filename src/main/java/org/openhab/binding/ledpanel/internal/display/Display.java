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
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.display.lamps.Lamps;
import org.openhab.binding.ledpanel.internal.display.lamps.Motion;
import org.openhab.binding.ledpanel.internal.display.lamps.RawLeds;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.Stage;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** The wanted state of one display, and its rendering into frames. Not safe for use by several threads. */
@NonNullByDefault
public final class Display {
    private final DisplaySettings settings;
    private final Stage stage = new Stage();
    private final Lamps lamps;
    private final RawLeds rawLeds;
    private final double[] duties;
    /** By channel. They share one beat, so that fields that are switched on one after the other blink together. */
    private final Map<String, Window> blinkingFields = new HashMap<>();

    private Motion brightness = Motion.still(1);
    private Motion ceiling = Motion.still(1);
    private Motion blink = Motion.still(1);
    private Motion fieldBlink = Motion.still(1);
    private boolean power = true;
    private List<Integer> spotlit = List.of();
    private long spotlightEnd;

    public Display(DisplaySettings settings) {
        this.settings = settings;
        lamps = new Lamps(settings);
        rawLeds = new RawLeds(settings);
        duties = new double[settings.leds().size()];
    }

    public Stage stage() {
        return stage;
    }

    public Lamps lamps() {
        return lamps;
    }

    public RawLeds rawLeds() {
        return rawLeds;
    }

    /** Sets the brightness of all LEDs, from 0 for dark to 1. */
    public void setBrightness(double lightness, long now) {
        brightness = brightness.fadeTo(lightness, settings.fadeTime().toNanos(), now);
    }

    /** Keeps the display from being brighter than this, as it is while it sleeps. */
    public void limitBrightness(double lightness, long now) {
        ceiling = ceiling.fadeTo(lightness, settings.fadeTime().toNanos(), now);
    }

    public void setPower(boolean on) {
        power = on;
    }

    public void setBlink(boolean on, long now) {
        blink = blinking(blink, on, now);
    }

    /** Lets a part of the digits or pixels blink. */
    public void setBlink(String channel, Window window, boolean on, long now) {
        if (on) {
            blinkingFields.put(channel, window);
        } else {
            blinkingFields.remove(channel);
        }
        fieldBlink = blinking(fieldBlink, !blinkingFields.isEmpty(), now);
    }

    /** Lights these LEDs and no other until the given time, even on a display that is switched off. */
    public void spotlight(List<Integer> leds, long until) {
        spotlit = List.copyOf(leds);
        spotlightEnd = until;
    }

    /** Whether {@code power} is off or the brightness is 0. A fade counts by where it ends. */
    public boolean isSwitchedOff() {
        return !power || brightness.at(Moment.NEVER) == 0;
    }

    /** Whether the digits can be read: the display is switched on, and shows no test pattern. */
    public boolean isReadable(long now) {
        return !isSwitchedOff() && now >= spotlightEnd;
    }

    /** When the test pattern ends, or {@link Moment#NEVER} if none is showing. */
    public long spotlightEnd(long now) {
        return now < spotlightEnd ? spotlightEnd : Moment.NEVER;
    }

    /** Puts out the LEDs that were set one by one. */
    public void clear() {
        lamps.clear();
        rawLeds.clear();
        spotlightEnd = 0;
    }

    /** Fills the frame, and returns when it next changes or {@link Moment#NEVER}. */
    public long render(Moment now, Frame frame) {
        Arrays.fill(duties, 0);
        double wanted = brightness.at(now);
        if (now.nanos() < spotlightEnd) {
            spotlit.forEach(led -> duties[led] = 1);
            fill(frame, true, wanted > 0 ? wanted : 1);
            return spotlightEnd;
        }
        long next = paintSurface(now);
        next = Math.min(next, lamps.paint(now, duties));
        next = Math.min(next, rawLeds.paint(now, duties));
        double lightness = Math.min(wanted, ceiling.at(now));
        fill(frame, power && lightness > 0 && blink.at(now) > 0, lightness);
        if (!power) {
            return Moment.NEVER;
        }
        long fading = Math.min(brightness.nextChange(now), ceiling.nextChange(now));
        return Math.min(fading, lightness > 0 ? Math.min(next, blink.nextChange(now)) : Moment.NEVER);
    }

    /** What the digits or pixels show, from the left, like {@code '21.5°' and a picture}. Empty if they are dark. */
    public Optional<String> describe(Moment now) {
        Frame frame = new Frame(settings.leds().size());
        render(new Moment(now.nanos(), now.wallTime(), Moment.Animation.ONLY_SCROLLING), frame);
        String words = stage.scenesAsDrawn(now).stream()
                .sorted(Comparator.comparingInt((Scene scene) -> scene.window().firstLine())
                        .thenComparingInt(scene -> scene.window().first()))
                .map(scene -> scene.text(now).map(Typed::quote).orElse("a picture"))
                .collect(Collectors.joining(" and "));
        boolean isLit = settings.surfaceLeds().stream().anyMatch(led -> frame.visibleLevel(led) > 0);
        return isLit && !words.isEmpty() ? Optional.of(words) : Optional.empty();
    }

    /** Scenes never overlap, so each LED is named once. An inverted matrix is lit wherever they name none. */
    private long paintSurface(Moment now) {
        boolean inverted = settings.isInverted();
        IntConsumer background = led -> duties[led] = inverted ? 1 : 0;
        if (inverted) {
            settings.surface().lightAll(background);
        }
        long next = stage.paint(now, (led, lightness) -> duties[led] = duty(inverted ? inverse(lightness) : lightness));
        if (fieldBlink.at(now) == 0) {
            blinkingFields.values().forEach(window -> window.lightAll(background));
        }
        return Math.min(next, fieldBlink.nextChange(now));
    }

    private double inverse(double lightness) {
        return 1 - (settings.dimsEachLed() ? lightness : Math.ceil(lightness));
    }

    private double duty(double lightness) {
        return lightness == 1 ? 1 : settings.gamma().duty(lightness);
    }

    private static Motion blinking(Motion before, boolean on, long now) {
        return !on ? Motion.still(1) : before instanceof Motion.Blink ? before : new Motion.Blink(now, Moment.SECOND);
    }

    private void fill(Frame frame, boolean on, double lightness) {
        double scale = settings.dimsEachLed() ? settings.gamma().duty(lightness) * settings.fullLevel() : 1;
        for (int led = 0; led < duties.length; led++) {
            double level = duties[led] * scale;
            // What is asked to be lit is never rounded to dark.
            frame.setLevel(led, level > 0 ? (int) Math.max(1, Math.round(level)) : 0);
        }
        frame.setOutput(on, Math.max(0, (int) Math.ceil(lightness * settings.steps()) - 1));
    }
}
