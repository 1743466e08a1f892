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

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One direction of a cable, in real time unless it is given a clock. Bytes keep their order, but may be late or wrong.
 */
@NonNullByDefault
public final class Pipe {

    private static final int BYTES_AT_ONCE = 16;

    private record Chunk(long due, String text) {
    }

    private final Random random;
    private final Deque<Chunk> underWay = new ArrayDeque<>();
    private final StringBuilder arrived = new StringBuilder();
    private long delayNanos;
    private long jitterNanos;
    private long nanosPerByte;
    private LongSupplier clock = System::nanoTime;
    private long lastDue = clock.getAsLong();
    private long bytes;
    private long programs;
    private int longestLine;
    private int bytesToFault = -1;
    private boolean ended;

    Pipe(long seed) {
        random = new Random(seed);
    }

    synchronized void keepTimeBy(LongSupplier other) {
        underWay.forEach(chunk -> arrived.append(chunk.text()));
        underWay.clear();
        clock = other;
        lastDue = other.getAsLong();
    }

    /** Each write is late by the delay, and by a random part of the jitter. */
    public synchronized void delay(Duration delay, Duration jitter) {
        delayNanos = delay.toNanos();
        jitterNanos = jitter.toNanos();
    }

    /** A byte takes ten bits. */
    public synchronized void limitTo(int baud) {
        nanosPerByte = 10_000_000_000L / baud;
    }

    /** Flips a bit of one of the coming bytes from the first to before the last, or drops that byte. */
    synchronized void spoilOneOf(int first, int last) {
        bytesToFault = random.nextInt(first, last);
    }

    public synchronized long bytes() {
        return bytes;
    }

    /** How many requests to play have been sent. */
    public synchronized long programs() {
        return programs;
    }

    /** Of the lines to or from the player, in bytes. */
    synchronized int longestLine() {
        return longestLine;
    }

    synchronized void put(String text) {
        StringBuilder sent = new StringBuilder(text);
        if (bytesToFault >= 0 && bytesToFault < text.length()) {
            sent.replace(bytesToFault, bytesToFault + 1, random.nextInt(4) == 0 ? ""
                    : Character.toString(text.charAt(bytesToFault) ^ 1 << random.nextInt(8)));
        }
        bytesToFault = Math.max(-1, bytesToFault - text.length());
        bytes += text.length();
        programs += text.matches("(?s)#.{8}(c )?t .*") ? 1 : 0;
        longestLine = Math.max(longestLine, text.startsWith("#") ? text.length() : 0);
        lastDue = Math.max(lastDue, clock.getAsLong() + delayNanos + random.nextLong(jitterNanos + 1));
        // On a slow line, the start of a text arrives long before its end.
        int chunk = nanosPerByte == 0 ? Integer.MAX_VALUE : BYTES_AT_ONCE;
        while (!sent.isEmpty()) {
            String first = sent.substring(0, Math.min(chunk, sent.length()));
            sent.delete(0, first.length());
            lastDue += first.length() * nanosPerByte;
            underWay.add(new Chunk(lastDue, first));
        }
    }

    synchronized String peek() {
        while (!underWay.isEmpty() && underWay.element().due() <= clock.getAsLong()) {
            arrived.append(underWay.remove().text());
        }
        return arrived.toString();
    }

    synchronized String take(int most) {
        String text = peek();
        int length = Math.min(most, text.length());
        arrived.delete(0, length);
        return text.substring(0, length);
    }

    synchronized void clear() {
        underWay.clear();
        arrived.setLength(0);
    }

    synchronized void end() {
        ended = true;
    }

    synchronized boolean isReadable() {
        return !peek().isEmpty() || ended;
    }

    /** Waits for a condition, and returns whether it has come. */
    public static boolean await(BooleanSupplier condition, long nanos) {
        long deadline = System.nanoTime() + nanos;
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() - deadline >= 0 || Thread.currentThread().isInterrupted()) {
                return false;
            }
            LockSupport.parkNanos(500_000);
        }
        return true;
    }
}
