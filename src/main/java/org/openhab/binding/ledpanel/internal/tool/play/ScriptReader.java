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
package org.openhab.binding.ledpanel.internal.tool.play;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.imagefile.ImageFile;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Reads a script as UTF-8, or as UTF-16 if it is marked so. It decodes by line, to name a bad one exactly. */
@NonNullByDefault
final class ScriptReader {
    /** In characters. A line may hold the largest picture, after its channel's name and the start of its data URL. */
    private static final int MAX_LINE_LENGTH = ImageFile.MAX_BASE64_LENGTH + 1_000;
    private static final int END = -1;

    private final PushbackInputStream in;
    private final Charset charset;
    private int lineNumber;
    private int previous;

    ScriptReader(InputStream source) throws IOException {
        in = new PushbackInputStream(source);
        int first = in.read();
        // Neither byte occurs in UTF-8. The mark is decoded with the first line, which drops it.
        charset = switch (first) {
            case 0xFF -> StandardCharsets.UTF_16LE;
            case 0xFE -> StandardCharsets.UTF_16BE;
            default -> StandardCharsets.UTF_8;
        };
        if (first != END) {
            in.unread(first);
        }
    }

    /** The number of the line that was read last, from 1. */
    int lineNumber() {
        return lineNumber;
    }

    /** The next line that is neither blank nor a comment. */
    Optional<Line> next() throws IOException {
        while (previous != END) {
            lineNumber++;
            Line line = Line.of(decode(readLine()));
            if (!line.word().isEmpty() && !line.word().startsWith("#")) {
                return Optional.of(line);
            }
        }
        return Optional.empty();
    }

    private byte[] readLine() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        int width = StandardCharsets.UTF_8.equals(charset) ? 1 : 2;
        while (bytes.size() <= MAX_LINE_LENGTH * width) {
            byte[] unit = in.readNBytes(width);
            boolean afterReturn = previous == '\r';
            previous = unit.length == 0 ? END : new String(unit, charset).charAt(0);
            if (previous == '\n' && afterReturn) {
                continue;
            }
            if (previous == END || previous == '\n' || previous == '\r') {
                return bytes.toByteArray();
            }
            bytes.writeBytes(unit);
        }
        throw new InvalidInputException("it is longer than the limit, which is a picture of 1 MB; shorten it");
    }

    private String decode(byte[] bytes) {
        try {
            String text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
            if (text.indexOf('\0') >= 0) {
                throw new InvalidInputException("it has zero bytes, as UTF-16 or UTF-32 has; save the script as UTF-8");
            }
            return text;
        } catch (CharacterCodingException e) {
            throw new InvalidInputException("it is not valid " + charset + "; save the script as UTF-8");
        }
    }
}
