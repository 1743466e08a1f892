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
package org.openhab.binding.ledpanel.internal.input;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The parameter that an error is about.
 *
 * @param channel the id of the channel that has it, or empty for one of the Thing
 * @param parameter empty if the error is about a channel as a whole
 * @param mention how the error's message names it, like {@code grids='17'}
 */
@NonNullByDefault
public record Subject(String channel, String parameter, String mention) implements java.io.Serializable {
    public static Subject of(String parameter, String mention) {
        return new Subject("", parameter, mention);
    }

    /** The message with the parameter named as the form does too: {@code Scanned Grids (grids='17')}. */
    public String labelIn(String message, String label) {
        // A channel's id comes first in a message, and may be the same word.
        int start = message.indexOf(mention, channel.isEmpty() ? 0 : message.indexOf(": "));
        return start < 0 ? message
                : message.substring(0, start) + label + " (" + (mention.startsWith("'") ? parameter : mention) + ")"
                        + message.substring(start + mention.length());
    }
}
