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
package org.openhab.binding.ledpanel.internal.tool.setup;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.micropython.Firmware;
import org.openhab.binding.ledpanel.internal.gpio.micropython.MicroPythonType;
import org.openhab.binding.ledpanel.internal.gpio.micropython.RawRepl;
import org.openhab.binding.ledpanel.internal.gpio.network.Host;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;
import org.openhab.binding.ledpanel.internal.tool.Arguments;
import org.openhab.binding.ledpanel.internal.tool.PanelSpec;
import org.openhab.binding.ledpanel.internal.tool.Terminal;

/** The {@code setup} command: writes the main.py with which a MicroPython board serves panels over Wi-Fi. */
@NonNullByDefault
public final class Setup {

    private static final String PRINT = "--print";
    private static final String NO_MDNS = "Before MicroPython 1.25, a Pico W does not answer to its name.";
    private static final Parameter SSID = Parameter.text("ssid");
    private static final Parameter PINS = Parameter.text("pins");
    private static final int HIGHEST_PIN = 63;
    private static final int LONGEST_SSID_BYTES = 32;
    private static final int LONGEST_PASSWORD_BYTES = 64;
    private static final Duration PATIENCE = Duration.ofSeconds(10);
    /** The player gives up after 20 s. */
    private static final Duration TIME_TO_JOIN = Duration.ofSeconds(40);
    /** An ESP32 takes 5 s to write the file. Giving up early could leave it with a secret that nobody knows. */
    private static final Duration WRITE_TIMEOUT = Duration.ofMinutes(2);
    /** What the player prints after an attempt to join: its address, or why it has none. */
    private static final Pattern JOIN_RESULT = Pattern.compile("ledpanel: (?:(\\d+(?:\\.\\d+){3})|not joined\\. (.*))");

    private final Terminal terminal;
    private final Questions questions;
    private final ParameterValues values;
    private final String ssid;
    private final List<Integer> pins;
    private final int port;

    private Setup(Map<String, String> parameters, Terminal terminal) {
        this.terminal = terminal;
        questions = new Questions(terminal);
        values = new ParameterValues(List.of(MicroPythonType.SERIAL_PORT, SSID, PINS, Host.PORT), parameters);
        if (!values.unknown().isEmpty()) {
            throw new InvalidInputException(values.unknown().get(0));
        }
        ssid = values.require(SSID, "HomeNet", Function.identity());
        if (ssid.getBytes(StandardCharsets.UTF_8).length > LONGEST_SSID_BYTES) {
            throw values.refusal(SSID, "a network's name has at most " + LONGEST_SSID_BYTES + " bytes");
        }
        pins = values.require(PINS, "2,3,4", text -> Typed.wholes(text, 0, HIGHEST_PIN)).stream().distinct().toList();
        if (pins.isEmpty()) {
            throw values.refusal(PINS, "give GPIO numbers, like 2,3,4");
        }
        port = values.whole(Host.PORT);
    }

    public static void run(List<String> rest, Terminal terminal, SerialPorts ports)
            throws GpioException, IOException, InterruptedException {
        run(rest, terminal, ports, System::nanoTime);
    }

    /** @param clock the nanoseconds by which the waits for the board are timed */
    static void run(List<String> rest, Terminal terminal, SerialPorts ports, LongSupplier clock)
            throws GpioException, IOException, InterruptedException {
        Setup setup = new Setup(PanelSpec.assignments(
                Arguments.parse(rest.stream().filter(word -> !PRINT.equals(word)).toList()).words()), terminal);
        if (rest.contains(PRINT) && !setup.values.has(MicroPythonType.SERIAL_PORT)) {
            setup.print(Firmware.usualPlayer(), Optional.empty());
            return;
        }
        String serialPort = MicroPythonType.serialPort(setup.values);
        try (ByteStream stream = ports.open(serialPort)) {
            RawRepl repl = new RawRepl(stream, serialPort, PATIENCE, clock);
            try {
                repl.softReset();
                Firmware firmware = setup.suitableFirmware(repl);
                if (rest.contains(PRINT)) {
                    setup.print(firmware.player(), WifiPlayer.nameOn(repl));
                } else {
                    setup.install(repl, firmware);
                }
            } finally {
                // Whether it is the new main.py or still the old one, the board runs it again.
                repl.hardReset();
            }
        }
    }

    private Firmware suitableFirmware(RawRepl repl) throws IOException, GpioException {
        Firmware firmware = repl.firmware();
        if (repl.run("try:\n from network import WLAN\n print(1)\nexcept ImportError:\n pass").isEmpty()) {
            throw new GpioException(Typed.quote(firmware.model().name()) + " has no Wi-Fi, or a firmware without it. "
                    + "By USB it needs no setup: give the Thing its serialPort.");
        }
        if (!firmware.model().hasRoomForTheServer()) {
            throw new GpioException(Typed.quote(firmware.model().name()) + " has too little memory for Wi-Fi. "
                    + "By USB it needs no setup: give the Thing its serialPort.");
        }
        for (int pin : pins) {
            firmware.model().objection(pin).ifPresent(objection -> {
                throw values.refusal(PINS,
                        "GPIO" + pin + " " + objection + "; choose from " + firmware.model().freePins());
            });
        }
        return firmware;
    }

    private void print(String player, Optional<String> name) throws IOException, InterruptedException {
        WifiPlayer wifi = askForPassword(name);
        terminal.out().print(wifi.mainFile(player));
        terminal.tell("Copy this onto the board as main.py, switch the board off and on, and give each Thing on it: "
                + wifi.parameters(wifi.name() + ".local"));
        terminal.tell(NO_MDNS + " Use its IP address then, which your router lists.");
    }

    private void install(RawRepl repl, Firmware firmware) throws IOException, GpioException, InterruptedException {
        // Any answer but a clear no counts as a file, since this one has no checksum.
        if (!"False".equals(repl.run("import os\nprint('main.py' in os.listdir())"))
                && !questions.agrees("The board has a main.py. Replace it?")) {
            throw new InvalidInputException("main.py was kept, and nothing was changed");
        }
        WifiPlayer wifi = askForPassword(WifiPlayer.nameOn(repl));
        Optional<String> address = tryNetwork(repl, firmware.player(), wifi);
        repl.store(wifi.mainFile(firmware.player()).getBytes(StandardCharsets.UTF_8));
        // By way of another file, so that a cut leaves the old one whole.
        repl.run("import os\nwith open('main.new', 'wb') as _f:\n _f.write(" + RawRepl.STORED
                + ")\nos.rename('main.new', 'main.py')", WRITE_TIMEOUT);
        String host = firmware.hasMdns() ? wifi.name() + ".local" : address.orElse("the board's IP address");
        terminal.print("The board is ready. Give each Thing on it:\n\n    " + wifi.parameters(host));
        if (firmware.hasMdns()) {
            address.ifPresent(found -> terminal.print("\nIf openHAB cannot find that name, use host=\"" + found
                    + "\", and let your router keep that address."));
        } else {
            terminal.print("\n" + NO_MDNS + " Let your router keep the address of " + wifi.name() + ".");
        }
    }

    /**
     * Returns the address that the board gets, or empty if the user goes on without one. It also proves that the board
     * can run the file.
     */
    private Optional<String> tryNetwork(RawRepl repl, String player, WifiPlayer wifi)
            throws IOException, GpioException {
        terminal.tell("Trying the network.");
        repl.store((WifiPlayer.functions(player) + "join(" + wifi.network() + ")\n").getBytes(StandardCharsets.UTF_8));
        // An ESP's radio driver may print lines of its own.
        Optional<MatchResult> result = JOIN_RESULT.matcher(repl.run("exec(" + RawRepl.STORED + ")", TIME_TO_JOIN))
                .results().findFirst();
        Optional<String> address = result.map(found -> found.group(1));
        if (address.isEmpty() && !questions.agrees("The board cannot join " + Typed.quote(ssid) + " from here. "
                + result.map(found -> Typed.oneLine(found.group(2)) + " ").orElse("") + "Go on all the same?")) {
            throw new InvalidInputException("the board has not joined the network, and nothing was changed");
        }
        return address;
    }

    private WifiPlayer askForPassword(Optional<String> name) throws IOException, InterruptedException {
        String password = questions.askHidden("Password of " + Typed.quote(ssid) + ": ");
        if (password.getBytes(StandardCharsets.UTF_8).length > LONGEST_PASSWORD_BYTES) {
            throw new InvalidInputException(
                    "a board takes a password of at most " + LONGEST_PASSWORD_BYTES + " bytes; nothing was changed");
        }
        return WifiPlayer.create(ssid, password, name, port, pins);
    }
}
