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
package org.openhab.binding.ledpanel.internal.chip.aip33624;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.bus.BusMeter;
import org.openhab.binding.ledpanel.internal.bus.StartStopBus;
import org.openhab.binding.ledpanel.internal.bus.Wire;
import org.openhab.binding.ledpanel.internal.chip.DrivenChip;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport.Interceptor;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.time.Ticker;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.simulator.Physics;

/** The 100 kHz rule, with stalls that spoil the simulated RAM. */
@NonNullByDefault
class Aip33624StallTest {
    private static final long STALL_NANOS = 15_000;

    @Test
    void aStallAtAnyEdgeIsRepairedWithoutABlink() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624, "grids=2");
        driven.start();
        AtomicInteger calls = new AtomicInteger(Integer.MAX_VALUE);
        for (int edge = 0; calls.get() >= edge; edge++) {
            int level = 1 + edge % 255;
            calls.set(0);
            driven.transport.intercept(stallAt(edge, calls, driven.ticker));
            driven.set("G1S1-G2S10", level).update();
            assertEquals(Collections.nCopies(20, level), List.copyOf(driven.chip.lit().values()), "edge " + edge);
        }
        assertTrue(driven.chip.spoiledWrites() > 20 * 8, "each bit of each byte was spoiled once");
        assertEquals(0, driven.chip.blackouts());
        assertEquals(Optional.empty(), driven.driver.warning());
    }

    @Test
    void onlyTheSpoiledByteIsRewritten() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624, "grids=1");
        driven.set("G1S1-G1S6", 1).start();
        // A matrix command and an address take under 50 calls, and each zero takes 16: this is inside the third.
        driven.transport.intercept(stallAt(82, new AtomicInteger(), driven.ticker));
        assertEquals(List.of("40", "C0 00 00 00 00 00 00", "44", "D0 00"), driven.set("G1S1-G1S6", 0).update());
        assertEquals(1, driven.chip.spoiledWrites());
    }

    @Test
    void aStallBetweenTwoBytesCountsForBoth() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624);
        StartStopBus bus = new StartStopBus(new Wire(driven.connection.newCarrier(), 1_000, new BusMeter()),
                StartStopBus.Framing.MSB_FIRST, Aip33624Settings.STALL_NANOS);
        // The start is one call, and each zero is 16.
        driven.transport.intercept(stallAt(1 + 2 * 16, new AtomicInteger(), driven.ticker));
        bus.write(new byte[4], 4);
        assertEquals(List.of(1, 2),
                IntStream.range(0, 4).filter(index -> bus.stalledAmong(0, index, index)).boxed().toList());
    }

    @Test
    void randomStallsNeverLeaveAWrongLevel() throws GpioException {
        Random random = new Random(100);
        DrivenChip driven = new DrivenChip(Parts.AIP33624);
        driven.start();
        driven.transport.intercept((call, offset) -> stall(driven.ticker, random.nextInt(300) == 0));
        for (int round = 0; round < 100; round++) {
            int level = 1 + random.nextInt(255);
            driven.set("G1S1-G8S10", level).update();
            if (round % 3 == 0) {
                driven.refresh();
            }
            assertEquals(Collections.nCopies(80, level), List.copyOf(driven.chip.lit().values()));
        }
        assertTrue(driven.chip.spoiledWrites() > 100);
    }

    @Test
    void aBoardThatCannotHoldTheRateWritesInTheDarkAndSaysSo() {
        InterceptedTransport transport = new InterceptedTransport();
        Bench bench = new Bench(Bench.START, transport::before);
        Rig rig = bench.start(Parts.AIP33624, "digits=0");
        rig.chip().drainTransfers();
        transport.intercept((call, offset) -> stall(bench.ticker, true));
        rig.send("leds", "G3S2=128");

        List<String> expected = new ArrayList<>(Collections.nCopies(6, "CA 80"));
        expected.addAll(List.of("80", "CA 80", "88"));
        assertEquals(expected, rig.chip().drainTransfers());
        assertEquals(Map.of("G3S2", 128), rig.chip().lit());
        assertTrue(rig.panel.status().isOnline());
        assertTrue(rig.panel.status().message().contains("100 kHz"), rig.panel.status().message());

        bench.pass(11_000);
        assertEquals(Map.of("G3S2", 128), rig.chip().lit());
        assertEquals(2, rig.statuses.size());

        transport.intercept(InterceptedTransport.NOTHING);
        bench.pass(5_000);
        assertEquals(new PanelStatus(PanelStatus.Kind.ONLINE, ""), rig.panel.status());
        assertEquals(List.of(), bench.breaches());
    }

    @Test
    void stallsWhileTheDisplayIsOffCostNothing() throws GpioException {
        DrivenChip driven = new DrivenChip(Parts.AIP33624).set("G1S1", 9);
        driven.transport.intercept((call, offset) -> stall(driven.ticker, true));
        assertEquals(7, driven.start().size());
        assertEquals(Map.of("G1S1", 9), driven.chip.lit());
    }

    private static Interceptor stallAt(int edge, AtomicInteger calls, Ticker ticker) {
        return (call, offset) -> stall(ticker, calls.getAndIncrement() == edge);
    }

    private static void stall(Ticker ticker, boolean now) {
        if (now) {
            ticker.waitUntil(ticker.nanos() + STALL_NANOS);
        }
    }

    /** A period has three calls, so these hosts clock at 133 and 104 kHz. */
    @ParameterizedTest
    @ValueSource(longs = { 2_500, 3_200 })
    void aHostJustAboveTheLimitIsLeftAlone(long callNanos) {
        Bench bench = new Bench();
        bench.simulator.setPhysics(Physics.IDEAL.withCallsOf(callNanos));
        Rig rig = bench.start(Parts.AIP33624).send("text", "1234");
        bench.pass(11_000);
        assertEquals(0, rig.chip().spoiledWrites() + rig.chip().blackouts());
        assertEquals("", rig.panel.status().message());
    }

    @Test
    void aSlowHostBlinksAnUnchangedPictureOnlyEveryFiveMinutes() {
        Bench bench = new Bench();
        bench.simulator.setPhysics(Physics.IDEAL.withCallsOf(10_000));
        Rig rig = bench.start(Parts.AIP33624).send("leds", "G3S2=128");
        assertEquals(1, rig.chip().blackouts() + rig.chip().lit().size());
        bench.pass(290_000);
        assertEquals(0, rig.chip().blackouts());
        bench.pass(20_000);
        assertEquals(1, rig.chip().blackouts());
        assertEquals(0, rig.chip().spoiledWrites());
        assertEquals(Map.of("G3S2", 128), rig.chip().lit());
    }

    @ParameterizedTest
    @ValueSource(booleans = { false, true })
    void aSlowHostRepairsALossOfPowerWithTheNextChangeOrInFiveMinutes(boolean change) {
        Bench bench = new Bench();
        bench.simulator.setPhysics(Physics.IDEAL.withCallsOf(10_000));
        Rig rig = bench.start(Parts.AIP33624).send("leds", "G3S2=128");
        rig.chip().powerCycle();
        bench.pass(change ? 6_000 : 305_000);
        rig.send("leds", change ? "G3S2=7" : "G3S2=128");
        assertEquals(Map.of("G3S2", change ? 7 : 128), rig.chip().lit());
        assertEquals(List.of(), bench.breaches());
    }

    @ParameterizedTest
    @CsvSource({ "1000,0,10000,gpiomem", "150,0,3000,Raise clockRate", "1000,6000,50,74HCT125" })
    void theAdviceFitsTheCause(int clockRate, long rise, long callNanos, String advice) {
        Bench bench = new Bench();
        bench.simulator.setPhysics(Physics.wires(rise, rise).withCallsOf(callNanos));
        String message = bench.start(Parts.AIP33624, "clockRate=" + clockRate).panel.status().message();
        assertTrue(message.contains(advice), message);
        assertEquals(clockRate < 1_000, message.contains("clockRate"), message);
    }
}
