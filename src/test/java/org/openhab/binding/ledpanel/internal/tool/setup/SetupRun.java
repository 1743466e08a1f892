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
package org.openhab.binding.ledpanel.internal.tool.setup;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.tool.Terminal;

/** What a run of the command has printed, and why it failed if it did. */
@NonNullByDefault
public record SetupRun(String out, String err, String failure) {

    /** The words are split at their spaces, and the answers are lines. */
    public static SetupRun of(SerialPorts ports, String words, String... answers)
            throws IOException, InterruptedException {
        return of(ports, System::nanoTime, words, answers);
    }

    static SetupRun of(SerialPorts ports, LongSupplier clock, String words, String... answers)
            throws IOException, InterruptedException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        String failure = "";
        try {
            Setup.run(List.of(words.split(" ")),
                    new Terminal(new ByteArrayInputStream(String.join("\n", answers).getBytes(StandardCharsets.UTF_8)),
                            new PrintStream(out, true, StandardCharsets.UTF_8),
                            new PrintStream(err, true, StandardCharsets.UTF_8)),
                    ports, clock);
        } catch (GpioException | InvalidInputException e) {
            failure = String.valueOf(e.getMessage());
        }
        return new SetupRun(out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8), failure);
    }

    /** The one that the user is told. */
    public String secret() {
        return Pattern.compile("secret=\"(\\p{XDigit}{32})\"").matcher(out + err).results().findFirst()
                .orElseThrow(() -> new AssertionError(this)).group(1);
    }
}
