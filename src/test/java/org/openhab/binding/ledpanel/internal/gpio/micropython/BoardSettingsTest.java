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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.claim.Route;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;

/** The parameters of a board, and the pins of each model. */
@NonNullByDefault
class BoardSettingsTest {

    private static Route route(ChipType chip, String parameters) {
        return SettingsParser.parse("hall", chip, Bench.parameters(parameters.split(" ")), List.of()).wiring().route();
    }

    @Test
    void withASerialPortAutoMeansMicroPythonUnlessThePanelIsSimulated() {
        assertEquals(Optional.of(new UsbAddress("COM3")),
                route(Parts.AIP33624, "serialPort=COM3 clockPin=1 dataPin=2").remote());
        assertEquals(Optional.of(new UsbAddress("/dev/ttyUSB0")),
                route(Parts.AIP33624, "serialPort=rxtx:///dev/ttyUSB0 clockPin=1 dataPin=2").remote());
        assertEquals(Optional.empty(), route(Parts.AIP33624, "serialPort=COM3 transport=simulator").remote());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', value = {
            "TM1637 | transport=micropython clockPin=1 dataPin=2 | 'serialPort' is missing",
            "TM1637 | serialPort=COM3 transport=linux clockPin=1 dataPin=2 | remove the serialPort",
            "TM1637 | serialPort=COM3 host=hall clockPin=1 dataPin=2 | give either host or serialPort",
            "TM1637 | serialPort=COM3 host=hall transport=micropython "
                    + "clockPin=1 dataPin=2 | give either host or serialPort",
            "TM1637 | host=hall transport=micropython clockPin=1 dataPin=2 | 'secret' is missing",
            "TM1637 | host=hall secret=s clockPin=1 dataPin=2 | set transport=\"micropython\"",
            "TM1637 | serialPort=<b> clockPin=1 dataPin=2 | like /dev/ttyACM0 or COM3",
            "TM1637 | serialPort=rfc2217://hall:3001 clockPin=1 dataPin=2 | a serial port on the network cannot",
            "HT16K33 | serialPort=COM3 i2cBus=1 | give clockPin for SCL",
            "AIP1948 | serialPort=COM3 clockPin=1 dataPin=2 strobePin=3 keyInterruptPin=4 | the board polls the keys",
            "SM16136 | serialPort=COM3 clockPin=1 dataPin=2 latchPin=3 | 'pwmChannel' is missing" })
    void whatCannotWorkIsRefusedWithTheReason(ChipType chip, String parameters, String reason) {
        String message = String
                .valueOf(assertThrows(InvalidInputException.class, () -> route(chip, parameters)).getMessage());
        assertTrue(message.contains(reason), message);
    }

    /** The names are those of MicroPython's board files, and the pins those that the makers' pinouts leave free. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { "Raspberry Pi Pico with RP2040 | 0-22 26-28 | 25 | inside the board",
            "Raspberry Pi Pico W with RP2040 | 0-22 26-28 | 23 | radio",
            "Raspberry Pi Pico 2 W with RP2350 | 0-22 26-28 | 29 | radio",
            "Raspberry Pi Pico2 with RP2350-RISCV | 0-22 26-28 | 30 | does not exist",
            "Generic ESP32 module with ESP32 | 0 2 4 5 13-19 21-23 25-27 32 33 | 1 | serial connection",
            "Generic ESP32 module with SPIRAM with ESP32 | 0 2 4 5 13-15 18 19 21-23 25-27 32 33 | 12 | voltage",
            "Generic ESP32S2 module with ESP32S2 | 0-18 21 33-42 | 46 | only an input",
            "Generic ESP32S3 module with Octal-SPIRAM with ESP32-S3 | 0-18 21 38-42 46-48 | 35 | flash",
            "ESP32C3 module with ESP32-C3 | 0-10 | 18 | USB",
            "ESP32C6 module with ESP32C6 | 0-11 14 15 18-23 | 24 | flash",
            "LOLIN_C3_MINI with ESP32-C3FH4 | 0-10 | 12 | flash",
            "TinyPICO with ESP32-PICO-D4 | 0 2 4 5 13-15 18 19 21-23 25-27 32 33 | 16 | flash",
            "Generic ESP32 module with ESP32-UNICORE | 0 2 4 5 13-19 21-23 25-27 32 33 | 6 | flash",
            "Generic ESP32 module with ESP32-D2WD | 0 2 4 5 13-15 18 19 21-23 25-27 32 33 | 17 | flash",
            "ESP module with ESP8266 | 0 2 4 5 12-14 | 15 | must be low" })
    void eachModelKeepsItsOwnPins(String machine, String free, int pin, String reason) throws GpioException {
        BoardModel model = BoardModel.of(machine);
        assertEquals(Typed.wholes(free, 0, 63), model.freePins());
        assertTrue(model.objection(pin).orElseThrow().contains(reason));
    }

    @Test
    void aBoardWhosePinsAreUnknownIsRefused() {
        assertThrows(GpioSettingException.class, () -> BoardModel.of("PYBv1.1 with STM32F405RG"));
    }
}
