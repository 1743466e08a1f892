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
package org.openhab.binding.ledpanel.internal.settings;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** The value of the parameter {@code pages}: channels that take turns. */
@NonNullByDefault
public record PageList(List<Page> pages) {
    static final int MOST_PAGES = 64;
    static final int LONGEST_SECONDS = 86_400;

    /**
     * Channels that are in view together.
     *
     * @param time zero for a page that stays until a key or a command turns it
     */
    public record Page(List<String> channels, Duration time) {
        public Page {
            channels = List.copyOf(channels);
        }

        /** A page goes by its first channel. */
        public String id() {
            return channels.get(0);
        }
    }

    public PageList {
        pages = List.copyOf(pages);
    }

    /**
     * Reads a list like {@code clock=10, outside, inside+humidity}. A name that is no channel's stays in its page,
     * which is then skipped: deleting a channel must not stop the panel.
     *
     * @param itemPages channels that follow as pages of their own, unless the list names them
     */
    static PageList parse(String text, Duration usualTime, List<ChannelDefinition> all,
            List<ChannelDefinition> itemPages) {
        List<String> items = Typed.list(text);
        if (items.size() > MOST_PAGES) {
            throw new InvalidInputException("it has " + items.size() + " pages; the limit is " + MOST_PAGES);
        }
        List<Page> pages = new ArrayList<>();
        for (String item : items) {
            String[] sides = item.split("=", 2);
            List<String> channels = Arrays.stream(sides[0].split("\\+", -1)).map(name -> channel(name, all)).toList();
            if (Set.copyOf(channels).size() < channels.size()) {
                throw new InvalidInputException(Typed.quote(item) + " has a channel twice; list it once");
            }
            pages.add(new Page(channels,
                    sides.length == 1 ? usualTime
                            : InvalidInputException.within("the seconds of " + Typed.quote(sides[0]),
                                    () -> seconds(sides[1]))));
        }
        itemPages.stream().map(ChannelDefinition::id).filter(Predicate.not(new PageList(pages)::has))
                .forEach(id -> pages.add(new Page(List.of(id), usualTime)));
        return new PageList(pages);
    }

    /** Takes a number of seconds: 0, or a half or more. */
    static Duration seconds(String text) {
        double seconds = Typed.decimal(text, 0, LONGEST_SECONDS);
        return Duration.ofMillis(Math.round(1000 * (seconds == 0 ? 0 : Typed.inRange(seconds, 0.5, LONGEST_SECONDS))));
    }

    private static String channel(String name, List<ChannelDefinition> all) {
        Optional<ChannelDefinition> found = all.stream().filter(channel -> channel.id().equals(name)).findFirst()
                .or(() -> all.stream().filter(channel -> channel.id().equalsIgnoreCase(name)).findFirst());
        if (!name.matches("[\\w-]+") || found.filter(channel -> !canBePage(channel)).isPresent()) {
            throw new InvalidInputException(
                    Typed.quote(name) + " is not a channel that can be a page; choose among " + all.stream()
                            .filter(PageList::canBePage).map(ChannelDefinition::id).collect(Collectors.joining(", ")));
        }
        return found.map(ChannelDefinition::id).orElse(name);
    }

    private static boolean canBePage(ChannelDefinition channel) {
        return channel.kind().role() == ChannelKind.Role.SCENE;
    }

    /** A sentence for each name that is no channel's. */
    List<String> missingAmong(List<ChannelDefinition> all) {
        List<String> channels = all.stream().map(ChannelDefinition::id).toList();
        return pages.stream().flatMap(page -> page.channels().stream()).distinct().filter(id -> !channels.contains(id))
                .map(id -> "The page " + Typed.quote(id)
                        + " is skipped, since no channel has this id. Add that channel, "
                        + "or take it out of 'pages'.")
                .toList();
    }

    public boolean isEmpty() {
        return pages.isEmpty();
    }

    public boolean has(String channel) {
        return pages.stream().anyMatch(page -> page.channels().contains(channel));
    }

    /** Whether the two channels can be in view together. Without pages all can. */
    boolean meet(String one, String other) {
        return isEmpty()
                || pages.stream().anyMatch(page -> page.channels().contains(one) && page.channels().contains(other));
    }

    boolean areApart(String one, String other) {
        return !one.equals(other) && !meet(one, other);
    }
}
