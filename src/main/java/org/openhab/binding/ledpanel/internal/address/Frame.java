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
package org.openhab.binding.ledpanel.internal.address;

import java.util.Arrays;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What a chip should show. It is reused from one rendering to the next, so whoever keeps it makes a copy. */
@NonNullByDefault
public final class Frame {

    private final int[] levels;
    private boolean on;
    private int step;

    /** A dark frame. */
    public Frame(int leds) {
        levels = new int[leds];
    }

    public Frame copy() {
        Frame copy = new Frame(levels.length);
        System.arraycopy(levels, 0, copy.levels, 0, levels.length);
        copy.setOutput(on, step);
        return copy;
    }

    /** The LED's level in the chip's own units, which it has while the display is on. */
    public int level(int led) {
        return levels[led];
    }

    public void setLevel(int led, int level) {
        levels[led] = level;
    }

    /** The level that a viewer sees. */
    public int visibleLevel(int led) {
        return on ? levels[led] : 0;
    }

    public boolean isOn() {
        return on;
    }

    /** The brightness of an on/off chip's whole display, from 0 for its dimmest step. */
    public int step() {
        return step;
    }

    public void setOutput(boolean on, int step) {
        this.on = on;
        this.step = step;
    }

    public boolean looksLike(Frame other) {
        return on == other.on && (!on || step == other.step && Arrays.equals(levels, other.levels));
    }
}
