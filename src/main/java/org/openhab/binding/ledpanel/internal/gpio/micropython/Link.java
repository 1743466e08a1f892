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

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The lines to and from a running player, whose file describes them. A thread of its own reads, so that reports and a
 * loss are noticed while nothing is asked. The first fault ends the link.
 */
@NonNullByDefault
final class Link implements AutoCloseable {

    /** The version of the lines that release 1.1.0 wrote into the main.py of boards on Wi-Fi. */
    static final int FIRST_VERSION = 1;
    /** That of player.py. */
    static final int CURRENT_VERSION = 2;

    private static final int TAG_BYTES = 6;
    /** With the "#" before it. */
    private static final int TAG_LENGTH = 9;
    private static final Duration SLICE = Duration.ofMillis(ByteStream.READ_MILLIS / 2);

    private final Logger logger = LoggerFactory.getLogger(Link.class);
    private final BoardAddress address;
    private final TextStream text;
    private final int version;
    private final byte[] key;
    private final Duration patience;
    private final Thread reader;
    /** Held from a request to its answer. It is fair, so that a scrolling sign leaves other Things their turn. */
    private final ReentrantLock turn = new ReentrantLock(true);
    private final CompletableFuture<GpioException> end = new CompletableFuture<>();
    private volatile CompletableFuture<String> answer = new CompletableFuture<>();
    private volatile Consumer<String[]> onReport = report -> {
    };
    private long sent;

    /** Takes the stream over. The key is empty where nobody else can write to it. */
    Link(BoardAddress address, TextStream text, int version, byte[] key, Duration patience) {
        this.address = address;
        this.text = text;
        this.version = version;
        this.key = key.clone();
        this.patience = patience;
        reader = new Thread(this::read, "OH-binding-ledpanel-" + address);
        reader.setDaemon(true);
    }

    /**
     * Starts to read. Both listeners are called on any thread.
     *
     * @param reports hears the fields of each watch's report
     */
    void start(Consumer<String[]> reports, Consumer<GpioException> onEnd) {
        onReport = reports;
        end.thenAccept(onEnd);
        reader.start();
    }

    int version() {
        return version;
    }

    /** Makes a request once it is this thread's turn, and returns the answer. */
    String ask(String request) throws GpioException {
        int room = address.bufferedCharacters() - TAG_LENGTH - "c \n".length();
        turn.lock();
        try {
            // The board answers each line of a long request, so that it never has more to buffer than one.
            int from = 0;
            for (; request.length() - from > room; from += room) {
                exchange("c " + request.substring(from, from + room));
            }
            return exchange(from == 0 ? request : "e " + request.substring(from));
        } finally {
            turn.unlock();
        }
    }

    private String exchange(String fields) throws GpioException {
        try {
            CompletableFuture<String> expected = new CompletableFuture<>();
            answer = expected;
            tell(fields);
            String line = await(expected);
            if (line.startsWith("!")) {
                throw new GpioException("The board on " + address + " refuses: " + Typed.quote(line.substring(2))
                        + ". Check the Thing's pins, or move some Things to another board.");
            }
            return line.substring(2);
        } catch (ExecutionException e) {
            throw end.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw fail(new GpioException("The wait for the board on " + address + " was interrupted.", e));
        }
    }

    /** Signs of life do not prolong this wait. */
    private String await(CompletableFuture<String> expected)
            throws GpioException, InterruptedException, ExecutionException {
        long asked = text.nanos();
        while (true) {
            try {
                return expected.get(SLICE.toNanos(), TimeUnit.NANOSECONDS);
            } catch (TimeoutException e) {
                if (text.nanos() - asked > patience.toNanos()) {
                    throw fail(address.silent());
                }
            }
        }
    }

    /** Sends a request that has no answer. */
    synchronized void tell(String request) throws GpioException {
        if (hasEnded()) {
            throw end.join();
        }
        try {
            text.write(tag("host", sent++, request) + request + "\n");
        } catch (IOException e) {
            throw fail(address.lost());
        }
    }

    boolean hasEnded() {
        return end.isDone();
    }

    /** Returns once the port is free again, unless its driver hangs. */
    @Override
    public void close() {
        fail(address.lost());
        try {
            reader.join(patience.toMillis() / 3);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void read() {
        try (text) {
            long received = 0;
            long heard = text.nanos();
            while (!hasEnded()) {
                Optional<String> line = text.readUntil("\n", SLICE);
                if (line.isPresent()) {
                    take(line.get(), received++);
                    heard = text.nanos();
                } else if (text.nanos() - heard > patience.toNanos()) {
                    fail(address.silent());
                }
            }
            text.write(address.farewell());
        } catch (IOException | RuntimeException e) {
            logger.debug("The link to {} has ended: {}", address, e.toString());
        } finally {
            // Whatever has ended this thread, the Things must hear of it.
            fail(address.lost());
        }
    }

    private void take(String line, long number) {
        String fields = line.substring(Math.min(TAG_LENGTH, line.length()));
        boolean genuine = line.startsWith(tag("board", number, fields));
        if (genuine && (fields.startsWith("= ") || fields.startsWith("! "))) {
            answer.complete(fields);
        } else if (genuine && fields.startsWith("k ")) {
            onReport.accept(fields.split(" ", -1));
        } else if (!genuine || !".".equals(fields)) {
            logger.debug("{} sent {}", address, Typed.quote(line));
            fail(address.unexpected(genuine ? fields : line));
        }
    }

    /** Returns the first failure, since the later ones follow from it. */
    private GpioException fail(GpioException failure) {
        end.complete(failure);
        answer.completeExceptionally(failure);
        return end.join();
    }

    private String tag(String sender, long number, String fields) {
        byte[] digest = sha256(key, (sender + number + " " + fields).getBytes(StandardCharsets.ISO_8859_1));
        return "#" + Base64.getEncoder().encodeToString(Arrays.copyOf(digest, TAG_BYTES));
    }

    static byte[] sha256(byte[]... parts) {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            Arrays.stream(parts).forEach(digest::update);
            return digest.digest();
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
