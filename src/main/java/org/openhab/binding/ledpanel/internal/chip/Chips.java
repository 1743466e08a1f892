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

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.aip33624.Aip33624;
import org.openhab.binding.ledpanel.internal.chip.ht16k33.Ht16k33;
import org.openhab.binding.ledpanel.internal.chip.max7219.Max7219;
import org.openhab.binding.ledpanel.internal.chip.onoff.OnOffChip;
import org.openhab.binding.ledpanel.internal.chip.sm16136.Sm16136;
import org.openhab.binding.ledpanel.internal.chip.tm1650.Tm1650;

/** The list of chip families. Nothing else refers to a family's package. */
@NonNullByDefault
public final class Chips {
    /** Every part, in the order of their names. */
    public static final List<ChipType> ALL = Stream.<ChipType[]> of( //
            OnOffChip.values(), //
            Aip33624.values(), //
            Sm16136.values(), //
            Max7219.values(), //
            Ht16k33.values(), //
            Tm1650.values() //
    ).flatMap(Arrays::stream).sorted(Comparator.comparing(ChipType::id)).toList();

    private Chips() {
    }
}
