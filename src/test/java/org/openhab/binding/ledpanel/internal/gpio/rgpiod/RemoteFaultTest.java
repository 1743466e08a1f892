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
package org.openhab.binding.ledpanel.internal.gpio.rgpiod;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Scenario.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioChip;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioTransport;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineMode;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineSpec;
import org.openhab.binding.ledpanel.internal.gpio.rgpiod.FakeDaemon.Fault;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** Panels on another computer, when the network or the far end fails. */
@Timeout(60)
@NonNullByDefault
class RemoteFaultTest {
    private static final String TM1638 = "clockPin=17 dataPin=27 strobePin=22";
    private static final Duration PATIENT = Duration.ofSeconds(20);
    private static final Duration IMPATIENT = Duration.ofSeconds(1);
    /** The answers to the login, the search for the controller, and the check and claim of three lines. */
    private static final int OPENING_BYTES = 32 + 16 + 16 + 84 + 3 * (88 + 16);

    @ParameterizedTest
    @EnumSource(names = { "CUT", "GARBAGE" })
    void aFaultAtAnyByteGivesAStatusAndNoKeyAndThenThePicture(Fault fault) throws IOException {
        Random random = new Random(16);
        // Each byte of the opening, and then some of the first frame and the key reads.
        for (int at : IntStream.concat(IntStream.range(0, OPENING_BYTES), random.ints(40, OPENING_BYTES, 30_000))
                .toArray()) {
            try (RemoteBench remote = new RemoteBench(PATIENT)) {
                remote.daemon.fail(fault, at);
                Rig rig = remote.start(Parts.TM1638, TM1638 + " startupText=17");
                while (rig.panel.status().isOnline()) {
                    remote.bench.pass(25);
                }
                assertTrue(rig.panel.status().message().contains("127.0.0.1:" + remote.daemon.port()),
                        at + ": " + rig.statuses);
                remote.recover(rig);
                remote.bench.pass(100);
                assertEquals("17", read(rig, 2), "at byte " + at);
                assertEquals(List.of(), rig.events, "at byte " + at);
            }
        }
    }

    @Test
    void aRestartOfTheDaemonReleasesAKeyThatIsDown() throws IOException {
        try (RemoteBench remote = new RemoteBench(PATIENT)) {
            Rig rig = remote.start(Parts.TM1638, TM1638).send("text", "17");
            rig.chip().press("K3KS1");
            remote.bench.pass(100);
            remote.daemon.dropConnections();
            rig.chip().powerCycle();
            remote.bench.pass(100);
            assertTrue(rig.panel.status().message().contains("was lost"), rig.panel.status().message());
            remote.recover(rig);
            remote.bench.pass(1_000);
            assertEquals(List.of("K3KS1:PRESSED", "K3KS1:RELEASED"), rig.events);
            assertEquals("17", read(rig, 2));
        }
    }

    @Test
    void linesThatOurDeadConnectionHoldsAreNamedAndTakenSoonAfterItIsDropped() throws IOException {
        try (RemoteBench remote = new RemoteBench(PATIENT)) {
            Rig rig = remote.start(Parts.AIP1624, TM1638);
            remote.daemon.fail(Fault.VANISHED, 0);
            rig.send("text", "17");
            remote.bench.pass(120_000);
            assertTrue(rig.panel.status().message().contains("our own old one"), rig.panel.status().message());
            remote.daemon.dropConnections();
            remote.bench.pass(5_100);
            assertEquals("17", read(rig, 2));
        }
    }

    @Test
    void oneMissedAcknowledgementOnAnI2cBusIsAbsorbedAndTwoAreAFault() throws IOException {
        try (RemoteBench remote = new RemoteBench(PATIENT)) {
            Rig rig = remote.start(Parts.HT16K33, "i2cBus=1");
            remote.bench.pass(200);
            rig.chip().press("K1KS1");
            remote.bench.pass(200);
            for (int refresh = 0; refresh < 2; refresh++) {
                remote.daemon.missedReads.set(1);
                remote.bench.pass(5_000);
            }
            assertEquals(1, rig.statuses.size());
            assertFalse(rig.events.contains("K1KS1:RELEASED"), rig.events::toString);

            remote.daemon.missedReads.set(2);
            remote.bench.pass(200);
            assertTrue(rig.panel.status().message().startsWith("No chip answers at address 0x70"));
        }
    }

    @Test
    void aRegisterWriteThatFailsInAnUnusualWayIsAFaultAndItsReadIsNotUsed() throws IOException {
        try (RemoteBench remote = new RemoteBench(PATIENT)) {
            // With no refresh, the only writes are those that select the key register.
            Rig rig = remote.start(Parts.HT16K33, "i2cBus=1 refreshInterval=0");
            remote.bench.pass(200);

            remote.daemon.writeError = -5;
            remote.bench.pass(200);

            assertEquals(PanelStatus.Kind.FAILED, rig.panel.status().kind());
        }
    }

    @Test
    void theNextThingDoesNotWaitOutASilentHostAgain() throws Exception {
        try (ServerSocket service = listen()) {
            GpioTransport transport = new RgpiodTransport(Optional.empty(), IMPATIENT);
            Daemon remote = new Daemon("127.0.0.1", service.getLocalPort(), "", "");
            assertSame(assertThrows(NoAnswerException.class, () -> transport.at(remote).openI2c(1, Set.of(0x70))),
                    assertThrows(NoAnswerException.class, () -> transport.at(remote).openI2c(1, Set.of(0x71))));
        }
    }

    @Test
    void anIdleLinkNoticesASilentPeer() throws Exception {
        try (FakeDaemon daemon = new FakeDaemon(new Simulator());
                GpioChip chip = transport(daemon.port(), FakeDaemon.USER).open("")) {
            CompletableFuture<GpioException> loss = new CompletableFuture<>();
            chip.onLoss(loss::complete);
            daemon.fail(Fault.SILENCE, 0);
            assertTrue(String.valueOf(loss.get().getMessage()).contains(daemon.port() + " has stopped answering"));
            assertSame(loss.get(), assertThrows(GpioException.class,
                    () -> chip.claim(List.of(new LineSpec(17, LineMode.INPUT, true)))));
        }
    }

    @ParameterizedTest
    @CsvSource({ "'SSH-2.0-OpenSSH_9.2p1 Debian', does not answer as rgpiod does",
            "'', closed the connection at once" })
    void anotherServiceIsNamed(String greeting, String cause) throws Exception {
        try (ServerSocket service = listen()) {
            FakeDaemon.start(() -> {
                try (Socket client = service.accept()) {
                    client.getInputStream().readNBytes(20);
                    client.getOutputStream().write(greeting.getBytes(StandardCharsets.US_ASCII));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
            assertRefused(service.getLocalPort(), cause);
        }
    }

    @Test
    void aClosedPortIsNamed() throws IOException {
        try (Socket unused = new Socket()) {
            // Bound but not listening, so that no other program can have the port.
            unused.bind(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
            assertRefused(unused.getLocalPort(), "Check that rgpiod runs there");
        }
    }

    @Test
    void aPortThatNeverAnswersIsNamed() throws IOException {
        try (ServerSocket service = listen()) {
            assertRefused(service.getLocalPort(), "takes the connection but does not answer");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = { -1, 129, Integer.MAX_VALUE })
    void aLengthThatNoAnswerHasIsRefusedBeforeItIsRead(int length) {
        Batch batch = new Batch();
        batch.add(DaemonCommand.CHIP_INFO, 0);
        batch.request();
        batch.room().putInt(0).putInt(length).putShort((short) 31).put(new byte[6]);
        assertFalse(batch.takeArrived());
    }

    @Test
    void aHostThatHangsDelaysNoOtherThing() throws Exception {
        PanelHost host = new PanelHost(new ThreadScheduler(ZonedDateTime::now),
                new LineBroker(List.of(new RgpiodTransport(Optional.empty(), Duration.ofHours(1)))));
        try (FakeDaemon hung = new FakeDaemon(new Simulator()); FakeDaemon sound = new FakeDaemon(new Simulator())) {
            // In the middle of the claims.
            hung.fail(Fault.SILENCE, OPENING_BYTES - 20);
            Panel stuck = start(host, "stuck", hung);
            while (hung.fault.get().isPresent()) {
                TimeUnit.MILLISECONDS.sleep(1);
            }
            Panel other = start(host, "other", sound);
            other.probe().snapshot();
            other.stop();
            assertEquals(PanelStatus.Kind.STARTING, stuck.status().kind());
            hung.dropConnections();
            stuck.stop();
        }
    }

    private static Panel start(PanelHost host, String owner, FakeDaemon daemon) {
        Panel panel = new Panel(
                SettingsParser.parse(owner, Parts.AIP1624,
                        Bench.parameters((daemon.parameters() + " " + TM1638).split(" ")), List.of()),
                host, new Content());
        panel.start();
        return panel;
    }

    private static ServerSocket listen() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    }

    private static GpioTransport transport(int port, String user) {
        return new RgpiodTransport(Optional.of(new Daemon("127.0.0.1", port, user, FakeDaemon.SECRET)), IMPATIENT);
    }

    private static void assertRefused(int port, String cause) {
        String message = String
                .valueOf(assertThrows(NoAnswerException.class, () -> transport(port, "").open("")).getMessage());
        assertTrue(message.contains("127.0.0.1:" + port) && message.contains(cause), message);
    }
}
