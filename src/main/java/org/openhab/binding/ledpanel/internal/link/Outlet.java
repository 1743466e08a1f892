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
package org.openhab.binding.ledpanel.internal.link;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** A handler's ways out to openHAB. A state or a command goes to all links of the channel with that id. */
@NonNullByDefault
public interface Outlet {
    void updateState(String channel, State state);

    void postCommand(String channel, Command command);

    /** Takes what is wrong with the Thing's Items and links, as sentences for its status. */
    void setNotices(List<String> notices);
}
