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
package org.openhab.binding.ledpanel.internal.input;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads words, lists and numbers as people type them. */
@NonNullByDefault
public final class Typed {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_INPUT = 32_768;
    private static final int LONGEST_NUMBER = 100;
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\h&&[^ ]]");
    private static final Pattern DASH = Pattern.compile("[\\p{Pd}\u2212]");
    private static final Pattern SPACES = Pattern.compile("\\s+");
    private static final Pattern SPACED_JOINER = Pattern.compile(" ?([=+]) ?");
    private static final Pattern SPACED_RANGE = Pattern.compile("(?<=\\w) ?- ?(?=\\w)");
    private static final Pattern SEPARATOR = Pattern.compile("[,;\\s]+");
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern WHOLE_RANGE = Pattern.compile("(\\d+)-(\\d+)");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,3}");
    /** A list of small numbers that has a 0 among them. */
    private static final Pattern COUNTED_FROM_ZERO = Pattern.compile("(?=.*\\b0\\b)(?!.*\\d{4})\\d[\\d,; -]{0,200}");
    private static final Pattern TYPOGRAPHIC_QUOTES = Pattern.compile("\\h*[“”„‟«»‘’‚](.*)[“”‟«»‘’]\\h*",
            Pattern.DOTALL);
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private Typed() {
    }

    /** Undoes what copying from a web page or a word processor does to spaces and dashes. */
    public static String clean(String text) {
        if (text.length() > LONGEST_INPUT) {
            throw new InvalidInputException("it has " + text.length() + " characters; the limit is " + LONGEST_INPUT);
        }
        String visible = INVISIBLE.matcher(text).replaceAll("");
        return DASH.matcher(ODD_SPACE.matcher(visible).replaceAll(" ")).replaceAll("-").strip();
    }

    /** Drops the curly quotes around a value, which a word processor has made of straight ones. */
    public static String unquote(String text) {
        Matcher quoted = TYPOGRAPHIC_QUOTES.matcher(text);
        return quoted.matches() ? quoted.group(1) : text;
    }

    /** The items between commas, semicolons or spaces. Spaces around {@code = + -} do not part an item. */
    public static List<String> list(String text) {
        String joined = SPACED_JOINER.matcher(SPACES.matcher(clean(text)).replaceAll(" ")).replaceAll("$1");
        return words(SPACED_RANGE.matcher(joined).replaceAll("-"));
    }

    /** The items between commas, semicolons or spaces, for lists in which a dash stands alone. */
    public static List<String> words(String text) {
        return SEPARATOR.splitAsStream(clean(text)).filter(item -> !item.isEmpty()).toList();
    }

    /** A number with a decimal point or a decimal comma. */
    public static BigDecimal decimal(String text) {
        return number(text, "a number; write one like 4 or 12.5");
    }

    private static BigDecimal number(String text, String wanted) {
        String number = clean(text);
        if (number.length() > LONGEST_NUMBER || !NUMBER.matcher(number).matches()) {
            throw new InvalidInputException(quote(text) + " is not " + wanted);
        }
        if (MAYBE_THOUSANDS.matcher(number).matches()) {
            throw new InvalidInputException(quote(text) + " can be read in two ways; write " + number.replace(",", "")
                    + " or " + number.replace(',', '.'));
        }
        return new BigDecimal(number.replace(',', '.'));
    }

    /** A number from {@code min} to {@code max}. */
    public static double decimal(String text, double min, double max) {
        return inRange(number(text, "a number from " + plain(min) + " to " + plain(max)).doubleValue(), min, max);
    }

    /** A whole number from {@code min} to {@code max}. */
    public static int whole(String text, int min, int max) {
        String wanted = "a whole number from " + min + " to " + max;
        double value = inRange(number(text, wanted).doubleValue(), min, max);
        if (value != Math.rint(value)) {
            throw new InvalidInputException(quote(text) + " is not " + wanted);
        }
        return (int) value;
    }

    /** Whole numbers and ranges of them, such as {@code 3-1, 6-4}. */
    public static List<Integer> wholes(String text, int min, int max) {
        if (min == 1 && COUNTED_FROM_ZERO.matcher(clean(text)).matches()) {
            throw new InvalidInputException("they count from 1, not from 0; write " + WHOLE.matcher(clean(text))
                    .replaceAll(number -> Integer.toString(Integer.parseInt(number.group()) + 1)));
        }
        List<Integer> numbers = new ArrayList<>();
        for (String item : list(text)) {
            Matcher range = WHOLE_RANGE.matcher(item);
            if (range.matches()) {
                numbers.addAll(span(whole(range.group(1), min, max), whole(range.group(2), min, max)));
            } else {
                numbers.add(whole(item, min, max));
            }
        }
        return numbers;
    }

    /** The numbers from one to the other, both included, upwards or downwards. */
    public static List<Integer> span(int from, int to) {
        int step = from <= to ? 1 : -1;
        return IntStream.rangeClosed(0, Math.abs(to - from)).mapToObj(i -> from + i * step).toList();
    }

    /** Returns the value if it lies from {@code min} to {@code max}. */
    public static double inRange(double value, double min, double max) {
        if (value >= min && value <= max) {
            return value;
        }
        throw new InvalidInputException(
                plain(value) + " is out of range; allowed are " + plain(min) + " to " + plain(max));
    }

    /** A number without needless zeros. */
    public static String plain(double value) {
        return Math.abs(value) < 1e15 && (value == 0 || Math.abs(value) > 1e-9)
                ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                : Double.toString(value);
    }

    /** A user's text, made safe and short for one line of a log or a status. */
    public static String quote(String text) {
        boolean tooLong = text.codePointCount(0, text.length()) > LONGEST_QUOTE;
        String start = tooLong ? text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "..." : text;
        return "'" + oneLine(start) + "'";
    }

    /** A user's text without what could break a line or steer a terminal. */
    public static String oneLine(String text) {
        return UNPRINTABLE.matcher(text).replaceAll("?");
    }
}
