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
package org.openhab.binding.ledpanel.internal.channel;

import java.util.Optional;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.StillScene;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** A channel that shows its value on some of the digits or pixels. */
@NonNullByDefault
public abstract class SceneChannel extends PanelChannel implements PanelChannel.Preparing {
    private final Window window;
    private final boolean usesItemFormat;

    protected SceneChannel(ChannelSetup setup, Window window) {
        super(setup);
        this.window = window;
        ParameterValues values = setup.values();
        usesItemFormat = kind().parameters().stream()
                .anyMatch(parameter -> SharedParameters.FORMAT.name().equals(parameter.name())
                        && values.is(parameter, SharedParameters.ITEM.name()));
    }

    /** Whether a channel takes its Item's state as {@link Value.Written}. */
    public static boolean usesItemFormat(PanelChannel channel) {
        return channel instanceof SceneChannel shown && shown.usesItemFormat();
    }

    protected boolean usesItemFormat() {
        return usesItemFormat;
    }

    @Override
    public void prepare(Value input) {
        if (input instanceof Value.Written written && written.number().isEmpty()) {
            TextScene.prepare(window, written.text());
        }
    }

    public Window window() {
        return window;
    }

    /**
     * Refuses a value that the channel does not take.
     *
     * @param since when the value came
     * @return empty if the value switches the channel off
     */
    public abstract Optional<Scene> scene(Value value, long since, ChannelHost host);

    @Override
    public Value apply(Value input, Value before, ChannelHost host, long now) {
        return input;
    }

    /** Every Thing has the built-in channels, and Items get linked to all of them, also where there are no digits. */
    @Override
    public boolean ignoresMissingValue() {
        return kind().isBuiltIn() && !window.takesText();
    }

    /** Whether, if a command switched it on, it goes back to its default when another channel takes its digits. */
    public boolean endsWhenDisplaced() {
        return false;
    }

    /** Refuses a channel that could never be seen on its page. */
    public void requireRoom() {
        if (window.width() == 0) {
            window.requireText();
        }
    }

    /** A state as openHAB writes it. */
    protected Scene writtenScene(Value.Written written, Align align, long since) {
        return written.number().map(number -> number.style().withPlainUnit(window).scene(number.amount(), window))
                .orElseGet(() -> new TextScene(window, written.text(), align, since));
    }

    /** The scene of a value that is written with characters, or dashes for a missing one. */
    protected Optional<Scene> orDashes(Value value, Supplier<Scene> scene) {
        window.requireText();
        return Optional.of(value == Value.Undefined.UNDEF ? StillScene.dashes(window) : scene.get());
    }
}
