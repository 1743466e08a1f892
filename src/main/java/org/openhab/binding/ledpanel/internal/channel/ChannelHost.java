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
package org.openhab.binding.ledpanel.internal.channel;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Display;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;

/** What a running panel offers to each channel that takes a value. It is used only under the lock of the content. */
@NonNullByDefault
public interface ChannelHost {
    DisplaySettings settings();

    Display display();

    Messages messages();

    Pages pages();

    /** The state that the channel's Items would be told now. */
    Value state(PanelChannel channel);
}
