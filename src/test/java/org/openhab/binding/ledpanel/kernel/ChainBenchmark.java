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

import java.util.Arrays;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** Times whole frames of 64 SM16136 on the emulated Raspberry Pi 3, from the command to the last edge. */
@SuppressWarnings("PMD.SystemPrintln")
@NonNullByDefault
public final class ChainBenchmark {
    private static final int OUTPUTS = 64 * 16;
    private static final int SAMPLES = 11;
    private static final double TARGET = 10;

    private ChainBenchmark() {
    }

    public static void main(String[] arguments) throws Exception {
        double registers = frameMillis("gpiomem", 500);
        double kernel = frameMillis("linux", 20);
        System.out.printf(Locale.ROOT, "A frame of 64 SM16136 takes %.2f ms on linux and %.2f ms on gpiomem.%n", kernel,
                registers);
        System.out.printf(Locale.ROOT, "That is %.1f times as fast. The target of %.0f is %s.%n", kernel / registers,
                TARGET, kernel / registers >= TARGET ? "met" : "missed");
    }

    private static double frameMillis(String transport, int warmUp) throws GpioException, InterruptedException {
        try (WiredPanel panel = new WiredPanel(Parts.SM16136, transport, "latchPin=22 gclk=external chips=64")) {
            Random random = new Random(1);
            // Random levels make the data line move on half of the clocks.
            panel.command("leds", IntStream.range(0, OUTPUTS)
                    .mapToObj(led -> "OUT" + led + "=" + random.nextInt(65_536)).collect(Collectors.joining(" ")));
            for (int round = 0; round < warmUp; round++) {
                sendFrame(panel, round);
                // The compiler threads share the only processor.
                TimeUnit.MILLISECONDS.sleep(20);
            }
            TimeUnit.SECONDS.sleep(5);
            long[] nanos = new long[SAMPLES];
            for (int round = 0; round < SAMPLES; round++) {
                nanos[round] = sendFrame(panel, warmUp + round);
            }
            Arrays.sort(nanos);
            return nanos[SAMPLES / 2] / 1e6;
        }
    }

    /** The chain takes no less than a whole frame, so one changed output is enough. */
    private static long sendFrame(WiredPanel panel, int round) throws GpioException, InterruptedException {
        long clocks = panel.settle().clocks();
        long start = System.nanoTime();
        panel.command("leds", "OUT0=" + (round + 1));
        long sent = panel.settle().clocks() - clocks;
        long nanos = System.nanoTime() - start;
        if (sent != OUTPUTS * 16) {
            throw new IllegalStateException("A frame took " + sent + " clocks");
        }
        return nanos;
    }
}
