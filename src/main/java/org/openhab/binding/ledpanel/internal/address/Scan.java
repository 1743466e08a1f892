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

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * One way for a chip to share its pins between grids and segments.
 *
 * @param segmentMask the SEG lines that it drives, SEG1 in bit 0
 */
@NonNullByDefault
public record Scan(int grids, int segmentMask) {
    /** A scan of SEG1 up to the given segment. */
    public static Scan of(int grids, int segments) {
        return new Scan(grids, (1 << segments) - 1);
    }

    /** The same scan without a range of segments. */
    public Scan without(int first, int last) {
        return new Scan(grids, segmentMask & ~((1 << last) - (1 << first - 1)));
    }

    /** As the Thing's property {@code displayMode} gives it. */
    public String describe() {
        return grids + (grids == 1 ? " grid x " : " grids x ") + Integer.bitCount(segmentMask) + " segments";
    }

    public int highestSegment() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(segmentMask);
    }

    public boolean drives(int grid, int segment) {
        return grid >= 1 && grid <= grids && segment >= 1 && segment <= highestSegment()
                && (segmentMask >> (segment - 1) & 1) != 0;
    }
}
