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
package org.openhab.binding.ledpanel.internal.channel.kind;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.keypad.Button;

/** One change of a set point with the keys, from the first step until it is sent or dropped. */
@NonNullByDefault
final class SetPointEdit {
    private static final long MILLISECOND = Moment.SECOND / 1_000;
    static final long SEND_AFTER = 2 * Moment.SECOND;
    private static final long DROP_AFTER = 10 * Moment.SECOND;
    /** Nobody holds a key for this long, so it must be stuck, or something leans on it. */
    private static final long MAX_HOLD = 30 * Moment.SECOND;
    private static final long FIRST_REPEAT = 500 * MILLISECOND;
    private static final long SLOWEST_REPEAT = 250 * MILLISECOND;
    private static final long FASTEST_REPEAT = 50 * MILLISECOND;
    /** Each repeat comes this much sooner than the one before. */
    private static final long QUICKENING = 20 * MILLISECOND;

    /** A key that is down, and how often it has repeated. */
    private record Hold(Button key, long since, int repeats) {
    }

    private final SetPointChannel channel;
    private final SetPointChannel.Controls controls;
    private final Value itemValueAtStart;
    private final Optional<BigDecimal> start;
    private final String unit;

    private BigDecimal value;
    private Optional<Hold> hold = Optional.empty();
    private long lastStep;
    private long lastRelease;

    /**
     * @param shown the number in view, which is the last command while the Item has yet to answer that
     * @param itemValue what the Item has
     */
    SetPointEdit(SetPointChannel channel, Value shown, Value itemValue) {
        this.channel = channel;
        controls = channel.controls();
        itemValueAtStart = itemValue;
        start = rounded(shown);
        value = start.orElse(controls.min());
        unit = shown instanceof Value.Decimal decimal && channel.unit().isEmpty() ? decimal.unit() : channel.unit();
    }

    SetPointChannel channel() {
        return channel;
    }

    SetPointChannel.Controls controls() {
        return controls;
    }

    Value.Decimal value() {
        return new Value.Decimal(new BigDecimal(value.stripTrailingZeros().toPlainString()), unit);
    }

    /** False if the keys have come back to the start, or have only reached a number that cannot be shown. */
    boolean isWorthSending() {
        return start.filter(first -> first.compareTo(value) == 0).isEmpty() && channel.showsExactly(value);
    }

    /**
     * Whether someone else has changed the Item meanwhile, so that the keys have stepped from a value that is gone.
     * An Item that only now takes the previous command from these keys has not changed in that sense.
     */
    boolean isOutdatedBy(Value itemValue) {
        return !itemValue.equals(itemValueAtStart) && rounded(itemValue)
                .filter(now -> start.filter(first -> first.compareTo(now) == 0).isPresent()).isEmpty();
    }

    boolean isHeld() {
        return hold.isPresent();
    }

    boolean isStuck(long now) {
        return hold.filter(held -> now - held.since() >= MAX_HOLD).isPresent();
    }

    long lastStep() {
        return lastStep;
    }

    /** When the held key repeats, or else when the edit ends by itself. */
    long due() {
        return Math.max(lastStep, lastRelease) + hold
                .map(held -> held.repeats() == 0 ? FIRST_REPEAT
                        : Math.max(FASTEST_REPEAT, SLOWEST_REPEAT - (held.repeats() - 1) * QUICKENING))
                .orElse(controls.confirm().isPresent() ? DROP_AFTER : SEND_AFTER);
    }

    void press(Button key, long now) {
        step(new Hold(key, now, 0), now);
    }

    void repeat(long now) {
        hold.ifPresent(held -> step(new Hold(held.key(), held.since(), held.repeats() + 1), now));
    }

    void release(Button key, long now) {
        hold = hold.filter(held -> !held.key().equals(key));
        if (hold.isEmpty()) {
            lastRelease = now;
        }
    }

    private void step(Hold held, long now) {
        hold = Optional.of(held);
        lastStep = now;
        boolean up = controls.up().equals(held.key());
        BigDecimal moved = (up ? value.add(controls.step()) : value.subtract(controls.step())).max(controls.min())
                .min(controls.max());
        // Outside the range, the key that leads away from it does nothing.
        BigDecimal next = up ? value.max(moved) : value.min(moved);
        if (channel.showsExactly(next)) {
            value = next;
        }
    }

    /** A state as the keys step from it, so that 21.111 °C goes to 21.6 and not to 21.611. */
    private Optional<BigDecimal> rounded(Value state) {
        if (!(state instanceof Value.Decimal decimal)) {
            return Optional.empty();
        }
        // Bounded first, since rounding a number of any size could fill the heap.
        BigDecimal amount = BigDecimal.valueOf(Math.max(-1e15, Math.min(1e15, decimal.amount().doubleValue())));
        int needed = IntStream.of(controls.step().scale(), controls.min().scale(), controls.max().scale()).max()
                .orElseThrow();
        int places = Math.max(needed, channel.decimals().orElse(placesOf(amount)));
        while (places > 0 && !channel.showsExactly(amount.setScale(places, RoundingMode.HALF_UP))) {
            places--;
        }
        return Optional.of(amount.setScale(places, RoundingMode.HALF_UP));
    }

    /** 21.5 and 21.25 were chosen by someone. More decimals come from a conversion. */
    private static int placesOf(BigDecimal amount) {
        int places = amount.stripTrailingZeros().scale();
        return places > 2 ? 1 : Math.max(0, places);
    }
}
