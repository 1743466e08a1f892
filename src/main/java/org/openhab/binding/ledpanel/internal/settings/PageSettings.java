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
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.KeyJobs;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/**
 * What a panel does by itself: turning its pages, ending messages, and sleeping.
 *
 * @param pageTime for a page that has no time of its own; zero if only keys and commands turn
 * @param sleepAfter zero for never
 * @param sleepLightness the brightness while it sleeps, from 0 to 1
 */
@NonNullByDefault
public record PageSettings(PageList pages, Duration pageTime, Optional<Button> nextPage, Optional<Button> previousPage,
        Optional<Button> dismissKey, Duration sleepAfter, double sleepLightness) {
    static PageList parsePages(ParameterValues values, List<ChannelDefinition> channels,
            List<ChannelDefinition> itemPages) {
        Duration pageTime = values.parse(Parameters.PAGE_TIME, PageList::seconds);
        return values.parse(Parameters.PAGES, text -> PageList.parse(text, pageTime, channels, itemPages));
    }

    static PageSettings parse(ParameterValues values, PageList pages, Map<String, PanelChannel> channels,
            KeyJobs keys) {
        for (PageList.Page page : pages.pages()) {
            List<SceneChannel> shown = page.channels().stream().flatMap(id -> Stream.ofNullable(channels.get(id)))
                    .map(SceneChannel.class::cast).toList();
            values.parse(Parameters.PAGES, text -> requireRoom(shown));
        }
        return new PageSettings(pages, values.parse(Parameters.PAGE_TIME, PageList::seconds),
                pageKey(values, Parameters.NEXT_PAGE_KEY, pages, keys),
                pageKey(values, Parameters.PREVIOUS_PAGE_KEY, pages, keys),
                values.optional(Parameters.DISMISS_KEY,
                        key -> keys.assign(key, "the " + Parameters.DISMISS_KEY.name())),
                Duration.ofSeconds(values.whole(Parameters.SLEEP_AFTER)),
                values.whole(Parameters.SLEEP_BRIGHTNESS) / 100.0);
    }

    private static boolean requireRoom(List<SceneChannel> page) {
        for (SceneChannel one : page) {
            one.requireRoom();
            for (SceneChannel other : page.subList(0, page.indexOf(one))) {
                if (one.window().overlaps(other.window())) {
                    throw new InvalidInputException(Typed.quote(other.id()) + " and " + Typed.quote(one.id())
                            + " are on one page and on the same " + one.window().units()
                            + "; give each its own with the channel's parameter 'digits'");
                }
            }
        }
        return true;
    }

    private static Optional<Button> pageKey(ParameterValues values, Parameter parameter, PageList pages, KeyJobs keys) {
        if (values.has(parameter) && pages.isEmpty()) {
            throw values.refusal(parameter, "there are no pages to turn; set 'items' or 'pages'");
        }
        return values.optional(parameter, key -> keys.assign(key, "the " + parameter.name()));
    }
}
