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
package org.openhab.binding.ledpanel.internal.channel.kind;

import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Origin.BUILT_IN;
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.REPORT;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;

/** A picture of the display. The running panel draws it, from the frame that it has sent. */
@NonNullByDefault
public final class PreviewChannel extends PanelChannel {
    public static final ChannelKind KIND = ChannelKind.of("preview", BUILT_IN, REPORT, "Image", PreviewChannel::new);

    private PreviewChannel(ChannelSetup setup) {
        super(setup);
    }
}
