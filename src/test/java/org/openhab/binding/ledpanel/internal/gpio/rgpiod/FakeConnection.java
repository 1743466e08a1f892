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

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.locks.LockSupport;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.time.SystemTicker;
import org.slf4j.LoggerFactory;

/** One client of the {@link FakeDaemon}: the framing of its messages, and the faults of its network. */
@NonNullByDefault
final class FakeConnection {
    private static final int HEADER = 16;

    private final FakeDaemon daemon;
    private final Socket socket;
    private final FakeBoard board;
    private final Random random = new Random(8889);
    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean silent;
    private boolean vanished;

    FakeConnection(FakeDaemon daemon, Socket socket, FakeBoard board) {
        this.daemon = daemon;
        this.socket = socket;
        this.board = board;
    }

    void start() {
        FakeDaemon.start(() -> {
            try (socket) {
                try {
                    serve(new DataInputStream(new BufferedInputStream(socket.getInputStream(), 1 << 18)));
                } finally {
                    if (!vanished) {
                        board.close();
                    }
                }
            } catch (IOException e) {
                LoggerFactory.getLogger(FakeConnection.class).debug("The connection ends: {}", e.toString());
            } finally {
                ended.countDown();
            }
        });
    }

    void end() {
        try {
            socket.close();
            ended.await();
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
        board.close();
    }

    private void serve(DataInputStream in) throws IOException {
        ByteArrayOutputStream answers = new ByteArrayOutputStream();
        long due = 0;
        while (true) {
            ByteBuffer header = read(in, HEADER);
            due = answers.size() == 0 ? System.nanoTime() + daemon.delay.toNanos() : due;
            assertEquals(0x6C67646D, header.getInt(0));
            FakeBoard.Answer answer = board.run(header.getShort(8), read(in, header.getInt(4)));
            if (header.getShort(8) == 42 && daemon.missedReads.getAndUpdate(left -> Math.max(0, left - 1)) > 0) {
                answer = FakeBoard.Answer.of(-42);
            } else if (header.getShort(8) == 43 && daemon.writeError != 0) {
                answer = FakeBoard.Answer.of(daemon.writeError);
            }
            daemon.bytes.addAndGet(2L * HEADER + header.getInt(4) + answer.bytes().length);
            answers.write(header.putInt(0, answer.status()).putInt(4, answer.bytes().length).array());
            answers.write(answer.bytes());
            if (in.available() == 0 && !board.isLow(daemon.holdWhileLow)) {
                SystemTicker.INSTANCE.waitUntil(due);
                send(answers.toByteArray());
                answers.reset();
            }
        }
    }

    private void send(byte[] bytes) throws IOException {
        long sound = Math.max(0, daemon.faultAt - daemon.answeredBytes.getAndAdd(bytes.length));
        Optional<FakeDaemon.Fault> fault = sound < bytes.length ? daemon.fault.getAndSet(Optional.empty())
                : Optional.empty();
        if (fault.isEmpty()) {
            write(bytes);
            return;
        }
        write(Arrays.copyOf(bytes, (int) sound));
        if (fault.get() == FakeDaemon.Fault.GARBAGE) {
            // One more header's worth than is due, so that the garbage cannot end where the answers would.
            byte[] garbage = new byte[bytes.length - (int) sound + HEADER];
            new Random(daemon.faultAt).nextBytes(garbage);
            write(garbage);
        }
        silent = true;
        vanished = fault.get() == FakeDaemon.Fault.VANISHED;
        if (fault.get() != FakeDaemon.Fault.SILENCE && fault.get() != FakeDaemon.Fault.GARBAGE) {
            throw new IOException("Cut on purpose");
        }
    }

    private void write(byte[] bytes) throws IOException {
        for (int at = 0; at < bytes.length && !silent;) {
            int length = Math.min(bytes.length - at,
                    daemon.ragged ? 1 + random.nextInt(1 << random.nextInt(12)) : bytes.length);
            socket.getOutputStream().write(bytes, at, length);
            at += length;
            if (daemon.ragged && random.nextInt(16) == 0) {
                LockSupport.parkNanos(random.nextInt(300_000));
            }
        }
    }

    private static ByteBuffer read(DataInputStream in, int length) throws IOException {
        byte[] bytes = new byte[length];
        in.readFully(bytes);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
