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
package org.openhab.binding.ledpanel.internal.tool;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.inspect.Inspector;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.trace.VcdTrace;

/** sigrok's own decoders read the traces of the MAX7219 and of the I²C chips. */
@NonNullByDefault
class DecodedTraceIT {
    @TempDir
    @NonNullByDefault({})
    Path folder;

    @Test
    void max7219() throws Exception {
        Bench bench = new Bench();
        Rig rig = bench.start(Parts.MAX7219, "module=8-digit").send("number", 12.5).send("brightness", 50);
        List<String> decoded = decode(bench, rig, () -> bench.pass(5_100),
                "spi:clk=clock:mosi=data:cs=latch:cs_polarity=active-low,max7219", "max7219");
        assertEquals(List.of("Display test: off", "Decode: 0b00000000", "Scan limit: 8", "Intensity: 7", "Digit 8: 00",
                "Digit 7: 00", "Digit 6: 00", "Digit 5: 00", "Digit 4: 00", "Digit 3: 30", "Digit 2: ED", "Digit 1: 5B",
                "Shutdown: off"), decoded);
    }

    @Test
    void ht16k33() throws Exception {
        Bench bench = new Bench();
        Rig rig = bench.start(Parts.HT16K33, "i2cAddress=0x71", "keyPollInterval=100");
        bench.pass(50);
        assertEquals("Start Address write: 71 ACK Data write: 00 ACK Data write: 06 ACK Stop "
                + "Start Address write: 71 ACK Data write: 40 ACK Stop "
                + "Start Address read: 71 ACK Data read: 00 ACK Data read: 00 ACK Data read: 00 ACK Data read: 02 ACK "
                + "Data read: 00 ACK Data read: 00 NACK Stop", decodeI2c(bench, rig, "K10KS2"));
    }

    @Test
    void tm1650() throws Exception {
        Bench bench = new Bench();
        Rig rig = bench.start(Parts.TM1650, "keyPollInterval=100");
        bench.pass(180);
        // It takes three reads to confirm the key.
        assertEquals(
                "Start Address write: 34 ACK Data write: 06 ACK Stop"
                        + " Start Address read: 27 ACK Data read: 65 NACK Stop".repeat(3),
                decodeI2c(bench, rig, "K5KS2"));
    }

    /** Shows a digit, and lets one poll find a key. */
    private String decodeI2c(Bench bench, Rig rig, String key) throws Exception {
        List<String> decoded = decode(bench, rig, () -> {
            rig.send("text", "1").chip().press(key);
            bench.pass(100);
        }, "i2c:scl=clock:sda=data", "i2c=start:stop:ack:nack:address-read:address-write:data-read:data-write");
        // The decoder also names the direction bit by itself.
        return decoded.stream().filter(line -> !Set.of("Read", "Write").contains(line))
                .collect(Collectors.joining(" "));
    }

    private List<String> decode(Bench bench, Rig rig, Runnable traffic, String decoders, String annotations)
            throws Exception {
        String sigrok = Programs.find("sigrok-cli");
        VcdTrace trace = Inspector.startTrace(rig.panel, 100_000);
        bench.settle();
        traffic.run();
        try (Writer out = Files.newBufferedWriter(folder.resolve("trace.vcd"))) {
            trace.writeTo(out);
        }
        return Programs
                .run(new ProcessBuilder(sigrok, "-I", "vcd:compress=10000", "-i", "trace.vcd", "-P", decoders, "-A",
                        annotations).directory(folder.toFile()), folder, "")
                .printed().stream().map(line -> line.substring(line.indexOf(':') + 1).strip()).toList();
    }
}
