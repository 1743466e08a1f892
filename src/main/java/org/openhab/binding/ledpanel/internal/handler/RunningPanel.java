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
package org.openhab.binding.ledpanel.internal.handler;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.link.Outlet;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.RunnableSettings;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One run of a Thing, from {@code initialize} to {@code dispose}. It starts and stops the panel, and passes its status,
 * its keys and its channels' states on to openHAB.
 */
@NonNullByDefault
final class RunningPanel implements Outlet {
    private final Logger logger = LoggerFactory.getLogger(RunningPanel.class);
    private final Supplier<Thing> thing;
    /** Kept here, since the last events of a run may be sent just after the handler has lost its own callback. */
    private final Optional<ThingHandlerCallback> callback;
    private final CompletableFuture<Boolean> firstStatus = new CompletableFuture<>();

    private Optional<Panel> panel = Optional.empty();
    private List<String> settingNotices = List.of();
    private List<String> itemNotices = List.of();
    private boolean isStopped;

    RunningPanel(Supplier<Thing> thing, Optional<ThingHandlerCallback> callback) {
        this.thing = thing;
        this.callback = callback;
    }

    /** Does nothing if the run has been stopped while its panel was being made. */
    synchronized void start(Panel next, RunnableSettings runnable) {
        if (!isStopped) {
            settingNotices = Stream
                    .concat(runnable.faults().stream().map(text()::leftOut), runnable.settings().notices().stream())
                    .toList();
            panel = Optional.of(next);
            next.addListener(event -> onEvent(next.settings(), event));
            next.start();
        }
    }

    /** Returns once the panel has freed its lines. Keys that this releases still fire their events. */
    void stop() {
        Optional<Panel> started;
        synchronized (this) {
            isStopped = true;
            started = panel;
        }
        // Outside the lock, since this waits for the thread of the bus, and that takes the lock to report a status.
        started.ifPresent(Panel::stop);
    }

    /** The Thing cannot run with its settings. */
    void refuse(InvalidInputException fault) {
        // Plain text, since openHAB would cut the arguments of a translated one at each comma.
        setStatus(ThingStatus.OFFLINE, ThingStatusDetail.CONFIGURATION_ERROR,
                text().withLabel(String.valueOf(fault.getMessage()), fault.subject()));
    }

    /** Says UNKNOWN if the panel has not told how it is within this time. */
    void awaitFirstStatus(Scheduler scheduler, Duration limit) {
        try {
            scheduler.await(firstStatus, limit);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            logger.debug("{} is still starting", thing.get().getUID());
        }
        synchronized (this) {
            if (!firstStatus.isDone()) {
                setStatus(ThingStatus.UNKNOWN, ThingStatusDetail.NONE, "@text/status.starting");
            }
        }
    }

    @Override
    public void updateState(String channel, State state) {
        callback.ifPresent(openHab -> openHab.stateUpdated(uidOf(channel), state));
    }

    @Override
    public void postCommand(String channel, Command command) {
        callback.ifPresent(openHab -> openHab.postCommand(uidOf(channel), command));
    }

    @Override
    public synchronized void setNotices(List<String> notices) {
        if (!notices.equals(itemNotices)) {
            itemNotices = notices;
            panel.map(Panel::status).filter(PanelStatus::isOnline).ifPresent(this::report);
        }
    }

    private void onEvent(PanelSettings settings, PanelEvent event) {
        if (event instanceof PanelEvent.StatusChanged changed) {
            report(changed.status());
        } else if (event instanceof PanelEvent.Connected connected) {
            // Not updateProperties: that stores the Thing, and openHAB loses an edit that comes meanwhile.
            thing.get().setProperty("transport", connected.transport());
            thing.get().setProperty("gpioChip", connected.gpioChip());
        } else if (event instanceof PanelEvent.Measured measured) {
            measured.properties().forEach(thing.get()::setProperty);
        } else if (event instanceof PanelEvent.Triggered triggered) {
            trigger(triggered.channel(), triggered.payload());
        } else if (event instanceof PanelEvent.Key key) {
            KeyEvent moved = key.event();
            trigger(PanelSettings.KEYS_CHANNEL, moved.payload());
            if (settings.keypad().map().named().contains(moved.button())) {
                trigger(moved.button().name() + (moved.action().isGesture() ? PanelSettings.GESTURE_SUFFIX : ""),
                        moved.action().name());
            }
        }
    }

    private synchronized void report(PanelStatus status) {
        ThingStatusDetail detail = switch (status.kind()) {
            case BAD_SETTING -> ThingStatusDetail.CONFIGURATION_ERROR;
            case FAILED -> ThingStatusDetail.COMMUNICATION_ERROR;
            case STARTING, ONLINE -> ThingStatusDetail.NONE;
        };
        List<String> sentences = new ArrayList<>(List.of(text().withLabel(status.message(), status.subject())));
        if (status.isOnline()) {
            sentences.addAll(settingNotices);
            sentences.addAll(itemNotices);
        }
        setStatus(status.isOnline() ? ThingStatus.ONLINE : ThingStatus.OFFLINE, detail,
                String.join(" ", sentences).strip());
    }

    private synchronized void setStatus(ThingStatus status, ThingStatusDetail detail, String description) {
        if (!isStopped) {
            callback.ifPresent(openHab -> openHab.statusUpdated(thing.get(), new ThingStatusInfo(status, detail,
                    description.isEmpty() ? null : StatusText.withoutMarkup(description))));
        }
        firstStatus.complete(true);
    }

    private void trigger(String channel, String payload) {
        callback.ifPresent(openHab -> openHab.channelTriggered(thing.get(), uidOf(channel), payload));
    }

    private ChannelUID uidOf(String channel) {
        return new ChannelUID(thing.get().getUID(), channel);
    }

    private StatusText text() {
        return new StatusText(thing.get(), callback);
    }
}
