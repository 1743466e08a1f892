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

import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Origin.ADDED;
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.LAMP;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.LEDS;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.MAX;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.MIN;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.UNIT;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelHost;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.LampChannel;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SharedParameters;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** A quantity on a row of LEDs, which is empty at {@code min} and full at {@code max}. */
@NonNullByDefault
public final class GaugeChannel extends LampChannel implements PanelChannel.WithUnit {
    public static final ChannelKind KIND = ChannelKind.of("gauge", ADDED, LAMP, "Number", GaugeChannel::new, LEDS,
            MIN.orElse(0), MAX.orElse(100), UNIT);

    private final double min;
    private final double max;
    private final String unit;

    private GaugeChannel(ChannelSetup setup) {
        super(setup, setup.leds(LEDS));
        SharedParameters.requireMinBelowMax(setup.values());
        min = setup.values().decimal(MIN);
        max = setup.values().decimal(MAX);
        unit = setup.values().parse(UNIT, Typed::clean);
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    protected Value light(Value input, Value before, ChannelHost host, long now) {
        fill((input.asNumber().doubleValue() - min) / (max - min), host, now);
        return input;
    }
}
