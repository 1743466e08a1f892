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
package org.openhab.binding.ledpanel.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@NonNullByDefault
class FormLabelsTest {
    private static final Map<String, String> LABELS = Map.of("grids", "Scanned Grids", "clockPin", "Clock Pin",
            "digits", "Digits", "keyMap", "Key Map");

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            grids='17': out of range                | Scanned Grids (grids='17'): out of range
            'clockPin' is missing; set clockPin     | Clock Pin (clockPin) is missing; set clockPin
            clockPin=22: hall holds this line       | Clock Pin (clockPin=22): hall holds this line
            Check the wire of clockPin.             | Check the wire of Clock Pin (clockPin).
            it has 4 digits; set digits=0.          | it has 4 digits; set Digits (digits=0).
            keyMap='clockPin=$1': 'grids' is not it | Key Map (keyMap='clockPin=$1'): 'grids' is not it
            channel 'digits': the chip's clockPin   | channel 'digits': the chip's Clock Pin (clockPin)
            """)
    void aParameterGetsItsLabelAndUsersTextStaysAsItIs(String message, String labelled) {
        assertEquals(labelled, FormLabels.add(message, LABELS));
    }
}
