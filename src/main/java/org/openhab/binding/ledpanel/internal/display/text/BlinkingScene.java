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
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** Another scene, which blinks twice a second. It is lit for most of the time and at its start, so it can be read. */
@NonNullByDefault
public record BlinkingScene(Scene scene, long start) implements Scene {
    private static final long PERIOD = Moment.SECOND / 2;
    private static final long LIT = PERIOD * 7 / 10;

    @Override
    public Window window() {
        return scene.window();
    }

    @Override
    public void paint(Moment now, Light light) {
        if (!now.blinks() || Math.floorMod(now.nanos() - start, PERIOD) < LIT) {
            scene.paint(now, light);
        }
    }

    @Override
    public List<Strip> strips(Moment now) {
        return scene.strips(now);
    }

    @Override
    public Optional<String> text(Moment now) {
        return scene.text(now);
    }

    @Override
    public long nextChange(Moment now) {
        return Math.min(now.nextTick(start, PERIOD), now.nextTick(start + LIT, PERIOD));
    }
}
