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

import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.text.Scene;

/** What a running panel offers to the channels that keys operate, on top of what all channels get. */
@NonNullByDefault
public interface KeyHost extends ChannelHost {
    /** How much of a channel someone at the panel can see. */
    enum Visibility {
        /** It is on another page, has no value, or another channel has taken its digits. */
        HIDDEN,
        /** It would be in view, but a message, a countdown or the entry of a code lies over it. */
        COVERED,
        IN_VIEW
    }

    /** Whether the chip is reached, and the display is switched on and shows no test pattern. */
    boolean isReadable(long now);

    Visibility visibilityOf(PanelChannel channel);

    /** What the channel's Item last reported. Unlike the channel's state, the action {@code clear} leaves this. */
    ItemValue itemValueOf(PanelChannel channel);

    CommandTarget targetOf(PanelChannel channel);

    /**
     * Sends the channel's Items a command.
     *
     * @param preview what the channel shows until its Item answers, or until the wait for an answer ends
     */
    void sendCommand(SceneChannel channel, Value.Decimal command, Scene preview, long waitUntil);

    void trigger(String channel, String event);

    /** The channel's object of this type, which outlives edits of the Thing and the action {@code clear}. */
    <T> T keep(PanelChannel channel, Class<T> type, Supplier<T> first);
}
