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

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.kind.AcceptedChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.BarChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.BlinkChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.BrightnessChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.ChartChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.ClockChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.CodeChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.DimmableLedChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.GaugeChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.ImageChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.ItemPageChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.KeyStateChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.LedChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.LedListChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.MessageChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.NumberChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.PageChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.PowerChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.PreviewChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.RgbLedChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.SegmentsChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.SetPointChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.TextChannel;
import org.openhab.binding.ledpanel.internal.channel.kind.TimeChannel;

/** The list of all kinds of channel, but for those of the keys. */
@NonNullByDefault
public final class ChannelKinds {
    /** The parameter {@code pages} brings this one. */
    public static final ChannelKind PAGE = PageChannel.KIND;

    /** Such a channel is a page without being named in {@code pages}. */
    public static final ChannelKind ITEM_PAGE = ItemPageChannel.KIND;
    /** The parameter {@code items} makes these. They have no channel type, and so are not in the list. */
    public static final ChannelKind PICKED_ITEM = ItemPageChannel.PICKED;

    /** The panel draws its picture from the frames that it sends, and only while the channel is linked. */
    public static final ChannelKind PREVIEW = PreviewChannel.KIND;

    /** The one kind of channel that may not be left out if it is faulty: its digits would become key events. */
    public static final ChannelKind CODE = CodeChannel.KIND;

    public static final List<ChannelKind> ALL = List.of(TextChannel.KIND, NumberChannel.KIND, TimeChannel.KIND,
            ClockChannel.KIND, SegmentsChannel.KIND, LedListChannel.KIND, BrightnessChannel.KIND, PowerChannel.KIND,
            BlinkChannel.KIND, PREVIEW, PAGE, LedChannel.KIND, DimmableLedChannel.KIND, RgbLedChannel.KIND,
            BarChannel.KIND, GaugeChannel.KIND, TextChannel.KIND.asField(), NumberChannel.KIND.asField(),
            ClockChannel.KIND.asField(), BlinkChannel.KIND.asField(), ITEM_PAGE, MessageChannel.KIND, ImageChannel.KIND,
            ChartChannel.KIND, KeyStateChannel.KIND, SetPointChannel.KIND, CODE, AcceptedChannel.KIND);

    private ChannelKinds() {
    }

    public static Optional<ChannelKind> byId(String id) {
        return ALL.stream().filter(kind -> kind.id().equals(id)).findFirst();
    }
}
