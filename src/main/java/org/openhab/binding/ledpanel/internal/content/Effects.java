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
package org.openhab.binding.ledpanel.internal.content;

import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** The rule actions of a panel. An address may be a list or a range. A refusal names the argument. */
@NonNullByDefault
public final class Effects {
    private static final double SHORTEST_SECONDS = 0.1;
    private static final double LONGEST_SECONDS = 86_400;
    private static final double LONGEST_COUNTDOWN_SECONDS = 359_999;
    private static final double LONGEST_MILLIS = 86_400_000;
    private static final double SHORTEST_PERIOD_MILLIS = 100;
    private static final Duration TEST_PATTERN_TIME = Duration.ofSeconds(3);

    private final DisplaySettings settings;
    private final Presenter presenter;
    private final Covers covers;
    private final Channels channels;

    Effects(Presenter presenter, Covers covers, Channels channels) {
        settings = presenter.settings();
        this.presenter = presenter;
        this.covers = covers;
        this.channels = channels;
    }

    /**
     * Covers the digits for a while. A higher priority interrupts another message; any other waits its turn.
     *
     * @return whether it shows at once
     */
    public boolean showMessage(String text, double seconds, int priority) {
        return show("", text, OptionalLong.of(nanos(seconds, SHORTEST_SECONDS)), priority);
    }

    /** The same for five seconds, or until the text has scrolled through once. */
    public boolean showMessage(String text, int priority) {
        return show("", text, OptionalLong.empty(), priority);
    }

    /**
     * Like {@link #showMessage}, but replaces the message of this name at once.
     *
     * @param seconds empty for the usual time, and 0 until it is ended
     */
    public boolean setMessage(String name, String text, OptionalDouble seconds, int priority) {
        if (name.isBlank()) {
            throw new InvalidInputException("name: it is empty; give the message a name, like volume");
        }
        return show(name.strip(), text,
                seconds.stream().mapToLong(time -> nanos(time, time == 0 ? 0 : SHORTEST_SECONDS)).findFirst(),
                priority);
    }

    /** Ends the message of this name, or with an empty name the one in view. Returns whether there was one. */
    public boolean endMessage(String name) {
        AtomicBoolean found = new AtomicBoolean();
        presenter.change(now -> found.set(covers.end(name.strip(), now)));
        return found.get();
    }

    private boolean show(String name, String text, OptionalLong nanos, int priority) {
        TextScene.prepare(settings.surface(), text);
        AtomicBoolean showing = new AtomicBoolean();
        presenter.change(
                now -> showing.set(covers.show(name, text, nanos, priority, now) && presenter.showsMessages(now)));
        return showing.get();
    }

    private static long nanos(double seconds, double least) {
        return Math.round(argument("seconds", seconds, least, LONGEST_SECONDS) * Moment.SECOND);
    }

    /** Counts down on the digits, under any message. 0 ends a countdown. */
    public void countdown(double seconds) {
        long nanos = Math.round(argument("seconds", seconds, 0, LONGEST_COUNTDOWN_SECONDS) * Moment.SECOND);
        presenter.change(now -> covers.countDown(nanos, now));
    }

    /** Sets LEDs, in the Thing's own fade time. */
    public void setLed(String address, double percent) {
        fadeLed(address, percent, settings.fadeTime().toMillis());
    }

    public void fadeLed(String address, double percent, double millis) {
        setLeds(leds(address), argument("percent", percent, 0, 100) / 100,
                Math.round(argument("millis", millis, 0, LONGEST_MILLIS) * 1e6), 0);
    }

    /** Lets LEDs swell and ebb until they are next set. */
    public void breathe(String address, double periodMillis) {
        setLeds(leds(address), 0, 0,
                Math.round(argument("periodMillis", periodMillis, SHORTEST_PERIOD_MILLIS, LONGEST_MILLIS) * 1e6));
    }

    /** Removes all content, messages included. Brightness, power and blinking stay. */
    public void clear() {
        presenter.change(now -> {
            covers.clear();
            channels.clear(now);
        });
    }

    /** Lights every LED for three seconds. */
    public void testPattern() {
        spotlight(settings.leds().driven(), TEST_PATTERN_TIME);
    }

    /** Lights these LEDs and no other for a while. */
    public void spotlight(List<Integer> leds, Duration duration) {
        presenter.change(now -> presenter.display().spotlight(leds, now + duration.toNanos()));
    }

    private void setLeds(List<Integer> leds, double lightness, long fadeNanos, long period) {
        presenter.change(now -> leds.forEach(led -> channels.setLed(led, lightness, fadeNanos, period, now)));
    }

    private List<Integer> leds(String address) {
        List<Integer> leds = InvalidInputException.within("address", () -> settings.addresses().parseList(address));
        if (leds.isEmpty()) {
            throw new InvalidInputException("address: it names no LED; write one like " + settings.leds().name(0));
        }
        return leds;
    }

    private static double argument(String name, double value, double min, double max) {
        return InvalidInputException.within(name, () -> Typed.inRange(value, min, max));
    }
}
