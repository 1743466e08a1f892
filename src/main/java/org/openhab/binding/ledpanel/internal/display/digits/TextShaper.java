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
package org.openhab.binding.ledpanel.internal.display.digits;

import java.util.Arrays;
import java.util.function.IntPredicate;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Turns text into cells. */
@NonNullByDefault
public final class TextShaper {
    private static final int LONGEST_TEXT = 1_024;

    private TextShaper() {
    }

    /**
     * A point or a colon joins the digit before it if that is still free, and else takes a digit of its own.
     *
     * @param hasPoint whether the nth cell can show a point. If not, the point becomes a gap: "12 5" is not 125
     */
    public static int[] shape(String text, DigitType type, IntPredicate hasPoint) {
        int length = text.codePointCount(0, text.length());
        if (length > LONGEST_TEXT) {
            throw new InvalidInputException("the text has " + length + " characters; the limit is " + LONGEST_TEXT);
        }
        String folded = TextFolder.fold(text);
        int[] cells = new int[folded.length()];
        int count = 0;
        for (char character : folded.toCharArray()) {
            boolean free = count > 0 && (cells[count - 1] & (Cell.POINT | Cell.COLON)) == 0;
            int mark = character == ':' ? Cell.COLON : character == '.' || character == ',' ? Cell.POINT : Cell.DARK;
            if (mark == Cell.DARK) {
                cells[count++] = type.glyph(character);
            } else if (free && (mark == Cell.COLON || hasPoint.test(count - 1))) {
                cells[count - 1] |= mark;
            } else {
                cells[count++] = mark;
            }
        }
        return Arrays.copyOf(cells, count);
    }

    /** Shapes text that is made to fit, such as a number or a time. */
    public static int[] shape(String text, DigitType type) {
        return shape(text, type, digit -> true);
    }
}
