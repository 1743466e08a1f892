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

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Folds Unicode text to what the fonts have: printable ASCII and the degree sign. */
@NonNullByDefault
final class TextFolder {
    private static final Pattern CHARACTER = Pattern.compile("\\X");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{M}\\p{Cf}]");

    /** What Unicode's decomposition leaves alone or gets wrong: the characters, an equals sign, their stand-in. */
    private static final Map<Integer, String> STAND_INS = table("""
            º˚⁰∘=° ‐‑‒–—―−=- ‘’‚′´=' “”„″«»=" ×=x ÷⁄∕=/ ·•。=. ±=+- →=> ←=< ↑=^ ↓=v ¡=! ¿=? €=E £=L ¥=Y ¢=c
            ß=ss ẞ=SS æ=ae Æ=AE œ=oe Œ=OE ø=o Ø=O đð=d ĐÐ=D łℓ=l Ł=L ı=i þ=p Þ=P μ=u Ω=Ohm ≠=<> ≤=<= ≥=>= ≈=~
            АΑ=A ВΒ=B С=C ЕΕ=E НΗ=H ІΙ=I КΚ=K МΜ=M Ν=N ОΟ=O РΡ=P ТΤ=T ХΧ=X Υ=Y Ζ=Z аα=a с=c е=e і=i оο=o рρ=p х=x у=y
            """);

    private TextFolder() {
    }

    /** What has no near glyph, such as an emoji of any length, becomes one space. */
    static String fold(String text) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
            end--;
        }
        String content = text.substring(0, end);
        if (isDrawable(content)) {
            return content;
        }
        StringBuilder folded = new StringBuilder();
        for (Matcher character = CHARACTER.matcher(content); character.find();) {
            String decomposed = Normalizer.normalize(replace(character.group()), Normalizer.Form.NFKD);
            String plain = replace(INVISIBLE.matcher(decomposed).replaceAll(""));
            folded.append(isDrawable(plain) ? plain : " ");
        }
        return folded.toString();
    }

    private static boolean isDrawable(String text) {
        for (char character : text.toCharArray()) {
            if ((character < ' ' || character > '~') && character != '°') {
                return false;
            }
        }
        return true;
    }

    private static String replace(String text) {
        return text.codePoints().mapToObj(point -> STAND_INS.getOrDefault(point, Character.toString(point)))
                .collect(Collectors.joining());
    }

    private static Map<Integer, String> table(String entries) {
        Map<Integer, String> table = new HashMap<>();
        for (String entry : entries.strip().split("\\s+")) {
            String[] sides = entry.split("=", 2);
            sides[0].codePoints().forEach(point -> table.put(point, sides[1]));
        }
        return table;
    }
}
