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
package org.openhab.binding.ledpanel.internal.display.pixels;

import java.text.Bidi;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Figure;
import org.openhab.binding.ledpanel.internal.display.surface.Scrolling;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Some columns of some lines of a dot matrix. Each cell is one column of text, with the top pixel in bit 0. */
@NonNullByDefault
public record PixelWindow(Matrix matrix, int first, int width, int firstLine, int lineCount) implements Window {

    /** The numerals, the minus, and the Latin, Cyrillic and Greek letters that pass for 0, 1 or 3. */
    private static final String NUMERAL = "[-\\p{Nd}OОΟIІΙl|З]";
    private static final Pattern ENDS_AS_NUMBER = Pattern.compile("(?:" + NUMERAL + "|[.,])$");
    /** Words that run from the right may have a number at their left end. */
    private static final Pattern STARTS_AS_NUMBER = Pattern
            .compile("^[.,]?" + NUMERAL + "|^[\\p{IsHebrew}\\p{IsArabic}]");

    /** All pixels. */
    public PixelWindow(Matrix matrix) {
        this(matrix, 0, matrix.map().width(), 0, matrix.lines());
    }

    @Override
    public Window part(int first, int width) {
        return new PixelWindow(matrix, first, width, firstLine, lineCount);
    }

    @Override
    public Window lines(int firstLine, int lineCount) {
        return new PixelWindow(matrix, first, width, firstLine, lineCount);
    }

    @Override
    public String units() {
        return "columns";
    }

    @Override
    public Scrolling scrolling() {
        return matrix.scrolling();
    }

    @Override
    public boolean takesText() {
        return height() >= PixelFont.ROWS || matrix.typesetter().hasFontFile();
    }

    @Override
    public void requireText() {
        if (!takesText()) {
            throw new InvalidInputException("text needs " + PixelFont.ROWS + " rows, and this matrix has " + height()
                    + "; see 'matrix' and 'matrixTurn', or set a smaller 'font'");
        }
    }

    @Override
    public int[] shape(String text, Align align) {
        int[] columns = matrix.typesetter().set(new Typesetter.Order(text, sizes().get(0), textRows()));
        int[] cells = new int[Math.max(width, columns.length)];
        System.arraycopy(columns, 0, cells, align.indent(cells.length - columns.length), columns.length);
        return cells;
    }

    @Override
    public boolean shapesSlowly() {
        return matrix.typesetter().hasFontFile();
    }

    @Override
    public boolean readsFromRight(String text) {
        return !new Bidi(matrix.typesetter().fold(text), Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT).baseIsLeftToRight();
    }

    @Override
    public Optional<int[]> fit(Figure figure) {
        return sizes().stream().flatMap(size -> fit(figure, size).stream()).findFirst();
    }

    private Optional<int[]> fit(Figure figure, Typesetter.Size size) {
        boolean isTime = figure.marks() == Figure.Marks.OPTIONAL;
        int[] prefix = set(figure.prefix(), size);
        int[] right = matrix.typesetter().set(new Typesetter.Order(figure.body() + figure.suffix(), size, textRows(),
                figure.colonLit(), !isTime, isTime || figure.body().contains(":")));
        int spare = width - right.length;
        boolean cutsAffix = size.bareColon() && (figure.prefix() + figure.suffix()).contains(":");
        if (cutsAffix || spare < (prefix.length == 0 ? 0 : prefix.length + size.gap())) {
            return Optional.empty();
        }
        int[] cells = Arrays.copyOf(prefix, width);
        // A time has no neighbour to line up with, and looks best in the middle.
        System.arraycopy(right, 0, cells, isTime ? spare / 2 : spare, right.length);
        return Optional.of(cells);
    }

    @Override
    public int widthOf(String text) {
        return sizes().stream().mapToInt(size -> set(text, size).length).min().orElseThrow();
    }

    @Override
    public boolean hasGlyphsFor(String text) {
        return matrix.typesetter().hasGlyphsFor(text);
    }

    @Override
    public boolean runTogether(String left, String right) {
        return ENDS_AS_NUMBER.matcher(matrix.typesetter().fold(left)).find()
                && STARTS_AS_NUMBER.matcher(matrix.typesetter().fold(right)).find();
    }

    @Override
    public int[] dashes() {
        return Stream.of("----", "---", "--", "-").map(dashes -> shape(dashes, Align.CENTER))
                .filter(cells -> cells.length == width).findFirst().orElse(new int[width]);
    }

    @Override
    public void light(int[] cells, int offset, IntConsumer lit) {
        int top = textTop();
        for (int x = 0; x < width; x++) {
            for (int rest = cells[offset + x]; rest != 0; rest &= rest - 1) {
                lit.accept(matrix.map().led(first + x, top + Integer.numberOfTrailingZeros(rest)));
            }
        }
    }

    @Override
    public void lightAll(IntConsumer lit) {
        IntStream.range(0, width * height()).forEach(pixel -> lit.accept(led(pixel % width, pixel / width)));
    }

    /** The row of the whole matrix that shows bit 0 of a cell. */
    public int textTop() {
        return matrix.top(firstLine) + (height() - textRows()) / 2;
    }

    int height() {
        return matrix.top(firstLine + lineCount) - matrix.top(firstLine);
    }

    /** The LED of a pixel, counted from the window's own top left corner. */
    int led(int x, int y) {
        return matrix.map().led(first + x, matrix.top(firstLine) + y);
    }

    private int textRows() {
        return Math.min(height(), Typesetter.MOST_ROWS);
    }

    private List<Typesetter.Size> sizes() {
        return matrix.typesetter().sizes(textRows());
    }

    private int[] set(String text, Typesetter.Size size) {
        return matrix.typesetter().set(new Typesetter.Order(text, size, textRows()));
    }
}
