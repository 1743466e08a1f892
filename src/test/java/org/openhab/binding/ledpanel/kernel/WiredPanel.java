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
package org.openhab.binding.ledpanel.kernel;

import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.pin.Pin;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.panel.Snapshot;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;

/** A panel on the board's lines, in real time and on its own thread. */
@NonNullByDefault
final class WiredPanel implements AutoCloseable {
    private final BlockingQueue<String> keyEvents = new LinkedBlockingQueue<>();
    private final BlockingQueue<PanelStatus> statuses = new LinkedBlockingQueue<>();
    private final Panel panel;
    private volatile String transport = "";

    /** Starts it, with no periodic refresh. The parameters are like {@code strobePin=22 digits=8}. */
    WiredPanel(ChipType chip, String transport, String parameters) {
        this(newHost(), "kernel", chip, transport, parameters);
    }

    /** Starts it beside the other panels of a host. */
    WiredPanel(PanelHost host, String owner, ChipType chip, String transport, String parameters) {
        Map<String, Object> values = new HashMap<>(Map.of("transport", transport, "refreshInterval", 0));
        if (!parameters.contains("i2cBus")) {
            values.putAll(Map.of("clockPin", Board.CLOCK, "dataPin", Board.DATA));
        }
        for (String assignment : parameters.split(" ")) {
            values.put(assignment.split("=")[0], assignment.split("=")[1]);
        }
        panel = new Panel(SettingsParser.parse(owner, chip, values, List.of()), host, new Content());
        panel.on(PanelEvent.Connected.class, connected -> this.transport = connected.transport());
        panel.on(PanelEvent.StatusChanged.class, changed -> statuses.add(changed.status()));
        panel.on(PanelEvent.Key.class, key -> keyEvents.add(key.event().payload()));
        panel.start();
    }

    static PanelHost newHost() {
        return new PanelHost(new ThreadScheduler(ZonedDateTime::now), new LineBroker(Board.transports().toList()));
    }

    /** Gives a command and returns at once. */
    void command(String channel, String text) {
        panel.command(channel, new Value.Text(text));
    }

    /** Returns once all commands have left the pins, and fails if the panel is offline. */
    Snapshot settle() throws GpioException, InterruptedException {
        return panel.probe().snapshot();
    }

    /** Returns once the keys are being read. One that is down before that would count as stuck. */
    void awaitKeyScans() throws GpioException, InterruptedException {
        while (settle().keyScans() < 2) {
            TimeUnit.MILLISECONDS.sleep(50);
        }
    }

    String nextKeyEvent() throws InterruptedException {
        return keyEvents.take();
    }

    /** Waits for the next change to online, or to offline, and returns its message. */
    String awaitStatus(boolean online) throws InterruptedException {
        PanelStatus status = statuses.take();
        while (status.isOnline() != online) {
            status = statuses.take();
        }
        return status.message();
    }

    String transport() {
        return transport;
    }

    Map<Pin, Integer> pins() {
        return panel.settings().wiring().peripheral().pins();
    }

    @Override
    public void close() {
        panel.stop();
    }
}
