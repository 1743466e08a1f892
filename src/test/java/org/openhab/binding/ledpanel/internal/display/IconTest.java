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
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.display.pixels.Icons;
import org.openhab.binding.ledpanel.internal.display.pixels.ImageScene;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** Icons as people find them: in colours, in any common format, and enlarged. */
@NonNullByDefault
class IconTest extends Scenario {

    private static final String SHAPE = """
            ........
            .######.
            .#..#.#.
            .######.
            .#..#.#.
            .#..#.#.
            .######.
            ........
            """;

    private static BufferedImage icon(int shape, int background, int factor) {
        List<String> rows = SHAPE.lines().toList();
        BufferedImage image = new BufferedImage(8 * factor, 8 * factor, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < image.getHeight(); y++) {
            for (int x = 0; x < image.getWidth(); x++) {
                image.setRGB(x, y, rows.get(y / factor).charAt(x / factor) == '#' ? shape : background);
            }
        }
        return image;
    }

    private static String shown(BufferedImage image, String format, PixelWindow window) throws IOException {
        return Surfaces.draw(ImageScene.of(window, ImageTest.url(ImageTest.encode(image, format, false)), 0), 0);
    }

    private static String shown(String icon) {
        return Surfaces.draw(ImageScene.of(Surfaces.pixels(8, 7), icon, 0), 0);
    }

    @ParameterizedTest
    @CsvSource({ "0xFFFFFF, 0x0000FF", "0xFF0000, 0x00FF00", "0x0000FF, 0xFFFFFF", "0xFFFF00, 0xFF0000",
            "0xFFFFFF, 0x2060E0" })
    void aShapeOnAColourIsLitAndItsBackgroundIsNot(int shape, int background) throws IOException {
        for (boolean dims : List.of(false, true)) {
            assertEquals(SHAPE, shown(icon(shape, background, 1), "png", Surfaces.pixels(8, 8, dims)));
        }
    }

    @Test
    void aTileWithRoundCornersShowsItsShapeToo() throws IOException {
        BufferedImage tile = icon(0xFFFFFF, 0x0000FF, 1);
        IntStream.range(0, 4).forEach(corner -> tile.setRGB(corner % 2 * 7, corner / 2 * 7, 0));
        assertEquals(SHAPE, shown(tile, "png", Surfaces.pixels(8, 8)));
    }

    @Test
    void aShapeOfAnyTwoColoursNeverBecomesASolidBlock() throws IOException {
        Random random = new Random(33);
        String negative = SHAPE.replace('#', 'x').replace('.', '#').replace('x', '.');
        for (int round = 0; round < 200; round++) {
            int shape = random.nextInt();
            // One of red, green and blue differs by 32 or more.
            int background = shape ^ 0x20 << random.nextInt(3) + Byte.SIZE * random.nextInt(3);
            String rows = shown(icon(shape, background, 1), "png", Surfaces.pixels(8, 8));
            assertTrue(SHAPE.equals(rows) || negative.equals(rows), () -> "%06X on %06X".formatted(shape, background));
        }
    }

    @Test
    void aPlainColourStaysLit() throws IOException {
        assertEquals(SHAPE.replace('.', '#'), shown(icon(0x0000FF, 0x0404FA, 1), "png", Surfaces.pixels(8, 8)));
    }

    @ParameterizedTest
    @CsvSource({ "jpeg, 1", "bmp, 1", "png, 2", "png, 64", "gif, 5", "bmp, 3", "jpeg, 8", "jpeg, 5" })
    void eachFormatShowsAndAnEnlargedIconIsReducedAgain(String format, int factor) throws IOException {
        assertEquals(SHAPE, shown(icon(0xFFFFFF, 0, factor), format, Surfaces.pixels(8, 8)));
        assertEquals(SHAPE, shown(icon(0xFFFFFF, 0x0000FF, factor), format, Surfaces.pixels(8, 8)));
    }

    @Test
    void anEnlargedIconIsReducedNoFurtherThanItMustBe() throws IOException {
        PixelWindow window = Surfaces.pixels(16, 16);
        assertEquals(shown(icon(0xFFFFFF, 0, 2), "png", window), shown(icon(0xFFFFFF, 0, 6), "png", window));
    }

    @ParameterizedTest
    @ValueSource(strings = { "png", "jpeg" })
    void aLargePictureWithFinerDetailIsRefused(String format) throws IOException {
        BufferedImage detailed = icon(0xFFFFFF, 0, 8);
        detailed.setRGB(1, 1, 0xFFFFFF);
        String file = ImageTest.url(ImageTest.encode(detailed, format, false));
        assertRefused(() -> ImageScene.of(Surfaces.pixels(32, 8), file, 0), "64 x 64", "make it smaller");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            washer      | 🧺 washingmachine washingmachine_2
            plug        | 🔌 poweroutlet
            energy      | power
            price       | 💶 piggybank
            bin         | 🗑️ garbage
            music       | 🎵 soundvolume
            car         | 🚗 garage
            person      | 👤 presence
            blinds      | rollershutter
            heating     | radiator
            alarm-clock | ⏰ alarm time
            play        | ▶️ player
            pause       | ⏸
            note        | ♪
            star        | ★
            up          | ▲
            down        | ▼
            thermometer | temperature
            drop        | humidity
            bulb        | light
            """)
    void aHomeHasItsIconsUnderOpenHabsNamesAndAsEmoji(String icon, String names) {
        for (String name : names.split(" ")) {
            assertEquals(shown(icon), shown(name), name);
            assertTrue(Surfaces.pixels(32, 8).hasGlyphsFor(name), name);
        }
    }

    @Test
    void eachIconFitsAndDiffersFromAllOthers() {
        assertEquals(Icons.names().size(), Icons.names().stream().map(IconTest::shown).distinct().count());
        assertNotEquals(shown("window-closed"), shown("window-open"));
    }
}
