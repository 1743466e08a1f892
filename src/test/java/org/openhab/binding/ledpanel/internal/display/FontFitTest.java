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

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** A font that fits shows without being given a size, and what a refusal advises works. */
@NonNullByDefault
class FontFitTest extends Scenario {

    private static final String EIGHT = ".###./#...#/#...#/.###./#...#/#...#/.###.";
    private static final String ONE = "##./.#./.#./.#./.#./.#./###";
    private static final Map<Character, String> GLYPHS = Map.of('8', EIGHT, '1', ONE);
    private static final Pattern ROWS_ADVISED = Pattern.compile("give it lines of (\\d+) rows");

    private @TempDir @NonNullByDefault({}) Path folder;

    private static Path proggy() {
        return InstalledFonts.installed("truetype/proggy/ProggyTiny.ttf", "fonts-proggy");
    }

    private static Path terminus() {
        return InstalledFonts.installed("opentype/terminus/terminus-normal.otb", "fonts-terminus-otb");
    }

    private static Path dejaVu() {
        return InstalledFonts.installed("truetype/dejavu/DejaVuSans.ttf", "fonts-dejavu-core");
    }

    /** The lit part of a text, in rows. */
    private static String ink(String text, int rows, String... parameters) {
        List<String> lit = Surfaces.draw(Surfaces.pixels(128, rows, parameters), text).lines()
                .filter(row -> row.contains("#")).toList();
        int left = lit.stream().mapToInt(row -> row.indexOf('#')).min().orElseThrow();
        int right = lit.stream().mapToInt(row -> row.lastIndexOf('#')).max().orElseThrow();
        return lit.stream().map(row -> row.substring(left, right + 1)).collect(Collectors.joining("/"));
    }

    // The glyphs of the installed fonts are as FreeType draws them.
    @Test
    void aPixelFontIsJudgedByItsLettersAndNotByItsEm() {
        assertEquals("#...#/#...#/#...#/#####/#...#/#...#/#...#", ink("H", 8, "font=" + proggy()));
        assertEquals(ink("Hg 21.5", 8, "font=" + proggy(), "fontSize=16"), ink("Hg 21.5", 8, "font=" + proggy()));
    }

    @ParameterizedTest
    @CsvSource({ "256, 0, ''", "256, 0, fontSize=8", "256, 16, fontSize=8", "128, 0, ''", "128, 0, fontSize=8",
            "100, 0, ''", "200, 0, ''", "186, 0, ''", "32, 0, ''" })
    void eachSquareIsOnePixelWhateverTheEm(int pixel, int notch, String size) throws IOException {
        Path font = Files.write(folder.resolve("squares.ttf"), SmallFonts.trueType(GLYPHS, pixel, notch));
        Path bitmaps = Files.writeString(folder.resolve("squares.bdf"), SmallFonts.bdf(GLYPHS, 0));
        String[] parameters = size.isEmpty() ? new String[] { "font=" + font } : new String[] { "font=" + font, size };
        assertEquals(EIGHT, ink("8", 8, parameters));
        assertEquals(ink("818".repeat(7), 8, "font=" + bitmaps), ink("818".repeat(7), 8, parameters));
    }

    @Test
    void aFontOfBitmapsAloneShowsInTheLargestSizeThatFits() {
        String font = "font=" + terminus();
        String twelve = "#...#/#...#/#...#/#####/#...#/#...#/#...#/#...#";
        assertEquals(twelve, ink("H", 8, font));
        assertEquals("#....#/#....#/#....#/#....#/######/#....#/#....#/#....#/#....#/#....#", ink("H", 16, font));
        assertEquals(twelve, ink("H", 16, font, "fontSize=13"));
    }

    @ParameterizedTest
    @ValueSource(ints = { -200, -31, -26, -24, 0, 34, 60 })
    void numeralsHaveAllTheirRowsHoweverFarFromTheBaseline(int bottom) throws IOException {
        assertEquals(EIGHT,
                ink("8", 8, "font=" + Files.writeString(folder.resolve("far.bdf"), SmallFonts.bdf(GLYPHS, bottom))));
    }

    @ParameterizedTest
    @ValueSource(ints = { 2, 10, 50, 90 })
    void aFontWhoseTailIsZeroedIsRefused(int percent) throws IOException {
        for (Path font : List.of(InstalledFonts.unifont(), proggy(), terminus())) {
            byte[] bytes = Files.readAllBytes(font);
            Arrays.fill(bytes, bytes.length - bytes.length / 100 * percent, bytes.length, (byte) 0);
            Path zeroed = Files.write(folder.resolve("zeroed-" + font.getFileName()), bytes);
            assertRefused(() -> Surfaces.pixels(32, 16, "font=" + zeroed), "damaged", "copy it again");
        }
    }

    @Test
    void whatARefusalAdvisesWorks() throws Exception {
        int refused = 0;
        for (Path font : List.of(proggy(), terminus(), dejaVu(), InstalledFonts.unifont(),
                InstalledFonts.bdf("9x15", folder))) {
            for (int rows : List.of(5, 8, 16)) {
                for (String size : List.of("", "8", "32")) {
                    try {
                        Surfaces.pixels(32, rows, "font=" + font, "fontSize=" + size);
                    } catch (InvalidInputException e) {
                        refused++;
                        String advice = String.valueOf(e.getMessage());
                        Matcher taller = ROWS_ADVISED.matcher(advice);
                        assertTrue(
                                ink("0", taller.find() ? Integer.parseInt(taller.group(1)) : rows, "font=" + font,
                                        "fontSize=" + (advice.contains("remove 'fontSize'") ? "" : size)).contains("#"),
                                advice);
                    }
                }
            }
        }
        assertTrue(refused > 15, "Only " + refused + " were refused");
    }
}
