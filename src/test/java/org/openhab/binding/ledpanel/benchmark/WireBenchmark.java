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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.content.Value;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.SystemTicker;
import org.openhab.binding.ledpanel.internal.gpio.VirtualTicker;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.Snapshot;
import org.openhab.binding.ledpanel.kernel.BaselineDriver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The work that one thread does from a command to the last edge, timed by JMH. */
@NonNullByDefault({})
public class WireBenchmark {

    /** Eight digits on a TM1638, through the binding. */
    @State(Scope.Thread)
    public static class Ours {
        private Panel panel;
        private int round;

        @Setup
        public void start() throws GpioException, InterruptedException {
            panel = Setups.start(
                    Setups.onThisThread(new CostedTransport(CostedTransport.KERNEL_CALL_NANOS, SystemTicker.INSTANCE)),
                    Parts.TM1638, 0, "digits=8");
        }
    }

    /** The same digits through the baseline. */
    @State(Scope.Thread)
    public static class Theirs {
        private final BaselineDriver baseline = new BaselineDriver(new CostedOutputs()::output);
        private int round;
    }

    /** Each kind of bus. */
    @State(Scope.Thread)
    public static class Bus {
        @Param({ "aip1948", "tm1637", "tm1640", "aip33624", "sm16136" })
        public String chip;
        private Setups.Driven driven;

        @Setup
        public void start() throws GpioException {
            driven = Setups.Driven.of(ChipType.byId(chip));
        }
    }

    /** A chain with all outputs lit, whose edges take no time. */
    @State(Scope.Thread)
    public static class Chain {
        @Param({ "6", "64" })
        public int chips;
        private Panel panel;
        private int round;

        @Setup
        public void start() throws GpioException, InterruptedException {
            panel = Setups.start(Setups.onThisThread(new CostedTransport(0, new VirtualTicker())), Parts.SM16136, 0,
                    "chips=" + chips);
            panel.command("leds", new Value.Text("OUT0-OUT" + (16 * chips - 1)));
        }
    }

    @Benchmark
    public Snapshot oneDigit(Ours ours) throws GpioException, InterruptedException {
        Setups.changeOneDigit(ours.panel, ours.round++);
        return ours.panel.probe().snapshot();
    }

    @Benchmark
    public void baseline(Theirs theirs) {
        theirs.baseline.show(0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, (theirs.round++ & 1) == 0 ? 0x7F : 0x6F);
    }

    @Benchmark
    public long twoFrames(Bus bus) throws GpioException {
        return bus.driven.sendTwoFrames();
    }

    @Benchmark
    public Snapshot dimChain(Chain chain) throws GpioException, InterruptedException {
        chain.panel.command("brightness", Value.Decimal.of(50 + (chain.round++ & 1)));
        return chain.panel.probe().snapshot();
    }
}
