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
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.Figure;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/**
 * How a number is shown: right-aligned, rounded half up, and never cut. If it does not fit, the decimals give way
 * first, then the suffix from its end, then the prefix. Dashes come last.
 *
 * @param decimals if empty, as many as fit but no trailing zeros
 */
@NonNullByDefault
public record NumberStyle(NumberFormat format, OptionalInt decimals, boolean leadingZeros, String prefix,
        String suffix) {
    public int[] cells(BigDecimal value, Window window) {
        List<String> forms = format.forms(value, decimals, window.width());
        return firstThatFits(forms.stream().filter(form -> !format.isCoarse(form)).toList(), window)
                .or(() -> firstThatFits(forms.stream().filter(format::isCoarse).toList(), window))
                .orElseGet(window::dashes);
    }

    /** For a value that is missing or too old. The prefix stays, since it tells which of several that is. */
    public int[] dashes(Window window) {
        if (prefix.isEmpty()) {
            return window.dashes();
        }
        return Stream.of("----", "---", "--")
                .flatMap(dashes -> window.fit(new Figure(prefix, dashes, "", Figure.Marks.NEEDED, true)).stream())
                .findFirst().orElseGet(window::dashes);
    }

    private Optional<int[]> firstThatFits(List<String> bodies, Window window) {
        List<String> suffixes = IntStream
                .iterate(suffix.codePointCount(0, suffix.length()), length -> length >= 0, length -> length - 1)
                .mapToObj(length -> suffix.substring(0, suffix.offsetByCodePoints(0, length))).toList();
        // A cut prefix could pass for a numeral, as the I of In does. So it goes whole.
        Stream<Optional<int[]>> withPrefix = suffixes.stream()
                .flatMap(end -> bodies.stream().map(body -> fit(prefix, body, end, window)));
        return Stream.concat(withPrefix, bodies.stream().map(body -> fit("", body, "", window)))
                .flatMap(Optional::stream).findFirst();
    }

    private Optional<int[]> fit(String start, String body, String end, Window window) {
        Figure.Marks marks = decimals.isPresent() ? Figure.Marks.COLON_MAY_STAND_IN : Figure.Marks.NEEDED;
        Optional<int[]> cells = window.fit(new Figure(start, body, end, marks, true));
        if (!leadingZeros || cells.isEmpty()) {
            return cells;
        }
        int sign = body.startsWith("-") ? 1 : 0;
        return fit(start, body.substring(0, sign) + "0" + body.substring(sign), end, window).or(() -> cells);
    }
}
