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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** Cells that stay, or turn into dashes once they are too old to trust. */
@NonNullByDefault
public final class StillScene implements Scene {
    private final Window window;
    private final int[] cells;
    private final int[] staleCells;
    private final long staleAt;

    public StillScene(Window window, int[] cells, int[] staleCells, long staleAt) {
        this.window = window;
        this.cells = cells.clone();
        this.staleCells = staleCells.clone();
        this.staleAt = staleAt;
    }

    public StillScene(Window window, int[] cells) {
        this(window, cells, cells, Moment.NEVER);
    }

    public static Scene dashes(Window window) {
        return new StillScene(window, window.dashes());
    }

    @Override
    public Window window() {
        return window;
    }

    @Override
    public void paint(Moment now, Light light) {
        paintCells(now.nanos() < staleAt ? cells : staleCells, 0, light);
    }

    @Override
    public long nextChange(Moment now) {
        return now.nanos() < staleAt ? staleAt : Moment.NEVER;
    }
}
