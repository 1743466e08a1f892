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
package org.openhab.binding.ledpanel.internal.simulator.model;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The names of the LEDs in a matrix. Grids and segments count from 0 here, and from 1 in a name. */
@NonNullByDefault
final class Grid {
    private static final Pattern LED = Pattern.compile("G([1-9][0-9]{0,2})S([1-9][0-9]?)");

    private Grid() {
    }

    /** The LEDs whose level, by grid and segment, is above 0. */
    static Map<String, Integer> lit(int grids, int segments, IntBinaryOperator levels) {
        Map<String, Integer> lit = new LinkedHashMap<>();
        for (int grid = 0; grid < grids; grid++) {
            for (int segment = 0; segment < segments; segment++) {
                int level = levels.applyAsInt(grid, segment);
                if (level > 0) {
                    lit.put("G" + (grid + 1) + "S" + (segment + 1), level);
                }
            }
        }
        return lit;
    }

    /** The level of one LED; 0 if the matrix lacks it. */
    static int level(String led, int grids, int segments, IntBinaryOperator levels) {
        Matcher name = LED.matcher(led);
        if (!name.matches()) {
            return 0;
        }
        int grid = Integer.parseInt(name.group(1)) - 1;
        int segment = Integer.parseInt(name.group(2)) - 1;
        return grid < grids && segment < segments ? levels.applyAsInt(grid, segment) : 0;
    }
}
