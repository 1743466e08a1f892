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
package org.openhab.binding.ledpanel.internal.display.surface;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A run of digits, or of a dot matrix's columns, that shows one thing. Text, numbers and time do not know which of the
 * two it is: they have it turn text into cells, one for each digit or column, and later light those.
 */
@NonNullByDefault
public interface Window {
    /** Its first digit or column on the whole display, counted from 0. */
    int first();

    int width();

    /** Another run on the same display. */
    Window part(int first, int width);

    /** Its first line of text on the whole display, counted from 0. Only a dot matrix can have several. */
    default int firstLine() {
        return 0;
    }

    default int lineCount() {
        return 1;
    }

    /** The same digits or columns on other lines of the display. */
    default Window lines(int first, int count) {
        return this;
    }

    default boolean overlaps(Window other) {
        return first() < other.first() + other.width() && other.first() < first() + width()
                && firstLine() < other.firstLine() + other.lineCount() && other.firstLine() < firstLine() + lineCount();
    }

    /** What its width counts, for messages: {@code digits} or {@code columns}. */
    String units();

    Scrolling scrolling();

    boolean takesText();

    /** Refuses a display that cannot show text at all. */
    void requireText();

    /** Free text. If it fits it is aligned and has the window's width, and else it is longer. */
    int[] shape(String text, Align align);

    /** Whether a text may take long to shape. Such a window remembers the latest that it has shaped. */
    default boolean shapesSlowly() {
        return false;
    }

    /** Whether a text begins at its right end, as Hebrew and Arabic do. */
    default boolean readsFromRight(String text) {
        return false;
    }

    /** The figure in the window's width, or empty if it cannot be shown whole and true. */
    Optional<int[]> fit(Figure figure);

    /** The least width that a text takes. */
    int widthOf(String text);

    /** Whether the font has every character of the text, or one near it. */
    boolean hasGlyphsFor(String text);

    /** Whether someone who does not expect this unit can read it. Seven segments cannot draw W, m or € so. */
    default boolean drawsPlainly(String unit) {
        return true;
    }

    /** Whether two texts need a gap, since their ends could read as one number: on seven segments 30s is 305. */
    boolean runTogether(String left, String right);

    /** Dashes, for a value that is missing or cannot be shown. */
    int[] dashes();

    /** Names each LED that shows the cells, from the one at {@code offset} on. */
    void light(int[] cells, int offset, IntConsumer lit);

    /** Names every LED of the window. */
    default void lightAll(IntConsumer lit) {
        int[] full = new int[width()];
        Arrays.fill(full, -1);
        light(full, 0, lit);
    }
}
