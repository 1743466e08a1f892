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
package org.openhab.binding.ledpanel.internal.display.pixels;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Which LED is which pixel of a dot matrix. Columns and rows count from 0 at the viewer's top left. */
@NonNullByDefault
public final class PixelMap {
    private static final Pattern RANGE = Pattern.compile("X(\\d{1,4})Y(\\d{1,4})(?:-X(\\d{1,4})Y(\\d{1,4}))?",
            Pattern.CASE_INSENSITIVE);

    private final int width;
    private final int[] leds;

    /** Takes what gives the LED of a column and a row. */
    public PixelMap(int width, int height, IntBinaryOperator wiring) {
        this.width = width;
        leds = IntStream.range(0, width * height).map(pixel -> wiring.applyAsInt(pixel % width, pixel / width))
                .toArray();
    }

    public int width() {
        return width;
    }

    public int height() {
        return leds.length / width;
    }

    public int led(int x, int y) {
        return leds[y * width + x];
    }

    public Set<Integer> leds() {
        return Arrays.stream(leds).boxed().collect(Collectors.toSet());
    }

    public static boolean isAddress(String item) {
        return RANGE.matcher(item).matches();
    }

    /** The LEDs of an address like {@code X1Y1}, or row by row of the rectangle between two. */
    public List<Integer> parseItem(String item) {
        Matcher range = RANGE.matcher(item);
        boolean matches = range.matches();
        int end = matches && range.start(3) >= 0 ? 3 : 1;
        if (!matches || !has(range, 1) || !has(range, end)) {
            throw new InvalidInputException(
                    Typed.quote(item) + " is not on the matrix, whose pixels are X1Y1 to X" + width + "Y" + height());
        }
        List<Integer> columns = Typed.span(number(range, 1), number(range, end));
        return Typed.span(number(range, 2), number(range, end + 1)).stream()
                .flatMap(y -> columns.stream().map(x -> led(x - 1, y - 1))).toList();
    }

    private boolean has(Matcher range, int group) {
        int x = number(range, group);
        int y = number(range, group + 1);
        return x >= 1 && x <= width && y >= 1 && y <= height();
    }

    private static int number(Matcher range, int group) {
        return Integer.parseInt(range.group(group));
    }
}
