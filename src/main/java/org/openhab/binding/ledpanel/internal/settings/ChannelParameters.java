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
package org.openhab.binding.ledpanel.internal.settings;

import java.util.Arrays;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.text.NumberFormat;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;

/** Every channel parameter, declared once. */
@NonNullByDefault
final class ChannelParameters {
    /** Beyond any reading, and small enough for exact arithmetic. */
    private static final double LARGEST = 1e12;

    static final Parameter DIGITS = Parameter.text("digits");
    static final Parameter ALIGN = Parameter.choice("align", "left", "right", "center");

    static final Parameter DECIMALS = Parameter.whole("decimals", 0, 9);
    static final Parameter LEADING_ZEROS = Parameter.flag("leadingZeros", false);
    static final Parameter UNIT = Parameter.text("unit");
    static final Parameter PREFIX = Parameter.text("prefix");
    static final Parameter SUFFIX = Parameter.text("suffix");
    static final Parameter FORMAT = Parameter.choice("format",
            Arrays.stream(NumberFormat.values()).map(NumberFormat::id).toArray(String[]::new));
    static final Parameter STALE_AFTER = Parameter.whole("staleAfter", 0, 31_536_000).orElse(0);

    static final Parameter PATTERN = Parameter.text("pattern").orElse("HH:mm");
    static final Parameter BLINK_COLON = Parameter.flag("blinkColon", true);

    static final Parameter ADDRESS = Parameter.text("address");
    static final Parameter RED = Parameter.text("red");
    static final Parameter GREEN = Parameter.text("green");
    static final Parameter BLUE = Parameter.text("blue");
    static final Parameter WHITE_BALANCE = Parameter.text("whiteBalance").orElse("100, 100, 100");
    static final Parameter LEDS = Parameter.text("leds");

    static final Parameter MIN = Parameter.decimal("min", -LARGEST, LARGEST);
    static final Parameter MAX = Parameter.decimal("max", -LARGEST, LARGEST);
    static final Parameter STEP = Parameter.decimal("step", 1e-9, LARGEST).orElse(1);

    static final Parameter KEY = Parameter.text("key");
    static final Parameter UP_KEY = Parameter.text("upKey");
    static final Parameter DOWN_KEY = Parameter.text("downKey");
    static final Parameter CONFIRM_KEY = Parameter.text("confirmKey");
    static final Parameter CODES = Parameter.password("codes");
    static final Parameter ENTER_KEY = Parameter.text("enterKey");
    static final Parameter CLEAR_KEY = Parameter.text("clearKey");
    static final Parameter KEYS = Parameter.text("keys").orElse("0, 1, 2, 3, 4, 5, 6, 7, 8, 9");

    private ChannelParameters() {
    }
}
