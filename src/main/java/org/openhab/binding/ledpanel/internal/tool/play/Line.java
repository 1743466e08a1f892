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
package org.openhab.binding.ledpanel.internal.tool.play;

import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** A line of a script: its first word, and the rest without the spaces around it. */
@NonNullByDefault
public record Line(String word, String rest) {
    private static final Pattern OUTER_SPACE = Pattern.compile("^[\\h\\s\\p{Cf}]+|(?<![\\h\\s])[\\h\\s]+$");
    private static final Pattern SPACE = Pattern.compile("[\\h\\s]+");

    public static Line of(String text) {
        String[] parts = SPACE.split(OUTER_SPACE.matcher(text).replaceAll(""), 2);
        return new Line(Typed.clean(parts[0]), parts.length == 2 ? parts[1] : "");
    }

    public boolean is(String keyword) {
        return keyword.equalsIgnoreCase(word);
    }

    /** The rest as text to show. Quotes around it keep its outer spaces. */
    String text() {
        boolean quoted = rest.length() > 1 && rest.startsWith("\"") && rest.endsWith("\"");
        return quoted ? rest.substring(1, rest.length() - 1) : Typed.unquote(rest);
    }
}
