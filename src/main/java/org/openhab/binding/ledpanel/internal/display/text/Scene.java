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

/** Something that a window shows, and that may change with time. */
@NonNullByDefault
public interface Scene {
    /** Takes the LEDs that a scene lights. */
    @FunctionalInterface
    interface Light {
        /** How bright the LED looks goes from 0 to 1. */
        void on(int led, double lightness);
    }

    Window window();

    void paint(Moment now, Light light);

    /** When its picture next changes, or {@link Moment#NEVER}. */
    long nextChange(Moment now);

    /** The same scene, played from its beginning at another time. */
    default Scene startingAt(long nanos) {
        return this;
    }

    /** This scene as it takes over from the one that its channel had before. */
    default Scene following(Scene previous) {
        return this;
    }

    /** How long it takes to be seen whole: 0 unless it scrolls. */
    default long passNanos() {
        return 0;
    }

    /** Its lines that scroll. */
    default List<Strip> strips(Moment now) {
        return List.of();
    }

    /** What it spells, unless it is a picture. */
    default Optional<String> text(Moment now) {
        return Optional.empty();
    }
}
