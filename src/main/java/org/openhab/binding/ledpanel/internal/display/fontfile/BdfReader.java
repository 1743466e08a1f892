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

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringTokenizer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.TextFolder;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Reads Adobe's Glyph Bitmap Distribution Format, which the JDK cannot. */
@NonNullByDefault
final class BdfReader {
    /** Of any size or offset in pixels. */
    private static final int LARGEST = 255;
    /** In bytes. A wrong file may be one line of many megabytes, and reading that could fill the heap. */
    private static final int LONGEST_LINE = 100_000;
    /** Sets whose codes are the EUC encoding's, without the high bits. */
    private static final Map<String, String> EUC_SETS = Map.of("GB2312", "GB2312", "JISX0208", "EUC-JP", "KSC5601",
            "EUC-KR");

    private final BufferedReader lines;
    private final Map<Integer, BitmapFont.Glyph> glyphs = new HashMap<>();
    private int lineNumber;
    /** How many glyphs the file says it has, or 0 if it does not say. */
    private int announced;
    private int glyphsRead;
    private List<String> words = List.of();

    private BdfReader(BufferedReader lines) {
        this.lines = lines;
    }

    static Typeface read(byte[] bytes) throws IOException {
        int length = 0;
        for (byte next : bytes) {
            length = next == '\n' || next == '\r' ? 0 : length + 1;
            if (length > LONGEST_LINE) {
                throw noFont();
            }
        }
        // All that counts is ASCII. An editor may have put a byte order mark before it, or saved it as UTF-16.
        Charset charset = bytes.length < 2 ? StandardCharsets.UTF_8
                : bytes[0] == 0 || bytes[0] == (byte) 0xFE ? StandardCharsets.UTF_16BE
                        : bytes[1] == 0 || bytes[0] == (byte) 0xFF ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
        try (BufferedReader lines = new BufferedReader(
                new InputStreamReader(new ByteArrayInputStream(bytes), charset))) {
            return new BdfReader(lines).font();
        }
    }

    private Typeface font() throws IOException {
        if (!advance() || !"STARTFONT".equals(words.get(0))) {
            throw noFont();
        }
        Map<String, String> properties = new HashMap<>();
        Map<String, Integer> metrics = new HashMap<>();
        for (String keyword = next(); !"ENDFONT".equals(keyword); keyword = nextOrEnd()) {
            switch (keyword) {
                case "SIZE" -> {
                    // A fourth number gives the bits of each pixel.
                    if (words.size() > 4 && !"1".equals(words.get(4))) {
                        throw new InvalidInputException("it has shades of grey; export it with 1 bit for each pixel");
                    }
                }
                case "FONTBOUNDINGBOX" -> {
                    // Some editors write a property of the same name, whose value is a text in quotes.
                    if (words.size() < 2 || !words.get(1).startsWith("\"")) {
                        metrics.putIfAbsent("FONT_ASCENT", pixels(2) + pixels(4));
                        metrics.putIfAbsent("FONT_DESCENT", -pixels(4));
                    }
                }
                case "CHARS" ->
                    announced = words.size() > 1 && words.get(1).matches("\\d{1,9}") ? Integer.parseInt(words.get(1))
                            : 0;
                case "FONT_ASCENT", "FONT_DESCENT", "DWIDTH" -> metrics.put(keyword, pixels(1));
                case "CHARSET_REGISTRY", "CHARSET_ENCODING" ->
                    properties.put(keyword, String.join("", words.subList(1, words.size())).replace("\"", ""));
                case "STARTCHAR" -> readGlyph(metrics.getOrDefault("DWIDTH", -1));
                case "ENCODING", "BBX", "BITMAP", "ENDCHAR" -> throw damaged("STARTCHAR is missing before it");
                default -> {
                    // Comments and other properties do not change the pixels.
                }
            }
        }
        Map<Integer, BitmapFont.Glyph> byCharacter = byCharacter(properties.getOrDefault("CHARSET_REGISTRY", ""),
                properties.getOrDefault("CHARSET_ENCODING", ""));
        if (byCharacter.isEmpty()) {
            throw new InvalidInputException("it has no characters in a known encoding; use a font in ISO10646");
        }
        return BitmapFont.of(byCharacter, metrics.getOrDefault("FONT_ASCENT", 0),
                metrics.getOrDefault("FONT_DESCENT", 0));
    }

    private void readGlyph(int usualAdvance) throws IOException {
        OptionalInt code = OptionalInt.empty();
        int advance = usualAdvance;
        Optional<BitmapFont.Box> box = Optional.empty();
        for (String keyword = next(); !"BITMAP".equals(keyword); keyword = next()) {
            switch (keyword) {
                case "ENCODING" -> code = OptionalInt.of(number(1, -1, Character.MAX_CODE_POINT));
                case "DWIDTH" -> advance = number(1, 0, LARGEST);
                case "BBX" -> box = Optional
                        .of(new BitmapFont.Box(number(1, 0, LARGEST), number(2, 0, LARGEST), pixels(3), pixels(4)));
                case "STARTCHAR", "ENDCHAR", "ENDFONT" -> throw damaged("BITMAP is missing before it");
                default -> {
                    // Scalable and vertical widths are not needed.
                }
            }
        }
        if (code.isEmpty() || advance < 0 || box.isEmpty()) {
            throw damaged("ENCODING, DWIDTH or BBX is missing before it");
        }
        BitmapFont.Glyph glyph = new BitmapFont.Glyph(advance, box.get(), readRows(box.get()));
        glyphsRead++;
        if (code.getAsInt() >= 0) {
            glyphs.put(code.getAsInt(), glyph);
        }
    }

    private byte[] readRows(BitmapFont.Box box) throws IOException {
        int digits = 2 * box.bytesPerRow();
        ByteArrayOutputStream rows = new ByteArrayOutputStream();
        int count = 0;
        for (String row = next(); !"ENDCHAR".equals(row); row = next()) {
            if (++count > box.height() && digits > 0) {
                throw damaged("ENDCHAR must follow the " + box.height() + " rows that BBX gives");
            } else if (words.size() > 1 || row.length() < digits || !row.chars().allMatch(HexFormat::isHexDigit)) {
                throw damaged("it must be a row of " + digits + " hexadecimal digits");
            }
            rows.writeBytes(HexFormat.of().parseHex(row, 0, digits));
        }
        if (count < box.height() && digits > 0) {
            throw damaged("it comes after " + count + " of the " + box.height() + " rows that BBX gives");
        }
        return rows.toByteArray();
    }

    /** Older fonts number their glyphs as another character set does. Of an unknown one only ASCII is believed. */
    private Map<Integer, BitmapFont.Glyph> byCharacter(String registry, String encoding) {
        if (registry.isEmpty() || registry.startsWith("ISO10646") || "UNICODE".equals(registry)) {
            return glyphs;
        }
        String set = registry.replaceFirst("\\..*", "");
        boolean euc = EUC_SETS.containsKey(set);
        Charset charset = charset(EUC_SETS.getOrDefault(set, set.replace("ISO8859", "ISO-8859") + "-" + encoding));
        Map<Integer, BitmapFont.Glyph> byCharacter = new HashMap<>();
        glyphs.forEach((code, glyph) -> {
            byte[] bytes = code <= 0xFF ? new byte[] { code.byteValue() }
                    : ByteBuffer.allocate(2).putShort((short) (code | 0x8080)).array();
            String character = new String(bytes, charset);
            if (code <= (euc ? 0xFFFF : 0xFF) && character.length() == 1 && character.charAt(0) != TextFolder.MISSING) {
                byCharacter.put((int) character.charAt(0), glyph);
            }
        });
        return byCharacter;
    }

    private static Charset charset(String name) {
        return name.matches("\\p{Alnum}[\\w-]*") && Charset.isSupported(name) ? Charset.forName(name)
                : StandardCharsets.US_ASCII;
    }

    /** Moves to the next line that is no comment and not blank. */
    private boolean advance() throws IOException {
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            lineNumber++;
            StringTokenizer tokens = new StringTokenizer(line.toUpperCase(Locale.ROOT), " \t\u00A0\uFEFF");
            words = new ArrayList<>();
            // The longest line that counts is BBX with its four numbers.
            while (tokens.hasMoreTokens() && words.size() < 5) {
                words.add(tokens.nextToken());
            }
            if (!words.isEmpty() && !"COMMENT".equals(words.get(0))) {
                return true;
            }
        }
        return false;
    }

    /** The first word of the next line. */
    private String next() throws IOException {
        if (!advance()) {
            throw damaged("the file ends there, before ENDFONT");
        }
        return words.get(0);
    }

    /** Some converters write no ENDFONT, so a file may end after any glyph, unless it has announced more. */
    private String nextOrEnd() throws IOException {
        if (glyphsRead == 0 || glyphsRead < announced) {
            return next();
        }
        return advance() ? words.get(0) : "ENDFONT";
    }

    private int pixels(int word) {
        return number(word, -LARGEST, LARGEST);
    }

    private int number(int word, int least, int most) {
        long number;
        try {
            number = word < words.size() ? Integer.parseInt(words.get(word)) : Long.MAX_VALUE;
        } catch (NumberFormatException e) {
            number = Long.MAX_VALUE;
        }
        if (number < least || number > most) {
            throw damaged(words.get(0) + " needs whole numbers from " + least + " to " + most);
        }
        return (int) number;
    }

    private static InvalidInputException noFont() {
        return new InvalidInputException("it is no BDF, OpenType or TrueType font; unpack an archive, convert PCF with "
                + "pcf2bdf, and for WOFF take the font's TTF");
    }

    private InvalidInputException damaged(String fault) {
        return new InvalidInputException(
                "line " + lineNumber + " is damaged: " + fault + "; mend it, or copy the font again");
    }
}
