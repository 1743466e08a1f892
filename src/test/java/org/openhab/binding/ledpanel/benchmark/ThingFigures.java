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
package org.openhab.binding.ledpanel.benchmark;

import static org.openhab.binding.ledpanel.internal.handler.ThingRig.channel;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.handler.LedPanelHandler;
import org.openhab.binding.ledpanel.internal.handler.ModelItem;
import org.openhab.binding.ledpanel.internal.handler.ThingRig;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;
import org.openhab.core.thing.Thing;

/** Measures whole Things on real threads: beside a slow transformation, and with a large font. */
@NonNullByDefault
final class ThingFigures {
    private static final String HALL = "ledpanel:aip1948:hall";
    private static final Path UNIFONT = Path.of("/usr/share/fonts/X11/misc/unifont.pcf.gz");
    /** The size of openHAB's pools. */
    private static final int POOL_SIZE = 5;
    private static final Duration TRANSFORMATION_TIME = Duration.ofSeconds(4);
    private static final int UPDATES = 2_000;
    private static final int KEY_MOVES = 200;

    private final Table table;
    private final ExecutorService pool = newPool();
    private final ExecutorService slowPool = newPool();

    ThingFigures(Table table) {
        this.table = table;
    }

    private static ExecutorService newPool() {
        return Executors.newFixedThreadPool(POOL_SIZE, task -> {
            Thread thread = new Thread(task);
            thread.setDaemon(true);
            return thread;
        });
    }

    /** The planted fault is that slow work runs on the thread that asks for it. */
    private ThingRig newRig() {
        return new ThingRig(Optional.of(new Simulator()), pool, Faults.PLANTED ? Runnable::run : slowPool);
    }

    void slowTransformation() throws GpioException, InterruptedException {
        delays(false);
        double[] alone = delays(false);
        double[] beside = delays(true);
        table.withoutTarget("Item's update to the chip, 99th percentile", alone[0] / 1e6, " ms");
        table.atMost("The same beside a transformation of 4 s, against none", beside[0] / alone[0], 2, " ×");
        table.atMost("Key to event beside that transformation, 99th percentile, against none", beside[1] / alone[1], 2,
                " ×");
    }

    /** The 99th percentiles of an Item's delay and of a key's, in nanoseconds. */
    private double[] delays(boolean besideSlowItem) throws GpioException, InterruptedException {
        ThingRig rig = newRig();
        ModelItem slow = new ModelItem("Number", "Slow", "", false);
        ModelItem quick = new ModelItem("Number", "Quick", "", false);
        slow.pattern = besideSlowItem ? "JS(slow.js):%s" : "%.0f";
        rig.transformations.put("JS", (function, state) -> {
            LockSupport.parkNanos(Faults.PLANTED ? 20_000_000 : TRANSFORMATION_TIME.toNanos());
            return state;
        });
        Stream.of(slow, quick).forEach(item -> rig.addItem(item.item));
        LedPanelHandler handler = rig.initialize(ThingRig.thing(HALL,
                List.of(channel(HALL, "slow", "number-field", "digits=1-2", "item=Slow", "format=item"),
                        channel(HALL, "quick", "number-field", "digits=3-4", "item=Quick", "format=item"))));
        Panel panel = handler.panel();
        BlockingQueue<Boolean> shown = new LinkedBlockingQueue<>();
        BlockingQueue<Long> keyEvents = new LinkedBlockingQueue<>();
        panel.addListener(event -> {
            if (event instanceof PanelEvent.StateChanged changed && "quick".equals(changed.channel())) {
                shown.add(true);
            } else if (event instanceof PanelEvent.Key key && !key.event().action().isGesture()) {
                Faults.waste(besideSlowItem ? 60_000_000 : 0);
                keyEvents.add(System.nanoTime());
            }
        });
        panel.probe().snapshot();

        Random random = new Random(30);
        long[] updates = new long[UPDATES];
        for (int round = 0; round < UPDATES; round++) {
            Thread.sleep(1 + random.nextInt(3));
            if (round % 10 == 0) {
                rig.update(slow, Integer.toString(round / 10 % 100));
            }
            long given = System.nanoTime();
            rig.update(quick, Integer.toString(round % 100));
            shown.take();
            panel.probe().snapshot();
            updates[round] = System.nanoTime() - given;
        }
        long[] keys = new long[KEY_MOVES];
        for (int round = 0; round < KEY_MOVES; round++) {
            rig.update(slow, Integer.toString(round % 100));
            Thread.sleep(random.nextInt(25));
            long moved = System.nanoTime();
            if (round % 2 == 0) {
                rig.chip(HALL).press("K1KS1");
            } else {
                rig.chip(HALL).release("K1KS1");
            }
            keys[round] = keyEvents.take() - moved;
        }
        handler.dispose();
        return new double[] { Table.percentile99(updates), Table.percentile99(keys) };
    }

    void largeFont() throws IOException, InterruptedException {
        Path file = Files.createTempFile("unifont", ".bdf");
        try {
            if (new ProcessBuilder("pcf2bdf", "-o", file.toString(), UNIFONT.toString()).start().waitFor() != 0) {
                throw new IOException("This needs the packages xfonts-unifont and pcf2bdf.");
            }
            measureWith(file);
        } finally {
            Files.delete(file);
        }
    }

    private void measureWith(Path font) {
        ThingRig rig = newRig();
        List<LedPanelHandler> signs = new ArrayList<>();
        List<byte[]> copies = new ArrayList<>();
        long before = LoadFigures.usedHeap();
        long heapOfOne = 0;
        for (int number = 0; number < 10; number++) {
            Thing thing = ThingRig.thing("ledpanel:max7219:sign" + number, List.of(), "matrix=32x16", "font=" + font);
            long called = System.nanoTime();
            signs.add(rig.initialize(thing));
            long returned = System.nanoTime();
            if (!signs.get(number).panel().settings().display().surface().shapesSlowly()) {
                throw new IllegalStateException("The panel runs without the font.");
            }
            copies.add(Faults.ballast(7_000_000));
            if (number == 0) {
                table.atMost("Time in initialize() with Unifont as BDF", (returned - called) / 1e6, 50, " ms");
                heapOfOne = LoadFigures.usedHeap() - before;
            }
        }
        table.withoutTarget("Heap for a 32 x 16 sign with that font", heapOfOne / 1e6, " MB");
        table.atMost("Heap for ten such signs, against one", (LoadFigures.usedHeap() - before) / (double) heapOfOne,
                1.2, " ×");
        Reference.reachabilityFence(copies);
        signs.forEach(LedPanelHandler::dispose);
        signs.forEach(sign -> rig.removeThing(sign.getThing()));
    }
}
