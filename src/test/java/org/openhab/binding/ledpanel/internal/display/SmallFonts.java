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
package org.openhab.binding.ledpanel.internal.display;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Font files of a few glyphs, each given as rows like {@code ###/#.#/###}. */
@NonNullByDefault
final class SmallFonts {

    private static final int EM = 2_048;

    private SmallFonts() {
    }

    /** @param bottom how far the glyphs' lowest row is above the baseline */
    static String bdf(Map<Character, String> glyphs, int bottom) {
        StringBuilder font = new StringBuilder(
                "STARTFONT 2.1\nFONTBOUNDINGBOX 8 8 0 -1\nCHARS " + glyphs.size() + "\n");
        glyphs.forEach((character, drawing) -> {
            List<String> rows = List.of(drawing.split("/"));
            int width = rows.get(0).length();
            font.append("STARTCHAR c\nENCODING %d\nDWIDTH %d 0\nBBX %d %d 0 %d\nBITMAP\n".formatted((int) character,
                    width + 1, width, rows.size(), bottom));
            rows.forEach(row -> font.append("%02X\n"
                    .formatted(Integer.parseInt(row.replace('#', '1').replace('.', '0'), 2) << Byte.SIZE - width)));
            font.append("ENDCHAR\n");
        });
        return font + "ENDFONT\n";
    }
}
