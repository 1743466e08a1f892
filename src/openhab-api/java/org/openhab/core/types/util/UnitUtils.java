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
package org.openhab.core.types.util;

import java.lang.reflect.Proxy;
import java.util.Map;

import javax.measure.Unit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** Knows only the few units that the tests use. */
@NonNullByDefault
public class UnitUtils {
    private static final Map<String, String> DIMENSIONS = Map.of("°C", "Temperature", "°F", "Temperature", "K",
            "Temperature", "W", "Power", "mired", "Temperature");

    public static @Nullable Unit<?> parseUnit(@Nullable String pattern) {
        String symbol = String.valueOf(pattern).replaceFirst(".* ", "");
        return DIMENSIONS.containsKey(symbol)
                ? (Unit<?>) Proxy.newProxyInstance(UnitUtils.class.getClassLoader(), new Class<?>[] { Unit.class },
                        (unit, method, arguments) -> "getSystemUnit".equals(method.getName())
                                ? parseUnit(symbol.startsWith("°") ? "K" : symbol)
                                : symbol)
                : null;
    }

    public static @Nullable String getDimensionName(Unit<?> unit) {
        return DIMENSIONS.get(unit.toString());
    }
}
