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

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport.Call;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;

/** Several Things on one controller: what they may share, and that one's fault stays its own. */
@NonNullByDefault
class SharedLinesTest {
    private static final String FIRST = "clockPin=1 dataPin=2 strobePin=3";
    private static final String SECOND = "clockPin=1 dataPin=2 strobePin=4";

    private final InterceptedTransport transport = new InterceptedTransport();
    private final Bench bench = new Bench(Bench.START, transport::before);

    @Test
    void strobeChipsShareClockAndDataUntilTheLastStops() {
        Rig hall = start("hall", Parts.AIP1948, FIRST).send("text", "12");
        Rig door = start("door", Parts.TM1638, SECOND + " clockRate=50").send("text", "34");
        Rig shed = start("shed", Parts.AIP1624, "clockPin=1 dataPin=2 strobePin=5").send("text", "56");
        door.chip().press("K3KS1");
        bench.pass(100);
        assertEquals(List.of("06 5B", "4F 66", "6D 7D"), List.of(hall.grids(2), door.grids(2), shed.grids(2)));
        assertEquals(List.of(), hall.events);
        assertEquals(List.of("K3KS1:PRESSED"), door.events);
        assertEquals("hall (clockPin), door (clockPin), shed (clockPin)", bench.host.broker().holders("simulator", 1));

        hall.panel.stop();
        door.panel.stop();
        assertEquals("06", shed.send("text", "1").grids(1));
        assertEquals(3, bench.simulator.claimedLines());
        shed.panel.stop();
        assertEquals(0, bench.simulator.claimedLines() + transport.openHandles.get());
        assertEquals(List.of(), bench.breaches());
    }

    @ParameterizedTest
    @CsvSource({ "AIP1624,clockPin=1 dataPin=2 strobePin=3,strobePin=3,strobePin",
            "AIP1624,clockPin=1 dataPin=8 strobePin=9,clockPin=1,clockPin",
            "AIP1624,clockPin=8 dataPin=2 strobePin=9,dataPin=2,dataPin",
            "AIP1624,clockPin=2 dataPin=1 strobePin=9,clockPin=2,dataPin",
            "AIP1624,clockPin=7 dataPin=8 strobePin=1,strobePin=1,clockPin",
            "AIP1624,clockPin=1 dataPin=2 strobePin=6,strobePin=6,keyInterruptPin",
            "AIP1948,clockPin=1 dataPin=2 strobePin=9 keyInterruptPin=6,keyInterruptPin=6,keyInterruptPin",
            "TM1637,clockPin=1 dataPin=2,clockPin=1,clockPin", "TM1640,clockPin=1 dataPin=2,clockPin=1,clockPin",
            "AIP33624,clockPin=1 dataPin=2,clockPin=1,clockPin",
            "SM16136,clockPin=1 dataPin=2 latchPin=9,clockPin=1,clockPin",
            "SM16136,clockPin=7 dataPin=8 latchPin=3,latchPin=3,strobePin",
            "SM16136,clockPin=7 dataPin=8 latchPin=9 readbackPin=2,readbackPin=2,dataPin" })
    void anyOtherDoubleUseIsRefusedNamingTheHolder(ChipType chip, String pins, String refused, String heldAs) {
        Rig hall = start("hall", Parts.AIP1948, FIRST + " keyInterruptPin=6").send("text", "1");
        assertRefusedUntilFree(hall, start("door", chip, pins), refused + ": hall holds this line as its " + heldAs);
    }

    @ParameterizedTest
    @ValueSource(strings = { "TM1637", "TM1640", "AIP33624" })
    void twoWireChipsShareNoDataLine(ChipType chip) {
        assertRefusedUntilFree(start("hall", chip, "clockPin=1 dataPin=2"), start("door", chip, "clockPin=1 dataPin=2"),
                "dataPin=2: hall holds");
    }

    @Test
    void aPwmOutputHasOneHolder() {
        Rig hall = start("hall", Parts.SM16136, "clockPin=1 dataPin=2 latchPin=3");
        assertTrue(
                start("shed", Parts.SM16136, "clockPin=7 dataPin=8 latchPin=9 pwmChannel=1").panel.status().isOnline());
        assertRefusedUntilFree(hall, start("door", Parts.SM16136, "clockPin=4 dataPin=5 latchPin=6"),
                "pwmChannel: hall holds");
    }

    @Test
    void theSameOffsetsOnAnotherControllerAreFree() {
        start("hall", Parts.AIP1624, FIRST);
        assertTrue(start("door", Parts.AIP1624, FIRST + " gpioChip=other").panel.status().isOnline());
    }

    @ParameterizedTest
    @ValueSource(strings = { "unplugged", "strobe", "listener" })
    void oneFailingThingDoesNotStallItsNeighbour(String fault) {
        Rig hall = start("hall", Parts.AIP1948, FIRST);
        Rig door = start("door", Parts.TM1638, SECOND);
        switch (fault) {
            case "unplugged" -> hall.chip().setConnected(false);
            case "strobe" -> transport.intercept((call, offset) -> {
                if (offset == 3) {
                    throw new GpioException("Injected fault");
                }
            });
            default -> {
                hall.panel.on(PanelEvent.Key.class, key -> {
                    if (key.event().action() == KeyAction.PRESSED) {
                        throw new IllegalStateException("Injected fault");
                    }
                });
                hall.chip().press("K1KS1");
            }
        }
        for (int round = 0; round < 50; round++) {
            assertEquals(round % 2 == 0 ? "06" : "5B", door.send("text", round % 2 == 0 ? "1" : "2").grids(1));
            door.events.clear();
            door.chip().press("K1KS1");
            bench.pass(40);
            assertTrue(door.events.contains("K1KS1:PRESSED"));
            door.chip().release("K1KS1");
            bench.pass(60);
        }
        assertTrue(hall.panel.probe().faults() > 0);
        assertEquals(1, door.statuses.size());
        assertEquals(List.of(), door.chip().breaches());
    }

    @Test
    void aChipLeftSelectedDoesNotTakeItsNeighboursBytes() {
        Rig hall = start("hall", Parts.AIP1624, FIRST);
        Rig door = start("door", Parts.AIP1624, SECOND);
        AtomicInteger strobes = new AtomicInteger();
        transport.intercept((call, offset) -> {
            if (call == Call.WRITE && offset == 3 && strobes.incrementAndGet() == 2) {
                throw new GpioException("Injected fault");
            }
        });
        hall.send("text", "1");
        door.send("text", "8888");
        assertEquals("06 00 00 00", hall.grids(4));
        assertEquals(List.of(), bench.breaches());
    }

    @Test
    void whenSharedLinesFailAllClaimThemAnew() {
        Rig hall = start("hall", Parts.AIP1624, FIRST);
        Rig door = start("door", Parts.AIP1624, SECOND + " refreshInterval=0").send("text", "2");
        transport.failAfter(4);
        hall.send("text", "1");
        assertEquals(0, bench.simulator.claimedLines());
        bench.pass(1_100);
        assertTrue(hall.panel.status().isOnline() && door.panel.status().isOnline());
        assertEquals("06 5B", hall.grids(1) + " " + door.grids(1));
    }

    private Rig start(String owner, ChipType chip, String parameters) {
        return bench.start(owner, chip, List.of(), parameters.split(" "));
    }

    private void assertRefusedUntilFree(Rig holder, Rig refused, String message) {
        Map<String, Integer> lit = holder.chip().lit();
        bench.pass(10_000);
        assertEquals(List.of(PanelStatus.Kind.BAD_SETTING), refused.statuses.stream().map(PanelStatus::kind).toList());
        assertTrue(refused.panel.status().message().startsWith(message), refused.panel.status().message());
        assertEquals(1, holder.statuses.size());
        assertEquals(lit, holder.chip().lit());

        holder.panel.stop();
        bench.pass(10_000);
        assertTrue(refused.panel.status().isOnline(), refused.panel.status()::toString);
        assertEquals(List.of(), bench.breaches());
    }
}
