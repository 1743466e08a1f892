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
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.SCENE;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.DIGITS;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.ITEM;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.LINE;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.MAX;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.MIN;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.KeyDialog;
import org.openhab.binding.ledpanel.internal.channel.KeyHost;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SharedParameters;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** A number that two keys change. */
@NonNullByDefault
public final class SetPointChannel extends NumberChannel implements PanelChannel.KeyOperated, PanelChannel.Commanding {
    private static final Parameter STEP = Parameter.decimal("step", 1e-9, SharedParameters.LARGEST).orElse(1);
    private static final Parameter UP_KEY = Parameter.text("upKey");
    private static final Parameter DOWN_KEY = Parameter.text("downKey");
    private static final Parameter CONFIRM_KEY = Parameter.text("confirmKey");
    public static final ChannelKind KIND = new ChannelKind("setpoint", ADDED_WITH_KEYS, SCENE, "Number",
            SetPointChannel::new,
            Stream.concat(Stream.of(MIN, MAX, STEP, UP_KEY, DOWN_KEY, CONFIRM_KEY, DIGITS, LINE),
                    NumberChannel.KIND.parameters().stream().filter(parameter -> !ITEM.equals(parameter))
                            .map(SetPointChannel::withoutItemFormat))
                    .toList());

    /** The range and the keys. */
    record Controls(BigDecimal min, BigDecimal max, BigDecimal step, Button up, Button down, Optional<Button> confirm) {
        boolean isMovedBy(Button key) {
            return up.equals(key) || down.equals(key);
        }

        boolean isConfirmedBy(Button key) {
            return confirm.filter(key::equals).isPresent();
        }
    }

    private final Controls controls;

    private SetPointChannel(ChannelSetup setup) {
        super(setup, withText(setup.window()));
        ParameterValues values = setup.values();
        values.require(MIN, "5", Typed::decimal);
        values.require(MAX, "30", Typed::decimal);
        SharedParameters.requireMinBelowMax(values);
        Function<Parameter, Function<String, Button>> job = parameter -> key -> setup.keys().assignToSetPoint(key,
                "the " + parameter.name() + " of " + setup.name(), setup.id());
        controls = new Controls(exact(values, MIN), exact(values, MAX), exact(values, STEP),
                values.require(UP_KEY, "up", job.apply(UP_KEY)), values.require(DOWN_KEY, "down", job.apply(DOWN_KEY)),
                values.optional(CONFIRM_KEY, job.apply(CONFIRM_KEY)));
        // The values at the ends of the range are the widest.
        Stream.of(min(), min().add(controls.step()).min(max()), max().subtract(controls.step()).max(min()), max())
                .filter(value -> !showsExactly(value)).findFirst()
                .ifPresent(value -> setup.addNotice("The set point " + Typed.quote(id()) + " cannot show "
                        + value.toPlainString() + " exactly, so its keys never set that. Give it more 'decimals' or "
                        + "'digits', or change its 'step', 'min' or 'max'."));
    }

    Controls controls() {
        return controls;
    }

    @Override
    public BigDecimal min() {
        return controls.min();
    }

    @Override
    public BigDecimal max() {
        return controls.max();
    }

    @Override
    public Duration commandDelay() {
        return Duration.ofNanos(SetPointEdit.SEND_AFTER);
    }

    /** Set points may share keys, so the first of them makes one dialog for all. */
    @Override
    public Optional<KeyDialog> newDialog(KeyHost host, Collection<PanelChannel> all) {
        List<SetPointChannel> setPoints = all.stream().filter(SetPointChannel.class::isInstance)
                .map(SetPointChannel.class::cast).toList();
        return equals(setPoints.get(0)) ? Optional.of(new SetPointKeys(setPoints, host)) : Optional.empty();
    }

    /** It must know the number that it changes, which an Item's format may hide. */
    private static Parameter withoutItemFormat(Parameter parameter) {
        return parameter.offering(parameter.options().stream().filter(option -> !ITEM.name().equals(option)).toList());
    }

    private static Window withText(Window window) {
        window.requireText();
        return window;
    }

    /** Without the zeros that the UI adds, which would count as decimals. */
    private static BigDecimal exact(ParameterValues values, Parameter parameter) {
        return new BigDecimal(BigDecimal.valueOf(values.decimal(parameter)).stripTrailingZeros().toPlainString());
    }
}
