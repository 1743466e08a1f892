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
package org.openhab.core.thing;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public class ChannelUID extends UID {
    public ChannelUID(ThingUID thing, String id) {
        super(List.of((thing + ":" + id).split(":")));
    }

    public String getId() {
        return lastSegment();
    }

    public ThingUID getThingUID() {
        return new ThingUID(String.join(":", getAllSegments().subList(0, getAllSegments().size() - 1)));
    }
}
