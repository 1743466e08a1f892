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

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.ChipListing;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineMode;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A board whose player runs: its pins and its watches. All Things on it share it, each on the thread of its bus. */
@NonNullByDefault
final class Board implements AutoCloseable {

    /**
     * A watch's samples.
     *
     * @param nanos when they were taken, by the board's clock
     * @param gapNanos the time since the scan before, or 0 if the player does not tell
     */
    record Round(long nanos, long gapNanos, String samples) {
    }

    /** The player's mode for a pin that is given back and rests low. */
    private static final int INPUT_PULLED_DOWN = 4;
    /** MicroPython's milliseconds wrap around here, after twelve days. */
    private static final long TICKS = 1L << 30;

    private final Logger logger = LoggerFactory.getLogger(Board.class);
    private final BoardAddress address;
    private final Link link;
    private final BoardModel model;
    private final Playback playback;
    private final Set<Integer> allowed;
    private final Set<Integer> claimed = new HashSet<>();
    private final Set<Integer> waves = new HashSet<>();
    private final AtomicInteger watchIds = new AtomicInteger();
    private final Map<Integer, Consumer<Round>> watches = new ConcurrentHashMap<>();
    private final List<Consumer<GpioException>> lossListeners = new CopyOnWriteArrayList<>();
    private volatile long writeNanos = 1;
    private volatile long readNanos = 1;
    /** The time of the last report, without the wrap. Only the link's reader uses it. */
    private long millis;

    /** Takes the link over, and closes it if this fails. */
    Board(BoardAddress address, Link link) throws GpioException {
        this.address = address;
        this.link = link;
        link.start(this::report, failure -> lossListeners.forEach(listener -> listener.accept(failure)));
        try {
            String[] hello = link.ask("h").split(" ", 2);
            allowed = Arrays.stream(hello[0].split(",")).map(Integer::valueOf).collect(Collectors.toSet());
            model = BoardModel.of(hello[1]);
        } catch (GpioException | RuntimeException e) {
            link.close();
            throw e;
        }
        playback = new Playback(link, model.codebooks());
    }

    static int modeOf(LineMode mode) {
        return switch (mode) {
            case PUSH_PULL -> 0;
            case OPEN_DRAIN -> 1;
            case OPEN_DRAIN_PULLED_DOWN -> 2;
            case INPUT -> 3;
        };
    }

    String id() {
        return address.toString();
    }

    BoardModel model() {
        return model;
    }

    /** The pins that a panel can have. */
    ChipListing listing() {
        return new ChipListing(id(), model.name(), usablePins().map(
                pin -> new ChipListing.Line(pin, "GPIO" + pin + (model.isReadAtBoot(pin) ? ", read at boot" : ""), ""))
                .toList());
    }

    private Stream<Integer> usablePins() {
        return model.freePins().stream().filter(allowed::contains);
    }

    /** Who hears, on any thread, that the board is lost. */
    List<Consumer<GpioException>> lossListeners() {
        return lossListeners;
    }

    boolean isLost() {
        return link.hasEnded();
    }

    /** What the board takes for a step that sets a pin. Known once a pin is claimed. */
    long writeNanos() {
        return writeNanos;
    }

    long readNanos() {
        return readNanos;
    }

    /** Reserves a pin without touching it. */
    synchronized void reserve(int pin, boolean forWave) throws GpioSettingException {
        String objection = model.objection(pin).orElse(claimed.contains(pin) ? "is in use by a panel"
                : allowed.contains(pin) ? "" : "is not among the pins that ./ledpanel setup was given");
        if (!objection.isEmpty()) {
            throw new GpioSettingException("GPIO%d of the board on %s %s. Choose a free one of %s.".formatted(pin,
                    address, objection, usablePins().map(String::valueOf).collect(Collectors.joining(", "))));
        }
        if (forWave && waves.stream().anyMatch(other -> model.shareACounter(pin, other))) {
            throw new GpioSettingException("pwmChannel", pin,
                    "this pin shares its counter with the GCLK of another Thing. "
                            + "Choose another, or wire GCLK to the same pin and set gclk=\"external\".");
        }
        claimed.add(pin);
        if (forWave) {
            waves.add(pin);
        }
    }

    /** Ends a reservation, and leaves the pin as it is. */
    synchronized void forget(int pin) {
        claimed.remove(pin);
        waves.remove(pin);
        playback.free(pin);
    }

    void setUp(int pin, LineMode mode, boolean high) throws GpioException {
        String[] costs = link.ask("m " + pin + " " + modeOf(mode) + (high ? " 1" : " 0")).split(" ");
        writeNanos = Long.parseLong(costs[0]);
        readNanos = Long.parseLong(costs[1]);
    }

    /** Makes a pin an input, whose resistor keeps it at the level at which its chip rests. */
    void release(int pin, boolean high) {
        askQuietly("m " + pin + " " + (high ? modeOf(LineMode.INPUT) + " 1" : INPUT_PULLED_DOWN + " 0"));
        forget(pin);
    }

    /** Returns the rate that the board has come to, in Hz. */
    long startWave(int pin, int kilohertz) throws GpioException {
        return Long.parseLong(link.ask("p " + pin + " " + kilohertz * 1_000L));
    }

    /** See {@link Playback#play}. */
    Samples play(Program program, Compressor compressor, long pins, boolean keepBusy) throws GpioException {
        return playback.play(program, compressor, pins, keepBusy);
    }

    int newWatchId() {
        return watchIds.incrementAndGet();
    }

    void watch(int id, String fields, Consumer<Round> listener) throws GpioException {
        watches.put(id, listener);
        link.ask("w " + id + " " + fields);
    }

    void reportAt(int id, long nanos) throws GpioException {
        link.tell("a " + id + " " + Math.floorMod(TimeUnit.NANOSECONDS.toMillis(nanos + 999_999), TICKS));
    }

    void unwatch(int id) {
        if (watches.remove(id) != null) {
            askQuietly("u " + id);
        }
    }

    private void report(String[] fields) {
        millis += Math.floorMod(Long.parseLong(fields[2]) - millis, TICKS);
        Consumer<Round> listener = watches.get(Integer.valueOf(fields[1]));
        if (listener != null) {
            long gap = link.version() == Link.FIRST_VERSION ? 0 : Long.parseLong(fields[4]);
            listener.accept(
                    new Round(TimeUnit.MILLISECONDS.toNanos(millis), TimeUnit.MILLISECONDS.toNanos(gap), fields[3]));
        }
    }

    private void askQuietly(String request) {
        try {
            link.ask(request);
        } catch (GpioException e) {
            logger.debug("Cannot tidy up on {}: {}", address, e.getMessage());
        }
    }

    @Override
    public void close() {
        link.close();
    }
}
