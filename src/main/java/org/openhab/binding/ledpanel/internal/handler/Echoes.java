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
package org.openhab.binding.ledpanel.internal.handler;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.types.Type;

/** The updates that an Item is about to report only because it got a command, or a state from the panel. */
@NonNullByDefault
final class Echoes {
    /** An echo that takes longer than this will not come, as when an Item has no auto-update. */
    private static final long PATIENCE_NANOS = Duration.ofSeconds(5).toNanos();
    private static final int MOST = 256;
    /** What a conversion between units may lose, as a part of the value. */
    private static final double ROUNDING = 1e-12;

    private record Echo(Type cause, long until) {
    }

    private final Deque<Echo> expected = new ArrayDeque<>();

    void expect(Type cause, long now) {
        if (expected.size() == MOST) {
            expected.removeFirst();
        }
        expected.addLast(new Echo(cause, now + PATIENCE_NANOS));
    }

    /** Whether an update was expected. If not it is news, and all that is still expected is out of date. */
    boolean absorbs(Type update, long now) {
        expected.removeIf(echo -> now > echo.until());
        Optional<Echo> match = expected.stream().filter(echo -> sameValue(echo.cause(), update)).findFirst();
        match.ifPresentOrElse(expected::remove, expected::clear);
        return match.isPresent();
    }

    /** An Item turns what it gets into its own type and unit: 30 is ON to a Switch, and 2 kW may be 2000 W. */
    private static boolean sameValue(Type one, Type other) {
        if (one instanceof QuantityType<?> first && other instanceof QuantityType<?> second) {
            return sameQuantity(first, second);
        } else if (one instanceof HSBType && other instanceof HSBType) {
            return one.toFullString().equals(other.toFullString());
        }
        Optional<BigDecimal> first = amount(one);
        Optional<BigDecimal> second = amount(other);
        if (first.isEmpty() || second.isEmpty()) {
            return one.toFullString().equals(other.toFullString());
        }
        return one instanceof OnOffType || other instanceof OnOffType ? first.get().signum() == second.get().signum()
                : first.get().compareTo(second.get()) == 0;
    }

    private static boolean sameQuantity(QuantityType<?> one, QuantityType<?> other) {
        try {
            QuantityType<?> converted = one.toInvertibleUnit(other.getUnit());
            double amount = other.toBigDecimal().doubleValue();
            return converted != null && Math.abs(converted.toBigDecimal().doubleValue() - amount) <= ROUNDING
                    * Math.max(1, Math.abs(amount));
        } catch (ArithmeticException e) {
            // The inverse of zero, as in 0 K to mired.
            return false;
        }
    }

    private static Optional<BigDecimal> amount(Type value) {
        if (value instanceof OnOffType) {
            return Optional.of(value == OnOffType.ON ? BigDecimal.ONE : BigDecimal.ZERO);
        } else if (value instanceof HSBType colour) {
            return Optional.of(colour.getBrightness().toBigDecimal());
        } else if (value instanceof QuantityType<?> quantity) {
            return Optional.of(quantity.toBigDecimal());
        }
        return value instanceof DecimalType number ? Optional.of(number.toBigDecimal()) : Optional.empty();
    }
}
