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
package org.openhab.binding.ledpanel.benchmark;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.DoublePredicate;
import java.util.stream.LongStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The figures beside their targets, as Markdown. A figure has one value for each run, and is judged by their median.
 */
@NonNullByDefault
final class Table {

    /** @param isMet empty for a figure that only explains others */
    private record Row(String unit, String target, Optional<DoublePredicate> isMet, List<Double> values) {

        double median() {
            List<Double> sorted = values.stream().sorted().toList();
            return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
        }

        boolean changesSides() {
            return isMet.filter(test -> values.stream().map(test::test).distinct().count() > 1).isPresent();
        }

        boolean meetsTarget() {
            return isMet.filter(test -> test.test(median())).isPresent();
        }

        String cells() {
            return String.join(" | ", number(median()) + unit,
                    number(Collections.min(values)) + " to " + number(Collections.max(values)),
                    String.valueOf(values.size()), target, isMet.isEmpty() ? "" : meetsTarget() ? "met" : "**missed**");
        }
    }

    private final Map<String, Row> rows = new LinkedHashMap<>();

    int size() {
        return rows.size();
    }

    long rowsMet() {
        return rows.values().stream().filter(Row::meetsTarget).count();
    }

    /** Whether a row from this one on has met its target in some runs and missed it in others. */
    boolean changesSidesFrom(int firstRow) {
        return rows.values().stream().skip(firstRow).anyMatch(Row::changesSides);
    }

    void atMost(String figure, double measured, double target, String unit) {
        add(figure, measured, unit, "at most " + number(target) + unit, Optional.of(value -> value <= target));
    }

    void atLeast(String figure, double measured, double target, String unit) {
        add(figure, measured, unit, "at least " + number(target) + unit, Optional.of(value -> value >= target));
    }

    void withoutTarget(String figure, double measured, String unit) {
        add(figure, measured, unit, "", Optional.empty());
    }

    /** Adds the median and the 99th percentile of some delays. */
    void latency(String figure, long[] nanos, int targetMillis) {
        long[] sorted = LongStream.of(nanos).sorted().toArray();
        withoutTarget(figure + ", median", sorted[sorted.length / 2] / 1e6, " ms");
        atMost(figure + ", 99th percentile", percentile99(nanos) / 1e6, targetMillis, " ms");
    }

    static double percentile99(long[] values) {
        return LongStream.of(values).sorted().toArray()[values.length * 99 / 100];
    }

    private void add(String figure, double measured, String unit, String target, Optional<DoublePredicate> isMet) {
        Objects.requireNonNull(rows.computeIfAbsent(figure, key -> new Row(unit, target, isMet, new ArrayList<>())))
                .values().add(measured);
    }

    /** Three significant digits. */
    static String number(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner("\n");
        text.add("| Figure | Median | Spread | Runs | Target | Result |").add("|---|---|---|---|---|---|");
        rows.forEach((figure, row) -> text.add("| " + figure + " | " + row.cells() + " |"));
        return text.toString();
    }
}
