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
    private static final Pattern QUOTED_OR_NOT = Pattern.compile("'[^']*'?|[^']+");
    private static final Map<String, String> STRFTIME = Arrays.stream("""
            H=HH k=ppH I=hh l=pph M=mm S=ss p=a R=HH:mm T=HH:mm:ss d=dd e=ppd j=DDD m=MM y=yy Y=yyyy F=yyyy-MM-dd
            a=EEE A=EEEE b=MMM h=MMM B=MMMM %='%'
            """.strip().split("\\s+"))
            .collect(Collectors.toMap(entry -> entry.substring(0, 1), entry -> entry.substring(2)));

    private PatternDialects() {
    }

    static String toJava(String pattern) {
        if (Pattern.compile("%-?\\p{Alpha}").matcher(pattern.replaceAll("'[^']*'", "")).find()) {
            // Two quoted parts that touch would read as one with a quote in it.
            return DIRECTIVE.matcher(pattern).results().map(PatternDialects::fromStrftime)
                    .collect(Collectors.joining("[]"));
        }
        boolean hasWeeks = pattern.contains("w");
        return QUOTED_OR_NOT.matcher(pattern).results().map(MatchResult::group)
                .map(part -> part.startsWith("'") ? part : withLettersMended(part, hasWeeks))
                .collect(Collectors.joining());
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
    private static String withLettersMended(String pattern, boolean hasWeeks) {
        String mended = pattern.replaceAll("(?<=[Hh][:.]?)MM(?!M)|(?<!M)MM(?=:?(ss|SS))", "mm")
                .replaceAll("(?<=mm:|[Hh]\\.?mm\\.?)SS(?!S)", "ss");
        if (!mended.matches(".*[Hhs].*")) {
            mended = mended.replaceAll("(?<=[dD][./ -]?)mm|mm(?=[./ -]?[dDyY])|(?<=[yY][./ -])mm", "MM");
        }
        mended = mended.replaceAll("(?<!D)DD(?=[./ -]{0,2}M)|(?<=M[./ -]{0,2})DD(?!D)", "dd")
                .replaceAll("(?<!D)D(?=[./ -]M)|(?<=M[./ -])D(?!D)", "d");
        return hasWeeks ? mended : mended.replace('Y', 'y');
    }
}
