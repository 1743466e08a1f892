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

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.content.Effects;
import org.openhab.binding.ledpanel.internal.content.News;
import org.openhab.binding.ledpanel.internal.content.PanelMemory;
import org.openhab.binding.ledpanel.internal.content.Value;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One running chip. Commands change the wanted state and return; the thread of the bus sends the newest state.
 * Any thread may call it. What it refuses, it refuses with an {@link InvalidInputException} and no change.
 */
@NonNullByDefault
public final class Panel {
    private static final Duration LONGEST_STOP = Duration.ofSeconds(4);

    private final Logger logger = LoggerFactory.getLogger(Panel.class);
    private final PanelSettings settings;
    private final PanelHost host;
    private final Content content;
    private final Listeners listeners;
    private final PanelRunner runner;
    private final ContentTimer timer;

    /** Shows what the memory holds, as far as the settings allow. It touches no line until it is started. */
    public Panel(PanelSettings settings, PanelHost host, PanelMemory memory) {
        this.settings = settings;
        this.host = host;
        content = new Content(settings, memory, host.scheduler());
        listeners = new Listeners(settings.channels().values(), this::keyEvent);
        timer = new ContentTimer(content, host.scheduler(), this::publish);
        runner = new PanelRunner(settings, content, host, listeners);
    }

    public PanelSettings settings() {
        return settings;
    }

    public PanelStatus status() {
        return runner.status();
    }

    public void addListener(PanelListener listener) {
        listeners.add(listener);
    }

    public void removeListener(PanelListener listener) {
        listeners.remove(listener);
    }

    /** Returns at once. The status tells how it went. */
    public void start() {
        runner.start();
        timer.start(settings.wiring().busName());
    }

    /** Returns once the lines are free, so that the next panel can claim them. */
    public void stop() {
        timer.stop();
        try {
            host.scheduler().await(runner.stop(), LONGEST_STOP);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            logger.warn("{} is still busy; it will free its lines when the transfer ends", settings.owner());
        }
    }

    /** Takes a command. A quantity must be in the channel's unit already. */
    public void command(String channel, Value command) {
        publish(content.command(settings.channel(channel), command));
    }

    /**
     * Takes a sensor's reading. Unlike a command, one that only repeats the last does not bring its channel into view.
     */
    public void report(String channel, Value reading) {
        publish(content.report(settings.channel(channel), reading));
    }

    /**
     * Takes up the state that a linked Item has. Unlike a command, it changes nothing if the channel has it already.
     */
    public void resume(String channel, Value state) {
        publish(content.resume(settings.channel(channel), state));
    }

    public Value state(String channel) {
        ChannelSettings found = settings.channel(channel);
        return found.kind() == ChannelKind.KEY_STATE ? Value.Switch.of(listeners.isDown(channel))
                : content.state(found);
    }

    /** Whether the channel takes commands and has a default state, which no command has yet replaced. */
    public boolean showsDefault(String channel) {
        return content.showsDefault(settings.channel(channel));
    }

    /** Switches the drawing of previews. Switching it on brings a picture. */
    public void setPreviewWanted(boolean wanted) {
        runner.setPreviewWanted(wanted);
    }

    /** What rules can do beyond the channels. */
    public Effects effects() {
        return new Effects(settings.display(), content, this::publish);
    }

    /** Ways to look inside. */
    public Probe probe() {
        return new Probe(runner, host.scheduler());
    }

    private void keyEvent(KeyEvent event) {
        if (content.actsByItself()) {
            publish(content.key(event));
        } else {
            listeners.announce(event);
        }
    }

    private void publish(News news) {
        runner.contentChanged();
        timer.reschedule();
        news.keys().forEach(listeners::announce);
        news.changed().forEach(channel -> listeners.stateChanged(channel, state(channel)));
        news.commands().forEach(command -> listeners.commandGiven(command.channel(), command.value()));
        news.events().forEach(event -> listeners.triggered(event.channel(), event.payload()));
        news.unconfirmed().forEach(listeners::confirmationDue);
    }
}
