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
import java.io.InputStream;
import java.net.HttpURLConnection;
import java.nio.charset.StandardCharsets;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What the server sends back. */
@NonNullByDefault
public record Reply(int status, String type, String body) {

    public static final Reply DONE = text(HttpURLConnection.HTTP_NO_CONTENT, "");

    private static final Map<String, String> TYPES = Map.of("html", "text/html", "css", "text/css", "js",
            "text/javascript");

    public static Reply text(int status, String body) {
        return new Reply(status, "text/plain", body);
    }

    public static Reply missing(String what) {
        return text(HttpURLConnection.HTTP_NOT_FOUND, "There is no such " + what + ".");
    }

    public static Reply json(Object value) {
        return new Reply(HttpURLConnection.HTTP_OK, "application/json", Json.of(value));
    }

    /** A resource that lies beside a class. */
    public static Reply file(Class<?> neighbour, String name) throws IOException {
        String type = TYPES.getOrDefault(name.substring(name.lastIndexOf('.') + 1), "text/plain");
        try (InputStream in = neighbour.getResourceAsStream(name)) {
            return in == null ? text(HttpURLConnection.HTTP_NOT_FOUND, "The tool's jar lacks " + name + ".")
                    : new Reply(HttpURLConnection.HTTP_OK, type, new String(in.readAllBytes(), StandardCharsets.UTF_8));
        }
    }
}
