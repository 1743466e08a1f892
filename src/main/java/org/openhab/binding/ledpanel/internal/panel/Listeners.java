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
package org.openhab.binding.ledpanel.internal.panel;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.content.Value;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;

/** Passes a panel's news to all who listen, and turns key events into the states of {@code key-state} channels. */
@NonNullByDefault
final class Listeners implements PanelListener {
    private final List<PanelListener> all = new CopyOnWriteArrayList<>();
    private final Collection<ChannelSettings> channels;
    private final Set<String> down = ConcurrentHashMap.newKeySet();

    private final Consumer<KeyEvent> rawKeys;

    /** The keys' events go to {@code rawKeys} first, and come back through {@link #announce} if they may be heard. */
    Listeners(Collection<ChannelSettings> channels, Consumer<KeyEvent> rawKeys) {
        this.rawKeys = rawKeys;
        this.channels = channels;
    }

    void add(PanelListener listener) {
        all.add(listener);
    }

    void remove(PanelListener listener) {
        all.remove(listener);
    }

    boolean isDown(String channel) {
        return down.contains(channel);
    }

    @Override
    public void statusChanged(PanelStatus status) {
        all.forEach(listener -> listener.statusChanged(status));
    }

    @Override
    public void connected(String transport, String gpioChip) {
        all.forEach(listener -> listener.connected(transport, gpioChip));
    }

    @Override
    public void measured(Map<String, String> properties) {
        all.forEach(listener -> listener.measured(properties));
    }

    @Override
    public void stateChanged(String channel, Value state) {
        all.forEach(listener -> listener.stateChanged(channel, state));
    }

    @Override
    public void keyEvent(KeyEvent event) {
        rawKeys.accept(event);
    }

    void announce(KeyEvent event) {
        all.forEach(listener -> listener.keyEvent(event));
        for (ChannelSettings channel : channels) {
            if (!event.action().isGesture() && channel.details() instanceof ChannelSettings.ForKey key
                    && key.button().equals(event.button())) {
                if (event.action() == KeyAction.PRESSED) {
                    down.add(channel.id());
                } else {
                    down.remove(channel.id());
                }
                stateChanged(channel.id(), Value.Switch.of(isDown(channel.id())));
            }
        }
    }

    @Override
    public void commandGiven(String channel, Value command) {
        all.forEach(listener -> listener.commandGiven(channel, command));
    }

    @Override
    public void confirmationDue(String channel) {
        all.forEach(listener -> listener.confirmationDue(channel));
    }

    @Override
    public void triggered(String channel, String payload) {
        all.forEach(listener -> listener.triggered(channel, payload));
    }

    @Override
    public void previewChanged(String svg) {
        all.forEach(listener -> listener.previewChanged(svg));
    }
}
