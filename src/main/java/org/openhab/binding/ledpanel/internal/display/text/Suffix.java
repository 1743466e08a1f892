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

import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What follows a number, which is mostly its unit. */
@NonNullByDefault
record Suffix(String text) {
    /** Up to tera. */
    static final int MOST_THOUSANDS = 4;

    private static final List<String> SI_PREFIXES = List.of("n", "µ", "m", "", "k", "M", "G", "T", "P", "E");
    private static final int NO_PREFIX = SI_PREFIXES.indexOf("");
    /** A unit that takes a prefix, perhaps per something. No power is among them, as 1,000 m³ are not 1 km³. */
    private static final Pattern SI_UNIT = Pattern.compile("(\\h*)([nµμumkKMGT]??)"
            + "((?:W[hsp]?|VAh?|varh?|V|Ah?|J|Hz|Pa|bar|N|Ω|Ω|g|m|[lL]|lx|lm|Bq|Sv|cal|B|bit|bps)(?:[/\\h].*)?)");
    private static final Pattern TEMPERATURE = Pattern.compile("\\h*(?:[°º˚]\\h?[CFСcf]|[℃℉])\\h*");

    /**
     * What may follow a number that was divided by 1,000 so often, the best first. A part of a unit is another unit, so
     * only a degree sign stays alone.
     */
    List<String> shown(int thousands) {
        return !text.isEmpty() && TEMPERATURE.matcher(text).matches()
                ? List.of(whole(thousands), SI_PREFIXES.get(NO_PREFIX + thousands) + "°")
                : List.of(whole(thousands));
    }

    /** What is left of it if there is no room for the unit: the scale's letter, unless that would mislead. */
    List<String> dropped(int thousands) {
        return thousands == 0 ? List.of("")
                : scaleAlone(thousands, SI_PREFIXES.get(NO_PREFIX + thousands)).stream().toList();
    }

    /** Once divided, kWh become MWh, and ppm become k ppm. */
    String whole(int thousands) {
        if (thousands == 0) {
            return text;
        }
        boolean startsWithLetter = !text.isEmpty() && Character.isLetterOrDigit(text.codePointAt(0));
        return siUnit().flatMap(unit -> joined(unit, thousands).map(prefix -> unit.group(1) + prefix + unit.group(3)))
                .orElse(SI_PREFIXES.get(NO_PREFIX + thousands) + (startsWithLetter ? " " : "") + text);
    }

    /** 12,500 kWh are 12.5M, since 12.5k would read as the start of kWh. Of knots there is no such form. */
    private Optional<String> scaleAlone(int thousands, String scale) {
        return siUnit().filter(unit -> ownPrefix(unit) > NO_PREFIX).flatMap(unit -> joined(unit, thousands))
                .or(() -> Optional.of(scale).filter(letter -> !text.strip().replace('K', 'k').startsWith(letter)));
    }

    private Optional<MatchResult> siUnit() {
        Matcher unit = SI_UNIT.matcher(text);
        return unit.matches() ? Optional.of(unit) : Optional.empty();
    }

    private static Optional<String> joined(MatchResult unit, int thousands) {
        return SI_PREFIXES.stream().skip(ownPrefix(unit) + thousands).findFirst();
    }

    private static int ownPrefix(MatchResult unit) {
        return SI_PREFIXES.indexOf(unit.group(2).replaceAll("[μu]", "µ").replace('K', 'k'));
    }
}
