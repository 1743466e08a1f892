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
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The ways to write a number, by the values of the parameter {@code format}. */
@NonNullByDefault
public enum NumberFormat {
    PLAIN("plain"),
    /** Of a duration in seconds. */
    HOURS_MINUTES("h:mm"),
    /** Of a duration in seconds. */
    MINUTES_SECONDS("m:ss"),
    /** 12500 as 12.5k. */
    SCALED("scaled");

    /**
     * One way to write a value.
     *
     * @param thousands how often it was divided by 1,000
     * @param precise whether it keeps two significant digits of the value, and so is within 5 % of it
     */
    record Form(String numerals, int thousands, boolean precise) {
    }

    /**
     * How good a form is. The lower is the better.
     *
     * @param error how far it is from the value, or 0 if it is precise
     * @param oddness 0 for the scale that suits the value, as in 1.5k. It is more for 1500, and most for 0.002M
     */
    private record Rank(BigDecimal error, int oddness) {
        static final Comparator<Rank> ORDER = Comparator.comparing(Rank::error).thenComparingInt(Rank::oddness);
    }

    private static final MathContext TWO_DIGITS = new MathContext(2, RoundingMode.HALF_UP);
    private static final int DIGITS_OF_A_SCALE = 3;
    private static final BigDecimal SIXTY = BigDecimal.valueOf(60);
    /** No display has this many digits. Rounding 1E+999999999 or its inverse would fill the heap. */
    private static final int LARGEST_MAGNITUDE = 200;

    private final String id;

    NumberFormat(String id) {
        this.id = id;
    }

    public String id() {
        return id;
    }

    public boolean isDuration() {
        return this == HOURS_MINUTES || this == MINUTES_SECONDS;
    }

    /**
     * The ways to write the value, in groups of equally good ones. The best group is first, and within a group the
     * form with the most decimals. None has more than {@code room} decimals.
     */
    Collection<List<Form>> forms(BigDecimal value, OptionalInt decimals, int room) {
        long magnitude = value.signum() == 0 ? 0 : (long) value.precision() - value.scale();
        if (magnitude > LARGEST_MAGNITUDE) {
            return List.of();
        }
        BigDecimal number = value.signum() == 0 || magnitude < -LARGEST_MAGNITUDE ? BigDecimal.ZERO : value;
        return switch (this) {
            case PLAIN -> ranked(number, decimals, room, 0);
            case HOURS_MINUTES -> List.of(sixtieths(number.divide(SIXTY, 0, RoundingMode.HALF_UP), "h"));
            case MINUTES_SECONDS -> List.of(sixtieths(number.setScale(0, RoundingMode.HALF_UP), " "));
            case SCALED -> ranked(number, decimals, room, Suffix.MOST_THOUSANDS);
        };
    }

    private static Collection<List<Form>> ranked(BigDecimal number, OptionalInt decimals, int room, int maxThousands) {
        BigDecimal tolerance = number.round(TWO_DIGITS).subtract(number).abs();
        Map<Rank, List<Form>> groups = new TreeMap<>(Rank.ORDER);
        for (int thousands = 0; thousands <= maxThousands; thousands++) {
            int shift = DIGITS_OF_A_SCALE * thousands;
            for (BigDecimal rounded : rounded(number.movePointLeft(shift), decimals, room).toList()) {
                // Where 125k does not fit, 0.1M may. 0M would say nothing.
                if (thousands == 0 || rounded.signum() != 0) {
                    BigDecimal error = rounded.movePointRight(shift).subtract(number).abs();
                    boolean precise = error.compareTo(tolerance) <= 0;
                    Rank rank = new Rank(precise ? BigDecimal.ZERO : error, oddness(rounded, thousands, maxThousands));
                    Objects.requireNonNull(groups.computeIfAbsent(rank, unused -> new ArrayList<>()))
                            .add(new Form(rounded.toPlainString(), thousands, precise));
                }
            }
        }
        return groups.values();
    }

    private static int oddness(BigDecimal rounded, int thousands, int maxThousands) {
        int wholeDigits = rounded.precision() - rounded.scale();
        if (thousands > 0 && wholeDigits <= 0) {
            return Integer.MAX_VALUE;
        }
        return thousands == maxThousands ? 0 : Math.max(0, wholeDigits - DIGITS_OF_A_SCALE);
    }

    private static Stream<BigDecimal> rounded(BigDecimal number, OptionalInt decimals, int room) {
        int most = Math.min(decimals.orElse(Math.max(0, number.stripTrailingZeros().scale())), room);
        return IntStream.rangeClosed(0, most).mapToObj(fewer -> number.setScale(most - fewer, RoundingMode.HALF_UP))
                .filter(rounded -> decimals.isPresent() || rounded.scale() == 0
                        || rounded.stripTrailingZeros().scale() == rounded.scale());
    }

    /** With a colon, or for a board that has neither that nor points, with a separator that takes a digit. */
    private static List<Form> sixtieths(BigDecimal count, String separator) {
        BigDecimal[] parts = count.abs().divideAndRemainder(SIXTY);
        String text = String.format(Locale.ROOT, "%s%s:%02d", count.signum() < 0 ? "-" : "", parts[0].toBigInteger(),
                parts[1].intValue());
        return List.of(new Form(text, 0, true), new Form(text.replace(":", separator), 0, true));
    }
}
