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

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.ChipNeeds;
import org.openhab.binding.ledpanel.internal.gpio.GpioTransport;
import org.openhab.binding.ledpanel.internal.gpio.Remote;
import org.openhab.binding.ledpanel.internal.gpio.TransportType;
import org.openhab.binding.ledpanel.internal.gpio.network.Host;
import org.openhab.binding.ledpanel.internal.gpio.pin.Pin;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** The parameters of the transport micropython, and the wirings that it refuses. */
@NonNullByDefault
public final class MicroPythonType implements TransportType {

    public static final String NAME = "micropython";
    public static final Parameter SERIAL_PORT = Parameter.text("serialPort");

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public GpioTransport create(SerialPorts ports) {
        return new MicroPythonTransport(ports);
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SERIAL_PORT, Host.HOST, Host.PORT, Host.SECRET);
    }

    @Override
    public Optional<Parameter> address() {
        return Optional.of(SERIAL_PORT);
    }

    @Override
    public Optional<Remote> parse(ParameterValues values, ChipNeeds needs) {
        BoardAddress address = values.has(Host.HOST) ? onWifi(values) : new UsbAddress(serialPort(values));
        if (needs.i2cBus()) {
            throw values.refusal(Parameter.text("i2cBus"),
                    "a microcontroller speaks I2C on any two pins; give clockPin for SCL and dataPin for SDA instead");
        }
        if (needs.pins().contains(Pin.KEY_INTERRUPT)) {
            throw values.refusal(Parameter.text(Pin.KEY_INTERRUPT.parameter()),
                    "the board polls the keys itself; remove this parameter, and leave KEYINT unused");
        }
        if (needs.pwm().filter(pwm -> pwm.channel().isEmpty()).isPresent()) {
            throw values.missing(Parameter.text("pwmChannel"),
                    "set it to the GPIO number of the board's pin that is wired to GCLK, or set gclk=\"external\"");
        }
        return Optional.of(address);
    }

    private static BoardAddress onWifi(ParameterValues values) {
        if (values.has(SERIAL_PORT)) {
            throw values.refusal(Host.HOST, "give either host or serialPort");
        }
        if (!values.has(Host.SECRET)) {
            throw values.missing(Host.SECRET, "enter the one that ./ledpanel setup printed");
        }
        return new WifiAddress(Host.parse(values), values.text(Host.SECRET).strip());
    }

    public static String serialPort(ParameterValues values) {
        return values.require(SERIAL_PORT, "/dev/ttyACM0", text -> {
            // This is the scheme by which openHAB names its local ports.
            String port = text.strip().replaceFirst("^rxtx:(//)?", "");
            if (port.contains("://")) {
                // openHAB's port for rfc2217:// has no time-out for reading, so a silent board would go unnoticed.
                throw new InvalidInputException("a serial port on the network cannot be used; "
                        + "plug the board into this computer, or set it up for Wi-Fi");
            }
            if (!port.matches("[\\w/.:+@,=-]{1,200}")) {
                throw new InvalidInputException("give the name of a port, like /dev/ttyACM0 or COM3");
            }
            return port;
        });
    }
}
