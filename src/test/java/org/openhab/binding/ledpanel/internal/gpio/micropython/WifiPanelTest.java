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
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.network.Host;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.tool.setup.SetupRun;

/** Panels on a board that the tool has set up for Wi-Fi. Its real main.py runs in the real interpreter. */
@NonNullByDefault
class WifiPanelTest {

    private final TestBoard board = TestBoard.interpreter("Raspberry Pi Pico W with RP2040");
    private final String secret = SetupRun
            .of(board, "serialPort=" + TestBoard.PORT + " ssid=HomeNet pins=2-6", "open sesame").secret();
    private final Host host = new Host("127.0.0.1", board.network.port());
    private final BoardBench wifi = new BoardBench(board, BoardBench.AMPLE,
            "host=127.0.0.1 port=" + host.port() + " secret=" + secret);

    WifiPanelTest() throws IOException, InterruptedException {
        board.network.awaitListening();
    }

    @AfterEach
    void stop() {
        wifi.close();
    }

    private Link logIn() throws GpioException {
        Link link = new WifiAddress(host, secret).connect(board, BoardBench.AMPLE, System::nanoTime);
        link.start(report -> {
        }, failure -> {
        });
        link.ask("h");
        return link;
    }

    @Test
    void thingsShareTheBoardAndGetOnlyThePinsOfItsSetup() throws GpioException {
        Rig keys = wifi.start(Parts.TM1638, BoardBench.TM1638 + " digits=0");
        Rig lamps = wifi.start(Parts.AIP33624, "clockPin=5 dataPin=6 digits=0");
        wifi.assertShowsRandomLeds(keys, 1);
        wifi.assertShowsRandomLeds(lamps, 2);
        wifi.assertReports(keys, "K2KS3");
        wifi.assertNoBreach();
        assertEquals(1, board.network.connections());

        String refusal = wifi.start(Parts.TM1640, "clockPin=7 dataPin=8").panel.status().message();
        assertTrue(
                refusal.endsWith(
                        "is not among the pins that ./ledpanel setup was given. Choose a free one of 2, 3, 4, 5, 6."),
                refusal);
        // The board itself refuses too, whatever a client that has the secret asks.
        try (Link link = logIn()) {
            for (String request : List.of("m 7 0 1", "p 7 1000", "d 0 38 ")) {
                assertThrows(GpioException.class, () -> link.ask(request));
            }
        }
        assertEquals(Set.of(2, 3, 4, 5, 6), board.pins.touched());
        assertEquals(0, board.pins.hertz(7));
    }

    @Test
    void clientsWithoutTheSecretGetNothingAndDisturbNobody() throws IOException {
        Rig rig = wifi.start(Parts.TM1638, BoardBench.TM1638 + " digits=0");
        PanelStatus wrong = wifi.statusAtStart("clockPin=5 dataPin=6 secret=Sesame");
        assertEquals(PanelStatus.Kind.BAD_SETTING, wrong.kind());
        assertEquals(
                "secret: the board at " + host
                        + " has another. Enter the one that ./ledpanel setup printed, or run that again.",
                wrong.message());

        Set<String> greetings = new HashSet<>();
        for (String text : List.of("x".repeat(1_600), "a\nm 5 0 1\n", "\n\3\2import machine\n\4")) {
            try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), host.port())) {
                socket.setSoTimeout((int) BoardBench.AMPLE.toMillis());
                socket.getOutputStream().write(text.getBytes(StandardCharsets.US_ASCII));
                String answer = new String(socket.getInputStream().readAllBytes(), StandardCharsets.US_ASCII);
                assertTrue(answer.matches("ledpanel 2 \\p{XDigit}{32}\n(denied\n)?")
                        && greetings.add(answer.substring(0, 43)), answer);
            }
        }
        List<Socket> idle = new ArrayList<>();
        while (idle.size() < 6) {
            idle.add(new Socket(InetAddress.getLoopbackAddress(), host.port()));
            assertEquals('l', idle.get(idle.size() - 1).getInputStream().read());
        }
        assertEquals(1 + 3, board.network.connections());
        wifi.assertShowsRandomLeds(rig, 3);
        assertEquals(Set.of(2, 3, 4), board.pins.touched());
        for (Socket socket : idle) {
            socket.close();
        }
    }

    @Test
    void thePanelComesBackFromAnotherClientAForgedKeyALostNetworkAHangAndAReset() throws GpioException {
        Rig rig = wifi.start(Parts.TM1638, BoardBench.TM1638 + " digits=0").send("leds", "G2S3");
        try (Link other = logIn()) {
            assertStatusAndRecovery(rig, "Another client has logged in");
            assertThrows(GpioException.class, () -> other.ask("h"));
        }

        wifi.passOnTheBoard(50);
        board.network.tamper(line -> line.replaceFirst("(k \\d+ \\d+ )@", "$1D"));
        wifi.chip(rig).press("K1KS8");
        wifi.awaitOffline(rig);
        board.network.tamper(line -> line);
        assertStatusAndRecovery(rig, "was changed on its way");

        int joins = board.network.joins.get();
        board.network.drop();
        assertStatusAndRecovery(rig, "has stopped answering. Check its power and its Wi-Fi");
        assertEquals(joins + 1, board.network.joins.get());

        wifi.statusAfter(rig, () -> board.setFrozen(true));
        board.setFrozen(false);
        assertStatusAndRecovery(rig, "has stopped answering");

        wifi.statusAfter(rig, board::reset);
        assertStatusAndRecovery(rig, "has stopped answering");
        assertEquals(List.of(), rig.events);
        assertFalse(rig.statuses.toString().contains(secret));
    }

    private void assertStatusAndRecovery(Rig rig, String status) {
        String message = wifi.awaitOffline(rig);
        assertTrue(message.contains(status), message);
        wifi.chip(rig).powerCycle();
        board.network.awaitListening();
        wifi.recover(rig);
        assertEquals(Set.of("G2S3"), wifi.chip(rig).lit().keySet());
    }

    @Test
    void aPlayerOfALaterReleaseAndAnotherServiceAreToldApart() {
        board.network.tamper(line -> line.replace("ledpanel 2 ", "ledpanel 3 "));
        String later = wifi.statusAtStart("clockPin=2 dataPin=3").message();
        assertTrue(later.contains("another version than the binding. Run ./ledpanel setup"), later);

        board.network.tamper(line -> "SSH-2.0-OpenSSH_9.2\r\n");
        String foreign = wifi.statusAtStart("clockPin=4 dataPin=5").message();
        assertTrue(foreign.contains("does not answer as the player does"), foreign);
    }
}
