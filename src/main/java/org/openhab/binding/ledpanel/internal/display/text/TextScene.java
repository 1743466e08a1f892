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

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.TextFolder;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** Text, on as many lines as its window has. Each line that is too long scrolls. */
@NonNullByDefault
public final class TextScene implements Scene {
    private static final Pattern NUMBER = Pattern.compile("-?\\d[\\d.,:]*");
    /** A form's field takes no line break, so a backslash and an n count as one. */
    private static final Pattern LINE_BREAK = Pattern.compile("\\R|\\\\n");

    private final Window window;
    private final List<String> texts;
    private final List<Line> lines;

    public TextScene(Window window, String text, Align align, long start) {
        this.window = window;
        texts = split(text, window.lineCount());
        lines = lines(window, texts, align, start);
    }

    private TextScene(TextScene other, List<Line> lines) {
        window = other.window;
        texts = other.texts;
        this.lines = lines;
    }

    /** Does the slow part of making the scene ahead, so that no lock need be held for it. */
    public static void prepare(Window window, String text) {
        if (window.shapesSlowly()) {
            lines(window, split(text, window.lineCount()), Align.LEFT, 0);
        }
    }

    private static List<Line> lines(Window window, List<String> texts, Align align, long start) {
        List<Line> lines = new ArrayList<>();
        for (String text : texts) {
            lines.add(Line.of(window.lines(window.firstLine() + lines.size(), 1), text, align, start));
        }
        return lines;
    }

    /** Breaks beyond the last line become spaces. */
    private static List<String> split(String text, int lineCount) {
        TextFolder.requireLength(text);
        return lineCount == 1 ? List.of(text)
                : Arrays.stream(LINE_BREAK.split(text, lineCount)).map(line -> line.replace("\\n", "\n")).toList();
    }

    @Override
    public Scene startingAt(long nanos) {
        return new TextScene(this, lines.stream().map(line -> line.startingAt(nanos)).toList());
    }

    /** An update of a line scrolls on, or a text that changes every second would never get to its end. */
    @Override
    public Scene following(Scene previous) {
        if (passNanos() > 0 && previous instanceof TextScene old && window.equals(old.window)) {
            return new TextScene(this,
                    IntStream.range(0, lines.size())
                            .mapToObj(
                                    line -> isUpdateOf(old, line) ? lines.get(line).takingOverFrom(old.lines.get(line))
                                            : lines.get(line))
                            .toList());
        }
        return this;
    }

    /** Whether a line fills the window with the same beginning, or starts alike and differs only in its numbers. */
    private boolean isUpdateOf(TextScene old, int line) {
        return line < old.lines.size() && (lines.get(line).beginsLike(old.lines.get(line))
                || texts.get(line).regionMatches(0, old.texts.get(line), 0, 1)
                        && withoutNumbers(line).equals(old.withoutNumbers(line)));
    }

    private String withoutNumbers(int line) {
        return NUMBER.matcher(texts.get(line)).replaceAll("0");
    }

    @Override
    public long passNanos() {
        long longest = 0;
        for (Line line : lines) {
            longest = Math.max(longest, line.passNanos());
        }
        return longest;
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public void paint(Moment now, Light light) {
        for (Line line : lines) {
            line.paint(now, light);
        }
    }

    @Override
    public List<Strip> strips(Moment now) {
        return lines.stream().flatMap(line -> line.strips(now).stream()).toList();
    }

    @Override
    public Optional<String> text(Moment now) {
        return Optional.of(String.join(" ", texts));
    }

    @Override
    public long nextChange(Moment now) {
        long next = Moment.NEVER;
        for (Line line : lines) {
            next = Math.min(next, line.nextChange(now));
        }
        return next;
    }
}
