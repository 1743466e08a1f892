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
package org.openhab.binding.ledpanel.internal.simulator.model;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.simulator.port.Port;

/** The registers and memory of a chip, and what they make it show. Members mean what they do in SimulatedChip. */
@NonNullByDefault
public interface Model {
    /** Makes the serial interface that feeds this model. */
    Port newPort();

    /** Sets the registers to their defaults and the memory to noise. */
    void powerUp();

    Map<String, Integer> lit();

    double intensity(String led);

    int[] ram();

    int scannedGrids();

    Map<String, Number> registers();

    default int brightnessStep() {
        return 0;
    }

    default Keys keys() {
        return new Keys(KeyMatrix.NONE);
    }

    /** A key has been pressed or released. */
    default void keysMoved() {
    }

    /** Whether the latch line is low while nobody drives it. */
    default boolean pullsLatchDown() {
        return false;
    }

    /** Tells the rate of the host's PWM output, or 0. Chips with an oscillator inside have no use for it. */
    default void setGreyScaleClock(int kilohertz) {
    }

    default void cutChain(int chipsLeft) {
        throw new IllegalArgumentException("This part does not chain, or cannot tell that its chain is cut.");
    }
}
