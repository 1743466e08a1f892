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
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.InterceptedTransport;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** From a finger on the simulated chip to an event, and what must give none. */
@NonNullByDefault
class KeyReadingTest {
    private final InterceptedTransport transport = new InterceptedTransport();
    private final Bench bench = new Bench(Bench.START, transport::before);

    @AfterEach
    void noChipSawABreach() {
        assertEquals(List.of(), bench.breaches());
    }

    @ParameterizedTest
    @CsvSource({ "AIP1948,2,16,clockRate=1000", "AIP1948,2,16,keyInterruptPin=9", "TM1637,2,8,clockRate=5",
            "TM1637,2,8,clockRate=500", "TM1638,3,8,clockRate=1000", "TM1628,2,10,clockRate=1000",
            "TM1628,2,10,clockRate=10" })
    void everyKeyGivesItsOwnEvents(ChipType chip, int kLines, int ksLines, String setting) {
        Rig rig = bench.start(chip, setting);
        for (int k = 1; k <= kLines; k++) {
            for (int ks = 1; ks <= ksLines; ks++) {
                String key = "K" + k + "KS" + ks;
                rig.events.clear();
                rig.chip().press(key);
                bench.pass(100);
                assertEquals(List.of(key + ":PRESSED"), rig.events);
                rig.chip().release(key);
                bench.pass(100);
                assertEquals(key + ":RELEASED", rig.events.get(1));
                bench.pass(400);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = { "clockRate=1000", "keyInterruptPin=9" })
    void aKeyThatIsDownDoesNotHideAnother(String setting) {
        Rig rig = bench.start(Parts.AIP1948, setting);
        rig.chip().press("K1KS1");
        bench.pass(100);
        rig.chip().press("K2KS16");
        bench.pass(100);
        assertEquals(List.of("K1KS1:PRESSED", "K2KS16:PRESSED"), rig.events);
    }

    @Test
    void aPulseInTheMiddleOfAScanIsNotLost() {
        Rig rig = bench.start(Parts.AIP1948, "keyInterruptPin=9", "refreshInterval=0");
        rig.chip().press("K1KS1");
        rig.chip().release("K1KS1");
        transport.intercept((call, offset) -> {
            if (call == InterceptedTransport.Call.READ) {
                transport.intercept(InterceptedTransport.NOTHING);
                rig.chip().press("K2KS2");
            }
        });
        bench.pass(100);
        assertEquals(List.of("K2KS2:PRESSED"), rig.events);
    }

    @ParameterizedTest
    @CsvSource({ "AIP1948,all ones", "TM1638,all ones", "TM1628,all ones", "TM1637,does not acknowledge",
            "HT16K33,No HT16K33 answers at 0x70", "TM1650,No TM1650 answers" })
    void aKeypadThatIsPulledOutAtAnyEdgeFiresNothing(ChipType chip, String message) {
        for (int edge = 0; edge < (chip == Parts.HT16K33 ? 300 : 130); edge++) {
            Rig rig = bench.start("pad", chip, List.of());
            AtomicInteger calls = new AtomicInteger(edge);
            transport.intercept((call, offset) -> rig.chip().setConnected(calls.getAndDecrement() > 0));
            bench.pass(400);
            assertTrue(rig.panel.status().message().contains(message), rig.panel.status()::toString);
            transport.intercept(InterceptedTransport.NOTHING);
            rig.chip().setConnected(true);
            bench.pass(1_100);
            assertTrue(rig.panel.status().isOnline());
            assertEquals(List.of(), rig.events);
            rig.panel.stop();
        }
    }

    @ParameterizedTest
    @CsvSource({ "AIP1948,2", "AIP1948,10", "AIP1948,200", "TM1638,2", "TM1638,200", "TM1628,2", "TM1628,200",
            "TM1637,200", "TM1650,200" })
    void noiseFiresNothing(ChipType chip, int readsPerWrongBit) {
        Rig rig = bench.start(chip);
        Random random = new Random(readsPerWrongBit);
        transport.noise = () -> random.nextInt(readsPerWrongBit) == 0;
        bench.pass(30_000);
        assertEquals(List.of(), rig.events);
    }

    @Test
    void aHeldKeyIsReleasedOnceWhenTheKeypadGoes() {
        Rig rig = bench.start(Parts.TM1638, "keyMap=K1KS1=up");
        rig.chip().press("K1KS1");
        bench.pass(100);
        rig.chip().setConnected(false);
        bench.pass(3_000);
        rig.chip().setConnected(true);
        bench.pass(10_000);
        assertTrue(rig.panel.status().isOnline());
        assertEquals(List.of("up:PRESSED", "up:RELEASED"), rig.events);
    }

    @Test
    void withKeyInterruptTheRefreshFindsAMissingChip() {
        Rig rig = bench.start(Parts.AIP1948, "keyInterruptPin=9");
        rig.chip().setConnected(false);
        bench.pass(5_100);
        assertEquals(PanelStatus.Kind.FAILED, rig.panel.status().kind());
    }

    @Test
    void aFailedWatchIsMadeAnew() {
        Rig rig = bench.start(Parts.AIP1948, "keyInterruptPin=9", "refreshInterval=0");
        transport.watchFailures.get(0).accept(new GpioException("The watch ended"));
        bench.settle();
        assertEquals(new PanelStatus(PanelStatus.Kind.FAILED, "The watch ended"), rig.panel.status());
        bench.pass(1_100);
        rig.chip().press("K1KS1");
        bench.pass(100);
        assertEquals(List.of("K1KS1:PRESSED"), rig.events);
    }
}
