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
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.SCENE;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.DIGITS;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.LINE;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.MAX;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.MIN;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.UNIT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelHost;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.SharedParameters;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.pixels.ChartScene;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** The last values as columns on a dot matrix. An end of the range that is not set follows the values. */
@NonNullByDefault
public final class ChartChannel extends SceneChannel implements PanelChannel.WithUnit, PanelChannel.Plotting {
    public static final ChannelKind KIND = ChannelKind.of("chart", ADDED, SCENE, "Number", ChartChannel::new, DIGITS,
            LINE, MIN, MAX, UNIT);

    private final OptionalDouble min;
    private final OptionalDouble max;
    private final String unit;

    private ChartChannel(ChannelSetup setup) {
        super(setup, setup.pixels());
        ParameterValues values = setup.values();
        SharedParameters.requireMinBelowMax(values);
        min = values.has(MIN) ? OptionalDouble.of(values.decimal(MIN)) : OptionalDouble.empty();
        max = values.has(MAX) ? OptionalDouble.of(values.decimal(MAX)) : OptionalDouble.empty();
        unit = values.parse(UNIT, Typed::clean);
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public Value apply(Value input, Value before, ChannelHost host, long now) {
        List<Double> columns = new ArrayList<>(before instanceof Value.Series series ? series.values() : List.of());
        columns.add(input == Value.Undefined.UNDEF ? Double.NaN : input.asNumber().doubleValue());
        return new Value.Series(columns.subList(Math.max(0, columns.size() - window().width()), columns.size()), input);
    }

    @Override
    public Value stateOf(Value held, ChannelHost host) {
        return held instanceof Value.Series series ? series.latest() : held;
    }

    @Override
    public Optional<Scene> scene(Value value, long since, ChannelHost host) {
        return Optional.of(new ChartScene((PixelWindow) window(), ((Value.Series) value).values(), min, max,
                host.settings().dimsEachLed()));
    }
}
