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
package org.openhab.binding.ledpanel.internal.chip;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Short names for the chips. In a test's table, JUnit finds a chip by {@link ChipType#byId}. */
@NonNullByDefault
public final class Parts {
    /** For a {@code MethodSource} that gives every chip. */
    public static final String ALL = "org.openhab.binding.ledpanel.internal.chip.Parts#all";

    public static final ChipType AIP1624 = ChipType.byId("aip1624");
    public static final ChipType AIP1948 = ChipType.byId("aip1948");
    public static final ChipType AIP33624 = ChipType.byId("aip33624");
    public static final ChipType SM16136 = ChipType.byId("sm16136");
    public static final ChipType TM1628 = ChipType.byId("tm1628");
    public static final ChipType TM1637 = ChipType.byId("tm1637");
    public static final ChipType TM1638 = ChipType.byId("tm1638");
    public static final ChipType TM1640 = ChipType.byId("tm1640");

    public static final ChipType MAX7219 = ChipType.byId("max7219");
    public static final ChipType HT16K33 = ChipType.byId("ht16k33");
    public static final ChipType TM1650 = ChipType.byId("tm1650");

    private Parts() {
    }

    static List<ChipType> all() {
        return Chips.ALL;
    }
}
