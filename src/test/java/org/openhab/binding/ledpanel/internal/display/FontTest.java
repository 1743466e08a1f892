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

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.display.fontfile.Typeface;
import org.openhab.binding.ledpanel.internal.display.pixels.Matrix;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelFont;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelMap;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.pixels.Typesetter;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Scrolling;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.ClockScene;
import org.openhab.binding.ledpanel.internal.display.text.NumberFormat;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.display.text.TimePattern;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** Text in a user's font. */
@NonNullByDefault
class FontTest extends Scenario {
    private @TempDir @NonNullByDefault({}) Path folder;

    private static Window unifont(int width) {
        return Surfaces.pixels(width, 16, "font=" + InstalledFonts.unifont());
    }

    /**
     * Unifont has each character as an outline and as a bitmap, so the JDK's layout and ours check each other. The
     * Arabic has no pair with an optional ligature, such as lam and hah, which Java 25 makes and we do not.
     */
    @Test
    void unifontLooksTheSameFromOpenTypeAndFromBdf() throws Exception {
        Window outlines = unifont(200);
        Window bitmaps = Surfaces.pixels(200, 16, "font=" + InstalledFonts.bdf("unifont", folder));
        for (String text : List.of("多云，气温二十三度", "안녕하세요", "Tiếng Việt", "Ågjy 12:30", "שלום (עולם) 21", "السلام عليكم",
                "درجة الرطوبة 21 °C", "پنجشنبه می\u200Cشود", "Door: باب", "a\u200Eb\u200Cc", "مرحبا بالزوار",
                "الطقس غائم (جزئيا)")) {
            assertTrue(outlines.hasGlyphsFor(text), text);
            assertEquals(Surfaces.draw(bitmaps, text), Surfaces.draw(outlines, text), text);
        }
    }

    @Test
    void chineseFillsTheSixteenRowsOfAnAip1948() {
        Rig rig = bench.start(Parts.AIP1948, "matrix=16x16", "font=" + InstalledFonts.unifont()).send("text", "中");
        // Its upright stroke runs from the top row to the bottom one, and it stands still.
        assertTrue(IntStream.rangeClosed(1, 16).allMatch(row -> lit(rig).contains("G" + row + "S8")));
        Set<String> before = lit(rig);
        bench.pass(900);
        assertEquals(before, lit(rig));
    }

    @Test
    void hebrewRunsFromTheRightAndArabicIsJoined() {
        Window window = unifont(64);
        assertArrayEquals(Arrays.copyOf(window.shape("א", Align.LEFT), 8),
                Arrays.copyOfRange(window.shape("אב", Align.LEFT), 8, 16));
        // Beh three times is its initial, its medial and its final form.
        assertEquals(Surfaces.draw(window, "\uFE91\uFE92\uFE90"), Surfaces.draw(window, "ببب"));
    }

    @ParameterizedTest
    @CsvSource({ "مرحبا بالعالم, rest, true", "مرحبا بالعالم, ribbon, true", "今天多云转晴, rest, false" })
    void textScrollsFromWhereItBegins(String text, String mode, boolean fromRight) {
        Window narrow = Surfaces.pixels(32, 16, "font=" + InstalledFonts.unifont(), "scrollMode=" + mode);
        int length = narrow.shape(text, Align.LEFT).length;
        List<String> whole = Surfaces.draw(unifont(length), text).lines().toList();
        Scene scene = new TextScene(narrow, text, Align.LEFT, 0);
        for (int moved = 0; moved <= length - 32; moved++) {
            int left = fromRight ? length - 32 - moved : moved;
            assertEquals(whole.stream().map(row -> row.substring(left, left + 32)).toList(),
                    Surfaces.draw(scene, (20 + moved) * 1_000L / 30 + 10).lines().toList(), "after " + moved);
        }
    }

    @Test
    void aNumberKeepsItsSignAtTheLeftBesideAHebrewUnit() {
        Window window = unifont(48);
        int[] cells = new NumberStyle(NumberFormat.PLAIN, OptionalInt.empty(), false, "", " שח")
                .cells(BigDecimal.valueOf(-15), window);
        assertArrayEquals(Arrays.copyOf(window.shape("-15", Align.LEFT), 24), Arrays.copyOf(cells, 24));
    }

    @Test
    void aTimeThatIsTooWideForTheFontTakesTheBuiltInOne() {
        TimePattern pattern = new TimePattern("HH:mm", () -> Locale.ENGLISH);
        assertEquals(Surfaces.draw(new ClockScene(Surfaces.pixels(32, 16), pattern, false, 0), 0),
                Surfaces.draw(new ClockScene(unifont(32), pattern, false, 0), 0));
        Scene wide = new ClockScene(unifont(40), pattern, true, 0);
        assertEquals(List.of(Surfaces.draw(unifont(40), "11:23"), Surfaces.draw(unifont(40), "11 23")),
                List.of(Surfaces.draw(wide, 0), Surfaces.draw(wide, 600)));
    }

    @Test
    void namesFollowTheLanguageOnceTheFontHasItsScript() {
        assertEquals(Surfaces.draw(unifont(48), "星期六"),
                Surfaces.draw(new ClockScene(unifont(48), new TimePattern("EEEE", () -> Locale.CHINA), false, 0), 0));
    }

    @Test
    void whatTheFontLacksComesFromTheBuiltInOneAndOwnGlyphsComeFirst() throws Exception {
        String font = "font=" + InstalledFonts.bdf("clR6x8", folder);
        assertNotEquals(Surfaces.draw(Surfaces.pixels(16, 8), "A"), Surfaces.draw(Surfaces.pixels(16, 8, font), "A"));
        assertEquals(Surfaces.draw(Surfaces.pixels(16, 8), "Ж🔔"), Surfaces.draw(Surfaces.pixels(16, 8, font), "Ж🔔"));
        assertEquals(1, Surfaces.draw(Surfaces.pixels(16, 8, font, "glyphs=A=#"), "A").chars().filter(dot -> dot == '#')
                .count());
    }

    @Test
    void unifontsPicturesOfInvisibleCharactersDoNotShow() {
        assertEquals(Surfaces.draw(unifont(64), "a b☀"), Surfaces.draw(unifont(64), "\uFEFFa\tb\u200B☀\uFE0F"));
    }

    @ParameterizedTest
    @CsvSource({ "6x10-KOI8-R, Привет", "6x10-ISO8859-2, Łódź" })
    void aFontInAnOlderEncodingShowsTheSameLetters(String name, String text) throws Exception {
        assertEquals(Surfaces.draw(Surfaces.pixels(40, 10, "font=" + InstalledFonts.bdf("6x10", folder)), text),
                Surfaces.draw(Surfaces.pixels(40, 10, "font=" + InstalledFonts.bdf(name, folder)), text));
    }

    @ParameterizedTest
    @ValueSource(strings = { "gb16st", "jiskan16" })
    void aChineseOrJapaneseEncodingGivesTheRightCharacters(String name) throws Exception {
        Window window = Surfaces.pixels(16, 16, "font=" + InstalledFonts.bdf(name, folder));
        // One, two and three are as many strokes across.
        assertEquals(List.of(1L, 2L, 3L),
                Stream.of("一", "二", "三").map(
                        text -> Surfaces.draw(window, text).lines().filter(row -> row.contains("########")).count())
                        .toList());
    }

    @Test
    void aSmallFontAllowsLowLines() throws Exception {
        Rig rig = bench.start(Parts.TM1637, "matrix=8x6", "font=" + InstalledFonts.bdf("4x6", folder));
        assertFalse(lit(rig.send("number", 42)).isEmpty());
    }

    @Test
    void aFontThatScalesHasTheSizeThatIsSet() {
        assertEquals(4 * Surfaces.draw(unifont(16), "中").chars().filter(dot -> dot == '#').count(),
                Surfaces.draw(Surfaces.pixels(32, 40, "font=" + InstalledFonts.unifont(), "fontSize=32"), "中").chars()
                        .filter(dot -> dot == '#').count());
    }

    @Test
    void aPixelFontIsUsedOnlyAtItsOwnSize() {
        String font = "font=" + InstalledFonts.unifont();
        assertRefused(() -> Surfaces.pixels(32, 8, font), "its letters have 15 rows, and a line has 8");
        assertRefused(() -> Surfaces.pixels(32, 16, font, "lines=2"), "give it lines of 15 rows");
        assertEquals(Surfaces.draw(unifont(32), "中"), Surfaces.draw(Surfaces.pixels(32, 16, font, "fontSize=12"), "中"));
        assertEquals(Surfaces.draw(unifont(16), "中").lines().toList(),
                Surfaces.draw(Surfaces.pixels(16, 24, font), "中").lines().skip(4).limit(16).toList());
    }

    @Test
    void aTextIsLaidOutOnceAndBeforeTheSceneIsMade() {
        List<String> drawn = new ArrayList<>();
        Typeface counting = new Typeface() {
            @Override
            public boolean has(int character) {
                return true;
            }

            @Override
            public int ascent() {
                return 8;
            }

            @Override
            public int descent() {
                return 0;
            }

            @Override
            public long[] draw(String run, boolean fromRight) {
                drawn.add(run);
                return new long[8 * run.length()];
            }
        };
        Window window = new PixelWindow(new Matrix(new PixelMap(32, 8, (x, y) -> 32 * y + x),
                new Typesetter(new PixelFont("", 8), Optional.of(counting), 8, "sign"), Scrolling.ofColumns(3, false),
                1, false, false));
        TextScene.prepare(window, "A long text");
        assertEquals(List.of("A long text"), drawn);
        Scene text = new TextScene(window, "A long text", Align.CENTER, 0);
        IntStream.range(0, 100).forEach(step -> Surfaces.draw(text, 33L * step));
        assertEquals(List.of("A long text"), drawn);
    }

    @Test
    void aFontOutlivesItsFile() throws IOException {
        Path copy = Files.copy(InstalledFonts.unifont(), folder.resolve("copy.otf"));
        // A byte more, so that it is not the font that other tests have loaded.
        Files.write(copy, new byte[1], StandardOpenOption.APPEND);
        Window window = Surfaces.pixels(32, 16, "font=" + copy);
        Files.write(copy, new byte[0]);
        assertEquals(Surfaces.draw(unifont(32), "中文"), Surfaces.draw(window, "中文"));
    }

    @Test
    void javasOwnFontDoesNotStandInForADamagedOne() throws IOException {
        String whole = Files.readString(InstalledFonts.unifont(), StandardCharsets.ISO_8859_1);
        Path damaged = Files.writeString(folder.resolve("damaged.otf"), whole.replaceFirst("cmap", "none"),
                StandardCharsets.ISO_8859_1);
        assertRefused(() -> Surfaces.pixels(32, 16, "font=" + damaged), "damaged", "copy it again");
    }

    @Test
    void aFileThatCannotBeUsedIsRefusedWithItsCure() throws IOException {
        assertRefused(() -> Surfaces.pixels(32, 16, "font=none.otf"), "font='none.otf'", "no such file", "fonts");
        assertRefused(() -> Surfaces.pixels(32, 16, "font=" + folder), "a folder");
        Path empty = Files.createFile(folder.resolve("empty.ttf"));
        assertRefused(() -> Surfaces.pixels(32, 16, "font=" + empty), "is empty");
        Path huge = folder.resolve("huge.ttf");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength(32_000_001);
        }
        assertRefused(() -> Surfaces.pixels(32, 16, "font=" + huge), "more than 32 MB", "smaller font");
        try (OutputStream packed = new GZIPOutputStream(Files.newOutputStream(huge))) {
            packed.write(new byte[32_000_001]);
        }
        assertRefused(() -> Surfaces.pixels(32, 16, "font=" + huge), "more than 32 MB");
        byte[] whole = Files.readAllBytes(InstalledFonts.unifont());
        for (int length : List.of(4, 100, 5_000, whole.length / 2)) {
            Path cut = Files.write(folder.resolve(length + ".otf"), Arrays.copyOf(whole, length));
            assertRefused(() -> Surfaces.pixels(32, 16, "font=" + cut), "copy it again");
        }
        assertRefused(() -> Surfaces.pixels(32, 8, "font=" + InstalledFonts.unifont(), "fontSize=16"), "a line has 8",
                "'fontSize'");
        assertRefused(() -> start("font=" + InstalledFonts.unifont()), "for a dot matrix", "'matrix'");
    }

    @Test
    void aFontWorksBesideMessagesAndFields() {
        String[] sign = { "matrix=32x32", "lines=2", "font=" + InstalledFonts.unifont() };
        Rig plain = bench.start(Parts.MAX7219, sign);
        Rig rig = start(Parts.MAX7219, List.of(channel("outside", "number-field", "line=2", "suffix=度")), sign);
        assertEquals(lit(plain.send("text", "室外\n21度")), lit(rig.send("text", "室外").send("outside", 21)));
        act(rig, effects -> effects.showMessage("门铃", 1, 0));
        assertEquals(lit(plain.send("text", "门铃")), lit(rig));
    }
}
