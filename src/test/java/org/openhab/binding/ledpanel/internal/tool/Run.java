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

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What one run of the tool printed and returned. */
@NonNullByDefault
record Run(int status, List<String> out, List<String> err) {
    /** Runs the tool in this process. The command is split at its spaces. */
    static Run of(String command, String... script) {
        return of(command, String.join("\n", script).getBytes(StandardCharsets.UTF_8));
    }

    static Run of(String command, byte[] input) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = LedPanelTool.run(List.of(command.split(" ")),
                new Terminal(new ByteArrayInputStream(input), new PrintStream(out, true, StandardCharsets.UTF_8),
                        new PrintStream(err, true, StandardCharsets.UTF_8)));
        return new Run(status, out.toString(StandardCharsets.UTF_8).lines().toList(),
                err.toString(StandardCharsets.UTF_8).lines().toList());
    }

    /** The output of a run that must have succeeded. */
    List<String> printed() {
        assertEquals(0, status, err::toString);
        return out;
    }

    void assertRefused(String expected) {
        assertEquals(2, status, this::toString);
        assertEquals(1, err.size(), err::toString);
        assertTrue(err.get(0).contains(expected), err::toString);
    }
}
