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
package org.openhab.core.thing.binding;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.ConfigDescription;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.thing.type.ChannelTypeUID;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

@NonNullByDefault
public interface ThingHandlerCallback {
    void stateUpdated(ChannelUID channel, State state);

    void statusUpdated(Thing thing, ThingStatusInfo status);

    void thingUpdated(Thing thing);

    void channelTriggered(Thing thing, ChannelUID channel, String event);

    ChannelBuilder createChannelBuilder(ChannelUID channel, ChannelTypeUID type);

    boolean isChannelLinked(ChannelUID channel);

    void postCommand(ChannelUID channel, Command command);

    @Nullable
    ConfigDescription getConfigDescription(ThingTypeUID type);

    @Nullable
    ConfigDescription getConfigDescription(ChannelTypeUID type);
}
