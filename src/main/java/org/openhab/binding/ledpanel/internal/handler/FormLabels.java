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

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.ConfigDescription;
import org.openhab.core.config.core.ConfigDescriptionParameter;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.type.ChannelTypeUID;

/** Names the parameters in a status as the form does, beside their ids: {@code Scanned Grids (grids='17')}. */
@NonNullByDefault
final class FormLabels {
    private static final Pattern CHANNEL = Pattern.compile("^channel '([\\w-]+)'");
    /**
     * A channel's id, an assignment, something quoted, or a word. Quoted text is matched whole, so it stays as it is.
     */
    private static final Pattern MENTION = Pattern
            .compile("channel '[^']*'|\\b(\\w+)=(?:'[^']*'|\"[^\"]*\"|\\(hidden\\)|[\\w-]+(?:\\.\\d+)?)|"
                    + "(?<!\\w)'([^']*)'|\\b([a-z][a-z\\d]*[A-Z]\\w*)\\b");

    private FormLabels() {
    }

    static String add(String message, Thing thing, ThingHandlerCallback callback) {
        Map<String, String> labels = new HashMap<>(labels(callback.getConfigDescription(thing.getThingTypeUID())));
        Matcher about = CHANNEL.matcher(message);
        for (Channel channel : about.find() ? thing.getChannels() : List.<Channel> of()) {
            ChannelTypeUID type = channel.getChannelTypeUID();
            if (type != null && channel.getUID().getId().equals(about.group(1))) {
                labels.putAll(labels(callback.getConfigDescription(type)));
            }
        }
        return add(message, labels);
    }

    /** Takes the labels by id. Each is added once, at its parameter's first mention. */
    static String add(String message, Map<String, String> labels) {
        Map<String, String> left = new HashMap<>(labels);
        return MENTION.matcher(message).replaceAll(mention -> {
            String id = IntStream.rangeClosed(1, 3).mapToObj(mention::group).filter(Objects::nonNull).findFirst()
                    .orElse("");
            // A value that happens to be a parameter's id is followed by what is wrong with it.
            String label = message.startsWith(" is not", mention.end()) && mention.start(2) >= 0 ? null
                    : left.remove(id);
            return Matcher.quoteReplacement(label == null ? mention.group()
                    : label + " (" + (mention.start(2) >= 0 ? id : mention.group()) + ")");
        });
    }

    private static Map<String, String> labels(@Nullable ConfigDescription description) {
        return description == null ? Map.of()
                : description.getParameters().stream().collect(Collectors.toMap(ConfigDescriptionParameter::getName,
                        parameter -> Objects.toString(parameter.getLabel(), ""), (first, second) -> first));
    }
}
