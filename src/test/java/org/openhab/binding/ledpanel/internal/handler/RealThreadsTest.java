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
package org.openhab.binding.ledpanel.internal.handler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.openhab.binding.ledpanel.internal.handler.ThingRig.channel;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.openhab.binding.ledpanel.internal.action.LedPanelActions;
import org.openhab.binding.ledpanel.internal.panel.CapturedLog;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ThingStatus;

/** The links on real threads. What is slow here is held up for good, so no check depends on the machine's speed. */
@NonNullByDefault
@Timeout(120)
class RealThreadsTest {
    private static final String HALL = "ledpanel:aip1948:hall";
    private static final int POOL_SIZE = 2;

    private final ExecutorService pool = Executors.newFixedThreadPool(POOL_SIZE);
    private final ExecutorService slowPool = Executors.newFixedThreadPool(POOL_SIZE);
    private final ThingRig rig = new ThingRig(Optional.of(new Simulator()), pool, slowPool);
    private final List<LedPanelHandler> handlers = new ArrayList<>();
    private final CompletableFuture<Boolean> release = new CompletableFuture<>();
    private final CapturedLog log = new CapturedLog();

    @AfterEach
    void stop() {
        release.complete(true);
        handlers.forEach(LedPanelHandler::dispose);
        rig.links().deactivate();
        List.of(pool, slowPool).forEach(ExecutorService::shutdown);
        log.close();
        assertEquals(List.of(), log.warnings());
    }

    private ModelItem add(String name, String pattern) {
        ModelItem item = new ModelItem("Number", name, "", false);
        item.pattern = pattern;
        rig.addItem(item.item);
        return item;
    }

    private LedPanelHandler start(String uid, List<Channel> channels, String... parameters) {
        LedPanelHandler handler = rig.initialize(ThingRig.thing(uid, channels, parameters));
        handlers.add(handler);
        await(() -> handler.getThing().getStatusInfo().getStatus() == ThingStatus.ONLINE);
        return handler;
    }

    /** The class's time-out ends a wait that never would. */
    private static void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            assertFalse(Thread.currentThread().isInterrupted(), "The condition was never met");
            LockSupport.parkNanos(2_000_000);
        }
    }

    private void awaitReading(String uid, String reading) {
        await(() -> reading.equals(rig.reading(uid)));
    }

    private void assertKeysWork() {
        rig.chip(HALL).press("K1KS1");
        await(() -> rig.triggers.contains("keys K1KS1:PRESSED"));
    }

    @Test
    void aTransformationThatHangsHoldsUpOnlyItsItemOnMorePanelsThanThereAreThreads() {
        List<String> transformed = new CopyOnWriteArrayList<>();
        rig.transformations.put("JS", (function, state) -> release.join() && transformed.add(state) ? state : "");
        ModelItem slow = add("Slow", "JS(slow.js):%s");
        ModelItem quick = add("Quick", "%.0f");
        List<String> panels = List.of(HALL, HALL + "2", HALL + "3");
        panels.forEach(uid -> start(uid,
                List.of(channel(uid, "slow", "number-field", "digits=1-2", "item=Slow", "format=item"),
                        channel(uid, "quick", "number-field", "digits=3-4", "item=Quick", "format=item"))));

        IntStream.rangeClosed(1, 20).forEach(value -> rig.update(slow, Integer.toString(value)));
        rig.update(quick, "7");

        panels.forEach(uid -> awaitReading(uid, "___7"));
        assertKeysWork();
        release.complete(true);
        panels.forEach(uid -> awaitReading(uid, "20_7"));
        assertEquals(List.of("20"), transformed.stream().filter(state -> state.matches("\\d+")).toList());
    }

    @Test
    void aProfileThatHangsHoldsUpOnlyItsChannel() {
        ModelItem quick = add("Quick", "%.0f");
        add("Page", "%s");
        rig.link("Page", HALL + ":page", "transform:JS");
        rig.outputListener = (channel, output) -> {
            if (channel.endsWith(":page")) {
                release.join();
            }
        };
        start(HALL, List.of(channel(HALL, "number", "number", "item=Quick")), "pages=clock, number", "pageTime=0.5");

        rig.update(quick, "7");

        awaitReading(HALL, "___7");
        await(() -> rig.reading(HALL).matches("(\\d\\.?){4}"));
        assertKeysWork();
    }

    /** This is the rule in the architecture page that keeps the threads from waiting for each other in a circle. */
    @Test
    void theBusTurnsPagesAndReadsKeysWhileTheThingsQueueStandsStill() {
        rig.update(add("Quick", "%.0f"), "7");
        LedPanelHandler handler = start(HALL, List.of(channel(HALL, "number", "number", "item=Quick")),
                "pages=clock, number", "pageTime=0.5");

        rig.links().of(handler.getThing().getUID()).withPanel(panel -> release.join());

        await(() -> rig.reading(HALL).matches("(\\d\\.?){4}"));
        awaitReading(HALL, "___7");
        assertKeysWork();
        handler.dispose();
        assertEquals(0, rig.simulator.claimedLines());
    }

    @Test
    void updatesLinksActionsAndKeysMayAllRaceWithEdits() throws InterruptedException, ExecutionException {
        ModelItem sensor = add("Sensor", "%.0f");
        add("Other", "%.0f");
        LedPanelHandler handler = start(HALL, List.of(channel(HALL, "number", "number", "item=Sensor", "format=item"),
                channel(HALL, "lamp", "led", "address=G5S1")), "pages=number", "nextPageKey=K1KS1");
        LedPanelActions actions = new LedPanelActions();
        actions.setThingHandler(handler);
        List<IntConsumer> racers = List.of(round -> rig.update(sensor, Integer.toString(round % 100)), round -> {
            rig.link("Other", HALL + ":lamp", "");
            rig.links().poll();
            rig.unlink("Other", HALL + ":lamp");
        }, round -> {
            actions.setMessage("race", "8", 0);
            assertEquals("The message has ended.", actions.endMessage("race"));
            actions.clear();
        }, round -> {
            rig.chip(HALL).press("K1KS1");
            LockSupport.parkNanos(20_000_000);
            rig.chip(HALL).release("K1KS1");
        });
        List<CompletableFuture<Void>> races = racers.stream().map(racer -> CompletableFuture.runAsync(() -> {
            for (int round = 0; !release.isDone(); round++) {
                racer.accept(round);
                LockSupport.parkNanos(5_000_000);
            }
        }, task -> new Thread(task, "racer").start())).toList();

        for (int edit = 0; edit < 40; edit++) {
            handler.dispose();
            handler.initialize();
        }
        release.complete(true);
        for (CompletableFuture<Void> race : races) {
            race.get();
        }

        rig.update(sensor, "123");
        awaitReading(HALL, "_123");
        assertEquals(3, rig.simulator.claimedLines());
    }
}
