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

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.Figure;
import org.openhab.binding.ledpanel.internal.display.surface.TextFolder;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/**
 * How a number is shown: right-aligned, rounded half up, and never cut. The number comes before its unit. If both do
 * not fit, the spaces give way first, and then the letter after a degree sign. Then decimals go, but only while two
 * significant digits remain. Then the suffix goes and the decimals come back, and then the prefix. Dashes come last.
 * Prefix and suffix may be any text. Each is whole or gone, and keeps its distance if it could pass for a numeral.
 *
 * @param decimals if empty, as many as fit but no trailing zeros
 */
@NonNullByDefault
public record NumberStyle(NumberFormat format, OptionalInt decimals, boolean leadingZeros, String prefix,
        String suffix) {

    /** Longer affixes are not measured. It leaves room for a scale's letter and a gap. */
    private static final int LONGEST_AFFIX = TextFolder.LONGEST_TEXT / 2;
    private static final Pattern OUTER_SPACES = Pattern.compile("^\\h+|\\h+$");
    private static final Pattern CURRENCY = Pattern.compile("\\p{Sc}");

    /** A form of the number with its affixes, and the cells that show them. */
    record Fitted(NumberFormat.Form form, Figure figure, int[] cells) {
        boolean hasAffixesOf(Fitted other) {
            return tight(figure.prefix()).equals(tight(other.figure.prefix()))
                    && tight(figure.suffix()).equals(tight(other.figure.suffix()));
        }
    }

    public NumberStyle withPrefix(String other) {
        return new NumberStyle(format, decimals, leadingZeros, other, suffix);
    }

    /** This style, with another's parts where it has none of its own. It never adds decimals that the other lacks. */
    public NumberStyle over(NumberStyle other) {
        return new NumberStyle(format, IntStream.concat(decimals.stream(), other.decimals.stream()).min(), leadingZeros,
                prefix.isEmpty() ? other.prefix : prefix, suffix.isEmpty() ? other.suffix : suffix);
    }

    /**
     * For the style of an Item's pattern, which was not written with this display in mind: without a unit or a currency
     * that the window cannot draw plainly. On seven segments, 1250 W would read as 1250 8.
     */
    public NumberStyle withPlainUnit(Window window) {
        boolean keepsPrefix = !CURRENCY.matcher(prefix).find() || isPlain(prefix, window);
        return new NumberStyle(format, decimals, leadingZeros, keepsPrefix ? prefix : "",
                isPlain(suffix, window) ? suffix : "");
    }

    public int[] cells(BigDecimal value, Window window) {
        return best(value, window).map(Fitted::cells).orElseGet(window::dashes);
    }

    public Scene scene(BigDecimal value, Window window) {
        return best(value, window).<Scene> map(fitted -> new NumberScene(this, value, window, fitted))
                .orElseGet(() -> StillScene.dashes(window));
    }

    /** For a number that is being entered, in which each step must show: both affixes go before any decimal does. */
    public Scene sceneKeepingDecimals(BigDecimal value, Window window) {
        return firstThatFits(mostExact(value, window), window)
                .<Scene> map(fitted -> new StillScene(window, fitted.cells(), textOf(fitted.figure())))
                .orElseGet(() -> scene(value, window));
    }

    /** Empty if anything but spaces would have to give way. */
    public Optional<Scene> whole(BigDecimal value, Window window) {
        return mostExact(value, window).stream().filter(form -> leavesRoom(prefix, window))
                .flatMap(form -> fit(prefix, form, new Suffix(suffix).whole(form.thousands()), window).stream())
                .findFirst().map(fitted -> new NumberScene(this, value, window, fitted));
    }

    /** For a value that is missing or too old. The prefix stays, since it tells which of several that is. */
    public Scene dashes(Window window) {
        return Stream.of("----", "---", "--").filter(dashes -> !prefix.isEmpty() && leavesRoom(prefix, window))
                .flatMap(dashes -> spacings(prefix, dashes, "", window))
                .flatMap(figure -> window.fit(figure)
                        .<Scene> map(cells -> new StillScene(window, cells, textOf(figure))).stream())
                .findFirst().orElseGet(() -> StillScene.dashes(window));
    }

    /** A form that is further from the value is tried only if no better one fits, even with no affix at all. */
    Optional<Fitted> best(BigDecimal value, Window window) {
        for (List<NumberFormat.Form> forms : format.forms(value, decimals, window.width())) {
            Optional<Fitted> fitted = firstThatFits(forms, window);
            if (fitted.isPresent()) {
                return fitted;
            }
        }
        return Optional.empty();
    }

    private List<NumberFormat.Form> mostExact(BigDecimal value, Window window) {
        return format.forms(value, decimals, window.width()).stream().limit(1).map(forms -> forms.get(0)).toList();
    }

    private Optional<Fitted> firstThatFits(List<NumberFormat.Form> forms, Window window) {
        Suffix unit = new Suffix(suffix);
        for (String start : !prefix.isEmpty() && leavesRoom(prefix, window) ? List.of(prefix, "") : List.of("")) {
            Optional<Fitted> fitted = firstThatFits(start, forms, unit::shown, window)
                    .or(() -> firstThatFits(start, forms, unit::dropped, window));
            if (fitted.isPresent()) {
                return fitted;
            }
        }
        return Optional.empty();
    }

    /** @param endings what may follow a form, by how often that was divided by 1,000 */
    private Optional<Fitted> firstThatFits(String start, List<NumberFormat.Form> forms,
            IntFunction<List<String>> endings, Window window) {
        for (NumberFormat.Form form : forms) {
            for (String end : endings.apply(form.thousands())) {
                Optional<Fitted> fitted = fit(start, form, end, window);
                if (fitted.isPresent()) {
                    return fitted;
                }
            }
        }
        return Optional.empty();
    }

    /** What a figure spells. */
    static String textOf(Figure figure) {
        String start = tight(figure.prefix());
        return (start.isEmpty() ? "" : start + " ") + figure.body() + figure.suffix();
    }

    private static boolean isPlain(String affix, Window window) {
        return affix.length() <= LONGEST_AFFIX && window.drawsPlainly(affix);
    }

    private static boolean leavesRoom(String affix, Window window) {
        return affix.isEmpty() || affix.length() <= LONGEST_AFFIX && window.widthOf(tight(affix)) < window.width();
    }

    /** With the spaces that the affixes came with, and then without. */
    private Stream<Figure> spacings(String start, String body, String end, Window window) {
        return Stream.of(figure(start, body, end, window), figure(tight(start), body, tight(end), window)).distinct();
    }

    private static String tight(String affix) {
        return OUTER_SPACES.matcher(affix).replaceAll("");
    }

    private Figure figure(String start, String body, String end, Window window) {
        return new Figure(window.runTogether(start, body) ? start + " " : start, body,
                window.runTogether(body, end) ? " " + end : end,
                decimals.isPresent() ? Figure.Marks.COLON_MAY_STAND_IN : Figure.Marks.NEEDED, true);
    }

    private Optional<Fitted> fit(String start, NumberFormat.Form form, String end, Window window) {
        return !leavesRoom(end, window) ? Optional.empty()
                : spacings(start, form.numerals(), end, window).flatMap(figure -> fit(form, figure, window).stream())
                        .findFirst();
    }

    private Optional<Fitted> fit(NumberFormat.Form form, Figure figure, Window window) {
        Optional<Fitted> fitted = window.fit(figure).map(cells -> new Fitted(form, figure, cells));
        if (!leadingZeros || fitted.isEmpty()) {
            return fitted;
        }
        String longer = figure.body().replaceFirst("(?=\\d)", "0");
        return fit(form, new Figure(figure.prefix(), longer, figure.suffix(), figure.marks(), true), window)
                .or(() -> fitted);
    }
}
