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
package org.openhab.binding.ledpanel.internal.channel.kind;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.CommandTarget;
import org.openhab.binding.ledpanel.internal.channel.ItemValue;
import org.openhab.binding.ledpanel.internal.channel.KeyDialog;
import org.openhab.binding.ledpanel.internal.channel.KeyHost;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.text.BlinkingScene;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.keypad.Button;

/**
 * Lets keys change the set points. A key changes only a set point that is in view. For any other, the first press is a
 * <em>glance</em>: it puts the value on top of the display, where a second press can change it.
 */
@NonNullByDefault
final class SetPointKeys implements KeyDialog {
    private static final long GLANCE_NANOS = 5 * Moment.SECOND;
    /** How long a value that was sent stays on the display if the Item does not answer. */
    private static final long ANSWER_TIMEOUT = 5 * Moment.SECOND;

    private record Glance(SetPointChannel channel, long until) {
    }

    /**
     * A command that has been sent.
     *
     * @param before what the Item had at that time. Once it reports anything, the command has been answered
     */
    private record Sent(Value.Decimal command, ItemValue before, long until) {
    }

    private final List<SetPointChannel> all;
    private final KeyHost host;
    private final Map<SetPointChannel, Sent> sent = new HashMap<>();
    private Optional<SetPointEdit> edit = Optional.empty();
    private Optional<Glance> glance = Optional.empty();

    SetPointKeys(List<SetPointChannel> all, KeyHost host) {
        this.all = all;
        this.host = host;
    }

    @Override
    public boolean uses(Button key) {
        return all.stream().map(SetPointChannel::controls)
                .anyMatch(controls -> controls.isMovedBy(key) || controls.isConfirmedBy(key));
    }

    @Override
    public void press(Button key, long now) {
        List<SetPointChannel> moved = all.stream().filter(channel -> channel.controls().isMovedBy(key)).toList();
        if (edit.filter(running -> running.controls().isConfirmedBy(key)).isPresent()) {
            send(now);
        } else if (edit.filter(running -> running.controls().isMovedBy(key)).isPresent()) {
            edit.get().press(key, now);
            host.pages().attendTo(edit.get().channel().id(), now);
        } else if (!moved.isEmpty()) {
            begin(moved, key, now);
        }
    }

    @Override
    public void release(Button key, long now) {
        edit.filter(running -> running.controls().isMovedBy(key)).ifPresent(running -> {
            running.release(key, now);
            host.pages().attendTo(running.channel().id(), now);
        });
    }

    @Override
    public void interrupt(long now) {
        leave(now);
    }

    /** The user is done, or has turned to something else. A change that needs no confirmation is sent now. */
    private void leave(long now) {
        glance = Optional.empty();
        edit = edit.filter(running -> running.controls().confirm().isEmpty());
        send(now);
    }

    @Override
    public boolean isOpen() {
        return edit.isPresent() || glance.isPresent();
    }

    @Override
    public long tick(long now) {
        edit = edit.filter(running -> !mustDrop(running, now));
        edit.filter(running -> now >= running.due()).ifPresent(running -> {
            if (running.isHeld()) {
                running.repeat(now);
                host.pages().attendTo(running.channel().id(), now);
            } else {
                leave(now);
            }
        });
        glance = glance.filter(shown -> now < shown.until());
        return edit.map(SetPointEdit::due).or(() -> glance.map(Glance::until)).orElse(Moment.NEVER);
    }

    @Override
    public Optional<Scene> overlay(long now) {
        return edit.<Scene> map(running -> new BlinkingScene(running.channel().exactScene(running.value().amount()),
                running.lastStep())).or(() -> glance.map(Glance::channel).flatMap(channel -> {
                    ItemValue shown = shownValueOf(channel, now);
                    return channel.scene(shown.value(), shown.since(), host);
                }));
    }

    /** Whether the edit would send something that nobody has meant, or that no Item would get. */
    private boolean mustDrop(SetPointEdit running, long now) {
        return running.isOutdatedBy(host.itemValueOf(running.channel()).value())
                || host.targetOf(running.channel()) == CommandTarget.NONE || running.isStuck(now)
                || running.isHeld() && !host.isReadable(now);
    }

    /** @param candidates the set points that have this key. They are on different pages */
    private void begin(List<SetPointChannel> candidates, Button key, long now) {
        Optional<SetPointChannel> glanced = glance.map(Glance::channel).filter(candidates::contains);
        SetPointChannel channel = glanced
                .or(() -> candidates.stream()
                        .filter(candidate -> host.visibilityOf(candidate) != KeyHost.Visibility.HIDDEN).findFirst())
                .orElse(candidates.get(0));
        if (host.targetOf(channel) == CommandTarget.NONE) {
            return;
        }
        boolean inView = glanced.isPresent() || host.visibilityOf(channel) == KeyHost.Visibility.IN_VIEW;
        leave(now);
        if (inView) {
            edit = Optional.of(
                    new SetPointEdit(channel, shownValueOf(channel, now).value(), host.itemValueOf(channel).value()));
            edit.get().press(key, now);
        } else {
            glance = Optional.of(new Glance(channel, now + GLANCE_NANOS));
        }
        host.pages().attendTo(channel.id(), now);
    }

    /** The Item's value, or the last command while the Item has yet to answer that. */
    private ItemValue shownValueOf(SetPointChannel channel, long now) {
        ItemValue item = host.itemValueOf(channel);
        return Optional.ofNullable(sent.get(channel)).filter(last -> now < last.until() && last.before().equals(item))
                .map(last -> new ItemValue(last.command(), now)).orElse(item);
    }

    /** Ends the edit, if there is one. */
    private void send(long now) {
        edit.filter(SetPointEdit::isWorthSending).ifPresent(ended -> {
            SetPointChannel channel = ended.channel();
            sent.put(channel, new Sent(ended.value(), host.itemValueOf(channel), now + ANSWER_TIMEOUT));
            host.sendCommand(channel, ended.value(), channel.exactScene(ended.value().amount()), now + ANSWER_TIMEOUT);
        });
        edit = Optional.empty();
    }
}
