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

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.LoggerFactory;

/** A board's radio and sockets. Its one listening socket is a real one on loopback, at a port of its own choice. */
@NonNullByDefault
public final class BoardNetwork implements AutoCloseable {

    private static final int LISTENER = 1;

    public volatile String ssid = "HomeNet";
    public volatile String password = "open sesame";
    final AtomicInteger joins = new AtomicInteger();

    private final ServerSocket server = new ServerSocket(0, 8, InetAddress.getLoopbackAddress());
    private final Queue<Integer> waiting = new ConcurrentLinkedQueue<>();
    private final Map<Integer, Peer> peers = new ConcurrentHashMap<>();
    private volatile boolean joined;
    private volatile boolean listening;
    private int failure;
    private volatile UnaryOperator<String> onTheWayOut = text -> text;

    private record Peer(Socket socket, Pipe in) {
    }

    BoardNetwork() throws IOException {
        inBackground(() -> {
            for (int channel = LISTENER + 1; !server.isClosed(); channel++) {
                admit(channel, server.accept());
            }
        }, () -> {
        });
    }

    public int port() {
        return server.getLocalPort();
    }

    public void awaitListening() {
        assertTrue(Pipe.await(() -> listening && joined, 2 * BoardBench.AMPLE.toNanos()), "the board does not listen");
    }

    /** The program that the board ran before has joined the network. */
    public void join() {
        joined = true;
    }

    /** The access point forgets the board. Nobody is told, and nothing gets through. */
    void drop() {
        joined = false;
    }

    void tamper(UnaryOperator<String> change) {
        onTheWayOut = change;
    }

    int connections() {
        return peers.size();
    }

    private void admit(int channel, Socket socket) throws IOException {
        if (!listening || !joined) {
            socket.close();
            return;
        }
        socket.setTcpNoDelay(true);
        Pipe in = new Pipe(channel);
        peers.put(channel, new Peer(socket, in));
        waiting.add(channel);
        inBackground(() -> {
            byte[] buffer = new byte[512];
            for (int count = 0; count >= 0; count = socket.getInputStream().read(buffer)) {
                in.put(new String(buffer, 0, count, StandardCharsets.ISO_8859_1));
            }
        }, in::end);
    }

    boolean isReadable(int channel) {
        Peer peer = peers.get(channel);
        return joined && (channel == LISTENER ? !waiting.isEmpty() : peer != null && peer.in().isReadable());
    }

    String answer(String... words) {
        return switch (words[0]) {
            case "join" -> {
                joins.incrementAndGet();
                // These are a Pico W's numbers for no such network and a wrong password.
                failure = words[1].equals(utf8(ssid)) ? -3 : -2;
                joined = words[1].equals(utf8(ssid)) && words[2].equals(utf8(password));
                yield "";
            }
            case "leave" -> {
                boolean was = joined;
                drop();
                yield was ? "1" : "";
            }
            case "joined" -> joined ? "1" : "";
            case "status" -> Integer.toString(failure);
            case "listen" -> {
                listening = true;
                yield "";
            }
            case "accept" -> waiting.remove().toString();
            case "recv" -> TestBoard.toHex(peer(words[1]).in().take(Integer.parseInt(words[2])));
            case "send" -> send(peer(words[1]), onTheWayOut.apply(TestBoard.fromHex(words[2])));
            case "close" -> {
                close(Integer.parseInt(words[1]));
                yield "";
            }
            default -> throw new IllegalArgumentException(words[0]);
        };
    }

    private static String utf8(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_8));
    }

    private Peer peer(String channel) {
        return Objects.requireNonNull(peers.get(Integer.valueOf(channel)));
    }

    private String send(Peer peer, String text) {
        try {
            peer.socket().getOutputStream().write(joined ? text.getBytes(StandardCharsets.ISO_8859_1) : new byte[0]);
            return "1";
        } catch (IOException e) {
            return "";
        }
    }

    private void close(int channel) {
        if (channel == LISTENER) {
            listening = false;
            waiting.forEach(this::close);
            waiting.clear();
        }
        Peer peer = peers.remove(channel);
        if (peer != null) {
            try {
                peer.socket().close();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void reset() {
        joined = false;
        close(LISTENER);
        peers.keySet().forEach(this::close);
    }

    @Override
    public void close() throws IOException {
        reset();
        server.close();
    }

    @FunctionalInterface
    interface Work {
        void run() throws IOException;
    }

    /** Works until a stream ends or fails. */
    static void inBackground(Work work, Runnable atTheEnd) {
        Thread thread = new Thread(() -> {
            try {
                work.run();
            } catch (IOException e) {
                LoggerFactory.getLogger(BoardNetwork.class).debug("A stream has ended", e);
            } finally {
                atTheEnd.run();
            }
        }, "board's stream");
        thread.setDaemon(true);
        thread.start();
    }
}
