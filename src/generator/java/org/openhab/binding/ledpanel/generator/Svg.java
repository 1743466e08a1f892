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
package org.openhab.binding.ledpanel.generator;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** A drawing for the manual. Its ground is white, so that it can be read on a dark page too. */
@NonNullByDefault
final class Svg {
    private static final Pattern VIEW_BOX = Pattern.compile("viewBox=\"0 0 (\\d+) (\\d+)\" width=\"\\d+\"");

    private final StringBuilder elements = new StringBuilder();

    /** The width of one of {@link SvgPicture}'s pictures. */
    static int widthOf(String picture) {
        return Integer.parseInt(viewBox(picture).group(1));
    }

    static int heightOf(String picture) {
        return Integer.parseInt(viewBox(picture).group(2));
    }

    private static MatchResult viewBox(String picture) {
        return VIEW_BOX.matcher(picture).results().findFirst().orElseThrow();
    }

    /** Places one of {@link SvgPicture}'s pictures, with its top left corner here. */
    void picture(int x, int y, int scale, String picture) {
        add("%s",
                VIEW_BOX.matcher(picture).replaceFirst(
                        String.format(Locale.ROOT, "x='%d' y='%d' width='%d' height='%d' viewBox='0 0 $1 $2'", x, y,
                                scale * widthOf(picture), scale * heightOf(picture))));
    }

    void box(int x, int y, int width, int height, String colour) {
        add("<rect x='%d' y='%d' width='%d' height='%d' rx='6' fill='%s' stroke='#757575'/>", x, y, width, height,
                colour);
    }

    void circle(int x, int y, int radius, String colour) {
        add("<circle cx='%d' cy='%d' r='%d' fill='%s' stroke='#757575'/>", x, y, radius, colour);
    }

    void wire(String colour, String path, Object... coordinates) {
        add("<path d='%s' fill='none' stroke='%s' stroke-width='3'/>", String.format(Locale.ROOT, path, coordinates),
                colour);
    }

    void text(int x, int y, String anchor, String text) {
        add("<text x='%d' y='%d' text-anchor='%s'>%s</text>", x, y, anchor, escape(text));
    }

    void title(int x, int y, String text) {
        add("<text x='%d' y='%d' font-weight='bold'>%s</text>", x, y, escape(text));
    }

    String finish(int width, int height) {
        return String.format(Locale.ROOT,
                "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d' "
                        + "font-family='sans-serif' font-size='13'>"
                        + "<rect width='%1$d' height='%2$d' rx='8' fill='#fff'/>",
                width, height) + "\n" + elements + "</svg>\n";
    }

    private void add(String element, Object... values) {
        elements.append(String.format(Locale.ROOT, element, values)).append('\n');
    }

    private static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }
}
