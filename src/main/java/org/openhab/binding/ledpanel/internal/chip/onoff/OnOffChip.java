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
import org.openhab.binding.ledpanel.internal.address.KeySpace;
import org.openhab.binding.ledpanel.internal.address.LedMatrix;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.address.Scan;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.ClockRates;
import org.openhab.binding.ledpanel.internal.chip.DriverSettings;
import org.openhab.binding.ledpanel.internal.chip.Pinout;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** The AiP1624 and the chips that share its commands. Their LEDs are on or off. A further relative is one more row. */
@NonNullByDefault
public enum OnOffChip implements ChipType {
    AIP1624("AiP1624", Protocol.STROBE, ClockRates.upTo(1_000), sharedPins(4, 7, 18), 2, KeyLayout.NONE),
    AIP1948("AiP1948", Protocol.STROBE_WITH_KEY_INTERRUPT, ClockRates.upTo(1_000), sharedPins(8, 16, 32), 4,
            new KeyBits(new KeySpace(2, 16), 4, (k, ks) -> 2 * (ks - 1) + k - 1)),
    // Modules with 10 nF on their lines need 100 µs a phase.
    TM1637("TM1637", Protocol.START_STOP_ACKNOWLEDGED, new ClockRates(1, 5, 500), List.of(Scan.of(6, 8)), 1,
            new KeyCode()),
    TM1638("TM1638", Protocol.STROBE, ClockRates.upTo(1_000), List.of(Scan.of(8, 10)), 2,
            new KeyBits(new KeySpace(3, 8), 4, (k, ks) -> 4 * (ks - 1) + 3 - k)),
    TM1640("TM1640", Protocol.START_STOP, ClockRates.upTo(1_000), List.of(Scan.of(16, 8)), 1, KeyLayout.NONE),
    TM1628("TM1628", Protocol.STROBE, ClockRates.upTo(1_000),
            sharedPins(4, 7, 18).stream().map(scan -> scan.without(11)).toList(), 2,
            new KeyBits(new KeySpace(2, 10), 5, (k, ks) -> 8 * ((ks - 1) / 2) + 3 * ((ks - 1) % 2) + k - 1), "AiP1628");

    private static final Parameter ADDRESSING = Parameter.choice("addressing", "increment", "fixed");

    private final String label;
    private final Protocol protocol;
    private final ClockRates clockRates;
    private final List<Scan> scans;
    private final int bytesPerGrid;
    private final KeyLayout keyLayout;
    private final List<String> compatibleParts;

    /** Takes the scans in the order of their mode commands. */
    OnOffChip(String label, Protocol protocol, ClockRates clockRates, List<Scan> scans, int bytesPerGrid,
            KeyLayout keyLayout, String... compatibleParts) {
        this.label = label;
        this.protocol = protocol;
        this.clockRates = clockRates;
        this.scans = scans;
        this.bytesPerGrid = bytesPerGrid;
        this.keyLayout = keyLayout;
        this.compatibleParts = List.of(compatibleParts);
    }

    /** The modes of a chip on which each further grid takes the pin of the highest segment that is left. */
    private static List<Scan> sharedPins(int fewestGrids, int mostGrids, int pins) {
        return IntStream.rangeClosed(fewestGrids, mostGrids).mapToObj(grids -> Scan.of(grids, pins - grids)).toList();
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public List<String> compatibleParts() {
        return compatibleParts;
    }

    @Override
    public Pinout pinout() {
        return protocol.pinout();
    }

    @Override
    public ClockRates clockRates() {
        return clockRates;
    }

    @Override
    public int fullLevel() {
        return 1;
    }

    @Override
    public List<Scan> scans() {
        return scans;
    }

    @Override
    public KeySpace keys() {
        return keyLayout.keys();
    }

    @Override
    public boolean readsChords() {
        return keyLayout instanceof KeyBits;
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(ADDRESSING);
    }

    @Override
    public DriverSettings parse(LedSpace leds, ParameterValues values) {
        return new OnOffSettings(this, ((LedMatrix) leds).usable().get(0), values.is(ADDRESSING, "fixed"));
    }

    Protocol protocol() {
        return protocol;
    }

    int bytesPerGrid() {
        return bytesPerGrid;
    }

    KeyLayout keyLayout() {
        return keyLayout;
    }
}
