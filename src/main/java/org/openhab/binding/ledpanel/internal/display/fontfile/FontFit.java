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
package org.openhab.binding.ledpanel.internal.display.fontfile;

import java.util.Arrays;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Judges whether a font fits a line by its letters, since the size that a font claims often counts empty rows. */
@NonNullByDefault
final class FontFit {

    /** Characters that must be seen whole, if the font has them. Accents and tails may be cut. */
    static final String SAMPLE = "0123456789AH国";

    private FontFit() {
    }

    /** The rows of the tallest of those characters. It is 1 for a font that has none of them, such as one of icons. */
    static int rowsOf(Typeface face) {
        return SAMPLE.chars().filter(face::has)
                .mapToLong(sample -> Arrays.stream(face.draw(Character.toString(sample), false)).reduce(0,
                        (one, other) -> one | other))
                .mapToInt(ink -> Long.SIZE - Long.numberOfLeadingZeros(ink) - Long.numberOfTrailingZeros(ink)).max()
                .orElse(1);
    }

    /** For a font that has no smaller size. */
    static void require(Typeface face, int rows) {
        int needed = rowsOf(face);
        if (needed <= 0) {
            throw new InvalidInputException("its letters are blank; copy it again, or use another font");
        } else if (needed > rows) {
            throw tooTall(needed, rows, "");
        }
    }

    /** @param also what else must change for taller lines to help */
    static InvalidInputException tooTall(int needed, int rows, String also) {
        return new InvalidInputException("its letters have " + needed + " rows, and a line has " + rows
                + "; use a smaller font" + (needed > Integer.SIZE ? ""
                        : ", or " + also + "give it lines of " + needed + " rows, by 'matrix' and 'lines'"));
    }
}
