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
import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.items.events.ItemEvent;
import org.openhab.core.items.events.ItemStateEvent;
import org.openhab.core.items.events.ItemStateUpdatedEvent;
import org.openhab.core.types.UnDefType;

/**
 * An Item that some channel names, with the Things that must hear of it and the time of its last update. It is kept
 * apart from the channels, so that neither a new link nor an edit can make an old value look fresh.
 */
@NonNullByDefault
final class WatchedItem {
    /** What the last events say about where the Item's state is from. */
    private enum Origin {
        /** The Item is new or has no value, so persistence may restore it. That brings an update with no write. */
        UNKNOWN,
        RESTORED,
        LIVE
    }

    private final Scheduler clock;
    private final Set<ThingLinks> things = new CopyOnWriteArraySet<>();
    private final long watchedSince;
    private Origin origin;
    private boolean isGroup;
    private long updates;
    private OptionalLong lastUpdate = OptionalLong.empty();

    /** @param item empty if it does not exist yet */
    WatchedItem(Optional<Item> item, Scheduler clock) {
        this.clock = clock;
        watchedSince = clock.nanos();
        isGroup = item.filter(GroupItem.class::isInstance).isPresent();
        origin = isGroup || item.filter(found -> found.getState() != UnDefType.NULL).isPresent() ? Origin.LIVE
                : Origin.UNKNOWN;
    }

    Set<ThingLinks> things() {
        return things;
    }

    /** The Item has been added, or replaced by another of its name. A Group's updates never follow a write. */
    synchronized void startOver(Item item) {
        isGroup = item instanceof GroupItem;
        origin = isGroup ? Origin.LIVE : Origin.UNKNOWN;
    }

    synchronized void hear(ItemEvent event) {
        boolean isUpdate = event instanceof ItemStateUpdatedEvent;
        if (isUpdate && origin == Origin.UNKNOWN) {
            origin = Origin.RESTORED;
        } else if (isUpdate || event instanceof ItemStateEvent) {
            origin = Origin.LIVE;
            // A Group takes the state of a write, but openHAB sends no update for that.
            if (isUpdate || isGroup) {
                updates++;
                lastUpdate = OptionalLong.of(clock.nanos());
            }
        }
    }

    /** How many updates have been heard. */
    synchronized long updates() {
        return updates;
    }

    /** False while the Item has nothing but what persistence has restored. */
    synchronized boolean isLive() {
        return origin == Origin.LIVE;
    }

    /**
     * The time since the Item's last update. If neither we nor openHAB know that, the time since we have watched it.
     */
    synchronized Duration age(Item item) {
        Duration heard = Duration.ofNanos(clock.nanos() - lastUpdate.orElse(watchedSince));
        // A Pi has no clock of its own, so just after a boot the stored time may seem to lie in the future.
        return lastUpdate.isPresent() ? heard
                : storedUpdateOf(item).map(time -> Duration.between(time, clock.wallTime()))
                        .filter(age -> !age.isNegative()).orElse(heard);
    }

    /** openHAB 5 keeps this time, and persistence restores it. The method is missing in 4.3, hence the reflection. */
    private static Optional<ZonedDateTime> storedUpdateOf(Item item) {
        try {
            return Optional.ofNullable((ZonedDateTime) item.getClass().getMethod("getLastStateUpdate").invoke(item));
        } catch (ReflectiveOperationException e) {
            return Optional.empty();
        }
    }
}
