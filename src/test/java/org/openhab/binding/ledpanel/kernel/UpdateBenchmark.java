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
package org.openhab.binding.ledpanel.kernel;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.Parts;

/** Times a change of one digit in eight on a TM1638, by the kernel's record of the edges. */
@NonNullByDefault
@SuppressWarnings("PMD.SystemPrintln")
public final class UpdateBenchmark {
    private static final int WARM_UP = 20_000;
    /** A frame of the baseline makes ten times the calls, so it is warm that much sooner. */
    private static final int BASELINE_WARM_UP = WARM_UP / 10;
    private static final int SAMPLES = 101;
    private static final Path TRACING = Path.of("/sys/kernel/tracing");
    private static final String ROW = "%-9s %7s %7s %11s %14s %13s %12s %14s%n";

    /** The medians for one update. */
    private record Result(long clocks, long ioctls, long firstEdgeNanos, long lastEdgeNanos, long busNanos) {
    }

    private UpdateBenchmark() {
    }

    public static void main(String[] arguments) throws Exception {
        Map<String, Result> results = new LinkedHashMap<>();
        for (String transport : List.of("linux", "pi4j")) {
            try (WiredPanel panel = new WiredPanel(Parts.TM1638, transport,
                    "strobePin=22 digits=8 keyPollInterval=0")) {
                panel.settle();
                results.put(transport, measure(WARM_UP, round -> panel.command("text", "1234567" + round % 2)));
            }
        }
        // Last, as a DigitalOutput never gives its line back.
        BaselineDriver driver = BaselineDriver.onKernel();
        Result baseline = measure(BASELINE_WARM_UP, round -> driver
                .show(new int[] { 0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, round % 2 == 0 ? 0x3F : 0x06 }));
        results.put("baseline", baseline);

        System.out.printf(ROW, "", "clocks", "ioctls", "bus time/us", "first edge/us", "last edge/us", "bus speed-up",
                "total speed-up");
        results.forEach((name, result) -> System.out.printf(ROW, name, result.clocks(), result.ioctls(),
                ratio(result.busNanos(), 1000), ratio(result.firstEdgeNanos(), 1000),
                ratio(result.lastEdgeNanos(), 1000), ratio(baseline.busNanos(), result.busNanos()),
                ratio(baseline.lastEdgeNanos(), result.lastEdgeNanos())));
    }

    private static Result measure(int warmUp, IntConsumer update) throws IOException, InterruptedException {
        for (int round = 0; round < warmUp; round++) {
            update.accept(round);
            TimeUnit.MILLISECONDS.sleep(1);
        }
        // The compiler threads share the only processor.
        TimeUnit.SECONDS.sleep(5);
        List<Result> samples = new ArrayList<>();
        long[] starts = new long[SAMPLES + 1];
        Board.clearLog();
        for (int round = 0; round < SAMPLES; round++) {
            starts[round] = System.nanoTime();
            update.accept(round);
            TimeUnit.MILLISECONDS.sleep(10);
        }
        starts[SAMPLES] = System.nanoTime();
        Deque<Board.Change> log = new ArrayDeque<>(Board.log());
        long ioctls = countIoctls(() -> update.accept(SAMPLES));
        for (int round = 0; round < SAMPLES; round++) {
            long first = log.getFirst().nanos();
            long last = first;
            long clocks = 0;
            while (!log.isEmpty() && log.getFirst().nanos() < starts[round + 1]) {
                Board.Change change = log.removeFirst();
                last = change.nanos();
                clocks += change.offset() == Board.CLOCK && change.high() ? 1 : 0;
            }
            samples.add(new Result(clocks, ioctls, first - starts[round], last - starts[round], last - first));
        }
        return new Result(median(samples, Result::clocks), ioctls, median(samples, Result::firstEdgeNanos),
                median(samples, Result::lastEdgeNanos), median(samples, Result::busNanos));
    }

    /** Counts the GPIO requests, whose type is B4, as they reach the kernel. */
    private static long countIoctls(Runnable update) throws IOException, InterruptedException {
        Path enable = TRACING.resolve("events/raw_syscalls/sys_enter/enable");
        Files.writeString(TRACING.resolve("trace"), "\n");
        Files.writeString(enable, "1");
        update.run();
        TimeUnit.MILLISECONDS.sleep(100);
        Files.writeString(enable, "0");
        return Files.readAllLines(TRACING.resolve("trace")).stream()
                .filter(Pattern.compile("NR \\d+ \\(\\w+, f*c\\w{3}b4\\w\\w,").asPredicate()).count();
    }

    private static long median(List<Result> samples, Function<Result, Long> figure) {
        return samples.stream().map(figure).sorted().toList().get(samples.size() / 2);
    }

    private static String ratio(long dividend, long divisor) {
        return String.format(Locale.ROOT, "%.1f", (double) dividend / divisor);
    }
}
