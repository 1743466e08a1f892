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

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** The pins of a board, and those of them that it needs for itself. */
@NonNullByDefault
public final class BoardModel {

    private static final String FLASH = "serves the board's flash memory";
    private static final String FLASH_VOLTAGE = "sets the voltage of the board's flash memory at boot";
    private static final String REPL = "carries the board's USB or serial connection";
    private static final String MISSING = "does not exist";
    private static final String INPUT_ONLY = "is only an input";

    private final String name;
    private final String chip;
    private final Map<Integer, String> reserved = new HashMap<>();
    private final Set<Integer> readAtBoot = new HashSet<>();
    private int highestPin;

    private BoardModel(String name) {
        this.name = name;
        // A board's firmware may name the very part, like ESP32-C3FH4.
        chip = name.replaceFirst(".* with ", "").replace("-", "")
                .replaceFirst("^(RP2040|RP2350|ESP32(?=PICO|D2WD|UNICORE)|ESP32[A-Z]\\d).*", "$1");
    }

    /** Takes the name as {@code os.uname()} gives it, like {@code Raspberry Pi Pico W with RP2040}. */
    public static BoardModel of(String machine) throws GpioSettingException {
        BoardModel model = new BoardModel(Typed.oneLine(machine));
        switch (model.chip) {
            case "RP2040", "RP2350" -> model.upTo(29).reserve(
                    machine.matches(".*Pico ?2? W .*") ? "serves the board's radio" : "is used inside the board",
                    "23-25 29");
            case "ESP32" -> model.upTo(39).reserve(MISSING, "20 24 28-31").reserve(REPL, "1 3")
                    .reserve(FLASH, machine.matches(".*(SPIRAM|PICO|D2WD).*") ? "6-11 16 17" : "6-11")
                    .reserve(FLASH_VOLTAGE, "12").reserve(INPUT_ONLY, "34-39").readsAtBoot("0 2 15");
            case "ESP32S2" -> model.upTo(46).reserve(MISSING, "22-25").reserve(REPL, "19 20 43 44")
                    .reserve(FLASH, "26-32").reserve(FLASH_VOLTAGE, "45").reserve(INPUT_ONLY, "46").readsAtBoot("0");
            case "ESP32S3" -> model.upTo(48).reserve(MISSING, "22-25").reserve(REPL, "19 20 43 44")
                    .reserve(FLASH, machine.contains("Octal") ? "26-37" : "26-32").reserve(FLASH_VOLTAGE, "45")
                    .readsAtBoot("0 3 46");
            case "ESP32C3" -> model.upTo(21).reserve(REPL, "18-21").reserve(FLASH, "11-17").readsAtBoot("2 8 9");
            case "ESP32C6" -> model.upTo(30).reserve(REPL, "12 13 16 17").reserve(FLASH, "24-30").readsAtBoot("8 9 15");
            case "ESP8266" -> model.upTo(16).reserve(REPL, "1 3").reserve(FLASH, "6-11")
                    .reserve("must be low when the board boots", "15").reserve("has no pull-up", "16")
                    .readsAtBoot("0 2");
            default -> throw new GpioSettingException(
                    "The binding does not know which pins are safe on " + Typed.quote(machine)
                            + ". Take a board with an RP2040, RP2350, ESP8266, ESP32, or an ESP32-S2, S3, C3 or C6.");
        }
        return model;
    }

    public String name() {
        return name;
    }

    /** Why a panel cannot have a pin, in words that follow its name. */
    public Optional<String> objection(int pin) {
        return pin > highestPin ? Optional.of(MISSING) : Optional.ofNullable(reserved.get(pin));
    }

    /** The pins that a panel can have. */
    public List<Integer> freePins() {
        return IntStream.rangeClosed(0, highestPin).filter(pin -> objection(pin).isEmpty()).boxed().toList();
    }

    /** Whether a pull-up or pull-down on this pin can keep the board from booting. */
    boolean isReadAtBoot(int pin) {
        return readAtBoot.contains(pin);
    }

    /** Whether it has a Pico's processor, whoever has made the board. */
    boolean isPico() {
        return chip.startsWith("RP");
    }

    /** Whether registers.py has this chip's addresses. */
    boolean hasKnownRegisters() {
        return "RP2040".equals(chip) || "ESP32C3".equals(chip);
    }

    /** How many codebooks the player may keep. One takes up to 8 kB, and an ESP8266 has 38 kB for everything. */
    int codebooks() {
        return "ESP8266".equals(chip) ? 1 : 8;
    }

    /** An ESP8266 makes its PWM in software, at up to 1 kHz. */
    boolean hasFastPwm() {
        return !"ESP8266".equals(chip);
    }

    /** An ESP8266 can compile, but has only some 500 bytes for the result. */
    boolean hasRoomForMachineCode() {
        return !"ESP8266".equals(chip);
    }

    /** An ESP8266 lacks the memory to compile the player and its server as one file. */
    public boolean hasRoomForTheServer() {
        return !"ESP8266".equals(chip);
    }

    /** On a Pico, one counter serves two pins side by side, and the two that are 16 further on. */
    boolean shareACounter(int pin, int other) {
        return isPico() && pin / 2 % 8 == other / 2 % 8;
    }

    private BoardModel upTo(int pin) {
        highestPin = pin;
        return this;
    }

    private BoardModel reserve(String reason, String pins) {
        Typed.wholes(pins, 0, highestPin).forEach(pin -> reserved.put(pin, reason));
        return this;
    }

    private void readsAtBoot(String pins) {
        readAtBoot.addAll(Typed.wholes(pins, 0, highestPin));
    }
}
