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
package org.openhab.binding.ledpanel.internal.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The packaged demo, as a browser meets it. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
@NonNullByDefault
class DemoIT {
    private @NonNullByDefault({}) Process demo;
    private @NonNullByDefault({}) URI page;

    @BeforeAll
    void start(@TempDir Path folder) throws IOException {
        demo = Programs.tool(folder, "demo --port 0").redirectErrorStream(true).start();
        page = URI.create(Programs.announced(demo, "(http://127\\.0\\.0\\.1:\\d+/)"));
    }

    @AfterAll
    void stop() throws InterruptedException {
        demo.destroy();
        demo.waitFor();
    }

    @Test
    void showsTheChipsLightAndTakesKeys(@TempDir Path profile) throws Exception {
        try (Browser browser = new Browser()) {
            browser.open(page.toString(), profile);
            browser.type("#meter .text", "1.7");
            browser.await("G1S2,G1S3,G1S8,G2S1,G2S2,G2S3", lit("meter"));
            // The Home key takes a slider to 0.
            browser.type("#meter [name=brightness]", "\uE011");
            browser.await("", lit("meter"));

            browser.click("#board [title=led8]");
            browser.await("true", lit("board") + ".includes('G8S9')");

            browser.click("#hall [name=up]");
            // Which gesture a click makes depends on how busy the computer is.
            String moves = events("hall") + ".filter(event => !event.includes('_'))";
            browser.await("up:RELEASED,up:PRESSED", moves);
            browser.spaceBar("keyDown");
            browser.await("up:PRESSED", moves + "[0]");
            browser.spaceBar("keyUp");
            browser.await("up:RELEASED", moves + "[0]");

            browser.touch("#board [name=s5]", "pointerDown");
            browser.await("s5:LONG_PRESSED,s5:PRESSED", events("board"));

            // The first press brings the set point into view, unless its page has just come round.
            browser.click("#weather [name=up]");
            browser.click("#weather [name=up]");
            browser.await("true", events("weather") + ".some(event => /^command heat 2(0.5|1)$/.test(event))");

            // An H has 16 pixels.
            browser.type("#sign .text", "H");
            browser.await("16", lit("sign") + ".length");

            browser.type("#status [name=level]", "\uE010");
            browser.await("10", lit("status") + ".filter(led => led.startsWith('G2')).length");
            browser.await("", "[...document.querySelectorAll('.fault, .refusal')].map(p => p.textContent).join('')");

            // The refusal quotes what was sent.
            browser.await("true", "(document.querySelector('#tank [name=level]').type = 'text', true)");
            browser.type("#tank [name=level]", "<b>x");
            browser.await("true", "document.querySelector('#tank .refusal').textContent.includes('<b>x')");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GET /             | localhost:1     |                        | 200
            GET /             | other.invalid   |                        | 403
            GET /state        | localhost.invalid |                      | 403
            POST /panels/door | localhost:1     | http://localhost:1     | 204
            POST /panels/door | localhost:1     | http://localhost:2     | 403
            POST /panels/door | localhost:1     | http://other.invalid   | 403
            POST /panels/door | localhost:1     | null                   | 403
            POST /panels/tank | localhost:1     |                        | 400
            POST /panels/none | localhost:1     |                        | 404
            GET /Json.class   | localhost:1     |                        | 404
            """)
    void answersOnlyItsOwnPage(String request, String host, @Nullable String origin, String status) throws IOException {
        try (Socket socket = new Socket(page.getHost(), page.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\nHost: " + host + (origin == null ? "" : "\r\nOrigin: " + origin)
                            + "\r\nContent-Length: 6\r\n\r\ntext 1").getBytes(StandardCharsets.US_ASCII));
            assertEquals("HTTP/1.1 " + status,
                    new String(socket.getInputStream().readNBytes(12), StandardCharsets.US_ASCII));
        }
    }

    private static String lit(String panel) {
        return "[...document.querySelectorAll('#" + panel + " [data-led]')]"
                + ".filter(led => led.style.getPropertyValue('--glow') > 0).map(led => led.dataset.led).sort()";
    }

    private static String events(String panel) {
        return "[...document.querySelectorAll('#" + panel + " .events li')].map(event => event.textContent)";
    }
}
