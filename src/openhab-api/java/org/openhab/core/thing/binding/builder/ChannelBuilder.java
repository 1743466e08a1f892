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
package org.openhab.core.thing.binding.builder;

import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.type.AutoUpdatePolicy;
import org.openhab.core.thing.type.ChannelKind;
import org.openhab.core.thing.type.ChannelTypeUID;

@NonNullByDefault
public class ChannelBuilder {
    private final ChannelUID uid;
    private @Nullable ChannelTypeUID type;
    private Configuration configuration = new Configuration(Map.of());
    private Map<String, String> properties = Map.of();
    private @Nullable String itemType;
    private @Nullable String label;
    private @Nullable String description;

    private ChannelBuilder(ChannelUID uid) {
        this.uid = uid;
    }

    public static ChannelBuilder create(ChannelUID uid) {
        return new ChannelBuilder(uid);
    }

    public static ChannelBuilder create(Channel channel) {
        return create(channel.getUID()).withType(channel.getChannelTypeUID())
                .withConfiguration(channel.getConfiguration()).withProperties(channel.getProperties());
    }

    public ChannelBuilder withAcceptedItemType(@Nullable String itemType) {
        this.itemType = itemType;
        return this;
    }

    public ChannelBuilder withType(@Nullable ChannelTypeUID type) {
        this.type = type;
        return this;
    }

    public ChannelBuilder withConfiguration(Configuration configuration) {
        this.configuration = configuration;
        return this;
    }

    public ChannelBuilder withProperties(Map<String, String> properties) {
        this.properties = Map.copyOf(properties);
        return this;
    }

    public ChannelBuilder withLabel(String label) {
        this.label = label;
        return this;
    }

    public ChannelBuilder withDescription(String description) {
        this.description = description;
        return this;
    }

    public Channel build() {
        return new Channel(uid, type, itemType, ChannelKind.STATE, configuration, Set.of(), properties, label,
                description, AutoUpdatePolicy.DEFAULT) {
        };
    }
}
