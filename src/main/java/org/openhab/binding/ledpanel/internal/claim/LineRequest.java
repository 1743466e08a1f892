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
package org.openhab.binding.ledpanel.internal.claim;

import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.LineSpec;
import org.openhab.binding.ledpanel.internal.gpio.Peripheral;
import org.openhab.binding.ledpanel.internal.gpio.Pin;
import org.openhab.binding.ledpanel.internal.gpio.PwmSpec;

/**
 * The lines that one chip needs.
 *
 * @param busLines clock, data, latch and readback; none for a chip that an I²C controller drives
 * @param fastEdges whether the chip needs faster edges than calls into the kernel can promise
 * @param takeOverPins whether the user allows pins that the board has set to another function
 */
@NonNullByDefault
public record LineRequest(Route route, Peripheral peripheral, List<LineSpec> busLines, Optional<PwmSpec> pwm,
        boolean fastEdges, boolean takeOverPins) {

    public LineRequest {
        busLines = List.copyOf(busLines);
    }

    Optional<Integer> pin(Pin pin) {
        return Optional.ofNullable(peripheral.pins().get(pin));
    }

    /**
     * The bus lines, as they are claimed. One call can set all lines of a claim. A two-wire chip never moves both at
     * once, so its clock is claimed alone and can be shared.
     */
    List<List<LineSpec>> claims() {
        return isTwoWire() ? busLines.stream().map(List::of).toList() : List.of(busLines);
    }

    /** The pins that both chips may have on the same lines, since each ignores what is meant for the other. */
    Set<Pin> sharedWith(LineRequest other) {
        if (busLines.equals(other.busLines) && (pin(Pin.STROBE).isPresent() && other.pin(Pin.STROBE).isPresent()
                || peripheral.hasOtherAddressesThan(other.peripheral))) {
            return Set.of(Pin.CLOCK, Pin.DATA);
        }
        // A two-wire chip ignores the clock until its own data line makes a start.
        return isTwoWire() && other.isTwoWire() && busLines.get(0).equals(other.busLines.get(0)) ? Set.of(Pin.CLOCK)
                : Set.of();
    }

    private boolean isTwoWire() {
        return peripheral.pins().keySet().equals(Set.of(Pin.CLOCK, Pin.DATA));
    }
}
