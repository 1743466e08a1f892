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

import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Origin.ADDED_WITH_KEYS;
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.REPORT;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;

/** Reports whether a key is down. */
@NonNullByDefault
public final class KeyStateChannel extends PanelChannel implements PanelChannel.KeyWatching {
    private static final Parameter KEY = Parameter.text("key");
    public static final ChannelKind KIND = ChannelKind.of("key-state", ADDED_WITH_KEYS, REPORT, "Contact",
            KeyStateChannel::new, KEY);

    private final Button key;

    private KeyStateChannel(ChannelSetup setup) {
        super(setup);
        key = setup.values().require(KEY, "K1KS1", name -> setup.keys().watch(name, setup.name()));
    }

    @Override
    public Value defaultValue() {
        return Value.Switch.OFF;
    }

    @Override
    public Button key() {
        return key;
    }
}
