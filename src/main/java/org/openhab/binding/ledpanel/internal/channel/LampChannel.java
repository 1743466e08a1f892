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

import java.util.Collection;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;

/** A channel that lights some LEDs of its own. */
@NonNullByDefault
public abstract class LampChannel extends PanelChannel {
    private final List<Integer> leds;

    protected LampChannel(ChannelSetup setup, List<Integer> leds) {
        super(setup);
        this.leds = List.copyOf(leds);
    }

    /** The LEDs that it lights as one lamp. */
    public List<Integer> leds() {
        return leds;
    }

    /** The channels among these that light LEDs of their own. */
    public static List<LampChannel> among(Collection<PanelChannel> channels) {
        return channels.stream().filter(LampChannel.class::isInstance).map(LampChannel.class::cast).toList();
    }

    /** Lights the LEDs for an input that is not missing, and returns what the channel then holds. */
    protected abstract Value light(Value input, Value before, ChannelHost host, long now);

    @Override
    public Value apply(Value input, Value before, ChannelHost host, long now) {
        if (input != Value.Undefined.UNDEF) {
            return light(input, before, host, now);
        }
        // An LED must not go on claiming what its sensor no longer says.
        lightAll(0, host, now);
        return input;
    }

    protected void lightAll(double lightness, ChannelHost host, long now) {
        leds.stream().filter(led -> led != Layout.UNWIRED).forEach(
                led -> host.display().lamps().fade(id(), led, lightness, host.settings().fadeTime().toNanos(), now));
    }

    /** Lights the LEDs as a bar, from 0 for empty to 1. */
    protected void fill(double share, ChannelHost host, long now) {
        double length = Value.withoutRoundingError(Math.max(0, Math.min(1, share)) * leds.size());
        // A bar that is not empty is never dark.
        double lit = share > 0 ? Math.max(length, host.settings().dimsEachLed() ? 1e-6 : 1) : 0;
        for (int i = 0; i < leds.size(); i++) {
            host.display().lamps().setShare(id(), leds.get(i), Math.max(0, Math.min(1, lit - i)), now);
        }
    }
}
