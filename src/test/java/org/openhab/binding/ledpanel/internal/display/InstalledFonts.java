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
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Fonts from Debian's packages. A test that needs one is skipped without it. */
@NonNullByDefault
public final class InstalledFonts {
    public static final Path UNIFONT = Path.of("/usr/share/fonts/opentype/unifont/unifont.otf");
    private static final Path PCF2BDF = Path.of("/usr/bin/pcf2bdf");

    private InstalledFonts() {
    }

    public static Path unifont() {
        assumeTrue(Files.exists(UNIFONT), "It needs the package fonts-unifont");
        return UNIFONT;
    }

    /** Takes the file's path under {@code /usr/share/fonts}. */
    static Path installed(String file, String debianPackage) {
        Path font = Path.of("/usr/share/fonts", file);
        assumeTrue(Files.exists(font), "It needs the package " + debianPackage);
        return font;
    }

    /** Converts one of X11's fonts, like {@code 6x10}, to a BDF file in a folder. */
    static Path bdf(String name, Path folder) throws IOException, InterruptedException {
        Path pcf = Path.of("/usr/share/fonts/X11/misc", name + ".pcf.gz");
        assumeTrue(Files.exists(pcf) && Files.exists(PCF2BDF),
                "It needs the packages xfonts-base, xfonts-unifont and pcf2bdf");
        Path bdf = folder.resolve(name + ".bdf");
        assertEquals(0, new ProcessBuilder(PCF2BDF.toString(), "-o", bdf.toString(), pcf.toString()).start().waitFor());
        return bdf;
    }
}
