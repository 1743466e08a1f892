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

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.tool.demo.Exhibit;

/** The command line, and the commands other than play and demo. */
@NonNullByDefault
class LedPanelToolTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            dance                           | is not a command
            play                            | the chip is missing
            play tm9999                     | aip1624
            play aip1624 digits             | name=value
            play aip1624 Digits=4           | write digits
            play aip1624 digits=4 digits=5  | twice
            play aip1624 number.decimal=1   | decimals
            play aip1624 lamp.address=G1S9  | lamp.type
            play aip1624 wait.type=led      | cannot name a channel
            play aip1624 clockPin=17        | dataPin
            play aip1624 --vcd              | takes one value
            play aip1624 --vcd no/such/x    | cannot be written
            play aip1624 --fast             | --vcd
            play aip1624 startupText=\uFFFD | UTF-8
            keys aip1624                    | has no keys
            lines transport=usb             | linux
            demo --port 70000               | 65535
            map                             | the chip is missing
            map aip1948 digits=4            | what map finds out
            map aip1948 --scramble x        | whole number
            map aip1948 clockPin=17         | dataPin
            list all                        | leave it out
            """)
    void refusesABadCommandLine(String command, String hint) {
        Run.of(command).assertRefused(hint);
    }

    @Test
    void helpNamesEveryCommand() {
        List<String> help = Run.of("--help").printed();
        for (String command : List.of("demo", "map", "play", "show", "identify", "keys", "selftest", "lines", "list")) {
            assertTrue(help.stream().anyMatch(line -> line.startsWith("  " + command + " ")), command);
        }
    }

    @Test
    void listsChipsPinsAndModules() {
        List<String> list = Run.of("list").printed();
        assertTrue(list.contains("aip1948   clockPin dataPin strobePin [keyInterruptPin]; 32 keys"), list::toString);
        assertTrue(list.stream().anyMatch(line -> line.endsWith("module=led-and-key")));
    }

    @Test
    void inspectsAPanel() {
        assertTrue(Run.of("show tm1638 module=led-and-key").printed().contains("  digits = 8"));
        assertEquals(List.of("G2S1", "G2S2"), Run.of("identify aip1624 --leds G2S1-G2S2 --millis=5").printed());
        assertTrue(Run.of("selftest aip1624 clockRate=100").printed().get(0).contains("clockRate at 100 kHz"));
        assertEquals(List.of("Press keys within the next 2 s."), Run.of("keys aip1948 --seconds 2").printed());
    }

    @Test
    void printsAnExhibitAsAThing() {
        assertEquals("""
                Thing ledpanel:sm16136:demo-tank "Tank gauge" [ fadeTime=200, transport="simulator" ] {
                    Channels:
                        Type bar : level [ leds="OUT0-OUT15" ]
                }""", Exhibit.ALL.get(Exhibit.ALL.size() - 1).thing());
    }
}
