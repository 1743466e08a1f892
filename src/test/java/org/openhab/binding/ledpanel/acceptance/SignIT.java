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
package org.openhab.binding.ledpanel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.display.InstalledFonts;
import org.openhab.binding.ledpanel.internal.display.fontfile.FontFile;
import org.openhab.binding.ledpanel.internal.display.fontfile.Typeface;

/** Fonts and pictures on a sign of 32 x 16, in real openHAB. */
@AcceptanceTest
@NonNullByDefault
class SignIT {
    private static final String SIGN = "ledpanel:max7219:sign";
    private static final int WIDTH = 32;
    private static final int HEIGHT = 16;
    /** A white frame of 3 x 3 pixels around a black one. */
    private static final String PNG = "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAMAAAADAQAAAAB+U4gSAAAADk"
            + "lEQVR4nGN4wLCA4QEAByYCYWcbnY0AAAAASUVORK5CYII=";

    private final OpenHab openHab;

    SignIT(OpenHab openHab) {
        this.openHab = openHab;
    }

    private void start(String font, Things.Channel... channels) {
        openHab.things().create(SIGN,
                Map.of("transport", "simulator", "matrix", "32x16", "font", font, "scrollSpeed", 1), channels);
    }

    @ParameterizedTest
    @CsvSource({ "今天多云转晴, false", "مرحبا بالعالم, true" })
    void aStringItemScrollsAcrossInUnifont(String text, boolean fromRight) throws IOException {
        Files.copy(InstalledFonts.unifont(),
                Files.createDirectories(openHab.home().conf().resolve("fonts")).resolve("unifont.otf"),
                StandardCopyOption.REPLACE_EXISTING);
        start("unifont.otf");
        openHab.things().awaitStatus(SIGN, "ONLINE");
        openHab.items().add("String", "News");
        openHab.links().link("News", SIGN + ":text");
        openHab.items().postUpdate("News", text);

        // FontTest holds these columns to Unifont's bitmaps.
        List<Integer> whole = Arrays.stream(
                FontFile.open(InstalledFonts.UNIFONT.toString(), OptionalInt.empty(), HEIGHT).draw(text, fromRight))
                .mapToObj(column -> (int) (column >> Typeface.BASELINE - 14)).toList();
        int overhang = whole.size() - WIDTH;
        List<Integer> seen = new ArrayList<>();
        Await.until("the end of the text", () -> {
            int left = Collections.indexOfSubList(whole, columns());
            int moved = fromRight ? overhang - left : left;
            if (left >= 0 && !seen.contains(moved)) {
                seen.add(moved);
            }
            return seen;
        }, all -> all.contains(overhang));
        assertEquals(0, seen.get(0));
        assertEquals(seen.stream().sorted().toList(), seen);
        assertTrue(seen.size() > overhang / 2, seen::toString);
        assertEquals(List.of(), openHab.log().warnings());
    }

    @Test
    void aMissingFontIsAStatusWithItsCure() {
        start("none.otf");
        String status = openHab.things().awaitStatus(SIGN, "ONLINE").description();
        assertTrue(status.contains("put the font into " + openHab.home().conf().resolve("fonts")), status);
    }

    @Test
    void anImageItemShowsItsPicture() {
        start("", new Things.Channel("icon", "ledpanel:image", Map.of("digits", "1-3")));
        openHab.things().awaitStatus(SIGN, "ONLINE");
        openHab.items().add("Image", "Icon");
        openHab.links().link("Icon", SIGN + ":icon");
        openHab.items().postUpdate("Icon", PNG);
        Await.equal("the picture", List.of(0b111 << 6, 0b101 << 6, 0b111 << 6, 0), () -> columns().subList(0, 4));
        assertEquals(PNG, openHab.items().state("Icon"));
        assertEquals(List.of(), openHab.log().warnings());
    }

    /** What the chips light, with the top pixel in bit 0. Each row of blocks runs from the right, as FC-16s do. */
    private List<Integer> columns() {
        Set<String> lit = new Leds(openHab, SIGN).lit().keySet();
        return IntStream.range(0, WIDTH).mapToObj(x -> IntStream.range(0, HEIGHT).filter(y -> {
            int chip = y / 8 * 4 + 3 - x / 8;
            return lit.contains("G" + (8 * chip + y % 8 + 1) + "S" + (x % 8 == 0 ? 8 : x % 8));
        }).map(y -> 1 << y).sum()).toList();
    }
}
