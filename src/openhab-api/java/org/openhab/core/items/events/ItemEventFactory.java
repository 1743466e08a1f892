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
package org.openhab.core.items.events;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.types.State;

@NonNullByDefault
public class ItemEventFactory {
    public static ItemStateEvent createStateEvent(String itemName, State state, @Nullable String source) {
        return new ItemStateEvent() {
            @Override
            public String getItemName() {
                return itemName;
            }

            @Override
            public State getItemState() {
                return state;
            }

            @Override
            public String getTopic() {
                return "openhab/items/" + itemName + "/state";
            }

            @Override
            public @Nullable String getSource() {
                return source;
            }
        };
    }
}
