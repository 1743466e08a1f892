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
package org.openhab.binding.ledpanel.internal.tool.demo;

import java.io.IOException;
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.tool.play.Line;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;

/** Serves the demo's page, the panels' light and the commands to them, to this computer only. */
@NonNullByDefault
final class DemoServer {
    private static final String PANEL_PATH = "/panels/";
    private static final int LONGEST_COMMAND_BYTES = 8_192;
    /** Any port, so that an SSH tunnel to a board works. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

    private record Reply(int status, String type, String body) {
        static Reply text(int status, String body) {
            return new Reply(status, "text/plain", body);
        }

        static Reply json(Object value) {
            return new Reply(HttpURLConnection.HTTP_OK, "application/json", Json.of(value));
        }
    }

    private final Map<String, LivePanel> panels;
    private final HttpServer server;

    DemoServer(int port, Map<String, LivePanel> panels) throws IOException {
        this.panels = panels;
        // Without it each small reply waits 40 ms for an acknowledgement, and fades stutter.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] { 127, 0, 0, 1 }), port),
                0);
    }

    /** Returns the page's address. */
    String start() {
        server.createContext("/", this::handle);
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        return "http://127.0.0.1:" + server.getAddress().getPort() + "/";
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Reply reply = isOwn(exchange.getRequestHeaders()) ? route(exchange)
                    : Reply.text(HttpURLConnection.HTTP_FORBIDDEN, "Open the address that the demo printed.");
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", reply.type() + "; charset=utf-8");
            headers.set("Content-Security-Policy", "default-src 'self'; img-src data:; frame-ancestors 'none'");
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            byte[] body = "HEAD".equals(exchange.getRequestMethod()) ? new byte[0]
                    : reply.body().getBytes(StandardCharsets.UTF_8);
            exchange.sendResponseHeaders(reply.status(), body.length == 0 ? -1 : body.length);
            exchange.getResponseBody().write(body);
        }
    }

    /** Another site's page can reach the loopback through the user's browser, but cannot fake these headers. */
    private static boolean isOwn(Headers headers) {
        String host = String.join(",", headers.getOrDefault("Host", List.of()));
        return OWN_HOST.matcher(host).matches()
                && headers.getOrDefault("Origin", List.of()).stream().allMatch(("http://" + host)::equalsIgnoreCase);
    }

    private Reply route(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getRawPath();
        if ("POST".equals(exchange.getRequestMethod()) && path.startsWith(PANEL_PATH)) {
            return command(path.substring(PANEL_PATH.length()), exchange.getRequestBody());
        }
        return switch (exchange.getRequestMethod().replace("HEAD", "GET") + " " + path) {
            case "GET /" -> file("index.html", "text/html");
            case "GET /demo.css" -> file("demo.css", "text/css");
            case "GET /demo.js" -> file("demo.js", "text/javascript");
            case "GET /panels" -> Reply.json(panels.values().stream().map(LivePanel::description).toList());
            case "GET /state" -> Reply.json(panels.values().stream().map(LivePanel::state).toList());
            default -> Reply.text(HttpURLConnection.HTTP_NOT_FOUND, "There is no such page.");
        };
    }

    private Reply command(String id, InputStream body) throws IOException {
        LivePanel panel = panels.get(id);
        if (panel == null) {
            return Reply.text(HttpURLConnection.HTTP_NOT_FOUND, "There is no such panel.");
        }
        byte[] line = body.readNBytes(LONGEST_COMMAND_BYTES + 1);
        if (line.length > LONGEST_COMMAND_BYTES) {
            return Reply.text(HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
                    "It is longer than the limit of " + LONGEST_COMMAND_BYTES + " bytes.");
        }
        try {
            panel.perform(Line.of(new String(line, StandardCharsets.UTF_8)));
            return Reply.text(HttpURLConnection.HTTP_NO_CONTENT, "");
        } catch (GpioException e) {
            return Reply.text(HttpURLConnection.HTTP_UNAVAILABLE, String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Reply.text(HttpURLConnection.HTTP_UNAVAILABLE, "The demo is stopping.");
        } catch (InvalidInputException e) {
            return Reply.text(HttpURLConnection.HTTP_BAD_REQUEST, String.valueOf(e.getMessage()));
        }
    }

    private static Reply file(String name, String type) throws IOException {
        try (InputStream in = DemoServer.class.getResourceAsStream(name)) {
            return in == null ? Reply.text(HttpURLConnection.HTTP_NOT_FOUND, "The tool's jar lacks " + name + ".")
                    : new Reply(HttpURLConnection.HTTP_OK, type, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
