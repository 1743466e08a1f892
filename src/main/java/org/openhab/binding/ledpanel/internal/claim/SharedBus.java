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

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.gpio.GpioChip;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.LineSpec;
import org.openhab.binding.ledpanel.internal.gpio.WireListener;

/** The clock and data lines of one or more chips, held until the last of them leaves. */
@NonNullByDefault
final class SharedBus {
    private final GpioChip chip;
    private final TappedLines lines;
    private final List<Consumer<GpioException>> members = new CopyOnWriteArrayList<>();
    private final Map<Connection, WireListener> taps = new HashMap<>();
    private Optional<GpioException> failure = Optional.empty();

    /** Takes over the controller's handle, unless it fails. */
    SharedBus(GpioChip chip, List<LineSpec> specs) throws GpioException {
        this.chip = chip;
        lines = new TappedLines(chip, specs, this::fail);
    }

    GpioChip chip() {
        return chip;
    }

    TappedLines lines() {
        return lines;
    }

    void join(Consumer<GpioException> onLoss) {
        members.add(onLoss);
        failure.ifPresent(onLoss);
    }

    /** Each member can have a listener of its own on the shared lines. Null removes it. */
    void tap(Connection member, @Nullable WireListener listener) {
        if (listener == null) {
            taps.remove(member);
        } else {
            taps.put(member, listener);
        }
        List<WireListener> all = List.copyOf(taps.values());
        lines.tap(all.isEmpty() ? null : (nanos, offset, high) -> all.forEach(tap -> tap.level(nanos, offset, high)));
    }

    /** Tells every chip on the bus. The lines can be claimed anew only once all have let go, the idle ones too. */
    private void fail(GpioException cause) {
        failure = Optional.of(cause);
        members.forEach(member -> member.accept(cause));
    }

    void leave(Consumer<GpioException> onLoss) {
        members.remove(onLoss);
        if (members.isEmpty()) {
            lines.close();
            chip.close();
        }
    }
}
