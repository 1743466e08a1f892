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

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.panel.Rig;

/** A board on Wi-Fi keeps the main.py of release 1.1.0. */
@NonNullByDefault
class FirstPlayerTest {

    private final TestBoard board = TestBoard.interpreter("Raspberry Pi Pico W with RP2040");
    private final BoardBench wifi = new BoardBench(board, BoardBench.AMPLE,
            "host=127.0.0.1 port=" + board.network.port() + " secret=0123456789abcdef0123456789abcdef");

    FirstPlayerTest() throws IOException, InterruptedException {
        board.files.put("main.py", Files.readString(TestBoard.FIRST_MAIN_FILE));
        board.network.password = "made-up-password";
        board.reset();
        board.network.awaitListening();
    }

    @AfterEach
    void stop() {
        wifi.close();
    }

    @Test
    void itShowsLedsAndReportsKeysAndGesturesWithNoNewSetup() {
        Rig rig = wifi.start(Parts.TM1638, BoardBench.TM1638 + " digits=0");
        wifi.assertShowsRandomLeds(rig, 1);
        board.neverLeap();
        // This lock holds the board's clock.
        synchronized (board.pins) {
            board.pins.at(board.pins.nanos() + 100_000_000, () -> wifi.chip(rig).press("K2KS3"));
            board.pins.at(board.pins.nanos() + 180_000_000, () -> wifi.chip(rig).release("K2KS3"));
        }
        wifi.await(() -> rig.events.size() == 3);
        assertEquals(List.of("K2KS3:PRESSED", "K2KS3:RELEASED", "K2KS3:SHORT_PRESSED"), rig.events);
        wifi.assertShowsRandomLeds(rig, 2);
        wifi.assertNoBreach();
    }

    @Test
    void aChainThatIsLongerThanOneRequestGetsThrough() {
        Rig rig = wifi.start(Parts.SM16136, "clockPin=2 dataPin=3 latchPin=4 gclk=external chips=20");
        assertEquals(Map.of("OUT319", 4660), wifi.chip(rig.send("leds", "OUT319=4660")).lit());
        wifi.assertNoBreach();
    }
}
