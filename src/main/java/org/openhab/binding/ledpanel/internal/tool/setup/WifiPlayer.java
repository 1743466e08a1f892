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
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.micropython.Firmware;
import org.openhab.binding.ledpanel.internal.gpio.micropython.MicroPythonType;
import org.openhab.binding.ledpanel.internal.gpio.micropython.RawRepl;

/**
 * What a board's main.py is made of.
 *
 * @param name the board's name on the network, without {@code .local}
 * @param pins the only ones that the player will touch
 */
@NonNullByDefault
record WifiPlayer(String ssid, String password, String name, int port, String secret, List<Integer> pins) {

    private static final SecureRandom RANDOM = new SecureRandom();

    /** With a new secret, and a new name unless the board has one. */
    static WifiPlayer create(String ssid, String password, Optional<String> name, int port, List<Integer> pins) {
        return new WifiPlayer(ssid, password, name.orElseGet(() -> "ledpanel-" + randomHex(2)), port, randomHex(16),
                pins);
    }

    /** The name that an earlier setup has given the board. Nothing else of its main.py is fetched. */
    static Optional<String> nameOn(RawRepl repl) throws IOException, GpioException {
        // The file's last line has two texts in quotes after the password: the name and the secret.
        return Optional.of(repl.run("""
                try:
                 with open('main.py') as _f:
                  for _l in _f:
                   if _l.startswith('serve_wifi('):print(_l.rsplit("'",4)[1])
                except Exception:
                 pass""")).filter(name -> name.matches("[A-Za-z0-9-]{1,32}"));
    }

    /** The functions of main.py, without the call that starts them. */
    static String functions(String player) {
        return player + Firmware.source(WifiPlayer.class, "wifi.py");
    }

    String mainFile(String player) {
        return "# The LED Panel binding's player, from ./ledpanel setup. Its last line holds the network's password.\n"
                + functions(player) + "serve_wifi(%s, %d, b'%s', %s)\n".formatted(network(), port, secret, pins);
    }

    /** The arguments of the function that joins the network. */
    String network() {
        return String.join(", ", literal(ssid), literal(password), literal(name));
    }

    /** What a Thing needs to reach the board. */
    String parameters(String host) {
        return "transport=\"%s\", host=\"%s\", port=%d, secret=\"%s\"".formatted(MicroPythonType.NAME, host, port,
                secret);
    }

    /** Whatever a text holds, it stays one string. */
    private static String literal(String text) {
        return text.codePoints().mapToObj(
                c -> c >= ' ' && c <= '~' && c != '\'' && c != '\\' ? Character.toString(c) : "\\U%08x".formatted(c))
                .collect(Collectors.joining("", "'", "'"));
    }

    private static String randomHex(int bytes) {
        byte[] random = new byte[bytes];
        RANDOM.nextBytes(random);
        return HexFormat.of().formatHex(random);
    }

    /** Neither the password nor the secret. */
    @Override
    public String toString() {
        return name;
    }
}
