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
package org.openhab.binding.ledpanel.internal.channel.kind;

import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Origin.ADDED;
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.SCENE;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.DIGITS;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.LINE;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.channel.ChannelHost;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.imagefile.ImageFile;
import org.openhab.binding.ledpanel.internal.display.pixels.ImageScene;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.StillScene;

/** A picture on a dot matrix. */
@NonNullByDefault
public final class ImageChannel extends SceneChannel {
    public static final ChannelKind KIND = ChannelKind.of("image", ADDED, SCENE, "String", ImageChannel::new, DIGITS,
            LINE);

    private record Drawn(String text, Scene scene) {
    }

    /** The latest picture. Decoding a long GIF takes too long to do under the content's lock. */
    private volatile @Nullable Drawn latest;

    private ImageChannel(ChannelSetup setup) {
        super(setup, setup.pixels());
        ImageFile.missingSupport().ifPresent(setup::addNotice);
    }

    @Override
    public void prepare(Value input) {
        if (input instanceof Value.Text text) {
            draw(text.text());
        }
    }

    @Override
    public Optional<Scene> scene(Value value, long since, ChannelHost host) {
        return Optional.of(
                value == Value.Undefined.UNDEF ? StillScene.dashes(window()) : draw(value.asText()).startingAt(since));
    }

    private Scene draw(String text) {
        Drawn drawn = latest;
        if (drawn == null || !drawn.text().equals(text)) {
            drawn = new Drawn(text, ImageScene.of((PixelWindow) window(), text, 0));
            latest = drawn;
        }
        return drawn.scene();
    }
}
