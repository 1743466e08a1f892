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
package org.openhab.binding.ledpanel.internal.tool.map;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.core.thing.UID;

/** The texts for one mapped panel, for the tests that give them to a real openHAB. */
@NonNullByDefault
public record Mapped(String things, String yaml) {

    public static final String UID = "ledpanel:aip1948:0815";
    public static final String LABEL = "Tom's \"VCR\" \\ ${x} #1: ½";
    public static final String SYMBOL = "<b>\"On\"</b> ]} // ä";

    /** A digit with a on G12S8 and the point on G12S1, the symbols {@link #SYMBOL} and On, and a key. */
    public static Mapped panel() throws GpioException, InterruptedException {
        Sitting sitting = new Sitting(Sitting.target("aip1948"), 0).describe("digits=1", "symbols=" + SYMBOL + "\nOn")
                .wired("G12S8-G12S1 G1S20 G2S20").answerAll();
        sitting.press("K2KS3", "Power");
        sitting.wizard.enter(Map.of("id", UID, "label", LABEL));
        ThingText text = sitting.finish();
        return new Mapped(text.things(), text.yaml());
    }
}
