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
package org.openhab.binding.ledpanel.internal.link;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.core.common.ThreadPoolManager;
import org.openhab.core.common.registry.Identifiable;
import org.openhab.core.common.registry.Registry;
import org.openhab.core.common.registry.RegistryChangeListener;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventSubscriber;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TimeZoneProvider;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.items.events.ItemEvent;
import org.openhab.core.service.StartLevelService;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.thing.profiles.ProfileTypeUID;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tells each Thing's links what happens to Items, links and Things in openHAB. All panels share the threads that call
 * it, so it only looks up who is concerned, and leaves the work to their queues.
 */
@NonNullByDefault
@Component(service = { Links.class, EventSubscriber.class })
public class Links implements EventSubscriber {
    public static final String BINDING_ID = "ledpanel";
    /** The profile of links that name none. */
    public static final ProfileTypeUID SHOW_PROFILE = new ProfileTypeUID(BINDING_ID, "show");

    private static final int POLL_SECONDS = 2;
    private static final Duration STOP_TIMEOUT = Duration.ofSeconds(2);

    /** Hears of each element that comes, goes or changes. */
    private record Changes<E>(Consumer<E> present, Consumer<E> gone) implements RegistryChangeListener<E> {
        @Override
        public void added(E element) {
            present.accept(element);
        }

        @Override
        public void removed(E element) {
            gone.accept(element);
        }

        @Override
        public void updated(E oldElement, E element) {
            present.accept(element);
        }
    }

    private final Logger logger = LoggerFactory.getLogger(Links.class);
    private final LinkServices services;
    private final LinkedItems items;
    private final Transformations transformations;
    private final ItemText text;
    private final StartLevelService startLevels;
    private final Map<ThingUID, ThingLinks> things = new ConcurrentHashMap<>();
    private final List<Runnable> endings = new ArrayList<>();
    private volatile boolean areItemsRestored;

    @Activate
    public Links(@Reference ThingRegistry thingRegistry, @Reference ItemChannelLinkRegistry links,
            @Reference ItemRegistry itemRegistry, @Reference LocaleProvider language,
            @Reference TimeZoneProvider timeZones, @Reference StartLevelService startLevels) {
        this(thingRegistry, links, itemRegistry, language, timeZones, startLevels, LinkServices.ofOpenHab());
    }

    public Links(ThingRegistry thingRegistry, ItemChannelLinkRegistry links, ItemRegistry itemRegistry,
            LocaleProvider language, TimeZoneProvider timeZones, StartLevelService startLevels, LinkServices services) {
        this.startLevels = startLevels;
        this.services = services;
        areItemsRestored = startLevels.getStartLevel() >= StartLevelService.STARTLEVEL_STATES;
        items = new LinkedItems(links, itemRegistry, services.clock(), this::isSetPoint);
        transformations = new Transformations(services, item -> tellWatchers(item, thing -> thing.onTransformed(item)));
        text = new ItemText(language, timeZones, services, transformations);
        // The handler factory's removeThing will not do: openHAB does not call it for a disabled Thing.
        listen(thingRegistry, new Changes<>(thing -> {
        }, this::onThingRemoved));
        listen(links, new Changes<>(this::onLinkChanged, this::onLinkChanged));
        listen(itemRegistry, new Changes<>(this::onItemChanged, this::onItemChanged));
    }

    @Activate
    public void activate() {
        ScheduledFuture<?> job = ThreadPoolManager.getScheduledPool(BINDING_ID).scheduleWithFixedDelay(this::poll,
                POLL_SECONDS, POLL_SECONDS, TimeUnit.SECONDS);
        endings.add(() -> job.cancel(false));
    }

    /** Waits for the queues, since their tasks cannot load classes once the bundle has been replaced. */
    @Deactivate
    public void deactivate() {
        endings.forEach(Runnable::run);
        try {
            services.clock().await(flush(), STOP_TIMEOUT);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } catch (ExecutionException | TimeoutException e) {
            logger.debug("A panel's links are still busy as the binding stops");
        }
    }

    /** Completes once each Thing has worked off what it has been told so far. */
    public CompletableFuture<?> flush() {
        return CompletableFuture
                .allOf(things.values().stream().map(ThingLinks::flush).toArray(CompletableFuture[]::new));
    }

    public ThingLinks of(ThingUID thing) {
        return Objects.requireNonNull(things.computeIfAbsent(thing, uid -> new ThingLinks(uid, this)));
    }

    /** Empty once the Thing has been removed. */
    public Optional<ThingLinks> find(ThingUID thing) {
        return Optional.ofNullable(things.get(thing));
    }

    public LinkServices services() {
        return services;
    }

    /** Whether this is a panel's channel that shows Items. It then hears them on the event bus, not by a profile. */
    public boolean showsItems(ChannelUID channel) {
        return settingsOf(channel).filter(settings -> settings.kind().showsItem()).isPresent();
    }

    /** Whether our profile is to give a link's Item the state that its channel is sending just now. */
    public boolean passesState(ItemChannelLink link) {
        ChannelUID channel = link.getLinkedUID();
        // A channel of ours that is not known belongs to a Thing that is being removed, and must write no Item.
        return !BINDING_ID.equals(channel.getBindingId())
                || settingsOf(channel).filter(settings -> !settings.kind().showsItem()).isPresent()
                || find(channel).filter(thing -> thing.isRecipient(channel.getId(), link.getItemName())).isPresent();
    }

    @Override
    public Set<String> getSubscribedEventTypes() {
        return Set.of("ItemCommandEvent", "ItemStateEvent", "ItemStateUpdatedEvent", "GroupStateUpdatedEvent");
    }

    @Override
    public void receive(Event event) {
        if (event instanceof ItemEvent itemEvent) {
            WatchedItem watched = items.watched(itemEvent.getItemName());
            if (watched != null) {
                watched.hear(itemEvent);
                watched.things().forEach(thing -> thing.receive(itemEvent));
            }
        }
    }

    /** Looks for the changes that openHAB has no event for. */
    public void poll() {
        if (!areItemsRestored && startLevels.getStartLevel() >= StartLevelService.STARTLEVEL_STATES) {
            areItemsRestored = true;
            things.values().forEach(ThingLinks::onItemsRestored);
        }
        things.values().forEach(ThingLinks::poll);
    }

    LinkedItems items() {
        return items;
    }

    ItemText text() {
        return text;
    }

    /** Whether openHAB has come far enough in its start for persistence to have restored the Items. */
    boolean areItemsRestored() {
        return areItemsRestored;
    }

    private <E extends Identifiable<K>, K> void listen(Registry<E, K> registry, Changes<E> listener) {
        registry.addRegistryChangeListener(listener);
        endings.add(() -> registry.removeRegistryChangeListener(listener));
    }

    private void onThingRemoved(Thing thing) {
        ThingLinks removed = things.remove(thing.getUID());
        if (removed != null) {
            // A task that is still in its queue may watch another Item.
            removed.flush().thenRun(() -> items.unwatchAll(removed).forEach(transformations::forget));
        }
    }

    private void onLinkChanged(ItemChannelLink link) {
        find(link.getLinkedUID()).ifPresent(thing -> {
            // At once, or a command that follows the new link would be dropped before the queue has seen the link.
            items.watch(link.getItemName(), thing);
            thing.onLinkChanged(link.getLinkedUID().getId());
        });
    }

    private void onItemChanged(Item item) {
        Optional.ofNullable(items.watched(item.getName())).ifPresent(watched -> watched.startOver(item));
        tellWatchers(item.getName(), thing -> thing.onItemChanged(item.getName()));
    }

    private void tellWatchers(String item, Consumer<ThingLinks> call) {
        Optional.ofNullable(items.watched(item)).ifPresent(watched -> watched.things().forEach(call));
    }

    /** A channel that is left out as faulty may be one too, and its Item must not start to get answers then. */
    private boolean isSetPoint(ChannelUID channel) {
        return settingsOf(channel).filter(PanelChannel.Commanding.class::isInstance).isPresent()
                || find(channel).filter(thing -> thing.isFaulty(channel.getId())).isPresent();
    }

    private Optional<PanelChannel> settingsOf(ChannelUID channel) {
        return find(channel).flatMap(thing -> thing.find(channel.getId()));
    }

    private Optional<ThingLinks> find(ChannelUID channel) {
        return find(channel.getThingUID());
    }
}
