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

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Decides what each digit shows: a message, else a countdown, else what the channels last sent. */
@NonNullByDefault
public final class Digits {
    private final Layout layout;
    private final double scrollSpeed;
    private final Map<String, DigitContent> byChannel = new HashMap<>();
    private final MessageQueue messages = new MessageQueue();
    private Optional<CountdownContent> countdown = Optional.empty();

    public Digits(Layout layout, double scrollSpeed) {
        this.layout = layout;
        this.scrollSpeed = scrollSpeed;
    }

    /** Text that scrolls at this display's speed. */
    public TextContent text(Window window, String text, long now) {
        return new TextContent(window, text, scrollSpeed, now);
    }

    /** Gives a channel its window, and returns the other channels that thereby lose theirs. */
    public List<String> show(String channel, DigitContent content) {
        requireDigits();
        byChannel.remove(channel);
        List<String> displaced = new ArrayList<>();
        byChannel.forEach((other, shown) -> {
            if (shown.window().overlaps(content.window())) {
                displaced.add(other);
            }
        });
        displaced.forEach(byChannel::remove);
        byChannel.put(channel, content);
        return displaced;
    }

    public void hide(String channel) {
        byChannel.remove(channel);
    }

    public void showMessage(String text, long nanos, int priority, long now) {
        requireDigits();
        messages.add(text(new Window(layout), text, now), nanos, priority, now);
    }

    /** Replaces the running countdown. Zero only ends it. */
    public void countDown(long nanos, long now) {
        requireDigits();
        countdown = nanos == 0 ? Optional.empty() : Optional.of(CountdownContent.of(new Window(layout), nanos, now));
    }

    public void requireDigits() {
        if (layout.digits() == 0) {
            throw new InvalidInputException("this panel has no digits; set the parameter 'digits'");
        }
    }

    public void clear() {
        byChannel.clear();
        messages.clear();
        countdown = Optional.empty();
    }

    /** Names each lit LED, and returns when that next changes. */
    public long paint(Moment now, IntConsumer lit) {
        countdown = countdown.filter(running -> !running.isOver(now.nanos()));
        Optional<DigitContent> cover = messages.showing(now.nanos()).or(() -> countdown);
        long next = messages.end();
        for (DigitContent content : cover.isPresent() ? List.of(cover.get()) : byChannel.values()) {
            int[] cells = content.cells(now);
            for (int digit = 0; digit < cells.length; digit++) {
                layout.light(content.window().first() + digit, cells[digit], lit);
            }
            next = Math.min(next, content.nextChange(now));
        }
        return next;
    }
}
