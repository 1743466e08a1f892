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
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import java.util.function.BiFunction;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.action.ActionCall;
import org.openhab.binding.ledpanel.internal.action.LedPanelActions;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.link.Links;
import org.openhab.binding.ledpanel.internal.link.ThingLinks;
import org.openhab.binding.ledpanel.internal.link.Values;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.Parameters;
import org.openhab.binding.ledpanel.internal.settings.RunnableSettings;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.binding.BaseThingHandler;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.ThingHandlerService;
import org.openhab.core.types.Command;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Connects one Thing to its panel. It reads the settings, and starts a {@link RunningPanel} for each edit. */
@NonNullByDefault
public class LedPanelHandler extends BaseThingHandler implements BiFunction<String, List<@Nullable Object>, String> {
    /** The one property that is there or not, depending on the settings. */
    private static final String PROPERTY_LED_CURRENT = "ledCurrent";

    /** How long the first status is waited for. A page of the UI can miss a change that follows UNKNOWN at once. */
    private static final Duration FIRST_STATUS_TIMEOUT = Duration.ofMillis(500);

    /** An edit calls {@code initialize} right after {@code dispose}. If that takes longer, the Thing has stopped. */
    private static final Duration EDIT_TIMEOUT = Duration.ofSeconds(2);

    /** How long an action waits for a panel that is starting. Parsing Unifont can take a Pi a good part of this. */
    private static final Duration ACTION_TIMEOUT = Duration.ofMinutes(1);

    /** What all handlers share. */
    record Surroundings(PanelServices services, ThingRegistry things, Links links, LocaleProvider language) {
    }

    private final Logger logger = LoggerFactory.getLogger(LedPanelHandler.class);
    private final ChipType chip;
    private final Surroundings surroundings;
    private final Scheduler clock;
    /** openHAB lets an edit of the parameters run beside another edit. Each restarts the panel. */
    private final Object lifeCycle = new Object();

    private volatile Optional<RunningPanel> running = Optional.empty();
    /** Completes when the settings have been read: with the Thing's links, or empty if the settings are refused. */
    private volatile CompletableFuture<Optional<ThingLinks>> opened = new CompletableFuture<>();

    LedPanelHandler(Thing thing, ChipType chip, Surroundings surroundings) {
        super(thing);
        this.chip = chip;
        this.surroundings = surroundings;
        clock = surroundings.services().host().scheduler();
    }

    /**
     * The handler that serves the Thing now, or this one if none does. After an update of the binding it is of another
     * class with the same name.
     */
    public ThingHandler successor() {
        Thing thing = surroundings.things().get(getThing().getUID());
        ThingHandler handler = thing == null ? null : thing.getHandler();
        return handler == null ? this : handler;
    }

    @Override
    public void initialize() {
        RunningPanel run = new RunningPanel(this::getThing, Optional.ofNullable(getCallback()));
        synchronized (lifeCycle) {
            // A panel that another edit has just started would hold its lines for ever.
            dispose();
            running = Optional.of(run);
            links().connect(run);
        }
        Map<String, Object> parameters = ThingChannels.withoutNulls(getConfig());
        if (Objects.toString(parameters.get(Parameters.FONT.name()), "").isBlank()) {
            start(run, parameters);
            run.awaitFirstStatus(clock, FIRST_STATUS_TIMEOUT);
        } else {
            // A large font takes seconds to parse, and openHAB wants this method back promptly.
            run.awaitFirstStatus(clock, Duration.ZERO);
            surroundings.links().services().slowPool().execute(() -> start(run, parameters));
        }
    }

    @Override
    public void dispose() {
        synchronized (lifeCycle) {
            running.ifPresent(run -> {
                run.stop();
                surroundings.links().find(getThing().getUID()).ifPresent(ThingLinks::disconnect);
            });
            running = Optional.empty();
            // Actions that wait for a start which has now been given up go on waiting, for the next one.
            if (opened.isDone()) {
                opened = new CompletableFuture<>();
            }
        }
    }

    @Override
    public void handleCommand(ChannelUID channelUID, Command command) {
        running.ifPresent(run -> links().handleCommand(channelUID.getId(), command));
    }

    @Override
    public void channelLinked(ChannelUID channelUID) {
        // Links hears of it from the registry. The inherited REFRESH would write UNDEF into a new Item.
    }

    @Override
    public Collection<Class<? extends ThingHandlerService>> getServices() {
        return List.of(LedPanelActions.class);
    }

    /** Performs a rule action by its name. An actions object from before an update of the binding can call this too. */
    @Override
    public String apply(String action, List<@Nullable Object> arguments) {
        return new ActionCall(this, arguments).perform(action);
    }

    /** The panel, for the console. There is none while the Thing's settings are refused. */
    public Panel panel() {
        return withPanel(panel -> panel);
    }

    /** Does something quick with the panel, and returns the result. If the Thing is being edited, it waits for that. */
    public <T> T withPanel(Function<Panel, T> action) {
        try {
            Optional<ThingLinks> links = getCallback() == null ? Optional.empty() : awaitOpened();
            if (links.isPresent()) {
                return clock.await(links.get().withPanel(action), ACTION_TIMEOUT);
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof RuntimeException refusal ? refusal : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (TimeoutException e) {
            logger.debug("{} has not started in time for an action", getThing().getUID());
        }
        throw new InvalidInputException("the Thing is not running; enable it and correct what its status names");
    }

    /** Presses keys of a simulated chip one after the other, each for a while. */
    public void pressKeys(String keys, Duration hold) {
        surroundings.services().keysOf(panel()).press(keys, hold);
    }

    private Optional<ThingLinks> awaitOpened() throws InterruptedException, ExecutionException, TimeoutException {
        CompletableFuture<Optional<ThingLinks>> awaited = opened;
        try {
            return clock.await(awaited, EDIT_TIMEOUT);
        } catch (TimeoutException e) {
            return clock.await(awaited, running.isPresent() ? ACTION_TIMEOUT : Duration.ZERO);
        }
    }

    private void start(RunningPanel run, Map<String, Object> parameters) {
        ThingChannels channels = new ThingChannels(getThing());
        try {
            RunnableSettings runnable = RunnableSettings.parse(getThing().getUID().toString(), chip, parameters,
                    channels.definitions(), surroundings.language()::getLocale, Values::itemType);
            ifCurrent(run, () -> {
                describeThing(runnable.settings(), channels);
                links().open(runnable, surroundings.services().host()).thenAccept(panel -> run.start(panel, runnable))
                        .exceptionally(failure -> {
                            run.refuse(unexpected(Objects.requireNonNullElse(failure.getCause(), failure)));
                            return null;
                        });
                opened.complete(Optional.of(links()));
            });
        } catch (RuntimeException | Error e) { // NOPMD: in a pool nobody else would hear of it, as of a full heap
            run.refuse(e instanceof InvalidInputException fault ? fault : unexpected(e));
            ifCurrent(run, () -> {
                links().disconnect();
                opened.complete(Optional.empty());
            });
        }
    }

    /** Does nothing if the Thing has been edited again or disposed of while its settings were being read. */
    private void ifCurrent(RunningPanel run, Runnable step) {
        synchronized (lifeCycle) {
            running.filter(run::equals).ifPresent(current -> step.run());
        }
    }

    private InvalidInputException unexpected(Throwable cause) {
        logger.warn("{} failed unexpectedly", getThing().getUID(), cause);
        return new InvalidInputException("Unexpected " + cause + ". Please report this, with openHAB's log.");
    }

    /** Gives the Thing the channels and properties that follow from its settings, and logs what is ignored. */
    private void describeThing(PanelSettings settings, ThingChannels channels) {
        settings.unknownParameters().forEach(sentence -> logger.warn("{}: {}", settings.owner(), sentence));
        channels.untyped()
                .forEach(id -> logger.warn("{}: channel {} has no type and does nothing; write it like 'Type led : {}'",
                        settings.owner(), id, id));
        ThingHandlerCallback callback = getCallback();
        List<Channel> wanted = callback == null ? getThing().getChannels() : channels.matching(settings, callback);
        Map<String, String> properties = new HashMap<>(getThing().getProperties());
        properties.remove(PROPERTY_LED_CURRENT);
        properties.putAll(settings.driver().properties());
        if (!wanted.equals(getThing().getChannels()) || !properties.equals(getThing().getProperties())) {
            updateThing(editThing().withChannels(wanted).withProperties(properties).build());
        }
    }

    private ThingLinks links() {
        return surroundings.links().of(getThing().getUID());
    }
}
