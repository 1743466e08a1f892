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
package org.openhab.binding.ledpanel.internal.panel;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.bus.BusMeter;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;
import org.openhab.binding.ledpanel.internal.claim.Connection;
import org.openhab.binding.ledpanel.internal.content.Presenter;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.pin.Pin;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.schedule.Job;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.openhab.binding.ledpanel.internal.settings.wiring.Wiring;

/** Holds a chip's lines and drives it, from its initialisation until a failure or the stop. Each retry is a new one. */
@NonNullByDefault
final class Session {
    /** Missing answers that are further apart than this have nothing to do with each other. */
    private static final long RELATED_MISSES_NANOS = Duration.ofSeconds(5).toNanos();
    /** After this long without a missing answer, the slower pace that some may have forced is given up. */
    private static final long CALM_NANOS = Duration.ofHours(1).toNanos();

    private final PanelSettings settings;
    private final Presenter content;
    private final Scheduler scheduler;
    private final KeyReader keys;
    private final Connection connection;

    private final BusMeter meter = new BusMeter();
    private final Frame frame;
    private volatile @Nullable GpioException loss;
    private ChipLink link;
    private ChipDriver driver;
    private long lastMiss = Job.IDLE;
    private boolean hostClockRuns;
    private long nextRender;
    private long nextRefresh;
    private long refreshes;

    /** Claims the lines. */
    Session(PanelSettings settings, Presenter content, PanelHost host, Consumer<KeyEvent> events, Runnable wake)
            throws GpioException {
        this.settings = settings;
        this.content = content;
        scheduler = host.scheduler();
        frame = new Frame(settings.display().leds().size());
        Wiring wiring = settings.wiring();
        Map<Pin, Integer> pins = wiring.peripheral().pins();
        KeyPoller poller = new KeyPoller(settings.keypad(), pins.containsKey(Pin.KEY_INTERRUPT), scheduler, events);

        connection = host.broker().connect(wiring.request(settings.chip(), settings.driver()), () -> {
            if (poller.interrupt()) {
                wake.run();
            }
        }, failure -> {
            loss = failure;
            wake.run();
        });
        boolean ready = false;
        try {
            link = ChipLink.of(settings, connection, meter);
            driver = link.newDriver();
            keys = link.repeater().isPresent() ? new ReportedKeys(settings.keypad(), link, events, wake) : poller;
            ready = true;
        } finally {
            if (!ready) {
                connection.close();
            }
        }
    }

    void start() throws GpioException {
        requireLines();
        nextRender = content.render(frame);
        link.measure();
        try {
            initialise();
        } catch (NoAnswerException e) {
            startOver(e);
        }
        // The grey-scale clock starts last. Earlier, the chip would show the random memory that it powers up with.
        connection.startPwm();
        hostClockRuns = settings.driver().hostClock().isPresent();
        scheduleRefresh(scheduler.nanos());
    }

    /** Does what is due, and returns when more is. */
    long serve(boolean contentChanged) throws GpioException {
        requireLines();
        try {
            return serveDue(contentChanged);
        } catch (NoAnswerException e) {
            startOver(e);
            return scheduler.nanos();
        }
    }

    private long serveDue(boolean contentChanged) throws GpioException {
        if (scheduler.nanos() >= calmAt()) {
            lastMiss = Job.IDLE;
            link = ChipLink.of(settings, connection, meter);
            driver = link.newDriver();
            link.measure();
            initialise();
        }
        long now = scheduler.nanos();
        boolean render = contentChanged || now >= nextRender;
        boolean refresh = now >= nextRefresh;
        if (render) {
            nextRender = content.render(frame);
            // Even if a refresh follows: an update switches the display off before it writes, and a refresh after.
            driver.update(frame);
        }
        if (refresh) {
            long begun = scheduler.nanos();
            // Wires may be plugged in at any time, and the first measurement is coarse while the code is still cold.
            link.measure();
            refresh();
            scheduleRefresh(begun);
        }
        // Keys with an interrupt line are not polled, so only this read at each refresh can find the chip missing.
        long nextScan = keys.serve(driver, refresh);
        link.flush();
        return Math.min(Math.min(nextScan, calmAt()), Math.min(nextRender, nextRefresh));
    }

    private long calmAt() {
        return lastMiss == Job.IDLE ? Job.IDLE : lastMiss + CALM_NANOS;
    }

    void refresh() throws GpioException {
        driver.refresh(frame);
        link.flush();
        refreshes++;
    }

    /** Leaves the chip as the user wants it left, and returns what it then shows. */
    Frame stop() throws GpioException {
        requireLines();
        Frame last = new Frame(settings.display().leds().size());
        if (settings.blankOnStop()) {
            driver.update(last);
        } else {
            content.render(last);
            driver.update(last);
            connection.leavePwmRunning();
            hostClockRuns = false;
        }
        link.flush();
        return last;
    }

    /** Must come before {@link #close()}, after a failure too: LEDs whose grey-scale clock stops stay as they are. */
    void darkenBeforeClockStops() throws GpioException {
        if (!hostClockRuns) {
            return;
        }
        boolean dark = false;
        try {
            darkenInTwoTries();
            dark = true;
        } finally {
            if (!dark) {
                // The PWM output does not depend on the failed lines, and an old picture is better than frozen LEDs.
                connection.leavePwmRunning();
            }
        }
    }

    private void darkenInTwoTries() throws GpioException {
        try {
            driver.darkenBeforeClockStops();
        } catch (GpioException e) {
            driver.darkenBeforeClockStops();
        }
    }

    void close() {
        try (connection) {
            keys.releaseAll();
        }
    }

    boolean knowsItsKeys() {
        return keys.isReady();
    }

    Connection connection() {
        return connection;
    }

    BusMeter meter() {
        return meter;
    }

    /** The frame that the chip has. */
    Frame frame() {
        return frame;
    }

    Optional<String> warning() {
        return driver.warning().or(link::warning).or(connection::warning);
    }

    Map<String, String> measured() {
        return link.properties();
    }

    Snapshot snapshot() {
        return new Snapshot(frame.copy(), meter.clocks(), refreshes, keys.scans());
    }

    private void initialise() throws GpioException {
        driver.start(frame);
        keys.start(link, driver);
        link.flush();
    }

    /** A chip that misses an answer may have misread anything, so each further pace gets a whole new start. */
    private void startOver(NoAnswerException silence) throws GpioException {
        if (lastMiss != Job.IDLE && scheduler.nanos() - lastMiss > RELATED_MISSES_NANOS) {
            link.measure();
        }
        lastMiss = scheduler.nanos();
        NoAnswerException latest = silence;
        while (link.prepareRetry()) {
            driver = link.newDriver();
            try {
                initialise();
                return;
            } catch (NoAnswerException e) {
                latest = e;
            }
        }
        throw latest;
    }

    private void requireLines() throws GpioException {
        GpioException failure = loss;
        if (failure != null) {
            throw failure;
        }
    }

    private void scheduleRefresh(long lastBegun) {
        // On a bus too slow for the interval, refreshes leave half of the time to commands.
        long pause = Math.max(settings.refreshInterval().toNanos(), 2 * (scheduler.nanos() - lastBegun));
        nextRefresh = settings.refreshInterval().isZero() ? Job.IDLE : lastBegun + pause;
    }
}
