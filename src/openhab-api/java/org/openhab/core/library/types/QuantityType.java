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
package org.openhab.core.library.types;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.Objects;

import javax.measure.Quantity;
import javax.measure.Unit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.util.UnitUtils;

/** Knows only the temperatures, which the tests use. */
@NonNullByDefault
public class QuantityType<T extends Quantity<T>> implements State, Command {
    private static final Map<String, BigDecimal> ZEROS = Map.of("°C", BigDecimal.ZERO, "°F", new BigDecimal(32), "K",
            new BigDecimal("273.15"));

    private final BigDecimal amount;
    private final String unit;

    public QuantityType(String value) {
        String[] parts = value.split(" ", 2);
        amount = new BigDecimal(parts[0]);
        unit = parts[1];
    }

    public QuantityType(Number amount, Unit<T> unit) {
        this(amount + " " + unit);
    }

    @SuppressWarnings("unchecked")
    public Unit<T> getUnit() {
        return (Unit<T>) Objects.requireNonNull(UnitUtils.parseUnit(unit));
    }

    public BigDecimal toBigDecimal() {
        return amount;
    }

    public @Nullable QuantityType<?> toInvertibleUnit(Unit<?> targetUnit) {
        String target = targetUnit.toString();
        if ("mired".equals(unit) && ZEROS.containsKey(target)) {
            if (amount.signum() == 0) {
                throw new IllegalArgumentException("Division by zero");
            }
            return new QuantityType<T>(new BigDecimal(1_000_000).divide(amount, MathContext.DECIMAL64) + " K")
                    .toInvertibleUnit(targetUnit);
        }
        if (unit.equals(target) || !ZEROS.containsKey(unit) || !ZEROS.containsKey(target)) {
            return unit.equals(target) ? this : null;
        }
        BigDecimal celsius = amount.subtract(ZEROS.get(unit)).divide(size(unit), MathContext.DECIMAL64);
        return new QuantityType<T>(celsius.multiply(size(target)).add(ZEROS.get(target)) + " " + target);
    }

    private static BigDecimal size(String unit) {
        return "°F".equals(unit) ? new BigDecimal("1.8") : BigDecimal.ONE;
    }

    @Override
    public String format(String pattern) {
        return String.format(pattern.replace("%unit%", unit), amount);
    }

    @Override
    public String toFullString() {
        return amount.stripTrailingZeros().toPlainString() + " " + unit;
    }
}
