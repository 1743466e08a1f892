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
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipDriver;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Repeater;
import org.openhab.binding.ledpanel.internal.keypad.Confirmation;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.keypad.Keypad;
import org.openhab.binding.ledpanel.internal.keypad.KeypadSettings;
import org.openhab.binding.ledpanel.internal.schedule.Job;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Lets the far end poll the keys. The keypad lives by the far end's clock, and its time passes only with a report. So a
 * slow or uneven link delays an event, but cannot turn a short press into a long one. Nor can a far end that was too
 * busy to scan: where a key may have moved unseen, the gesture is dropped.
 */
@NonNullByDefault
final class ReportedKeys implements KeyReader {

    /** Beyond the time that confirming a change takes. No finger lets a key go and presses it again in less. */
    private static final Duration MAX_UNSEEN = Duration.ofMillis(40);

    private final Logger logger = LoggerFactory.getLogger(ReportedKeys.class);
    private final KeypadSettings settings;
    private final Keypad keypad;
    private final Runnable wake;
    private ChipLink link;
    private Optional<Repeater.Watch> watch = Optional.empty();
    private Optional<Repeater.Report> last = Optional.empty();
    /** The time of the last scan before the keys began to read as they do now. */
    private long beforeChange;
    private long maxUnseenNanos;
    private long askedFor = Long.MAX_VALUE;
    private long scans;

    ReportedKeys(KeypadSettings settings, ChipLink link, Consumer<KeyEvent> events, Runnable wake) {
        this.settings = settings;
        this.link = link;
        this.wake = wake;
        keypad = new Keypad(settings, events);
    }

    @Override
    public void start(ChipLink newLink, ChipDriver driver) throws GpioException {
        link = newLink;
        stopWatching();
        if (!settings.isRead()) {
            return;
        }
        link.flush();
        boolean chipDebounces = !driver.keyRest().isZero();
        keypad.setConfirmation(chipDebounces ? Confirmation.BY_THE_CHIP : Confirmation.THREE_SCANS);
        // A read costs the link nothing, so the keys are always read as fast as a change is to be confirmed.
        Duration pause = chipDebounces ? Collections.max(List.of(driver.keyRest(), settings.pollInterval()))
                : Collections.min(List.of(settings.pollInterval(), settings.debounce().plusMillis(1).dividedBy(2)));
        maxUnseenNanos = pause.multipliedBy(2).plus(settings.debounce()).plus(MAX_UNSEEN).toNanos();
        Repeater.Exchange read = () -> {
            long keys = driver.readKeysBetweenWrites();
            newLink.flush();
            return keys;
        };
        // A driver gives up after some empty reads. The watch makes the last of these.
        boolean valid = !driver.keyWarmUp().isZero();
        for (int i = 1; i < KeyPoller.MOST_FIRST_READS && !valid; i++) {
            valid = read.run() != ChipDriver.NOISE;
        }
        watch = Optional.of(link.repeater().orElseThrow().watch(read, driver.keyWarmUp(), pause, wake));
    }

    @Override
    public boolean isReady() {
        return scans > 0 || !settings.isRead();
    }

    @Override
    public long serve(ChipDriver driver, boolean anyway) throws GpioException {
        if (watch.isPresent()) {
            // Commands that wait for their round trip must not become part of the read.
            link.flush();
            takeReports(watch.get());
        }
        return Job.IDLE;
    }

    private void takeReports(Repeater.Watch running) throws GpioException {
        long wanted = askedFor;
        for (Optional<Repeater.Report> next = running.next(); next.isPresent(); next = running.next()) {
            wanted = take(next.get());
        }
        if (wanted != askedFor && wanted != Long.MAX_VALUE) {
            running.reportAt(wanted);
        }
        askedFor = wanted;
    }

    /** Returns when the keypad next needs a report, even if no key moves. */
    private long take(Repeater.Report report) {
        scans++;
        beforeChange = last.isPresent() ? beforeChange : report.nanos();
        last.ifPresent(before -> passTime(before, report));
        last = Optional.of(report);
        if (report.result() == ChipDriver.NOISE) {
            keypad.scannedNoise();
            return Long.MAX_VALUE;
        }
        keypad.scanned(report.result(), report.nanos());
        return keypad.nextDecision(report.nanos());
    }

    /** Tells the keypad what is known of the time between two reports. */
    private void passTime(Repeater.Report before, Repeater.Report report) {
        boolean wasNoise = before.result() == ChipDriver.NOISE;
        boolean changed = report.result() != before.result();
        // While a change is being confirmed, its scans are reported. So this holds with a far end that tells no gaps.
        long previousScan = keypad.isDeciding() ? before.nanos() : report.nanos() - report.gapNanos();
        // A reading that has ended unconfirmed may have been real, and have lasted from one neighbour to the other.
        long unseenSince = changed && (wasNoise || keypad.isDeciding()) ? beforeChange : previousScan;
        boolean missed = report.nanos() - unseenSince > maxUnseenNanos;
        // While the scans make no sense, no gesture's time runs out.
        if (!wasNoise) {
            keypad.stayedUntil(missed ? previousScan : report.nanos());
        }
        if (missed) {
            logger.debug("The keys went unread for {} ms, so any gesture under way is dropped",
                    TimeUnit.NANOSECONDS.toMillis(report.nanos() - unseenSince));
            keypad.missedScans(report.nanos());
        }
        if (changed) {
            beforeChange = previousScan;
        }
    }

    @Override
    public void releaseAll() {
        try {
            keypad.releaseAll();
        } finally {
            stopWatching();
        }
    }

    private void stopWatching() {
        watch.ifPresent(Repeater.Watch::close);
        watch = Optional.empty();
        last = Optional.empty();
        askedFor = Long.MAX_VALUE;
    }

    @Override
    public long scans() {
        return scans;
    }
}
