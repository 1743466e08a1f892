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
package org.openhab.binding.ledpanel.internal.display;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelMap;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Reads the addresses of LEDs: the chip's own, and on a dot matrix also those of pixels. */
@NonNullByDefault
public record Addresses(LedSpace leds, Optional<PixelMap> pixels) {
    /** The LEDs of one address or one range. */
    public List<Integer> parseItem(String item) {
        if (!PixelMap.isAddress(item)) {
            return leds.parseItem(item);
        }
        return pixels.orElseThrow(() -> new InvalidInputException(Typed.quote(item)
                + " is a pixel, and this panel has none; set 'matrix', or write an address like " + leds.name(0)))
                .parseItem(item);
    }

    /** The LEDs of a list of addresses and ranges. */
    public List<Integer> parseList(String text) {
        return leds.parseList(Typed.list(text).stream()
                .flatMap(item -> PixelMap.isAddress(item) ? parseItem(item).stream().map(leds::name) : Stream.of(item))
                .collect(Collectors.joining(" ")));
    }
}
