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
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.net.URLDecoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.tool.web.Json;

/** Headless Chromium, through the WebDriver protocol. */
@NonNullByDefault
final class Browser implements AutoCloseable {
    private final HttpClient client = HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String chromium = Programs.find("chromium", "chromium-browser", "google-chrome");
    private final Process driver;
    private String address;

    Browser() throws IOException {
        driver = new ProcessBuilder(Programs.find("chromedriver"), "--port=0").redirectErrorStream(true).start();
        address = "http://127.0.0.1:" + Programs.announced(driver, "successfully on port (\\d+)") + "/session";
    }

    void open(String page, Path profile) throws IOException, InterruptedException {
        List<String> flags = new ArrayList<>(List.of("--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
                "--disable-background-networking", "--disable-component-update", "--disable-sync",
                "--window-size=1240,1000", "--user-data-dir=" + profile));
        if ("root".equals(System.getProperty("user.name"))) {
            // Chromium does not start as root with its sandbox.
            flags.add("--no-sandbox");
        }
        long patience = Programs.PATIENCE.toMillis();
        String reply = post("", Map.of("capabilities", Map.of("alwaysMatch", Map.of("goog:chromeOptions",
                Map.of("binary", chromium, "args", flags), "timeouts", Map.of("implicit", patience)))));
        address += "/" + member(reply, "sessionId");
        post("/url", Map.of("url", page));
    }

    void click(String selector) throws IOException, InterruptedException {
        post("/element/" + element(selector) + "/click", Map.of());
    }

    void type(String selector, String text) throws IOException, InterruptedException {
        post("/element/" + element(selector) + "/value", Map.of("text", text));
    }

    /** Types on whatever has the focus. */
    void keys(String keys) throws IOException, InterruptedException {
        List<Map<String, String>> strokes = keys.chars().mapToObj(Character::toString).flatMap(
                key -> Stream.of(Map.of("type", "keyDown", "value", key), Map.of("type", "keyUp", "value", key)))
                .toList();
        post("/actions", Map.of("actions", List.of(Map.of("type", "key", "id", "keyboard", "actions", strokes))));
    }

    void reload() throws IOException, InterruptedException {
        post("/refresh", Map.of());
    }

    /** Gives the page a screen of this size, which a window cannot be made small enough for. */
    void resize(int width, int height) throws IOException, InterruptedException {
        post("/goog/cdp/execute", Map.of("cmd", "Emulation.setDeviceMetricsOverride", "params",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false)));
    }

    void screenshot(Path file) throws IOException, InterruptedException {
        String reply = post("/goog/cdp/execute", Map.of("cmd", "Page.captureScreenshot", "params", Map.of()));
        Files.write(file, Base64.getDecoder().decode(member(reply, "data")));
    }

    /** The value of a JavaScript expression, as text. */
    String read(String expression) throws IOException, InterruptedException {
        String reply = post("/execute/sync",
                Map.of("script", "return encodeURIComponent(" + expression + ")", "args", List.of()));
        return URLDecoder.decode(member(reply, "value"), StandardCharsets.UTF_8);
    }

    /** Performs one of WebDriver's actions, such as {@code keyDown}, with the space bar. */
    void spaceBar(String action) throws IOException, InterruptedException {
        post("/actions", Map.of("actions", List.of(
                Map.of("type", "key", "id", "keyboard", "actions", List.of(Map.of("type", action, "value", " "))))));
    }

    /** Performs {@code pointerDown} or {@code pointerUp} with a finger on an element. */
    void touch(String selector, String action) throws IOException, InterruptedException {
        Map<String, Object> move = Map.of("type", "pointerMove", "x", 0, "y", 0, "origin",
                Map.of("element-6066-11e4-a52e-4f735466cecf", element(selector)));
        post("/actions", Map.of("actions", List.of(Map.of("type", "pointer", "id", "finger", "parameters",
                Map.of("pointerType", "touch"), "actions", List.of(move, Map.of("type", action, "button", 0))))));
    }

    /** Fails unless the JavaScript expression comes to have this value. */
    void await(String expected, String expression) throws IOException, InterruptedException {
        String script = """
                const [expected, done] = arguments, end = Date.now() + 25000;
                (function look() {
                    const value = String(%s);
                    value === expected || Date.now() > end ? done(value) : setTimeout(look, 20);
                })();""".formatted(expression);
        assertEquals(expected,
                member(post("/execute/async", Map.of("script", script, "args", List.of(expected))), "value"));
    }

    @Override
    public void close() {
        List<ProcessHandle> processes = Stream.concat(driver.descendants(), Stream.of(driver.toHandle())).toList();
        processes.forEach(ProcessHandle::destroyForcibly);
        driver.onExit().join();
    }

    private String element(String selector) throws IOException, InterruptedException {
        return member(post("/element", Map.of("using", "css selector", "value", selector)), "element-[-\\w]+");
    }

    private String post(String path, Map<String, ?> body) throws IOException, InterruptedException {
        HttpResponse<String> reply = client.send(
                HttpRequest.newBuilder(URI.create(address + path)).timeout(Programs.PATIENCE)
                        .POST(HttpRequest.BodyPublishers.ofString(Json.of(body))).build(),
                HttpResponse.BodyHandlers.ofString());
        assertEquals(200, reply.statusCode(), reply::body);
        return reply.body();
    }

    private static String member(String json, String name) {
        Matcher member = Pattern.compile("\"" + name + "\":\"([^\"]*)\"").matcher(json);
        assertTrue(member.find(), json);
        return member.group(1);
    }
}
