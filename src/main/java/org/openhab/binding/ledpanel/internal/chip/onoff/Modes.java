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
package org.openhab.binding.ledpanel.internal.chip.onoff;

import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Scan;

/**
 * The ways in which a chip can share its pins between grids and segments.
 *
 * @param scans in the order of their mode commands
 * @param commanded whether the chip must be told its mode
 */
@NonNullByDefault
record Modes(List<Scan> scans, boolean commanded) {
    /** A chip that has no mode command. */
    static Modes fixed(int grids, int segments) {
        return new Modes(List.of(Scan.of(grids, segments)), false);
    }

    /** The modes of a chip on which each further grid takes the pin of the highest segment that is left. */
    static Modes sharing(int fewestGrids, int mostGrids, int highestSegment) {
        return new Modes(IntStream.rangeClosed(fewestGrids, mostGrids)
                .mapToObj(grids -> Scan.of(grids, highestSegment + fewestGrids - grids)).toList(), true);
    }

    /** The same modes in a package that has no pins for these segments. */
    Modes without(int firstSegment, int lastSegment) {
        return new Modes(scans.stream().map(scan -> scan.without(firstSegment, lastSegment)).toList(), commanded);
    }
}
