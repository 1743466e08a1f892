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
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Origin.INTERNAL;
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.SCENE;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelHost;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.StillScene;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.display.text.TitledScene;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;

/** The page of one Item: its title or label, and its state as openHAB writes it. */
@NonNullByDefault
public final class ItemPageChannel extends SceneChannel {
    private static final Parameter TITLE = Parameter.text("title");
    public static final ChannelKind KIND = ChannelKind.of("item-page", ADDED, SCENE, "String", ItemPageChannel::new,
            TITLE);
    /** The same page, as the Thing's {@code items} makes it. */
    public static final ChannelKind PICKED = ChannelKind.of("picked-item", INTERNAL, SCENE, "String",
            ItemPageChannel::new, TITLE);

    private static final String NO_VALUE = "--";

    private final Optional<String> title;
    private final boolean showsLabel;

    private ItemPageChannel(ChannelSetup setup) {
        super(setup, setup.window());
        title = setup.values().optional(TITLE, text -> {
            // Measuring it now refuses a text that is too long.
            window().widthOf(text);
            return text;
        });
        showsLabel = setup.showsItemLabels();
    }

    @Override
    protected boolean usesItemFormat() {
        return true;
    }

    @Override
    public void prepare(Value input) {
        super.prepare(input);
        if (input instanceof Value.Written written) {
            titleOf(written).ifPresent(name -> TextScene.prepare(window(),
                    name + (written.number().isEmpty() ? " " + written.text() : "")));
        }
    }

    /** A lost value keeps its label, which tells whose it is. */
    @Override
    public Value apply(Value input, Value before, ChannelHost host, long now) {
        if (input instanceof Value.Text text) {
            return Value.Written.ofText(input, item().orElse(id()), text.text());
        }
        return input == Value.Undefined.UNDEF && before instanceof Value.Written old
                ? Value.Written.ofText(input, old.label(), NO_VALUE)
                : input;
    }

    @Override
    public Optional<Scene> scene(Value value, long since, ChannelHost host) {
        return orDashes(value, () -> {
            Value.Written written = value.as(Value.Written.class, "text");
            // A transformation may have given the missing value a text of its own, as a map with NULL=off does.
            Scene alone = written.plain() == Value.Undefined.UNDEF && NO_VALUE.equals(written.text())
                    ? StillScene.dashes(window())
                    : writtenScene(written, Align.LEFT, since);
            return titleOf(written)
                    .map(name -> besideTitle(name, written, since).orElseGet(() -> TitledScene.of(name, alone, since)))
                    .orElse(alone);
        });
    }

    private Optional<String> titleOf(Value.Written written) {
        return title.or(() -> showsLabel ? Optional.of(written.label()) : Optional.empty());
    }

    /** Empty if the two must take turns. A dot matrix scrolls a text with its title, but a number never scrolls. */
    private Optional<Scene> besideTitle(String name, Value.Written written, long since) {
        String start = name + " ";
        if (written.number().isPresent()) {
            NumberStyle style = written.number().get().style().withPlainUnit(window());
            return style.withPrefix(start + style.prefix()).whole(written.number().get().amount(), window());
        }
        Scene both = new TextScene(window(), start + written.text(), Align.LEFT, since);
        return Optional.of(both).filter(scene -> window() instanceof PixelWindow || scene.passNanos() == 0);
    }
}
