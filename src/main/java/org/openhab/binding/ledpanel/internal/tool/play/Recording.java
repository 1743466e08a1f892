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
package org.openhab.binding.ledpanel.internal.tool.play;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.inspect.Inspector;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.tool.Terminal;
import org.openhab.binding.ledpanel.internal.trace.VcdTrace;

/** Records a panel's wires from their first edge, for {@code --vcd}. */
@NonNullByDefault
final class Recording {
    /** A change takes 9 bytes, and three times that while the trace grows. So this fits any heap. */
    private static final int MOST_CHANGES = (int) Math.min(4_000_000, Runtime.getRuntime().maxMemory() / 64);

    private Recording() {
    }

    /** Taps a panel that has not started, and returns what writes the file. */
    static Runnable start(Panel panel, String name, Terminal terminal) {
        Path file = createEmpty(name);
        VcdTrace trace = Inspector.startTrace(panel, MOST_CHANGES);
        return () -> {
            try (Writer writer = Files.newBufferedWriter(file)) {
                trace.writeTo(writer);
            } catch (IOException e) {
                throw new UncheckedIOException("Cannot write " + Typed.quote(name) + ": " + e.getMessage(), e);
            }
            if (trace.isFull()) {
                terminal.tell("The trace ends early, at its limit of " + MOST_CHANGES
                        + " changes. Shorten the waits, or set keyPollInterval=0 and refreshInterval=0.");
            }
        };
    }

    /** Before the run, so that a bad name does not cost it. */
    private static Path createEmpty(String name) {
        try {
            return Files.writeString(Path.of(name), "");
        } catch (InvalidPathException e) {
            throw new InvalidInputException(
                    "--vcd " + Typed.quote(name) + ": this locale cannot spell the name; set LC_ALL=C.UTF-8");
        } catch (IOException e) {
            throw new InvalidInputException("--vcd " + Typed.quote(name)
                    + " cannot be written; name a file in a folder that exists and that you may write to");
        }
    }
}
