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
package org.openhab.binding.ledpanel.internal.display.text;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/**
 * All of a line that scrolls, for a picture that moves by itself.
 *
 * @param cells from the left
 * @param offsets for each step of a pass, the cell that is then at the window's left edge
 * @param elapsedNanos how long the present pass has run. It is negative during the one rest before a ribbon moves
 */
@NonNullByDefault
public record Strip(Window window, List<Integer> cells, List<Integer> offsets, long elapsedNanos) {

    public Strip {
        cells = List.copyOf(cells);
        offsets = List.copyOf(offsets);
    }

    /** Equal for the same text, however far it has come. */
    public Strip atStart() {
        return new Strip(window, cells, offsets, 0);
    }

    public long passNanos() {
        return offsets.size() * window.scrolling().stepNanos();
    }
}
