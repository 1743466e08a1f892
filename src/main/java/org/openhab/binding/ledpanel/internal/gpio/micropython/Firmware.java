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
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What a board can run, and the player's source to fit.
 *
 * @param compiles whether its MicroPython can compile a function to machine code
 * @param hasMdns whether the board, once it is on Wi-Fi, answers to its name with {@code .local}
 */
@NonNullByDefault
public record Firmware(BoardModel model, boolean compiles, boolean hasMdns) {

    private static final String DECORATOR = "@micropython.viper\n";
    /** Comments, empty lines, and the imports by which a later file names what an earlier one has defined. */
    private static final Pattern NEEDLESS = Pattern.compile("(?m)^( *#.*|from player import .*)?\n");

    /** Tells one version of the player's files from another. */
    static String fingerprint() {
        String all = source(Firmware.class, "player.py") + source(Firmware.class, "registers.py");
        return HexFormat.of().formatHex(Link.sha256(all.getBytes(StandardCharsets.UTF_8)), 0, 8);
    }

    /** The player for a board that is not at hand. It takes a firmware that compiles, as nearly all do. */
    public static String usualPlayer() {
        return source(Firmware.class, "player.py");
    }

    /** The fastest player for this board. */
    public String player() {
        if (!compiles) {
            return usualPlayer().replace(DECORATOR, "");
        }
        return usualPlayer() + (model.hasKnownRegisters() ? source(Firmware.class, "registers.py") : "");
    }

    /** The same in parts, which a board compiles one by one. An ESP8266 lacks the memory to compile it whole. */
    List<String> playerInParts() {
        String player = player();
        // A constant is known only in the source that defines it.
        String constants = player.lines().filter(line -> line.contains(" = const("))
                .collect(Collectors.joining("\n", "", "\n"));
        return Stream.of(player.split("(?m)^(?=class )"))
                .map(part -> part.contains(constants) ? part : constants + part).toList();
    }

    /** A Python file that lies beside a class, without what only costs a board time and memory. */
    public static String source(Class<?> neighbour, String name) {
        try (InputStream in = Objects.requireNonNull(neighbour.getResourceAsStream(name))) {
            String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
            return NEEDLESS.matcher(text).replaceAll("").replace("    ", " ");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
