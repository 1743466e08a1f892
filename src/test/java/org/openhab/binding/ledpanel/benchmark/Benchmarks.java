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

import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openjdk.jmh.runner.RunnerException;

/**
 * Measures each speed target, and prints the figures of docs/development/performance.md. Run by
 * {@code mvn -Pbenchmark}. The arguments name the groups to measure, by default all, and {@code control} plants a fault
 * for each row to find.
 */
@NonNullByDefault
public final class Benchmarks {
    /** Cost for each unit at ten times the size: the same, give or take the noise of the measurement. */
    static final double LINEAR = 1.1;

    private static final String CONTROL = "control";

    private static final int FEWEST_RUNS = 5;
    /** For a figure that has fallen on both sides of its target. */
    private static final int MOST_RUNS = 9;

    /** One run, which adds a value to some rows of the table. */
    @FunctionalInterface
    private interface Measurement {
        void run() throws RunnerException, GpioException, InterruptedException, IOException;
    }

    private Benchmarks() {
    }

    public static void main(String[] arguments) throws Exception {
        PrintStream out = new PrintStream(System.out, true, StandardCharsets.UTF_8);
        List<String> chosen = new ArrayList<>(List.of(String.join(" ", arguments).strip().split("[ ,]+")));
        chosen.remove("");
        boolean control = chosen.remove(CONTROL);
        System.setProperty(Faults.PROPERTY, Boolean.toString(control));
        Table table = new Table();
        Map<String, List<Measurement>> groups = groups(table);
        if (!groups.keySet().containsAll(chosen)) {
            throw new IllegalArgumentException("Give any of " + groups.keySet() + ", and optionally " + CONTROL);
        }
        for (String name : chosen.isEmpty() ? groups.keySet() : chosen) {
            out.println("Measuring " + name);
            for (Measurement measurement : Objects.requireNonNull(groups.get(name))) {
                repeat(measurement, table);
            }
        }
        out.printf(Locale.ROOT, "%n%s, %d cores, %s %s, Java %s, load average %.1f.%n%n%s%n", processor(),
                Runtime.getRuntime().availableProcessors(), System.getProperty("os.name"),
                System.getProperty("os.arch"), System.getProperty("java.version"),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(), table);
        if (control && table.rowsMet() > 0) {
            throw new IllegalStateException(table.rowsMet() + " rows did not find the fault that was planted for them");
        }
    }

    private static void repeat(Measurement measurement, Table table)
            throws RunnerException, GpioException, InterruptedException, IOException {
        int firstRow = table.size();
        for (int run = 0; run < (table.changesSidesFrom(firstRow) ? MOST_RUNS : FEWEST_RUNS); run++) {
            measurement.run();
        }
    }

    private static Map<String, List<Measurement>> groups(Table table) {
        WireFigures wire = new WireFigures(table);
        LoadFigures load = new LoadFigures(table);
        LatencyFigures latency = new LatencyFigures(table);
        CoreFigures core = new CoreFigures(table);
        Map<String, List<Measurement>> groups = new LinkedHashMap<>();
        groups.put("digit", List.of(wire::oneDigit));
        groups.put("counts", List.of(wire::callsAndGarbage));
        groups.put("frames",
                Stream.of(FullFrame.values()).<Measurement> map(frame -> () -> wire.fullFrame(frame)).toList());
        groups.put("chain", List.of(wire::chains));
        groups.put("burst", List.of(load::burst));
        groups.put("things", List.of(load::manyThings));
        groups.put("items", List.of(new ItemFigures(table)::otherItems));
        ThingFigures things = new ThingFigures(table);
        groups.put("transformation", List.of(things::slowTransformation));
        groups.put("start", List.of(things::largeFont));
        groups.put("command", List.of(latency::commandToEdge));
        groups.put("key", List.of(latency::keyToEvent));
        groups.put("idle", List.of(core::idlePolling));
        groups.put("sign", List.of(core::scrollingSign));
        groups.put("font", List.of(core::signWithFont));
        if (!Faults.PLANTED) {
            // Their panels use the real transports, in which no fault can be planted.
            RemoteFigures remote = new RemoteFigures(table);
            groups.put("remote", List.of(remote::manyPanels, remote::keyLatency));
            groups.put("board", List.of(new BoardFigures(table)::measure));
        }
        return groups;
    }

    private static String processor() throws IOException {
        Path cpuInfo = Path.of("/proc/cpuinfo");
        List<String> lines = Files.exists(cpuInfo) ? Files.readAllLines(cpuInfo) : List.of();
        return lines.stream().filter(line -> line.matches("(model name|Model)\\s*:.*"))
                .map(line -> line.split(":", 2)[1].strip()).findFirst().orElse("Unknown processor");
    }
}
