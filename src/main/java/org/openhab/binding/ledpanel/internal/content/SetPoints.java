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

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.text.BlinkingScene;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.Stage;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;

/** Lets keys change the set points. While one is being changed, it shows the new value whatever its Item does. */
@NonNullByDefault
final class SetPoints {
    /** How long a set point that was not in view stays on top for a second press. */
    private static final long GLANCE_NANOS = 5 * Moment.SECOND;
    /** How long a sent value is shown before the Item is asked whether it took it. */
    private static final long CONFIRMATION_NANOS = 5 * Moment.SECOND;

    private record Glance(ChannelSettings channel, long until) {
    }

    private final Map<ChannelSettings, ChannelSettings.SetPoint> all = new LinkedHashMap<>();
    private final Channels channels;
    private final Stage stage;
    private final Pager pager;
    private final Map<String, Long> unconfirmed = new HashMap<>();
    private Optional<SetPointEdit> edit = Optional.empty();
    private Optional<Glance> glance = Optional.empty();

    SetPoints(PanelSettings settings, Channels channels, Stage stage, Pager pager) {
        for (ChannelSettings channel : settings.channels().values()) {
            if (channel.details() instanceof ChannelSettings.ForNumber number) {
                number.setPoint().ifPresent(range -> all.put(channel, range));
            }
        }
        this.channels = channels;
        this.stage = stage;
        this.pager = pager;
    }

    boolean isEmpty() {
        return all.isEmpty();
    }

    void press(Button key, Moment now, News news) {
        Optional<SetPointEdit> own = edit.filter(running -> running.range().uses(key));
        if (own.isPresent() && own.get().range().confirm().filter(key::equals).isPresent()) {
            end(true, now, news);
        } else if (own.isPresent()) {
            own.get().press(key, now.nanos());
            pager.attendTo(own.get().channel().id(), now.nanos());
        } else {
            List<ChannelSettings> moved = all.entrySet().stream()
                    .filter(entry -> entry.getValue().up().equals(key) || entry.getValue().down().equals(key))
                    .map(Map.Entry::getKey).toList();
            if (!moved.isEmpty()) {
                begin(moved, key, now, news);
            }
        }
    }

    void release(Button key, long now) {
        edit.filter(running -> running.range().uses(key)).ifPresent(running -> {
            running.release(key, now);
            pager.attendTo(running.channel().id(), now);
        });
    }

    /** The user has turned to something else. A change that needs no confirmation is sent now. */
    void leave(Moment now, News news) {
        glance = Optional.empty();
        edit.ifPresent(running -> end(running.range().confirm().isEmpty(), now, news));
    }

    /** Does what is due, and returns when more is. */
    long tick(Moment now, News news) {
        edit.filter(running -> now.nanos() >= running.due()).ifPresent(running -> {
            if (running.isHeld()) {
                running.repeat(now.nanos());
                pager.attendTo(running.channel().id(), now.nanos());
            } else {
                leave(now, news);
            }
        });
        glance = glance.filter(shown -> now.nanos() < shown.until());
        unconfirmed.entrySet()
                .removeIf(sent -> now.nanos() >= sent.getValue() && news.unconfirmed().add(sent.getKey()));
        return Stream
                .concat(Stream.of(edit.map(SetPointEdit::due), glance.map(Glance::until)).flatMap(Optional::stream),
                        unconfirmed.values().stream())
                .min(Long::compare).orElse(Moment.NEVER);
    }

    /** What belongs on top of everything else. */
    Optional<Scene> overlay(Moment now) {
        return edit.<Scene> map(running -> new BlinkingScene(channels.sceneOf(running.channel(), running.value(), now),
                running.lastStep())).or(() -> glance.map(shown -> channels.presentScene(shown.channel(), now)));
    }

    private void begin(List<ChannelSettings> candidates, Button key, Moment now, News news) {
        Optional<ChannelSettings> inView = glance.map(Glance::channel).filter(candidates::contains)
                .or(() -> candidates.stream().filter(channel -> stage.isInView(channel.id(), now.nanos())).findFirst());
        // Under a message, the set point of the page that it covers is the nearest.
        ChannelSettings channel = inView
                .or(() -> candidates.stream().filter(one -> stage.isOnPage(one.id())).findFirst())
                .orElse(candidates.get(0));
        leave(now, news);
        if (inView.isPresent()) {
            edit = Optional.of(new SetPointEdit(channel, channels.state(channel)));
            edit.get().press(key, now.nanos());
        } else {
            if (channels.state(channel) == Value.Undefined.UNDEF) {
                channels.apply(channel, Value.Undefined.UNDEF, now, new News());
            }
            glance = Optional.of(new Glance(channel, now.nanos() + GLANCE_NANOS));
        }
        pager.attendTo(channel.id(), now.nanos());
    }

    private void end(boolean send, Moment now, News news) {
        SetPointEdit ended = edit.orElseThrow();
        edit = Optional.empty();
        if (send && ended.hasChanged()) {
            String id = ended.channel().id();
            channels.apply(ended.channel(), ended.value(), now, news);
            // The Item's state is for its own device to set, in answer to the command.
            news.changed().remove(id);
            news.commands().add(new News.Command(id, ended.value()));
            unconfirmed.put(id, now.nanos() + CONFIRMATION_NANOS);
        }
    }
}
