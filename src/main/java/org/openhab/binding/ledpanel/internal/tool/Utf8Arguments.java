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

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Reads the arguments as UTF-8. Java decodes them by the locale, which in the C locale loses all but ASCII. */
@NonNullByDefault
final class Utf8Arguments {
    private Utf8Arguments() {
    }

    /** Takes the original bytes from Linux. Elsewhere the arguments stay as they are. */
    static List<String> recover(List<String> decoded) {
        try {
            String commandLine = new String(Files.readAllBytes(Path.of("/proc/self/cmdline")), StandardCharsets.UTF_8);
            List<String> words = List.of(commandLine.split("\0", -1));
            int end = words.size() - 1;
            List<String> original = words.subList(Math.max(0, end - decoded.size()), end);
            // They differ if the arguments came from an @file.
            return asciiOf(original).equals(asciiOf(decoded)) ? original : decoded;
        } catch (IOException e) {
            return decoded;
        }
    }

    private static List<String> asciiOf(List<String> words) {
        return words.stream().map(word -> word.replaceAll("\\P{ASCII}", "")).toList();
    }
}
