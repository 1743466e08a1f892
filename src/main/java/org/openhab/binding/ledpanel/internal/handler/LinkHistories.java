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

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The histories of one Thing's links. They outlive its panel, so a sensor is still known as one after an edit. */
@NonNullByDefault
final class LinkHistories {
    /** By the channel's id and the Item's name. */
    private final Map<List<String>, LinkHistory> histories = new ConcurrentHashMap<>();

    LinkHistory of(String channel, String item) {
        return Objects.requireNonNull(histories.computeIfAbsent(List.of(channel, item), link -> new LinkHistory()));
    }

    void forget(String channel) {
        histories.keySet().removeIf(link -> link.get(0).equals(channel));
    }
}
