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
package org.openhab.binding.ledpanel.internal.display.surface;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Splits the parameter {@code glyphs}, like {@code ~=abfg, µ=befg}, into characters and what each is drawn with. */
@NonNullByDefault
public final class OwnGlyphs {
    private static final Pattern ENTRY = Pattern
            .compile("\\G[\\s\\h]*(\\S)\\uFE0F?\\h*=\\h*([^\\s\\h,;=]*)[\\s\\h]*[,;]?[\\s\\h]*");

    private OwnGlyphs() {
    }

    /** Takes an example of an entry for the refusal, and what reads a drawing. */
    public static <T> Map<Integer, T> parse(String text, String example, Function<String, T> drawings) {
        String entries = Normalizer.normalize(text, Normalizer.Form.NFC).strip();
        Map<Integer, T> glyphs = new HashMap<>();
        int end = 0;
        for (Matcher entry = ENTRY.matcher(entries); entry.find(); end = entry.end()) {
            String drawing = entry.group(2);
            T glyph = InvalidInputException.within("the glyph of " + Typed.quote(entry.group(1)),
                    () -> drawings.apply(drawing));
            if (glyphs.put(entry.group(1).codePointAt(0), glyph) != null) {
                throw new InvalidInputException(Typed.quote(entry.group(1)) + " has two glyphs; remove one");
            }
        }
        if (end < entries.length()) {
            throw new InvalidInputException(Typed.quote(entries.substring(end))
                    + " is not an entry; write one character, = and its glyph, like " + example);
        }
        // The micro sign and the Greek mu look alike, and a user cannot tell which of them a unit has.
        Optional.ofNullable(glyphs.get((int) 'µ')).ifPresent(glyph -> glyphs.putIfAbsent((int) 'μ', glyph));
        return glyphs;
    }
}
