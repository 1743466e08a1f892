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

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioChip;
import org.openhab.binding.ledpanel.internal.gpio.Peripheral;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;

/** A small rgpiod on loopback, in front of the simulator, with a network that can misbehave. */
@NonNullByDefault
public final class FakeDaemon implements AutoCloseable {
    public static final String USER = "openhab";
    public static final String SECRET = "Tr0ub4dor";

    /** What becomes of the answers, from a chosen byte on. */
    enum Fault {
        CUT,
        GARBAGE,
        SILENCE,
        /** The daemon never learns that the client has gone, and keeps its lines. */
        VANISHED
    }

    private final Simulator simulator;
    private final ServerSocket server = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
    private final List<FakeConnection> connections = new CopyOnWriteArrayList<>();

    /** Added to each round trip. */
    public volatile Duration delay = Duration.ZERO;
    /** Of all commands and answers. */
    public final AtomicLong bytes = new AtomicLong();
    /** Whether to send the answers in seeded pieces, with seeded pauses. */
    volatile boolean ragged;
    /** Makes the far end a Pi 5 whose header has this number, with controllers of its own parts just before it. */
    volatile OptionalInt pi5Header = OptionalInt.empty();
    /** The lines that the far kernel keeps for a peripheral. */
    final Set<Integer> reserved = ConcurrentHashMap.newKeySet();
    /** No answer is sent while this line is low. */
    volatile int holdWhileLow = -1;
    /** How many of the next I²C reads get no acknowledgement. */
    final AtomicInteger missedReads = new AtomicInteger();
    /** The error with which I²C writes fail, or 0 for none. */
    volatile int writeError;
    final AtomicLong answeredBytes = new AtomicLong();
    final AtomicReference<Optional<Fault>> fault = new AtomicReference<>(Optional.empty());
    volatile long faultAt;

    public FakeDaemon(Simulator simulator) throws IOException {
        this.simulator = simulator;
        start(this::accept);
    }

    static Thread start(Runnable work) {
        Thread thread = new Thread(work, "fake-rgpiod");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    public int port() {
        return server.getLocalPort();
    }

    /** The parameters that lead a Thing here. */
    public String parameters() {
        return "transport=auto host=127.0.0.1 port=" + port() + " user=" + USER + " secret=" + SECRET;
    }

    /** Wires a chip to the daemon's lines. One with no pins goes on I²C bus 1. */
    public void wire(Peripheral chip) {
        try (GpioChip controller = simulator.open("")) {
            controller.attach(chip.pins().isEmpty()
                    ? new Peripheral(chip.owner(), chip.part(), 1, FakeBoard.I2C_PINS, false, chip.i2cAddresses())
                    : chip);
        }
    }

    /** Lets one connection fail, once that many more bytes have been answered. */
    void fail(Fault kind, long afterBytes) {
        faultAt = answeredBytes.get() + afterBytes;
        fault.set(Optional.of(kind));
    }

    /** Ends all connections and frees their lines, as a restart or the keep-alive would. */
    void dropConnections() {
        for (FakeConnection connection : connections) {
            connection.end();
            connections.remove(connection);
        }
    }

    private void accept() {
        while (!server.isClosed()) {
            try {
                Socket socket = server.accept();
                socket.setTcpNoDelay(true);
                FakeConnection connection = new FakeConnection(this, socket,
                        new FakeBoard(simulator, pi5Header, reserved));
                connections.add(connection);
                connection.start();
            } catch (IOException e) {
                assertTrue(server.isClosed(), e::toString);
            }
        }
    }

    @Override
    public void close() throws IOException {
        server.close();
        dropConnections();
    }
}
