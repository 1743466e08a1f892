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

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/**
 * LEDs at the crossings of GRID and SEG lines, named like {@code G3S7}.
 *
 * @param scans all that the chip offers, fewest grids first
 * @param usable those still in question: all of them, or the chosen one
 */
@NonNullByDefault
public record LedMatrix(String chip, List<Scan> scans, List<Scan> usable) implements LedSpace {

    private static final Pattern RANGE = Pattern.compile("G(\\d{1,4})S(\\d{1,4})(?:-G(\\d{1,4})S(\\d{1,4}))?",
            Pattern.CASE_INSENSITIVE);

    public LedMatrix {
        scans = List.copyOf(scans);
        usable = List.copyOf(usable);
    }

    public LedMatrix(String chip, List<Scan> scans) {
        this(chip, scans, scans);
    }

    /** The same LEDs under the same numbers, of which only those of one scan can light. */
    public LedMatrix scanning(Scan scan) {
        return new LedMatrix(chip, scans, List.of(scan));
    }

    public int mostGrids() {
        return scans.get(scans.size() - 1).grids();
    }

    @Override
    public int size() {
        return mostGrids() * rowLength();
    }

    @Override
    public int rowLength() {
        return scans.get(0).highestSegment();
    }

    public int grid(int led) {
        return led / rowLength() + 1;
    }

    public int segment(int led) {
        return led % rowLength() + 1;
    }

    /** The number of an LED that can light. */
    public int led(int grid, int segment) {
        if (driving(usable, grid, segment).isEmpty()) {
            throw new InvalidInputException(whyNot(grid, segment));
        }
        return (grid - 1) * rowLength() + segment - 1;
    }

    @Override
    public boolean drives(int led) {
        return !driving(usable, grid(led), segment(led)).isEmpty();
    }

    @Override
    public String name(int led) {
        return name(grid(led), segment(led));
    }

    @Override
    public List<Integer> parseItem(String item) {
        Matcher range = RANGE.matcher(item);
        if (!range.matches()) {
            throw new InvalidInputException(Typed.quote(item)
                    + " is not an LED address; write one like G3S7 (GRID3, SEG7), or a range like G1S1-G1S8");
        }
        int end = range.start(3) < 0 ? 1 : 3;
        int lastGrid = Integer.parseInt(range.group(end));
        int lastSegment = Integer.parseInt(range.group(end + 1));
        // The range's end is checked first, so that a refusal names it and not an LED in between.
        led(lastGrid, lastSegment);
        List<Integer> leds = new ArrayList<>();
        for (int grid : Typed.span(Integer.parseInt(range.group(1)), lastGrid)) {
            for (int segment : Typed.span(Integer.parseInt(range.group(2)), lastSegment)) {
                leds.add(led(grid, segment));
            }
        }
        return leds;
    }

    private String whyNot(int grid, int segment) {
        String name = name(grid, segment);
        List<Scan> able = driving(scans, grid, segment);
        if (!able.isEmpty()) {
            int fewest = able.get(0).grids();
            int most = able.get(able.size() - 1).grids();
            return name + " cannot light while " + usable.get(0).grids() + " grids are scanned; it needs the parameter "
                    + "'grids' at " + (fewest == most ? fewest : fewest + " to " + most);
        }
        if (grid < 1 || grid > mostGrids()) {
            return "the " + chip + " has no " + name + "; it has GRID1 to GRID" + mostGrids();
        }
        if (scans.get(0).drives(1, segment)) {
            return name + " is impossible: on the " + chip + " the highest segments share pins with the highest grids, "
                    + "and no mode has both GRID" + grid + " and SEG" + segment;
        }
        return "the " + chip + " has no " + name + ", since it has no SEG" + segment
                + (segment >= 1 && segment < rowLength() ? "; its next is SEG" + nextSegment(segment)
                        : "; its last is SEG" + rowLength());
    }

    private int nextSegment(int missing) {
        return missing + 1 + Integer.numberOfTrailingZeros(scans.get(0).segmentMask() >> missing);
    }

    private static List<Scan> driving(List<Scan> scans, int grid, int segment) {
        return scans.stream().filter(scan -> scan.drives(grid, segment)).toList();
    }

    private static String name(int grid, int segment) {
        return "G" + grid + "S" + segment;
    }
}
