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

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Translates the time patterns that people know from elsewhere into Java's, where only one meaning makes sense. */
@NonNullByDefault
final class PatternDialects {
    private static final Pattern DIRECTIVE = Pattern.compile("%(-?)(.?)|[^%]+", Pattern.DOTALL);
    private static final Pattern FIELD_OR_QUOTED = Pattern.compile("'[^']*'?|([a-zA-Z])\\1*+");
    private static final Map<String, String> STRFTIME = Arrays.stream("""
            H=HH k=ppH I=hh l=pph M=mm S=ss p=a R=HH:mm T=HH:mm:ss d=dd e=ppd j=DDD m=MM y=yy Y=yyyy F=yyyy-MM-dd
            a=EEE A=EEEE b=MMM h=MMM B=MMMM %='%'
            """.strip().split("\\s+"))
            .collect(Collectors.toMap(entry -> entry.substring(0, 1), entry -> entry.substring(2)));

    /**
     * The field beside another one.
     *
     * @param joined whether no space parts the two
     */
    private record Neighbour(char letter, boolean joined) {
        static final Neighbour NONE = new Neighbour(' ', false);

        static Neighbour of(StringBuilder pattern, MatchResult neighbour, MatchResult field) {
            String between = pattern.substring(Math.min(neighbour.end(), field.end()),
                    Math.max(neighbour.start(), field.start()));
            return new Neighbour(pattern.charAt(neighbour.start()), !between.contains(" "));
        }

        /** How strongly this says that the field beside it belongs with one of these letters. */
        int pull(String letters) {
            return letters.indexOf(letter) < 0 ? 0 : joined ? 2 : 1;
        }
    }

    private PatternDialects() {
    }

    static String toJava(String pattern) {
        if (Pattern.compile("%-?\\p{Alpha}").matcher(pattern.replaceAll("'[^']*'", "")).find()) {
            // Two quoted parts that touch would read as one with a quote in it.
            return DIRECTIVE.matcher(pattern).results().map(PatternDialects::fromStrftime)
                    .collect(Collectors.joining("[]"));
        }
        List<MatchResult> fields = FIELD_OR_QUOTED.matcher(pattern).results()
                .filter(part -> !part.group().startsWith("'")).toList();
        boolean hasWeeks = fields.stream().anyMatch(field -> field.group().startsWith("w"));
        StringBuilder mended = new StringBuilder(pattern);
        for (int index = 0; index < fields.size(); index++) {
            MatchResult field = fields.get(index);
            Neighbour before = index == 0 ? Neighbour.NONE : Neighbour.of(mended, fields.get(index - 1), field);
            Neighbour after = index == fields.size() - 1 ? Neighbour.NONE
                    : Neighbour.of(mended, fields.get(index + 1), field);
            mended.replace(field.start(), field.end(), meant(field.group(), before, after, hasWeeks));
        }
        return mended.toString();
    }

    private static String fromStrftime(MatchResult part) {
        if (!part.group().startsWith("%")) {
            return "'" + part.group().replace("'", "''") + "'";
        }
        String field = STRFTIME.get(part.group(2));
        if (field == null) {
            throw new InvalidInputException(
                    Typed.quote(part.group()) + " is not known; write a pattern like %H:%M, %d.%m or HH:mm");
        }
        // %-H has no padding.
        return part.group(1).isEmpty() ? field : field.replaceFirst("^(?:pp|([HhmsdM])(?=\\1$))", "");
    }

    /** In Java MM is the month, SS a fraction of a second, DD the day of the year, and YY the year of the week. */
    private static String meant(String field, Neighbour before, Neighbour after, boolean hasWeeks) {
        int minute = Math.max(before.pull("HhKk"), after.pull("sS"));
        int month = Math.max(before.pull("dDyY"), after.pull("dDyY"));
        boolean small = switch (field) {
            case "M", "MM" -> minute > month;
            case "m", "mm" -> minute >= month;
            case "SS" -> before.letter() == 'm';
            case "DD" -> true;
            case "D" -> before.pull("Mm") + after.pull("Mm") > 0;
            default -> field.startsWith("Y") ? !hasWeeks : Character.isLowerCase(field.charAt(0));
        };
        return small ? field.toLowerCase(Locale.ROOT) : field.toUpperCase(Locale.ROOT);
    }
}
