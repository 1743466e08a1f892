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

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;

/** Paints the digits or pixels from a list of layers. A scene hides all scenes beneath it that it overlaps. */
@NonNullByDefault
public final class Stage {

    private List<Layer> layers = List.of();

    /** Takes them from the top. */
    public void setLayers(List<Layer> layers) {
        this.layers = List.copyOf(layers);
    }

    /** Lights what is in view, and returns when that next changes. */
    public long paint(Moment now, Scene.Light light) {
        long next = Moment.NEVER;
        for (Scene scene : scenesAsDrawn(now)) {
            scene.paint(now, light);
            next = Math.min(next, scene.nextChange(now));
        }

        return next;
    }

    /** The scenes in view, in which numbers have made room for each other. */
    public List<Scene> scenesAsDrawn(Moment now) {
        List<Scene> scenes = scenesInView(now);
        Neighbours.keepApart(scenes, now);
        return scenes;
    }

    public List<Scene> scenesInView(Moment now) {
        List<Scene> inView = new ArrayList<>();
        for (Layer layer : layers) {
            for (Scene scene : layer.scenes(now)) {
                if (!isHidden(scene, inView)) {
                    inView.add(scene);
                }
            }
        }
        return inView;
    }

    private static boolean isHidden(Scene scene, List<Scene> above) {
        for (Scene other : above) {
            if (other.window().overlaps(scene.window())) {
                return true;
            }
        }
        return false;
    }
}
