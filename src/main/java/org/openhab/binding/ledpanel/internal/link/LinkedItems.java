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

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.link.LinkDefinition.Profile;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;

/** Looks up links and Items in openHAB's registries, and keeps the list of the Items that channels name. */
@NonNullByDefault
final class LinkedItems {
    private static final Map<String, Profile> PROFILES = Map.of("", Profile.PLAIN, Links.SHOW_PROFILE.toString(),
            Profile.PLAIN, "follow", Profile.FOLLOW, "default", Profile.DEFAULT);

    /**
     * The profiles that turn a button's or a rocker's events into commands. Such a channel is not the Item's device.
     */
    private static final Pattern BUTTON_PROFILE = Pattern.compile("(raw)?(button|rocker)-.*");

    /** Each of these Item types can control the channels of those after it. */
    private static final List<String> LIGHTS = List.of("Switch", "Dimmer", "Color");

    private final ItemChannelLinkRegistry links;
    private final ItemRegistry items;
    private final Scheduler clock;
    private final Predicate<ChannelUID> isSetPoint;
    /** It is changed under the lock {@link #watching}, and read without it. */
    private final Map<String, WatchedItem> watched = new ConcurrentHashMap<>();
    private final Object watching = new Object();

    LinkedItems(ItemChannelLinkRegistry links, ItemRegistry items, Scheduler clock, Predicate<ChannelUID> isSetPoint) {
        this.links = links;
        this.items = items;
        this.clock = clock;
        this.isSetPoint = isSetPoint;
    }

    /** A channel's links, also those whose Item does not exist. */
    List<LinkDefinition> linksOf(ChannelUID channel) {
        return links.getLinks(channel).stream().map(
                link -> new LinkDefinition(link.getItemName(), PROFILES.getOrDefault(profileOf(link), Profile.OTHER)))
                .sorted(Comparator.comparing(LinkDefinition::item)).toList();
    }

    /** All links to a Thing, also those whose channel does not exist. */
    List<ItemChannelLink> linksOf(ThingUID thing) {
        return links.getAll().stream().filter(link -> Links.BINDING_ID.equals(link.getLinkedUID().getBindingId())
                && thing.equals(link.getLinkedUID().getThingUID())).toList();
    }

    Optional<Item> find(String name) {
        return Optional.ofNullable(items.get(name));
    }

    /** From now on the Thing hears of the Item. That stays so after an unlink, so that the Item's age is not lost. */
    WatchedItem watch(String name, ThingLinks thing) {
        Optional<Item> item = find(name);
        synchronized (watching) {
            WatchedItem entry = Objects
                    .requireNonNull(watched.computeIfAbsent(name, key -> new WatchedItem(item, clock)));
            entry.things().add(thing);
            return entry;
        }
    }

    /** Null for an Item that no channel names. Each event in openHAB comes here, so this allocates nothing. */
    @Nullable
    WatchedItem watched(String name) {
        return watched.get(name);
    }

    /** The Thing has been removed. Returns the names of the Items that nothing watches any more. */
    List<String> unwatchAll(ThingLinks thing) {
        synchronized (watching) {
            watched.values().forEach(entry -> entry.things().remove(thing));
            List<String> unwatched = watched.entrySet().stream().filter(entry -> entry.getValue().things().isEmpty())
                    .map(Map.Entry::getKey).toList();
            unwatched.forEach(watched::remove);
            return unwatched;
        }
    }

    boolean hasOneLink(String item) {
        return links.getLinks(item).size() == 1;
    }

    /** Whether the panel is the Item's device: the Item's type can control the channel, and nothing else is. */
    boolean isDeviceOf(Item item, PanelChannel channel) {
        boolean fits = item instanceof GroupItem group ? group.getBaseItem() == null
                : hasTypeOf(item, channel)
                        || LIGHTS.subList(0, LIGHTS.indexOf(channel.kind().itemType()) + 1).contains(item.getType());
        return fits && links.getLinks(item.getName()).stream()
                .filter(link -> !BUTTON_PROFILE.matcher(profileOf(link)).matches()).map(ItemChannelLink::getLinkedUID)
                .allMatch(uid -> Links.BINDING_ID.equals(uid.getBindingId()) && !isSetPoint.test(uid));
    }

    /** openHAB's own profiles may be named with or without their scope. */
    private static String profileOf(ItemChannelLink link) {
        return Objects.toString(link.getConfiguration().get("profile"), "").strip().replace("system:", "");
    }

    static boolean hasTypeOf(Item item, PanelChannel channel) {
        return Values.base(item).getType().split(":")[0].equals(channel.kind().itemType());
    }
}
