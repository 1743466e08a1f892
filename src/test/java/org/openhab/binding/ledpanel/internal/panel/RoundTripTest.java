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
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.GpioChip;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioTransport;
import org.openhab.binding.ledpanel.internal.gpio.time.Ticker;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Carrier;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Transfer;
import org.openhab.binding.ledpanel.internal.simulator.Physics;

/** Chips behind a network, where each transfer takes 20 ms and nobody can time a rise. */
@NonNullByDefault
class RoundTripTest {
    private static final long MILLI = 1_000_000;

    private int transfers;

    /** Plays each transfer on the simulator's lines, in the middle of its round trip. */
    private final class DistantCarrier implements Carrier {
        private final Carrier far;
        private final Ticker ticker;

        DistantCarrier(Carrier far, Ticker ticker) {
            this.far = far;
            this.ticker = ticker;
        }

        @Override
        public void carry(Transfer transfer) throws GpioException {
            for (int index = 0; index < transfer.size(); index++) {
                assertNotEquals(Transfer.Step.TIME_RISE, transfer.step(index));
            }
            transfers++;
            ticker.waitUntil(ticker.nanos() + 10 * MILLI);
            far.carry(transfer);
            ticker.waitUntil(ticker.nanos() + 10 * MILLI);
        }

        @Override
        public boolean isRemote() {
            return true;
        }

        @Override
        public int fastestKilohertz() {
            return 100;
        }
    }

    private WiredBench distant(Physics wires) {
        return new WiredBench(wires.withCallsOf(5_000),
                simulator -> changing(GpioTransport.class, simulator, "open",
                        chip -> changing(GpioChip.class, (GpioChip) chip, "newCarrier",
                                carrier -> new DistantCarrier((Carrier) carrier, ((GpioChip) chip).ticker()))));
    }

    /** The target, with the result of one method changed. */
    private static <T> T changing(Class<T> type, T target, String name, UnaryOperator<Object> change) {
        return type
                .cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] { type }, (proxy, method, with) -> {
                    if ("equals".equals(method.getName())) {
                        return System.identityHashCode(proxy) == System.identityHashCode(with[0]);
                    }
                    Object result = method.invoke(target, with);
                    return name.equals(method.getName()) ? change.apply(Objects.requireNonNull(result)) : result;
                }));
    }

    @ParameterizedTest
    @ValueSource(strings = { "TM1638", "TM1637", "HT16K33", "TM1650" })
    void aKeyReadIsOneTransferEvenWhileAKeyIsHeld(ChipType chip) throws Exception {
        WiredBench wired = distant(Physics.DATASHEET_CIRCUIT);
        Rig rig = wired.start(chip, "refreshInterval=0", "keyPollInterval=100");
        rig.chip().press("K1KS1");
        long scans = rig.panel.probe().snapshot().keyScans();
        transfers = 0;
        wired.bench.pass(1_000);
        assertEquals(rig.panel.probe().snapshot().keyScans() - scans, transfers);
        assertEquals("K1KS1:PRESSED", rig.events.get(0));
    }

    @ParameterizedTest
    @ValueSource(strings = { "AIP1624", "TM1640", "MAX7219", "SM16136" })
    void aWholeUpdateIsOneTransfer(ChipType chip) {
        Rig rig = distant(Physics.LEVEL_SHIFTER).start(chip, "digits=2");
        transfers = 0;
        rig.panel.command("brightness", Value.Decimal.of(30));
        assertEquals(5, rig.send("text", "17").chip().lit().size());
        assertEquals(1, transfers);
        assertEquals(List.of(), rig.chip().breaches());
    }

    @ParameterizedTest
    @ValueSource(strings = { "TM1638", "TM1637", "AIP1948" })
    void keysReachTheirEventsWithin100MillisecondsWhileTextScrolls(ChipType chip) {
        WiredBench wired = distant(Physics.DATASHEET_CIRCUIT);
        Rig rig = wired.start(chip).send("text", "This text is far too long for the display");
        List<Long> eventTimes = new ArrayList<>();
        rig.panel.on(PanelEvent.Key.class, key -> {
            if (!key.event().action().isGesture()) {
                eventTimes.add(wired.bench.ticker.nanos());
            }
        });
        Random random = new Random(20);
        long[] delays = new long[400];
        for (int round = 0; round < delays.length; round++) {
            // Virtual time stops only between two reads, so the key moves as if just after the last one's sample.
            long moved = wired.bench.ticker.nanos() - 10 * MILLI;
            if (round % 2 == 0) {
                rig.chip().press("K1KS1");
            } else {
                rig.chip().release("K1KS1");
            }
            wired.bench.pass(150 + random.nextInt(50));
            delays[round] = eventTimes.get(round) - moved;
        }
        Arrays.sort(delays);
        assertTrue(delays[delays.length * 99 / 100] < 100 * MILLI, delays[delays.length * 99 / 100] + " ns");
    }

    @ParameterizedTest
    @CsvSource({ "70 400,SHORT_PRESSED", "70 150 70 400,DOUBLE_PRESSED", "700 400,SHORT_PRESSED",
            "900 400,LONG_PRESSED" })
    void gesturesKeepTheirTiming(String millisDownAndUp, String gesture) {
        WiredBench wired = distant(Physics.DATASHEET_CIRCUIT);
        Rig rig = wired.start(Parts.TM1638);
        boolean down = true;
        for (String millis : millisDownAndUp.split(" ")) {
            if (down) {
                rig.chip().press("K1KS1");
            } else {
                rig.chip().release("K1KS1");
            }
            wired.bench.pass(Integer.parseInt(millis));
            down = !down;
        }
        wired.bench.pass(200);
        assertEquals(List.of("K1KS1:" + gesture), rig.events.stream().filter(event -> event.contains("_")).toList());
    }

    @Test
    void aModuleWithTenNanofaradsIsRecognisedWithoutAClock() {
        WiredBench wired = distant(Physics.TEN_NANOFARADS);
        Rig rig = wired.start(Parts.TM1637).send("text", "17");
        assertEquals("06 07", rig.grids(2));
        assertEquals(List.of("3.32 kHz"), wired.rates);
        assertEquals(List.of(), rig.chip().breaches());
    }

    @Test
    void aRefreshIsOneTransferAndDoesNotMeasureTheWiresAgain() throws Exception {
        WiredBench wired = distant(Physics.DATASHEET_CIRCUIT);
        wired.start(Parts.TM1637, "refreshInterval=5", "keyPollInterval=0");
        transfers = 0;
        wired.bench.pass(7_000);
        assertEquals(1, transfers);
    }
}
