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
package org.openhab.binding.ledpanel.internal.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.digits.Cell;
import org.openhab.binding.ledpanel.internal.display.digits.DigitType;
import org.openhab.binding.ledpanel.internal.display.digits.Layout;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelMap;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.text.Strip;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Draws a display as a small SVG. */
@NonNullByDefault
public final class SvgPicture {
    private static final int MARGIN = 8;
    private static final int DIGIT_WIDTH = 36;
    private static final int DIGIT_HEIGHT = 52;
    private static final int DIGITS_PER_ROW = 16;
    private static final int DOT_PITCH = 9;
    /** The width of a character of a lamp's name, and the height of a row of lamps. */
    private static final int LETTER_WIDTH = 5;
    private static final int LAMP_HEIGHT = 22;
    private static final double DIMMEST = 0.3;
    /** The colour of an LED that is off. */
    private static final String DARK = "#2b1a1a";
    /** How far a digit's strokes reach beyond the ends of their lines. */
    private static final int RIM = 3;

    /** Each segment from one end to the other, from a on. The top leans to the right. */
    private static final String OUTLINE = "8 0 20 0, 24 4 23 16, 22 24 21 36, 4 40 16 40, 1 24 0 36, 3 4 2 16, ";
    private static final List<int[]> SEVEN = segments(OUTLINE + "6 20 18 20");
    private static final List<int[]> FOURTEEN = segments(
            OUTLINE + "5 20 9 20, 15 20 19 20, 7 5 9 15, 14 5 13 15, 20 5 17 15, 8 25 4 35, 12 25 11 35, 15 25 17 35");

    private final DisplaySettings settings;
    private final Glow glow;
    private final boolean namesEachLed;
    private final Strokes dark = new Strokes();
    private final Strokes lit = new Strokes();
    private final StringBuilder marquees = new StringBuilder();
    private final StringBuilder names = new StringBuilder();
    private int width = 2 * MARGIN;
    private int height = MARGIN;

    private SvgPicture(DisplaySettings settings, Glow glow, boolean namesEachLed) {
        this.settings = settings;
        this.glow = glow;
        this.namesEachLed = namesEachLed;
    }

    /** The digits or pixels, under them the lamps, and then the other LEDs that are lit. */
    public static String draw(DisplaySettings settings, List<Lamp> lamps, Glow glow) {
        return new SvgPicture(settings, glow, false).draw(lamps);
    }

    /**
     * The same with lines that scroll by themselves.
     *
     * @param glow with those lines empty
     * @param filled with all their LEDs on
     */
    public static String draw(DisplaySettings settings, List<Lamp> lamps, Glow glow, List<Strip> strips, Glow filled) {
        SvgPicture picture = new SvgPicture(settings, glow, false);
        strips.forEach(strip -> picture.drawStrip(strip, filled));
        return picture.draw(lamps);
    }

    /** Dark, and marked so. Nobody knows whether a panel that cannot be reached is dark or keeps its last picture. */
    public static String drawOffline(DisplaySettings settings, List<Lamp> lamps) {
        SvgPicture picture = new SvgPicture(settings, led -> 0, false);
        return picture.draw(Stream.concat(lamps.stream(), Stream.of(new Lamp("offline", List.of(), false))).toList());
    }

    /** The same with an element for each lit LED, which has its address as {@code data-led}. */
    public static String drawEachLed(DisplaySettings settings, Glow glow) {
        return new SvgPicture(settings, glow, true).draw(List.of());
    }

    private String draw(List<Lamp> lamps) {
        drawDigits();
        settings.pixels().ifPresent(this::drawPixels);
        List<Integer> loose = LooseLeds.of(settings);
        if (settings.surface().width() == 0 && lamps.stream().allMatch(lamp -> lamp.leds().isEmpty())) {
            drawGrid(loose);
            drawLamps(lamps);
        } else {
            drawLamps(Stream.concat(lamps.stream(),
                    loose.stream().filter(
                            led -> glow.of(led) > 0 && lamps.stream().noneMatch(lamp -> lamp.leds().contains(led)))
                            .map(led -> new Lamp(settings.leds().name(led), List.of(led), false)))
                    .toList());
        }
        boolean thin = settings.layout().digits() > 0 && settings.layout().type() != DigitType.SEVEN_SEGMENT;
        return String.format(Locale.ROOT, "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %1$d %2$d\" "
                + "width=\"%3$d\" stroke-linecap=\"round\" stroke-width=\"%4$d\"><rect width=\"%1$d\" height=\"%2$d\" "
                + "rx=\"4\" fill=\"#120c0c\"/><g class=\"dark\" stroke=\"" + DARK + "\">%5$s</g><g class=\"lit\" "
                + "stroke=\"#ff4530\">%6$s</g>%7$s</svg>", width, height + MARGIN / 2, 2 * width,
                settings.layout().digits() == 0 ? 7 : thin ? 3 : 4, dark, lit.toString() + marquees,
                names.isEmpty() ? "" : "<g fill=\"#a99\" font-family=\"monospace\" font-size=\"8\">" + names + "</g>");
    }

    private void drawDigits() {
        Layout layout = settings.layout();
        List<int[]> shapes = shapes();
        for (int digit = 0; digit < layout.digits(); digit++) {
            int x = digitX(digit);
            int y = digitY(digit);
            for (int segment = 0; segment < shapes.size(); segment++) {
                int[] ends = shapes.get(segment);
                line(layout.led(digit, segment), x + ends[0], y + ends[1], x + ends[2], y + ends[3]);
            }
            dot(layout.point(digit), x + pointX(), y + pointY());
            // A single LED feeds both dots of the colon. Several take them in turn.
            List<Integer> colon = layout.colonAfter().contains(digit) ? layout.colonLeds(digit) : List.of();
            for (int i = 0; !colon.isEmpty() && i < Math.max(2, colon.size()); i++) {
                dot(colon.get(i % colon.size()), x + 31 - i % 2, y + (i % 2 == 0 ? 13 : 27));
            }
            width = Math.max(width, x + DIGIT_WIDTH + 2);
        }
        height += (layout.digits() + DIGITS_PER_ROW - 1) / DIGITS_PER_ROW * DIGIT_HEIGHT;
    }

    private void drawPixels(PixelMap pixels) {
        int left = MARGIN + DOT_PITCH / 2;
        for (int y = 0; y < pixels.height(); y++) {
            int row = height + y * DOT_PITCH + DOT_PITCH / 2;
            // One dotted line for a whole row of dark pixels.
            dark.add(" stroke-dasharray=\"0 " + DOT_PITCH + "\"", left, row,
                    left + (pixels.width() - 1) * DOT_PITCH + 1, row);
            for (int x = 0; x < pixels.width(); x++) {
                light(pixels.led(x, y), left + x * DOT_PITCH, row, left + x * DOT_PITCH, row);
            }
        }
        width += pixels.width() * DOT_PITCH;
        height += pixels.height() * DOT_PITCH + MARGIN / 2;
    }

    private void drawStrip(Strip strip, Glow filled) {
        List<Integer> changed = new ArrayList<>();
        strip.window().lightAll(led -> {
            if (filled.of(led) != glow.of(led)) {
                changed.add(led);
            }
        });
        // Nothing changes on a display that is switched off, or under a test pattern.
        if (changed.isEmpty()) {
            return;
        }
        if (strip.window() instanceof PixelWindow window) {
            // Dark dots must cover the lit ones to their rims.
            drawColumns(strip, window, settings.isInverted() ? " stroke=\"" + DARK + "\" stroke-width=\"8\""
                    : opacity(filled.of(changed.get(0))));
        } else {
            drawCells(strip, opacity(filled.of(changed.get(0))));
        }
    }

    private void drawColumns(Strip strip, PixelWindow window, String attributes) {
        Strokes dots = new Strokes();
        for (int column = 0; column < strip.cells().size(); column++) {
            for (int rest = strip.cells().get(column); rest != 0; rest &= rest - 1) {
                int x = column * DOT_PITCH + DOT_PITCH / 2;
                int y = Integer.numberOfTrailingZeros(rest) * DOT_PITCH + DOT_PITCH / 2;
                dots.add(attributes, x, y, x, y);
            }
        }
        marquees.append(new Marquee(strip, dots, DOT_PITCH).through(MARGIN + window.first() * DOT_PITCH,
                MARGIN + window.textTop() * DOT_PITCH, 0, window.width(), Integer.SIZE * DOT_PITCH));
    }

    private void drawCells(Strip strip, String attributes) {
        Layout layout = settings.layout();
        int first = strip.window().first();
        int end = first + strip.window().width();
        boolean hasPoints = IntStream.range(first, end).anyMatch(digit -> layout.point(digit) != Layout.UNWIRED);
        Strokes segments = new Strokes();
        for (int index = 0; index < strip.cells().size(); index++) {
            int cell = strip.cells().get(index);
            int x = index * DIGIT_WIDTH + RIM;
            for (int segment = 0; segment < shapes().size(); segment++) {
                int[] ends = shapes().get(segment);
                if ((cell >> segment & 1) != 0) {
                    segments.add(attributes, x + ends[0], RIM + ends[1], x + ends[2], RIM + ends[3]);
                }
            }
            if (hasPoints && (cell & (Cell.POINT | Cell.COLON)) != 0) {
                segments.add(attributes, x + pointX(), RIM + pointY(), x + pointX(), RIM + pointY());
            }
        }
        Marquee marquee = new Marquee(strip, segments, DIGIT_WIDTH);
        for (int digit = first; digit < end; digit += DIGITS_PER_ROW - digit % DIGITS_PER_ROW) {
            marquees.append(marquee.through(digitX(digit) - RIM, digitY(digit) - RIM, digit - first,
                    Math.min(end - digit, DIGITS_PER_ROW - digit % DIGITS_PER_ROW), DIGIT_HEIGHT));
        }
    }

    private List<int[]> shapes() {
        return settings.layout().type() == DigitType.SEVEN_SEGMENT ? SEVEN : FOURTEEN;
    }

    private static int digitX(int digit) {
        return MARGIN + 2 + digit % DIGITS_PER_ROW * DIGIT_WIDTH;
    }

    private static int digitY(int digit) {
        return MARGIN + 2 + digit / DIGITS_PER_ROW * DIGIT_HEIGHT;
    }

    private int pointX() {
        return settings.layout().upsideDown() ? 31 : 27;
    }

    private int pointY() {
        return settings.layout().upsideDown() ? 0 : 40;
    }

    /** All LEDs of a chip, as they are addressed. */
    private void drawGrid(List<Integer> leds) {
        int rowLength = settings.leds().rowLength();
        int top = height;
        for (int led : leds) {
            int x = MARGIN + led % rowLength * DOT_PITCH;
            int y = top + led / rowLength * DOT_PITCH;
            dot(led, x + DOT_PITCH / 2, y + DOT_PITCH / 2);
            width = Math.max(width, x + DOT_PITCH + MARGIN);
            height = Math.max(height, y + DOT_PITCH);
        }
    }

    private void drawLamps(List<Lamp> lamps) {
        int right = Math.max(width, 4 * DIGIT_WIDTH + 2 * MARGIN);
        int x = MARGIN;
        for (Lamp lamp : lamps) {
            int needed = Math.max(DIGIT_WIDTH - DOT_PITCH, Math.max(lamp.name().length() * LETTER_WIDTH,
                    lamp.isColour() ? 0 : lamp.leds().size() * DOT_PITCH));
            if (x > MARGIN && x + needed > right) {
                x = MARGIN;
                height += LAMP_HEIGHT;
            }
            drawLamp(lamp, x, height + DOT_PITCH / 2);
            width = Math.max(width, x + needed + MARGIN);
            x += needed + DOT_PITCH;
        }
        height += lamps.isEmpty() ? 0 : LAMP_HEIGHT - MARGIN / 2;
    }

    private void drawLamp(Lamp lamp, int left, int y) {
        int x = left + DOT_PITCH / 2;
        String size = " stroke-width=\"7\"";
        if (lamp.isColour()) {
            dark.add(size, x, y, x, y);
            String colour = lamp.leds().stream().map(led -> led == Layout.UNWIRED ? 0 : glow.of(led))
                    .map(part -> "%02x".formatted(Math.round(255 * part))).collect(Collectors.joining());
            if (!"000000".equals(colour)) {
                lit.add(size + " stroke=\"#" + colour + "\"", x, y, x, y);
            }
        } else {
            for (int led : lamp.leds()) {
                dark.add(size, x, y, x, y);
                if (glow.of(led) > 0) {
                    lit.add(size + attributes(led), x, y, x, y);
                }
                x += DOT_PITCH;
            }
        }
        names.append("<text x=\"").append(left).append("\" y=\"").append(y + 12).append("\">")
                .append(Typed.oneLine(lamp.name()).replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;"))
                .append("</text>");
    }

    private void dot(int led, int x, int y) {
        line(led, x, y, x, y);
    }

    private void line(int led, int x, int y, int toX, int toY) {
        if (led != Layout.UNWIRED) {
            dark.add("", x, y, toX, toY);
            light(led, x, y, toX, toY);
        }
    }

    private void light(int led, int x, int y, int toX, int toY) {
        if (led != Layout.UNWIRED && glow.of(led) > 0) {
            lit.add(attributes(led), x, y, toX, toY);
        }
    }

    private String attributes(int led) {
        return (namesEachLed ? " data-led=\"" + settings.leds().name(led) + "\"" : "") + opacity(glow.of(led));
    }

    /** In tenths, so that a picture with many levels still has few paths. */
    private static String opacity(double lightness) {
        long tenths = Math.round(10 * (DIMMEST + (1 - DIMMEST) * lightness));
        return tenths < 10 ? " opacity=\"." + tenths + "\"" : "";
    }

    private static List<int[]> segments(String list) {
        return Stream.of(list.split(", ")).map(ends -> Stream.of(ends.split(" ")).mapToInt(Integer::parseInt).toArray())
                .toList();
    }
}
