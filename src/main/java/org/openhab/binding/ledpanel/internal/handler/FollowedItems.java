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

import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventSubscriber;
import org.openhab.core.items.events.ItemStateChangedEvent;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.link.ItemChannelLink;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.types.UnDefType;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** Tells a panel when an Item that it follows has lost its value. The profile {@code follow} keeps that to itself. */
@Component(service = EventSubscriber.class)
@NonNullByDefault
public class FollowedItems implements EventSubscriber {
    private final ThingRegistry things;
    private final ItemChannelLinkRegistry links;

    @Activate
    public FollowedItems(@Reference ThingRegistry things, @Reference ItemChannelLinkRegistry links) {
        this.things = things;
        this.links = links;
    }

    @Override
    public Set<String> getSubscribedEventTypes() {
        return Set.of("ItemStateChangedEvent", "GroupItemStateChangedEvent");
    }

    @Override
    public void receive(Event event) {
        if (event instanceof ItemStateChangedEvent change && change.getItemState() instanceof UnDefType) {
            for (ItemChannelLink link : links.getLinks(change.getItemName())) {
                LedPanelHandler.bridgeOf(things, link.getLinkedUID()).ifPresent(
                        bridge -> bridge.followedItemLost(link.getLinkedUID().getId(), change.getItemName()));
            }
        }
    }
}
