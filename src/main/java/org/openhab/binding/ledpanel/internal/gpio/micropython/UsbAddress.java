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
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.LongSupplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;

/** A board on a serial port. The player is loaded into its RAM, and no file is touched. */
@NonNullByDefault
record UsbAddress(String port) implements BoardAddress {

    /** Nothing can stop a watchdog. Its reset takes a Pico's port away, and leaves that of an ESP's USB bridge. */
    private static final String WATCHDOG = " If the board's main.py starts a watchdog (machine.WDT), remove that.";

    @Override
    public Link connect(SerialPorts ports, Duration patience, LongSupplier clock) throws GpioException {
        TextStream text = new TextStream(ports.open(port), clock);
        try {
            RawRepl repl = new RawRepl(text, port, patience);
            String fingerprint = Firmware.fingerprint();
            // A player that is still there is started again: a reset would stop the clock of an SM16136 that is lit.
            if (!fingerprint.equals(repl.run("print(globals().get('LEDPANEL'))"))) {
                repl.softReset();
                for (String part : repl.firmware().playerInParts()) {
                    repl.store(part.getBytes(StandardCharsets.UTF_8));
                    repl.run("exec(%s)\ndel %1$s".formatted(RawRepl.STORED));
                }
                repl.run("LEDPANEL = '" + fingerprint + "'");
            }
            repl.start("serve_usb()");
            return new Link(this, text, Link.CURRENT_VERSION, new byte[0], patience);
        } catch (IOException e) {
            text.close();
            throw lost();
        } catch (GpioException | RuntimeException e) {
            text.close();
            throw e;
        }
    }

    @Override
    public GpioException lost() {
        return new NoAnswerException(
                "The board on " + port + " is gone. Check its USB cable and its power." + WATCHDOG);
    }

    @Override
    public GpioException silent() {
        return new NoAnswerException("The board on " + port + " has stopped answering. Check its USB cable, close any "
                + "other program that uses the port, or unplug the board and plug it in again.");
    }

    @Override
    public GpioException unexpected(String line) {
        return new NoAnswerException("The board on " + port + " was reset, or its data was disturbed. If that happens "
                + "again, check its power and its USB cable, and close any other program that uses the port."
                + WATCHDOG);
    }

    /**
     * An ESP keeps 259, and drops the rest: its serial port has no flow control, and nor has its own USB before
     * MicroPython 1.24. This leaves room for a request that has no answer.
     */
    @Override
    public int bufferedCharacters() {
        return 230;
    }

    /** Ends the player, and leaves the prompt that people expect. */
    @Override
    public String farewell() {
        return "\n" + RawRepl.INTERRUPT + RawRepl.NORMAL_PROMPT;
    }

    @Override
    public String toString() {
        return port;
    }
}
