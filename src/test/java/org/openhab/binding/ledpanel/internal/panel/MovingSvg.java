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
package org.openhab.binding.ledpanel.internal.panel;

import java.util.HashSet;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Plays a preview as a browser does, by SVG's rules for nested viewports and discrete animation. */
@NonNullByDefault
final class MovingSvg {

    private static final Pattern MARQUEE = Pattern.compile("<svg x=\"(\\d+)\" y=\"(\\d+)\" width=\"(\\d+)\".*?"
            + "begin=\"(-?\\d+)ms\" dur=\"(\\d+)ms\" values=\"(.*?)\"(.*?)</svg>");
    private static final Pattern STROKE = Pattern.compile("M(\\d+) (\\d+)([^M\"]+)");

    private MovingSvg() {
    }

    /** The lit strokes that are in view so long after the picture was loaded. */
    static Set<String> strokes(String svg, long millis) {
        String lit = svg.substring(svg.indexOf("class=\"lit\""));
        Set<String> strokes = new HashSet<>();
        add(MARQUEE.matcher(lit).replaceAll(""), 0, 0, 0, Integer.MAX_VALUE, strokes);
        MARQUEE.matcher(lit).results().forEach(marquee -> {
            IntUnaryOperator number = group -> Integer.parseInt(marquee.group(group));
            String[] shifts = marquee.group(6).split(";");
            long intoPass = Math.max(0, millis - number.applyAsInt(4)) % number.applyAsInt(5);
            add(marquee.group(7), number.applyAsInt(1), number.applyAsInt(2),
                    Integer.parseInt(shifts[(int) (intoPass * shifts.length / number.applyAsInt(5))]),
                    number.applyAsInt(3), strokes);
        });
        return strokes;
    }

    private static void add(String paths, int left, int top, int shift, int width, Set<String> strokes) {
        STROKE.matcher(paths).results().forEach(stroke -> {
            int x = Integer.parseInt(stroke.group(1)) + shift;
            if (x >= 0 && x < width) {
                strokes.add(left + x + " " + (top + Integer.parseInt(stroke.group(2))) + stroke.group(3));
            }
        });
    }
}
