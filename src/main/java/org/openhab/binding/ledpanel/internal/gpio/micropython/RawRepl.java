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
package org.openhab.binding.ledpanel.internal.gpio.micropython;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.function.LongSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** MicroPython's prompt for programs, which runs the source that it is sent. */
@NonNullByDefault
public final class RawRepl {

    /** The variable in which {@link #store} leaves its bytes. */
    public static final String STORED = "_stored";

    static final String INTERRUPT = "\3";
    static final String NORMAL_PROMPT = "\2";

    private static final String RAW_PROMPT = "\1";
    private static final String END = "\4";
    private static final String BANNER = "raw REPL; CTRL-B to exit\r\n";
    /** With its wrapping, this fits the 256 bytes that an ESP takes in before it drops some. */
    private static final int CHUNK_BYTES = 150;
    private static final int OLDEST_MINOR_VERSION = 21;
    /** Before this, a Pico W has no working mDNS. */
    private static final int FIRST_MINOR_VERSION_WITH_MDNS = 25;
    /** An ESP restarts when its port is opened, and is deaf until it has booted. */
    private static final int KNOCKS = 12;

    private final TextStream text;
    private final String port;
    private final Duration patience;

    /**
     * Interrupts whatever the board runs.
     *
     * @param clock the nanoseconds by which the waits for the board are timed
     */
    public RawRepl(ByteStream stream, String port, Duration patience, LongSupplier clock)
            throws IOException, GpioException {
        this(new TextStream(stream, clock), port, patience);
    }

    RawRepl(TextStream text, String port, Duration patience) throws IOException, GpioException {
        this.text = text;
        this.port = port;
        this.patience = patience;
        enter();
    }

    private void enter() throws IOException, GpioException {
        for (int knock = 0; knock < KNOCKS; knock++) {
            // The line end frees a player that waits for the rest of a line.
            text.write("\n" + INTERRUPT + INTERRUPT + RAW_PROMPT);
            if (text.readUntil(BANNER, patience.dividedBy(KNOCKS)).isPresent()) {
                // Earlier knocks may still be answered, so all is skipped up to a mark that cannot be an old one.
                String mark = Long.toString(System.nanoTime());
                text.write(INTERRUPT + "print('" + mark + "')" + END);
                await(mark, patience);
                return;
            }
        }
        throw new NoAnswerException("No MicroPython answers on " + port + ". Flash MicroPython onto the board, close "
                + "any other program that uses the port, or unplug the board and plug it in again.");
    }

    /** Frees the memory and stops the timers of what ran before. From the raw prompt this does not start main.py. */
    public void softReset() throws IOException, GpioException {
        text.write(END);
        // If the prompt does not come back, boot.py is still running, and is interrupted next.
        text.readUntil(BANNER, patience);
        enter();
    }

    /** Lets the board start as it does when it is switched on. After a soft reset it would keep its old mDNS name. */
    public void hardReset() throws IOException {
        // The pause lets the answer out before a Pico's port vanishes.
        text.write(INTERRUPT + "import machine, time\ntime.sleep_ms(500)\nmachine.reset()" + END);
        // Closing the port at once could cut these characters off.
        text.readUntil("OK", patience);
    }

    /** Asks the board what it is, and refuses one that the player cannot run on. */
    public Firmware firmware() throws IOException, GpioException {
        String[] facts = run("import sys\nprint(sys.implementation.name, *sys.implementation.version[:2])").split(" ");
        if (facts.length != 3 || !"micropython".equals(facts[0]) || !facts[2].matches("\\d{1,4}")
                || isOlderThan(OLDEST_MINOR_VERSION, facts)) {
            throw new NoAnswerException("The board on " + port + " runs "
                    + Typed.quote(String.join(" ", facts).replaceFirst(" (\\d+)$", ".$1")) + ". Flash MicroPython 1."
                    + OLDEST_MINOR_VERSION + " or later onto it.");
        }
        BoardModel model = BoardModel.of(run("import os\nprint(os.uname().machine)"));
        boolean compiles = model.hasRoomForMachineCode()
                && !run("try:\n exec('@micropython.viper\\ndef _f():pass')\n print(1)\nexcept Exception:\n pass")
                        .isEmpty();
        return new Firmware(model, compiles, !(model.isPico() && isOlderThan(FIRST_MINOR_VERSION_WITH_MDNS, facts)));
    }

    /** @param facts the name of the firmware, and the first two numbers of its version */
    private static boolean isOlderThan(int minorVersion, String[] facts) {
        return "1".equals(facts[1]) && Integer.parseInt(facts[2]) < minorVersion;
    }

    /** Puts bytes into the variable {@link #STORED}, and makes sure that they have arrived unchanged. */
    public void store(byte[] bytes) throws IOException, GpioException {
        run("import binascii, hashlib\n" + STORED + " = bytearray()");
        for (int from = 0; from < bytes.length; from += CHUNK_BYTES) {
            byte[] chunk = Arrays.copyOfRange(bytes, from, Math.min(bytes.length, from + CHUNK_BYTES));
            run(STORED + ".extend(binascii.a2b_base64(b'" + Base64.getEncoder().encodeToString(chunk) + "'))");
        }
        if (!HexFormat.of().formatHex(Link.sha256(bytes))
                .equals(run("print(binascii.hexlify(hashlib.sha256(" + STORED + ").digest()).decode())"))) {
            throw disturbed();
        }
    }

    /** Runs source of up to 250 characters, and returns what it prints. */
    public String run(String source) throws IOException, GpioException {
        return run(source, patience);
    }

    /** The same for source that takes a while. */
    public String run(String source, Duration longest) throws IOException, GpioException {
        start(source);
        String output = await(END, longest);
        String error = await(END, patience).strip();
        if (!error.isEmpty()) {
            throw new NoAnswerException("MicroPython on " + port + " reports "
                    + Typed.quote(error.substring(error.lastIndexOf('\n') + 1)) + ". Check the cable. If it stays so, "
                    + "flash the newest MicroPython, or take a board with more memory.");
        }
        return output.strip();
    }

    /** Starts source, and does not wait for its end. */
    void start(String source) throws IOException, GpioException {
        text.write(source + END);
        await(">OK", patience);
    }

    private String await(String end, Duration longest) throws IOException, GpioException {
        return text.readUntil(end, longest).orElseThrow(this::disturbed);
    }

    private GpioException disturbed() {
        return new NoAnswerException("The talk with MicroPython on " + port + " was disturbed. Check the cable, and "
                + "close any other program that uses the port.");
    }
}
