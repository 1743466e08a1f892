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
package org.openhab.binding.ledpanel.internal.display.text;

import java.math.BigDecimal;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** A number, which can make room for what stands beside it. */
@NonNullByDefault
final class NumberScene implements Scene {

    private final NumberStyle style;
    private final BigDecimal value;
    private final Window window;
    private final NumberStyle.Fitted fitted;

    NumberScene(NumberStyle style, BigDecimal value, Window window, NumberStyle.Fitted fitted) {
        this.style = style;
        this.value = value;
        this.window = window;
        this.fitted = fitted;
    }

    /** Only such a number makes room. Whole ones may be meant to touch, as the hours and minutes of two fields are. */
    boolean hasDecimals() {
        return fitted.form().numerals().indexOf('.') >= 0;
    }

    /** The same number in a part of its window. Empty if that would cost more than decimals that it can spare. */
    Optional<NumberScene> within(Window part) {
        return style.best(value, part).filter(other -> other.form().precise() && other.hasAffixesOf(fitted))
                .map(other -> new NumberScene(style, value, part, other));
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public void paint(Moment now, Light light) {
        window.light(fitted.cells(), 0, led -> light.on(led, 1));
    }

    @Override
    public Optional<String> text(Moment now) {
        return Optional.of(NumberStyle.textOf(fitted.figure()));
    }

    @Override
    public long nextChange(Moment now) {
        return Moment.NEVER;
    }
}
