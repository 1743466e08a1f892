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
package org.openhab.binding.ledpanel.internal.tool.web;

import java.io.IOException;
import java.net.BindException;
import java.net.HttpURLConnection;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.tool.Arguments;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;

/** Serves a site to this computer only, until the process ends. */
@NonNullByDefault
public final class LocalServer {
    public static final String PORT_OPTION = "--port";

    private static final int LONGEST_BODY_BYTES = 65_536;
    /** Any port, so that an SSH tunnel to a board works. */
    private static final Pattern OWN_HOST = Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d+)?");

    private final HttpServer server;

    private LocalServer(int port) throws IOException {
        // Without it each small reply waits 40 ms for an acknowledgement, and fades stutter.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] { 127, 0, 0, 1 }), port),
                0);
    }

    /** Takes the port of the option. Without one it takes the usual port, or any other if that is in use. */
    public static LocalServer bind(Arguments arguments, int usualPort) throws IOException {
        int port = arguments.whole(PORT_OPTION, usualPort, 0, 65_535);
        try {
            return new LocalServer(port);
        } catch (BindException e) {
            if (arguments.option(PORT_OPTION).isPresent()) {
                throw new InvalidInputException(PORT_OPTION + " " + port + ": " + e.getMessage()
                        + "; choose another, or 0 for any that is free");
            }
            return new LocalServer(0);
        }
    }

    public int port() {
        return server.getAddress().getPort();
    }

    /** Returns the page's address. */
    public String serve(Site site) {
        server.createContext("/", exchange -> handle(exchange, site));
        server.setExecutor(Executors.newCachedThreadPool());
        server.start();
        return "http://127.0.0.1:" + port() + "/";
    }

    private static void handle(HttpExchange exchange, Site site) throws IOException {
        try (exchange) {
            Reply reply = isOwn(exchange.getRequestHeaders()) ? ask(site, exchange)
                    : Reply.text(HttpURLConnection.HTTP_FORBIDDEN, "Open the address that the tool printed.");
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

    private static Reply ask(Site site, HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(LONGEST_BODY_BYTES + 1);
        if (body.length > LONGEST_BODY_BYTES) {
            return Reply.text(HttpURLConnection.HTTP_ENTITY_TOO_LARGE,
                    "It is longer than the limit of " + LONGEST_BODY_BYTES + " bytes.");
        }
        try {
            return site.answer(new Request(exchange.getRequestMethod().replace("HEAD", "GET"),
                    exchange.getRequestURI().getRawPath(), new String(body, StandardCharsets.UTF_8)));
        } catch (InvalidInputException e) {
            return Reply.text(HttpURLConnection.HTTP_BAD_REQUEST, String.valueOf(e.getMessage()));
        } catch (GpioException e) {
            return Reply.text(HttpURLConnection.HTTP_UNAVAILABLE, String.valueOf(e.getMessage()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Reply.text(HttpURLConnection.HTTP_UNAVAILABLE, "The tool is stopping.");
        }
    }
}
