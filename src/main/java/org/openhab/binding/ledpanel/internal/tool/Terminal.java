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

import java.io.InputStream;
import java.io.PrintStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** The tool's standard streams. */
@NonNullByDefault
public record Terminal(InputStream in, PrintStream out, PrintStream err) {
    public void print(String line) {
        out.println(line);
    }

    /** Writes one line to standard error, whatever the message holds. */
    public void tell(String message) {
        err.println("ledpanel: " + Typed.oneLine(message));
    }
}
