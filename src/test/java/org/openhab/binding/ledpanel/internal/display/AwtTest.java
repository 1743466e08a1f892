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
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledpanel.internal.tool.LedPanelTool;

/** What needs AWT, each in a Java of its own. */
@NonNullByDefault
class AwtTest {
    /** One white pixel. */
    private static final String GIF = "data:image/gif;base64,R0lGODlhAQABAIAAAP///wAAACwAAAAAAQABAAACAkQBADs=";

    private @TempDir @NonNullByDefault({}) Path folder;

    /** Plays a text and a picture on a sign, and returns all that is printed. */
    private String play(String javaOption, String font, String picture) throws IOException, InterruptedException {
        Path script = Files.writeString(folder.resolve("script"), "text Hi שלום\nwait 1\nicon " + picture + "\n");
        Process java = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                javaOption, "-cp", System.getProperty("java.class.path"), LedPanelTool.class.getName(), "play",
                "max7219", "matrix=32x16", "icon.type=image", "font=" + font).redirectInput(script.toFile())
                .redirectErrorStream(true).start();
        String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        return output + "exit " + java.waitFor();
    }

    @Test
    void onlyAFontThatScalesOrAPicturesFileLoadsAwt() throws Exception {
        for (String font : List.of("", InstalledFonts.bdf("9x15", folder).toString())) {
            String output = play("-verbose:class", font, "sun");
            assertTrue(output.contains("ImageScene") && output.endsWith("exit 0"), font);
            assertEquals(List.of(), output.lines().filter(line -> line.contains("jrt:/java.desktop")).toList());
        }
        assertTrue(play("-verbose:class", InstalledFonts.unifont().toString(), "sun").contains("jrt:/java.desktop"));
    }

    @Test
    void aJavaWithoutAwtSaysWhatToInstall() throws Exception {
        String output = play("--limit-modules=java.base,jdk.httpserver", InstalledFonts.unifont().toString(), "sun");
        assertTrue(output.contains("this Java cannot draw OpenType") && output.contains("or use a BDF font"), output);
    }

    @Test
    void aJavaWithoutImageIoSaysWhatToInstall() throws Exception {
        String output = play("--limit-modules=java.base,jdk.httpserver", "", GIF);
        assertTrue(output.contains("This Java cannot read pictures, so only icons and rows show; install a whole Java"),
                output);
        assertTrue(play("-Djava.awt.headless=true", "", GIF).endsWith("exit 0"));
    }
}
