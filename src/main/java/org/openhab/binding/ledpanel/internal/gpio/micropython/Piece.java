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
package org.openhab.binding.ledpanel.internal.gpio.micropython;

import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * As much of a program as one request carries.
 *
 * @param parts what the player plays without a pause
 * @param text the parts by the codebook, with spaces between them
 */
@NonNullByDefault
record Piece(Codebook codebook, List<Program> parts, String text) {

    static Piece of(Codebook codebook, List<Program> parts) {
        return new Piece(codebook, parts, parts.stream().map(codebook::encode).collect(Collectors.joining(" ")));
    }

    /** The fields CODES, PAIRS and TEXT of a request. */
    String withCodebook() {
        return codebook.definition() + " " + text;
    }
}
