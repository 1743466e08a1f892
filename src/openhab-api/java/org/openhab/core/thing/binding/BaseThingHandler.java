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

import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusDetail;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.builder.ThingBuilder;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

@NonNullByDefault
public abstract class BaseThingHandler implements ThingHandler {
    private Thing thing;
    private @Nullable ThingHandlerCallback callback;

    public BaseThingHandler(Thing thing) {
        this.thing = thing;
    }

    @Override
    public Thing getThing() {
        return thing;
    }

    @Override
    public void setCallback(@Nullable ThingHandlerCallback callback) {
        this.callback = callback;
    }

    protected @Nullable ThingHandlerCallback getCallback() {
        return callback;
    }

    protected Configuration getConfig() {
        return thing.getConfiguration();
    }

    protected void updateState(String channel, State state) {
        callback().stateUpdated(new ChannelUID(thing.getUID(), channel), state);
    }

    protected void postCommand(String channel, Command command) {
        callback().postCommand(new ChannelUID(thing.getUID(), channel), command);
    }

    protected void triggerChannel(String channel, String event) {
        callback().channelTriggered(thing, new ChannelUID(thing.getUID(), channel), event);
    }

    protected boolean isLinked(String channel) {
        return callback().isChannelLinked(new ChannelUID(thing.getUID(), channel));
    }

    protected void updateStatus(ThingStatus status, ThingStatusDetail detail, @Nullable String description) {
        callback().statusUpdated(thing, new ThingStatusInfo(status, detail, description));
    }

    protected ThingBuilder editThing() {
        return ThingBuilder.create(thing.getThingTypeUID(), thing.getUID()).withChannels(thing.getChannels())
                .withConfiguration(thing.getConfiguration()).withProperties(thing.getProperties());
    }

    protected void updateThing(Thing changed) {
        thing = changed;
        callback().thingUpdated(changed);
    }

    private ThingHandlerCallback callback() {
        return Objects.requireNonNull(callback);
    }
}
