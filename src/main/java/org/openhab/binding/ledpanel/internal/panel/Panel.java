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
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.CommandTarget;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.content.Cause;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.content.Effects;
import org.openhab.binding.ledpanel.internal.content.Presenter;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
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
    private final Presenter presenter;
    private final List<Consumer<PanelEvent>> listeners = new CopyOnWriteArrayList<>();
    private final PanelRunner runner;
    private final ContentTimer timer;

    /** Shows the content, as far as the settings allow. It touches no line until it is started. */
    public Panel(PanelSettings settings, PanelHost host, Content content) {
        this.settings = settings;
        this.host = host;
        presenter = new Presenter(settings, content, host.scheduler(), this::tell, this::contentChanged);
        runner = new PanelRunner(settings, presenter, host, this::tell);
        timer = new ContentTimer(presenter, host.scheduler(), settings.wiring().busName(), runner::abort);
        presenter.tick();
    }

    public PanelSettings settings() {
        return settings;
    }

    public PanelStatus status() {
        return runner.status();
    }

    public void addListener(Consumer<PanelEvent> listener) {
        listeners.add(listener);
    }

    /** Adds a listener for one type of event. */
    public <E extends PanelEvent> void on(Class<E> type, Consumer<E> listener) {
        addListener(event -> Optional.of(event).filter(type::isInstance).map(type::cast).ifPresent(listener));
    }

    public void removeListener(Consumer<PanelEvent> listener) {
        listeners.remove(listener);
    }

    /** Returns at once. The status tells how it went. */
    public void start() {
        runner.start();
        timer.start();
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

    /**
     * Gives a channel a value. A quantity must be in the channel's unit already.
     *
     * @param age how long its Item has had the value, which counts toward {@code staleAfter}
     */
    public void set(String channel, Value value, Cause cause, Duration age) {
        presenter.set(settings.channel(channel), value, cause, age);
    }

    public void set(String channel, Value value, Cause cause) {
        set(channel, value, cause, Duration.ZERO);
    }

    /** Tells a set point what receives its commands. Until then that is {@link CommandTarget#SILENT}. */
    public void setTarget(String channel, CommandTarget target) {
        presenter.setTarget(settings.channel(channel), target);
    }

    public void command(String channel, Value command) {
        set(channel, command, Cause.COMMAND);
    }

    public Value state(String channel) {
        return presenter.state(settings.channel(channel));
    }

    /** Whether the channel has been given anything, even if only that its Item has no value. */
    public boolean hasValue(String channel) {
        return presenter.hasValue(settings.channel(channel));
    }

    /** Makes a channel as it was before its first value. */
    public void forget(String channel) {
        presenter.forget(settings.channel(channel));
    }

    /** What the digits or pixels show, in words. Empty if they are dark. */
    public Optional<String> describe() {
        return presenter.describe();
    }

    /** Whether {@code power} is off or the brightness is 0. */
    public boolean isSwitchedOff() {
        return presenter.isSwitchedOff();
    }

    /** Switches the drawing of previews. Switching it on brings a picture. */
    public void setPreviewWanted(boolean wanted) {
        runner.setPreviewWanted(wanted);
    }

    /** What rules can do beyond the channels. */
    public Effects effects() {
        return presenter.effects();
    }

    /** Ways to look inside. */
    public Probe probe() {
        return new Probe(runner, host.scheduler());
    }

    private void contentChanged() {
        runner.contentChanged();
        timer.reschedule();
    }

    private void tell(PanelEvent event) {
        listeners.forEach(listener -> listener.accept(event));
    }
}
