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

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.KeyUser;
import org.openhab.binding.ledpanel.internal.channel.Messages;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.CountdownScene;
import org.openhab.binding.ledpanel.internal.display.text.Layer;
import org.openhab.binding.ledpanel.internal.display.text.MessageQueue;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;

/** What covers the channels on the whole display. A message lies over a countdown. */
@NonNullByDefault
final class Covers implements Messages, KeyUser {
    /** How long a message stays if no time is given, unless it takes longer to scroll through. */
    private static final long DEFAULT_MESSAGE_NANOS = 5 * Moment.SECOND;

    private final Window whole;
    private final Optional<Button> dismissKey;
    private final Content content;
    private final Sleep sleep;
    private final MessageQueue messages;

    private long messagesSoFar;

    Covers(PanelSettings settings, Content content, Sleep sleep, long now) {
        whole = settings.display().surface();
        dismissKey = settings.paging().dismissKey();
        this.content = content;
        this.sleep = sleep;
        messages = content.messages();
        if (!whole.takesText()) {
            messages.clear();
        }
        messages.redraw(text -> sceneOf(text, now));
    }

    List<Layer> layers() {
        return List.of(messages, now -> countdown(now.nanos()).map(List::<Scene> of).orElse(List.of()));
    }

    /** Whether a message or a countdown lies over the channels. */
    boolean isCovering(long now) {
        return !messages.isEmpty() || countdown(now).isPresent();
    }

    /**
     * Lets the time of the messages pass, and returns when a message or the countdown next ends.
     *
     * @param isVisible whether someone at the panel could read a message now
     */
    long update(boolean isVisible, long now) {
        return Math.min(messages.update(isVisible, now),
                countdown(now).map(CountdownScene::goneAt).orElse(Moment.NEVER));
    }

    @Override
    public boolean show(String name, String text, OptionalLong nanos, int priority, long now) {
        whole.requireText();
        Scene scene = sceneOf(text, now);
        long time = nanos.orElse(Math.max(DEFAULT_MESSAGE_NANOS, scene.passNanos()));
        boolean isFirst = messages.add(
                new MessageQueue.Message(name, text, priority, time == 0 ? MessageQueue.ENDLESS : time), scene, now);
        messagesSoFar++;
        return isFirst;
    }

    @Override
    public boolean end(String name, long now) {
        return messages.end(name, now);
    }

    @Override
    public long soFar() {
        return messagesSoFar;
    }

    @Override
    public boolean uses(Button key) {
        return dismissKey.filter(key::equals).isPresent();
    }

    /** A message that a code or a set point covers is not ended, since nobody would have seen it. */
    @Override
    public void press(Button key, long now) {
        if (messages.isInView()) {
            end("", now);
        }
    }

    /** Replaces the running countdown. Zero only ends it. */
    void countDown(long nanos, long now) {
        whole.requireText();
        content.setCountdownEnd(
                nanos == 0 ? OptionalLong.empty() : OptionalLong.of(CountdownScene.of(whole, nanos, now).end()));
        if (nanos > 0) {
            sleep.wake(now);
        }
    }

    void clear() {
        messages.clear();
        content.setCountdownEnd(OptionalLong.empty());
    }

    private Scene sceneOf(String text, long now) {
        return new TextScene(whole, text, Align.LEFT, now);
    }

    private Optional<CountdownScene> countdown(long now) {
        if (content.countdownEnd().isEmpty() || !whole.takesText()) {
            return Optional.empty();
        }
        return Optional.of(new CountdownScene(whole, content.countdownEnd().getAsLong()))
                .filter(running -> now < running.goneAt());
    }
}
