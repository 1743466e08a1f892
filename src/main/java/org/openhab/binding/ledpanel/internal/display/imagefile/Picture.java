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
package org.openhab.binding.ledpanel.internal.display.imagefile;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * A picture, which moves if it has several frames.
 *
 * @param poster the frame that stands for all where nothing may move
 */
@NonNullByDefault
public record Picture(int width, int height, List<Still> frames, Still poster) {

    /** The frame with the most light is the poster, since many animations begin with a dark one. */
    public Picture(int width, int height, List<Still> frames) {
        this(width, height, frames, Collections.max(frames, Comparator
                .comparingDouble(frame -> IntStream.range(0, width * height).mapToDouble(frame.lightness()).sum())));
    }

    public Picture {
        frames = List.copyOf(frames);
    }

    /**
     * One frame.
     *
     * @param lightness from 0 to 1, by the number of a pixel, row by row
     * @param nanos how long it stays, if there are others
     */
    public record Still(IntToDoubleFunction lightness, long nanos) {
    }
}
