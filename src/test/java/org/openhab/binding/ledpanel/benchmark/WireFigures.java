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

import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Chips;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

import com.sun.management.ThreadMXBean;

/** Runs {@link WireBenchmark}, and counts the calls and the garbage of a frame. */
@NonNullByDefault
final class WireFigures {
    private static final int FRAMES = 1_000;

    private final Table table;
    /** By method and parameter. Medians, so that a pre-empted sample does not count. */
    private final Map<String, Double> micros = new HashMap<>();

    WireFigures(Table table) {
        this.table = table;
    }

    void measure() throws RunnerException, GpioException {
        runJmh();
        double ours = microsOf("oneDigit");
        double theirs = microsOf("baseline");
        table.atLeast("One digit of eight: " + Table.number(ours) + " µs against the baseline's " + Table.number(theirs)
                + " µs", theirs / ours, 8, " ×");
        countCallsAndGarbage();
        for (ChipType chip : List.of(Parts.AIP1948, Parts.TM1637, Parts.TM1640, Parts.AIP33624, Parts.SM16136)) {
            double least = Setups.Driven.of(chip).sendTwoFrames() / 2.0 * 1_000 / chip.clockRates().fastest();
            table.atMost(
                    "Full " + chip.label() + " frame on free lines, against the least " + Table.number(least) + " µs",
                    microsOf("twoFrames" + chip.id()) / 2 / least, 1.25, " ×");
        }
        table.atMost("Time for each chip in a chain of 64, against a chain of 6",
                microsOf("dimChain64") / 64 / (microsOf("dimChain6") / 6), Benchmarks.LINEAR, " ×");
    }

    private void runJmh() throws RunnerException {
        for (RunResult result : new Runner(new OptionsBuilder().include(WireBenchmark.class.getName())
                .mode(Mode.SampleTime).timeUnit(TimeUnit.MICROSECONDS).forks(1).warmupIterations(4)
                .warmupTime(TimeValue.seconds(1)).measurementIterations(2).measurementTime(TimeValue.seconds(1))
                .shouldFailOnError(true).jvmArgsAppend("-Dorg.slf4j.simpleLogger.log.com.pi4j=off")
                .verbosity(VerboseMode.SILENT).build()).run()) {
            micros.put(
                    result.getPrimaryResult().getLabel() + result.getParams().getParamsKeys().stream()
                            .map(result.getParams()::getParam).collect(Collectors.joining()),
                    result.getPrimaryResult().getStatistics().getPercentile(50));
        }
    }

    private double microsOf(String benchmark) {
        return Objects.requireNonNull(micros.get(benchmark), benchmark);
    }

    private void countCallsAndGarbage() throws GpioException {
        Setups.Driven strobe = Setups.Driven.of(Parts.AIP1948);
        long before = strobe.transport().busCalls();
        long bits = strobe.sendTwoFrames();
        table.atMost("Clock and data calls for each bit written on a strobe bus",
                (strobe.transport().busCalls() - before) / (double) bits, 2, "");

        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long most = 0;
        for (ChipType chip : Chips.ALL) {
            Setups.Driven driven = Setups.Driven.of(chip);
            driven.sendTwoFrames();
            long allocated = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < FRAMES / 2; i++) {
                driven.sendTwoFrames();
            }
            most = Math.max(most, (threads.getCurrentThreadAllocatedBytes() - allocated) / FRAMES);
        }
        table.atMost("Allocation in driver and bus for a full frame, worst chip", most, 0, " B");
    }
}
