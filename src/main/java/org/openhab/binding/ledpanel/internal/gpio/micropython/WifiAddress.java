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

import java.io.EOFException;
import java.io.IOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.charset.StandardCharsets;
import java.security.SecureRandom;
import java.time.Duration;
import java.util.HexFormat;
import java.util.function.LongSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.network.Host;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.slf4j.LoggerFactory;

/** A board on Wi-Fi, whose main.py holds the player. The file wifi.py describes the login. */
@NonNullByDefault
record WifiAddress(Host host, String secret) implements BoardAddress {

    private static final Pattern GREETING = Pattern.compile("ledpanel (\\d{1,6}) (\\p{XDigit}{32})");
    private static final SecureRandom RANDOM = new SecureRandom();

    @Override
    public Link connect(SerialPorts ports, Duration patience, LongSupplier clock) throws GpioException {
        Socket socket = new Socket();
        TextStream text = new TextStream(new SocketStream(socket), clock);
        try {
            socket.connect(host.resolve(patience), (int) patience.toMillis());
            socket.setTcpNoDelay(true);
            socket.setSoTimeout(ByteStream.READ_MILLIS);
            return logIn(text, patience);
        } catch (IOException e) {
            text.close();
            throw new NoAnswerException("Cannot reach the board at " + host
                    + ". Check its power and its Wi-Fi, and that ./ledpanel setup has prepared it.");
        } catch (GpioException e) {
            text.close();
            throw e;
        }
    }

    private Link logIn(TextStream text, Duration patience) throws IOException, GpioException {
        Matcher greeting = GREETING.matcher(text.readUntil("\n", patience).orElse(""));
        if (!greeting.matches()) {
            throw new NoAnswerException(host + " does not answer as the player does. Check host and port, or "
                    + "restart the board. For rgpiod, set transport=\"auto\".");
        }
        int version = Integer.parseInt(greeting.group(1));
        if (version < Link.FIRST_VERSION || version > Link.CURRENT_VERSION) {
            throw new NoAnswerException("The player on " + host + " is of another version than the binding. "
                    + "Run ./ledpanel setup for this board again, with the binding's own tool.");
        }
        byte[] random = new byte[16];
        RANDOM.nextBytes(random);
        String challenge = HexFormat.of().formatHex(random);
        text.write(challenge + "\n");
        byte[] key = Link.sha256((secret + greeting.group(2) + challenge).getBytes(StandardCharsets.UTF_8));
        return new Link(this, text, version, key, patience);
    }

    @Override
    public GpioException lost() {
        return silent();
    }

    @Override
    public GpioException silent() {
        return new NoAnswerException("The board at " + host + " has stopped answering. Check its power and its Wi-Fi.");
    }

    @Override
    public GpioException unexpected(String line) {
        return switch (line) {
            case "denied" -> new GpioSettingException("secret", "", "the board at " + host
                    + " has another. Enter the one that ./ledpanel setup printed, or run that again.");
            case "replaced" -> new NoAnswerException("Another client has logged in to the board at " + host
                    + ". Stop ./ledpanel or the other openHAB, and give all Things on this board the same host.");
            default -> new NoAnswerException(
                    "The data to or from the board at " + host + " was changed on its way. Check the network.");
        };
    }

    @Override
    public String toString() {
        return host.toString();
    }

    private record SocketStream(Socket socket) implements ByteStream {

        @Override
        public int read(byte[] buffer) throws IOException {
            try {
                int count = socket.getInputStream().read(buffer);
                if (count < 0) {
                    throw new EOFException();
                }
                return count;
            } catch (SocketTimeoutException e) {
                return 0;
            }
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            socket.getOutputStream().write(bytes);
        }

        @Override
        public void close() {
            try {
                socket.close();
            } catch (IOException e) {
                LoggerFactory.getLogger(SocketStream.class).debug("Cannot close {}: {}", socket, e.toString());
            }
        }
    }
}
