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
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar alone in another folder, with sigrok's decoders as the judge of its traces. */
@NonNullByDefault
class ToolJarIT {
    private static final String STROBE_BUS = "spi:clk=clock:mosi=data:cs=strobe:cpol=1:cpha=1:bitorder=lsb-first";

    @TempDir
    @NonNullByDefault({})
    Path folder;

    @Test
    void takesUtf8ArgumentsInTheCLocale() throws Exception {
        Run run = run("play aip1624 number.unit=°C number.decimals=1 number.suffix=°", "number 70.7 °F");
        assertEquals(List.of(" _       _   _", " _|   | |_  |_|", "|_    |. _|"), run.printed());
    }

    @Test
    void aTransportFaultIsOneLineAndStatusOne() throws Exception {
        try (Stream<Path> devices = Files.list(Path.of("/dev"))) {
            assumeTrue(devices.noneMatch(device -> device.toString().contains("gpiochip")),
                    "this host has GPIO lines, which a test must not drive");
        }
        Run run = run("play tm1640 clockPin=1 dataPin=2", "text 1");
        assertEquals(1, run.err().size(), run::toString);
        assertEquals(1, run.status(), run::toString);
    }

    @Test
    void aLongTraceEndsEarlyInsteadOfFillingASmallHeap() throws Exception {
        ProcessBuilder tool = Programs.tool(folder, "play aip1948 --vcd long.vcd");
        tool.environment().put("JAVA_TOOL_OPTIONS", "-Xmx64m");
        Run run = Programs.run(tool, folder, "text 1\nwait 600000");
        assertEquals(0, run.status(), run::toString);
        assertTrue(run.err().toString().contains("The trace ends early"), run::toString);
        assertTrue(Files.size(folder.resolve("long.vcd")) > 0);
    }

    @Test
    void aip1624GetsModeMemoryAndDisplayControl() throws Exception {
        List<String> transfers = decode("aip1624 startupText=12.5°", "brightness 1", STROBE_BUS, "mosi-transfer");
        int ram = transfers.indexOf("C0 06 00 DB 00 6D 00 63 00 00 00 00 00 00 00");
        assertTrue(ram >= 2, transfers::toString);
        assertEquals(List.of("00", "40"), transfers.subList(ram - 2, ram));
        assertEquals(List.of("8F", "88"), transfers.subList(ram + 1, transfers.size()));
    }

    @Test
    void aip1948AnswersAKeyRead() throws Exception {
        List<String> transfers = decode("aip1948", "text 0\npress K2KS5", STROBE_BUS, "mosi-transfer");
        assertTrue(transfers.containsAll(List.of("C0 3F", "42 00 00 00 00", "42 00 02 00 00")), transfers::toString);
    }

    /** The I²C decoder wants an acknowledgement, so this takes the bit at each rising clock. */
    @Test
    void aip33624GetsAddressAndLevel() throws Exception {
        String bits = decode("aip33624 digits=0", "leds G2S3=165", "spi:clk=clock:mosi=data:wordsize=1", "mosi-data")
                .stream().map(bit -> bit.substring(1)).collect(Collectors.joining());
        // G2S3 is at 8 * 2 + 1 = 0x11. The stop takes one more rising clock, with the data low.
        assertTrue(bits.endsWith("11010001" + "10100101" + "0"), bits);
    }

    @Test
    void sm16136GetsBitPlanes() throws Exception {
        List<Integer> words = decode("sm16136", "leds OUT0=32769 OUT15=49152", "spi:clk=clock:mosi=data:wordsize=16",
                "mosi-data").stream().map(word -> Integer.parseInt(word, 16)).toList();
        assertTrue(words.contains(0x02B0), "the status word with gain 1");
        assertEquals(List.of(0x8001, 0x8000, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1),
                words.subList(words.size() - 16, words.size()));
    }

    private Run run(String arguments, String script) throws IOException, InterruptedException {
        return Programs.run(Programs.tool(folder, arguments), folder, script);
    }

    private List<String> decode(String panel, String script, String decoder, String annotation) throws Exception {
        String sigrok = Programs.find("sigrok-cli");
        run("play " + panel + " --vcd trace.vcd", script).printed();
        return Programs
                .run(new ProcessBuilder(sigrok, "-I", "vcd:compress=10000", "-i", "trace.vcd", "-P", decoder, "-A",
                        "spi=" + annotation).directory(folder.toFile()), folder, "")
                .printed().stream().map(line -> line.substring(line.indexOf(':') + 1).strip()).toList();
    }
}
