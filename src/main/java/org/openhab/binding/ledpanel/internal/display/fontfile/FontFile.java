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

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.GZIPInputStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Finds a user's font, and opens it by what it holds and not by its name. */
@NonNullByDefault
public final class FontFile {
    /** Unifont has 5 MB as OpenType and 10 MB as BDF, and Noto Sans CJK has 20 MB. */
    private static final int MOST_MEGABYTES = 32;
    private static final int MOST_BYTES = MOST_MEGABYTES * 1_000_000;
    private static final List<String> OUTLINE_TAGS = List.of("\0\1\0\0", "OTTO", "true", "ttcf");
    private static final String GZIP_TAG = "\37\213";

    private FontFile() {
    }

    /**
     * Takes a path, or the name of a file in openHAB's folder for fonts.
     *
     * @param size in pixels, for a font that scales; if empty, the largest that suits the line
     * @param rows of the line that the font must fit
     */
    public static Typeface open(String name, OptionalInt size, int rows) {
        // The property is how openHAB itself finds its configuration.
        Path folder = Path.of(System.getProperty("openhab.conf", "conf"), "fonts").toAbsolutePath();
        try {
            byte[] bytes = read(Files.notExists(folder.resolve(name)) ? Path.of(name) : folder.resolve(name));
            Typeface face = OUTLINE_TAGS.contains(tag(bytes)) ? outlines(bytes, size, rows)
                    : SharedFonts.get(bytes, () -> BdfReader.read(bytes));
            FontFit.require(face, rows);
            return face;
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new InvalidInputException("there is no such file; put the font into " + folder
                    + " and give its name with the ending, or give its whole path");
        } catch (AccessDeniedException e) {
            throw new InvalidInputException(
                    "it or its folder may not be read; put it into " + folder + ", and allow reading with chmod a+r");
        } catch (IOException e) {
            throw new InvalidInputException("it is damaged or cannot be read; copy it again");
        }
    }

    /** The file's content, unpacked if it is compressed. */
    private static byte[] read(Path file) throws IOException {
        BasicFileAttributes kind = Files.readAttributes(file, BasicFileAttributes.class);
        if (!kind.isRegularFile()) {
            throw new InvalidInputException("it is a folder or a device; name the font's file");
        }
        requireSize(kind.size());
        byte[] bytes = Files.readAllBytes(file);
        if (tag(bytes).startsWith(GZIP_TAG)) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
                bytes = in.readNBytes(MOST_BYTES + 1);
            }
            requireSize(bytes.length);
        }
        return bytes;
    }

    private static String tag(byte[] bytes) {
        return new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
    }

    /** This is the only way to AWT, so a panel without such a font loads nothing of it. */
    private static Typeface outlines(byte[] bytes, OptionalInt size, int rows) throws IOException {
        try {
            return OutlineFont.open(bytes, size, rows);
        } catch (LinkageError e) {
            throw noFontSupport();
        }
    }

    static InvalidInputException noFontSupport() {
        return new InvalidInputException("this Java cannot draw OpenType or TrueType; install fontconfig, "
                + "libharfbuzz0b and a whole Java, like default-jre, and restart; or use a BDF font");
    }

    private static void requireSize(long bytes) {
        if (bytes == 0) {
            throw new InvalidInputException("it is empty; copy it again");
        } else if (bytes > MOST_BYTES) {
            throw new InvalidInputException("it has more than " + MOST_MEGABYTES + " MB; use a smaller font");
        }
    }
}
