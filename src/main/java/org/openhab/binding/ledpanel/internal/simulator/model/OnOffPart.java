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

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.simulator.port.ByteFormat;
import org.openhab.binding.ledpanel.internal.simulator.port.ByteFormat.Framing;

/**
 * A chip with the AiP1624's commands, whose LEDs are on or off.
 *
 * @param fewestGrids the grids in mode 0; a chip with no more than these has no mode command
 * @param segments the segments in mode 0, SEG1 in bit 0; each further grid takes the pin of the highest one
 * @param bytesPerGrid the memory that each grid takes up
 */
@NonNullByDefault
record OnOffPart(String name, ByteFormat format, int fewestGrids, int mostGrids, int segments, int bytesPerGrid,
        KeyMatrix keys) {

    /** On the chips with up to seven grids, GRID5 takes the pin of SEG14, whether or not the package has it. */
    private static final int SEG14 = 1 << 13;
    private static final List<OnOffPart> ALL = List.of(
            new OnOffPart("aip1624", megahertz(Framing.STROBE, 400, 0), 4, 7, 0x3FFF, 2, KeyMatrix.NONE),
            new OnOffPart("aip1948", megahertz(Framing.STROBE, 400, 1000), 8, 16, 0xFFFFFF, 4, KeyMatrix.AIP1948),
            new OnOffPart("tm1628", megahertz(Framing.STROBE, 500, 2000), 4, 7, 0x3BFF, 2, KeyMatrix.TM1628),
            new OnOffPart("tm1638", megahertz(Framing.STROBE, 400, 2000), 8, 8, 0x3FF, 2, KeyMatrix.TM1638),
            new OnOffPart("tm1640", megahertz(Framing.START_STOP, 400, 0), 16, 16, 0xFF, 1, KeyMatrix.NONE),
            new OnOffPart("tm1637", acknowledged(Framing.START_STOP_ACK), 6, 6, 0xFF, 1, KeyMatrix.TM1637),
            new OnOffPart("tm1651", acknowledged(Framing.START_STOP_BRIEF_ACK), 4, 4, 0x7F, 1, KeyMatrix.TM1651),
            // It has pins for four grids, but powers up scanning seven.
            new OnOffPart("tm1616", megahertz(Framing.STROBE, 500, 0), 4, 7, 0x7F, 2, KeyMatrix.NONE),
            new OnOffPart("tm1618", megahertz(Framing.STROBE, 500, 2000), 4, 7, 0x381F, 2, KeyMatrix.TM1618),
            new OnOffPart("tm1620", megahertz(Framing.STROBE, 500, 0), 4, 6, 0x30FF, 2, KeyMatrix.NONE),
            new OnOffPart("tm1629a", megahertz(Framing.STROBE, 500, 0), 8, 8, 0xFFFF, 2, KeyMatrix.NONE));

    static OnOffPart named(String name) {
        return ALL.stream().filter(part -> part.name.equals(name)).findAny()
                .orElseThrow(() -> new IllegalArgumentException("The simulator has no model of " + name + "."));
    }

    boolean hasModes() {
        return mostGrids > fewestGrids;
    }

    /** The bits of a mode command that choose the mode. */
    int modeBits() {
        return Integer.highestOneBit(mostGrids - fewestGrids) * 2 - 1;
    }

    int segmentsWith(int grids) {
        return segments & (Math.max(SEG14, Integer.highestOneBit(segments)) * 2 - 1) >> grids - fewestGrids;
    }

    private static ByteFormat acknowledged(Framing framing) {
        return new ByteFormat(framing, false, 2000, 4000, 400, 2000);
    }

    private static ByteFormat megahertz(Framing framing, int phase, int readWait) {
        return new ByteFormat(framing, false, 1000, 1000, phase, readWait);
    }
}
