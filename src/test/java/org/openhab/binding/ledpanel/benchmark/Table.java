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
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The figures beside their targets, as Markdown. */
@NonNullByDefault
final class Table {
    private final List<String> rows = new ArrayList<>(
            List.of("| Figure | Measured | Target | Result |", "|---|---|---|---|"));

    private int rowsMet;

    int rowsMet() {
        return rowsMet;
    }

    void atMost(String figure, double measured, double target, String unit) {
        add(figure, number(measured) + unit, "at most " + number(target) + unit, measured <= target);
    }

    void atLeast(String figure, double measured, double target, String unit) {
        add(figure, number(measured) + unit, "at least " + number(target) + unit, measured >= target);
    }

    void add(String figure, String measured, String target, boolean met) {
        rowsMet += met ? 1 : 0;
        rows.add("| " + String.join(" | ", figure, measured, target, met ? "met" : "**missed**") + " |");
    }

    /** Three significant digits. */
    static String number(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros().toPlainString();
    }

    @Override
    public String toString() {
        return String.join("\n", rows);
    }
}
