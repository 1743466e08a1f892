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

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.keypad.Keypad;
import org.openhab.binding.ledpanel.internal.keypad.KeypadSettings;
import org.openhab.binding.ledpanel.internal.schedule.Job;

/** Decides when to read the keys: steadily, or with KEYINT only from a press until all keys are up again. */
@NonNullByDefault
final class KeyPoller {
    /** A driver gives up after this many empty reads, so a missing chip is found before the panel is online. */
    private static final int MOST_FIRST_READS = 3;

    private final KeypadSettings settings;
    private final boolean hasInterrupt;
    private final Keypad keypad;
    private final AtomicBoolean interrupted = new AtomicBoolean();
    private volatile long due = Job.IDLE;
    private long scans;

    KeyPoller(KeypadSettings settings, boolean hasInterrupt, Consumer<KeyEvent> events) {
        this.settings = settings;
        this.hasInterrupt = hasInterrupt;
        keypad = new Keypad(settings, events);
    }

    /** Learns which keys are down already, and whether the chip is there at all. */
    void start(ChipDriver driver, long now) throws GpioException {
        boolean valid = !settings.isRead();
        for (int i = 0; i < MOST_FIRST_READS && !valid; i++) {
            valid = scan(driver, now);
        }
    }

    /** Takes a pulse of KEYINT on any thread, and returns whether the worker must be woken for it. */
    boolean interrupt() {
        interrupted.set(true);
        return due == Job.IDLE;
    }

    /** Reads the keys if that is due or asked for, and returns when it is next due. */
    long serve(ChipDriver driver, long now, boolean anyway) throws GpioException {
        if (settings.isRead() && (now >= due || due == Job.IDLE && (anyway || interrupted.get()))) {
            scan(driver, now);
        }
        // A pulse that came during the scan has not woken the worker.
        if (due == Job.IDLE && settings.isRead() && interrupted.get()) {
            due = now + settings.pollInterval().toNanos();
        }
        return due;
    }

    void releaseAll() {
        keypad.releaseAll();
    }

    long scans() {
        return scans;
    }

    private boolean scan(ChipDriver driver, long now) throws GpioException {
        interrupted.set(false);
        long scan = driver.readKeys();
        scans++;
        if (scan == ChipDriver.NOISE) {
            keypad.scannedNoise();
        } else {
            keypad.scanned(scan, now);
        }
        due = hasInterrupt && keypad.isAtRest() ? Job.IDLE : keypad.nextScan(now);
        return scan != ChipDriver.NOISE;
    }
}
