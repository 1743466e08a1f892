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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Scenario.assertRefused;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** BDF files, as they are written, saved and damaged. */
@NonNullByDefault
class BdfTest {
    private static final String FONT = """
            STARTFONT 2.1
            COMMENT Two letters and an accent
            FONTBOUNDINGBOX 9 7 0 -2
            STARTPROPERTIES 2
            CHARSET_REGISTRY "ISO10646"
            CHARSET_ENCODING "1"
            ENDPROPERTIES
            CHARS 3
            STARTCHAR L
            ENCODING 76
            SWIDTH 1000 0
            DWIDTH 10 0
            BBX 9 3 0 0
            BITMAP
            8000
            8000
            FF80
            ENDCHAR
            STARTCHAR j
            ENCODING 106
            DWIDTH 4 0
            BBX 2 4 1 -2
            BITMAP
            40
            40
            40
            C0
            ENDCHAR
            STARTCHAR macron
            ENCODING 772
            DWIDTH 0 0
            BBX 2 1 -3 4
            BITMAP
            C0
            ENDCHAR
            ENDFONT
            """;
    private static final String TEXT = "Lj\u0304";
    private static final String ROWS = """
            ...........##...
            ................
            #...............
            #...........#...
            #########...#...
            ............#...
            ...........##...
            """;

    private @TempDir @NonNullByDefault({}) Path folder;

    private Window window(byte[] font) {
        try {
            return Surfaces.pixels(16, 7, "font=" + Files.write(folder.resolve("own font.bdf"), font));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Window window(String font) {
        return window(font.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void eachGlyphStandsWhereItsBoxSays() {
        assertEquals(ROWS, Surfaces.draw(window(FONT), TEXT));
    }

    @Test
    void itReadsTheSameHoweverAnEditorHasSavedIt() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(FONT.getBytes(StandardCharsets.UTF_8));
        }
        Stream.concat(
                Stream.of(packed.toByteArray(), FONT.getBytes(StandardCharsets.UTF_16),
                        ("\uFEFF" + FONT).getBytes(StandardCharsets.UTF_16LE),
                        FONT.replace("Two", "© Two").getBytes(StandardCharsets.ISO_8859_1)),
                Stream.of("\uFEFF" + FONT, FONT.replace("\n", "\r\n"), FONT.replace('\n', '\r'), FONT.strip(),
                        FONT.replace("\n", " \n\n\t"), FONT.replace(' ', '\t'), FONT.toLowerCase(Locale.ROOT),
                        FONT.replace("CHARS 3", "CHARS 2"), FONT.replace("\n40\n", "\n4000\n"))
                        .map(text -> text.getBytes(StandardCharsets.UTF_8)))
                .forEach(bytes -> assertEquals(ROWS, Surfaces.draw(window(bytes), TEXT)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            STARTFONT 2.1 | <html>                | no BDF, OpenType or TrueType font
            FF80          | FF                    | line 17 is damaged: it must be a row of 4 hexadecimal digits
            FF80          | ''                    | after 2 of the 3 rows
            BBX 9 3 0 0   | BBX 9 2 0 0           | ENDCHAR must follow the 2 rows
            BBX 9 3 0 0   | BBX 99999 99999 0 0   | line 13 is damaged: BBX needs whole numbers from 0 to 255
            DWIDTH 4 0    | ''                    | DWIDTH or BBX is missing
            STARTCHAR j   | ''                    | STARTCHAR is missing
            CHARS 3       | SIZE 7 75 75 4        | shades of grey
            """)
    void damageIsNamedWithItsLine(String line, String damaged, String message) {
        assertRefused(() -> window(FONT.replace(line, damaged)), "font='", message);
    }

    @Test
    void aLineThatCouldFillTheHeapIsNotRead() {
        assertRefused(() -> window(FONT.replace("Two", "x".repeat(1_000_000))), "no BDF");
    }

    @Test
    void randomDamageGivesAFontOrARefusal() {
        Random random = new Random(24);
        List<String> junk = List.of("", "-", "255", "-255", "0", "9999999999", "\n", " ", "ENDCHAR\n", "\0", "\"");
        int refused = 0;
        for (int round = 0; round < 3_000; round++) {
            StringBuilder font = new StringBuilder(FONT);
            for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
                int at = random.nextInt(font.length());
                font.replace(at, at + random.nextInt(4), random.nextBoolean() ? junk.get(random.nextInt(junk.size()))
                        : Character.toString(random.nextInt(' ', 'G')));
            }
            try {
                assertEquals(ROWS.length(), Surfaces.draw(window(font.toString()), TEXT).length());
            } catch (InvalidInputException e) {
                refused++;
            }
        }
        assertTrue(refused > 1_000 && refused < 2_800, refused + " were refused");
    }

    @Test
    void aFileWithAllItsGlyphsNeedsNoEnd() {
        String endless = FONT.replace("ENDFONT", "");
        assertEquals(ROWS, Surfaces.draw(window(endless), TEXT));
        assertEquals(ROWS, Surfaces.draw(window(endless.replace("CHARS 3", "")), TEXT));
    }

    @Test
    void aPropertyMayBeNamedLikeTheBoundingBox() {
        assertEquals(ROWS, Surfaces
                .draw(window(FONT.replace("ENDPROPERTIES", "FONTBOUNDINGBOX \"9 16 0 -3\"\nENDPROPERTIES")), TEXT));
    }

    @Test
    void aFileThatIsCutBeforeTheEndOfItsLastGlyphIsRefused() {
        for (int length = 0; length < FONT.indexOf("\nENDFONT"); length++) {
            String cut = FONT.substring(0, length);
            assertRefused(() -> window(cut), "font='");
        }
    }
}
