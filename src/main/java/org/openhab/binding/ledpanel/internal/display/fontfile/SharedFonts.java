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

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32C;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Lets all panels that name a font file share one parsed copy, since Unifont takes megabytes and seconds. A font that
 * no panel uses any more is left to the garbage collector.
 */
@NonNullByDefault
final class SharedFonts {
    /** Parses a file that no panel has yet. */
    @FunctionalInterface
    interface Parser {
        Typeface parse() throws IOException;
    }

    /** A file is known by what it holds, so that one which the user has replaced is parsed again. */
    private record Fingerprint(int length, long checksum) {
    }

    private static final Map<Fingerprint, WeakReference<Typeface>> FONTS = new HashMap<>();

    private SharedFonts() {
    }

    /** Panels that start together wait here for the first of them, and do not each parse the file. */
    static synchronized Typeface get(byte[] file, Parser parser) throws IOException {
        CRC32C checksum = new CRC32C();
        checksum.update(file);
        Fingerprint fingerprint = new Fingerprint(file.length, checksum.getValue());
        FONTS.values().removeIf(font -> Optional.ofNullable(font.get()).isEmpty());
        Optional<Typeface> known = Optional.ofNullable(FONTS.get(fingerprint)).map(WeakReference::get);
        Typeface font = known.isPresent() ? known.get() : parser.parse();
        FONTS.put(fingerprint, new WeakReference<>(font));
        return font;
    }
}
