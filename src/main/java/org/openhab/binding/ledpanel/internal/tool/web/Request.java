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

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/**
 * What a page asks for.
 *
 * @param method {@code GET} also stands for {@code HEAD}
 */
@NonNullByDefault
public record Request(String method, String path, String body) {

    public boolean isPost() {
        return "POST".equals(method);
    }

    /** The method and the path, like {@code GET /state}. */
    public String line() {
        return method + " " + path;
    }

    /** The body as the fields of a form. */
    public Map<String, String> fields() {
        Map<String, String> fields = new LinkedHashMap<>();
        for (String field : body.split("&")) {
            String[] sides = field.split("=", 2);
            if (sides.length == 2) {
                fields.put(decoded(sides[0]), decoded(sides[1]));
            }
        }
        return fields;
    }

    private static String decoded(String text) {
        try {
            return URLDecoder.decode(text, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException(Typed.quote(text) + " is not a form's field; write % as %25");
        }
    }
}
