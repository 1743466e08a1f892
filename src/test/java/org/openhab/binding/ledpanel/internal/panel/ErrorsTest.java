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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.schedule.Job;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;

/** What a job throws takes its own panel offline for a moment, and no other. */
@NonNullByDefault
class ErrorsTest {
    private static final String[] SHARED = { "clockPin=17", "dataPin=27", "refreshInterval=1" };

    private final InterceptedTransport transport = new InterceptedTransport();
    private final Bench bench = new Bench(Bench.START, transport::before);

    private Rig start(String name, String... parameters) {
        return bench.start(name, Parts.AIP1624, List.of(),
                Stream.concat(Stream.of(SHARED), Stream.of(parameters)).toArray(String[]::new));
    }

    @Test
    void anErrorAtAnyCallFreesTheLinesAndIsRecoveredFrom() {
        int call = 0;
        for (; recoversFromAnErrorAt(call); call += call < 20 ? 1 : 17) {
            assertTrue(call < 100_000);
        }
        assertTrue(call > 300, "the start and an update were both cut: " + call);
    }

    private static boolean recoversFromAnErrorAt(int call) {
        InterceptedTransport faulty = new InterceptedTransport();
        Bench fresh = new Bench(Bench.START, faulty::before);
        AtomicInteger left = new AtomicInteger(call);
        faulty.intercept((kind, offset) -> {
            if (left.getAndDecrement() == 0) {
                throw new OutOfMemoryError("Java heap space");
            }
        });
        Rig rig = fresh.start(Parts.AIP1948, "keyInterruptPin=9").send("text", "42");
        if (left.get() >= 0) {
            return false;
        }
        assertTrue(rig.panel.status().message().contains("OutOfMemoryError: Java heap space"), "call " + call);
        assertEquals(0, fresh.simulator.claimedLines() + faulty.openHandles.get(), "call " + call);
        rig.send("text", "7");
        fresh.pass(1_100);
        assertEquals(List.of(true, "7___"), List.of(rig.panel.status().isOnline(), Scenario.read(rig, 4)));
        return true;
    }

    @Test
    void theOtherPanelsOfTheBusGoOn() {
        Rig first = start("first", "strobePin=5");
        Rig second = start("second", "strobePin=6");
        transport.intercept((call, offset) -> {
            if (offset == 5) {
                throw new StackOverflowError();
            }
        });
        first.send("text", "1");
        bench.pass(5_000);
        second.send("text", "2");
        assertEquals(List.of(false, true, "2___"),
                List.of(first.panel.status().isOnline(), second.panel.status().isOnline(), Scenario.read(second, 4)));
    }

    @Test
    void anErrorWhileAPageTurnsIsToldAndThePagesGoOn() {
        Rig rig = start("pages", "strobePin=5", "pages=text, number", "pageTime=1").send("text", "1").send("number", 2);
        AtomicBoolean thrown = new AtomicBoolean();
        rig.panel.on(PanelEvent.StateChanged.class, changed -> {
            if (!thrown.getAndSet(true)) {
                throw new OutOfMemoryError("Metaspace");
            }
        });
        bench.pass(1_100);
        assertTrue(rig.panel.status().message().contains("Metaspace"), rig.panel.status().message());
        Set<String> seen = new HashSet<>();
        for (int step = 0; step < 10; step++) {
            bench.pass(500);
            seen.add(Scenario.read(rig, 4));
        }
        assertTrue(rig.panel.status().isOnline() && seen.containsAll(Set.of("1___", "___2")), seen.toString());
    }

    @Test
    void aRealThreadOutlivesAJobThatFailsInItsRecoveryToo() throws Exception {
        ThreadScheduler scheduler = new ThreadScheduler(ZonedDateTime::now);
        AtomicInteger recoveries = new AtomicInteger();
        CompletableFuture<String> recovered = new CompletableFuture<>();
        scheduler.add("bus", Job.of(() -> {
            throw new OutOfMemoryError("first");
        }, cause -> {
            if (recoveries.getAndIncrement() == 0) {
                throw new OutOfMemoryError("second");
            }
            recovered.complete(cause.getMessage());
            return Job.FINISHED;
        })).run();
        assertEquals("first", scheduler.await(recovered, Duration.ofMinutes(1)));
    }
}
