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

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Chips;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;

/** Writes the tables of docs/reference.md. Each stands between two comments that name it. */
@NonNullByDefault
final class ReferenceTables {
    private static final Pattern TABLE = Pattern.compile("(<!-- generated: ([\\w-]+) -->\n).*?(<!-- end -->)",
            Pattern.DOTALL);

    private final Texts texts;

    ReferenceTables(Texts texts) {
        this.texts = texts;
    }

    /** The page with its tables written anew. */
    String fill(String page) {
        return TABLE.matcher(page).replaceAll(table -> Matcher
                .quoteReplacement(table.group(1) + "\n" + table(table.group(2)) + "\n" + table.group(3)));
    }

    private String table(String name) {
        return switch (name) {
            case "channels" -> channels(true);
            case "added-channels" -> channels(false);
            case "channel-parameters" -> channelParameters();
            default -> thingParameters(name);
        };
    }

    /** One row for each parameter of a group, or several if the chips differ in it. */
    private String thingParameters(String group) {
        Map<String, Map<String, List<String>>> chipsByRow = new LinkedHashMap<>();
        for (ChipType chip : Chips.ALL) {
            Described.of(chip, texts).stream().filter(described -> described.group().equals(group))
                    .forEach(described -> chipsByRow
                            .computeIfAbsent(described.parameter().name(), n -> new LinkedHashMap<>())
                            .computeIfAbsent(cells(described), row -> new ArrayList<>()).add(chip.id()));
        }
        StringBuilder table = new StringBuilder(header("Parameter", "Things", "Values", "Default", "Meaning"));
        chipsByRow.forEach((name, rows) -> rows.forEach((cells, chips) -> table
                .append(row(code(name), chips.size() == Chips.ALL.size() ? "all" : String.join(", ", chips), cells))));
        return table.toString();
    }

    private String channels(boolean builtIn) {
        StringBuilder table = new StringBuilder(header(builtIn ? "Channel" : "Type", "Item", "Parameters", "Meaning"));
        Arrays.stream(ChannelKind.values()).filter(kind -> kind.isBuiltIn() == builtIn)
                .forEach(kind -> table.append(row(code(kind.id()), kind.itemType(),
                        kind.parameters().stream().map(one -> code(one.name())).collect(Collectors.joining(", ")),
                        texts.fields("channel." + kind.id()).get(3))));
        return table.toString();
    }

    private String channelParameters() {
        return Arrays.stream(ChannelKind.values()).flatMap(kind -> Described.of(kind, texts).stream()).distinct()
                .map(described -> row(code(described.parameter().name()), cells(described)))
                .collect(Collectors.joining("", header("Parameter", "Values", "Default", "Meaning"), ""));
    }

    private static String cells(Described described) {
        Parameter parameter = described.parameter();
        String values = described.isNumber() ? Typed.plain(parameter.min()) + " to " + Typed.plain(parameter.max())
                : parameter.type() == Parameter.Type.BOOLEAN ? "true, false"
                        : parameter.options().isEmpty() ? "text" : String.join(", ", parameter.options());
        return String.join(" | ", values + ("-".equals(described.unit()) ? "" : " " + described.unit()),
                "required".equals(described.prominence()) ? "required" : parameter.defaultValue(),
                described.description());
    }

    private static String header(String... titles) {
        return row(titles) + "|" + "---|".repeat(titles.length) + "\n";
    }

    private static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String code(String name) {
        return "`" + name + "`";
    }
}
