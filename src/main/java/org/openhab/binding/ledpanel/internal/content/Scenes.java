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
package org.openhab.binding.ledpanel.internal.content;

import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.digits.DigitWindow;
import org.openhab.binding.ledpanel.internal.display.pixels.ChartScene;
import org.openhab.binding.ledpanel.internal.display.pixels.ImageScene;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.ClockScene;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.Stage;
import org.openhab.binding.ledpanel.internal.display.text.StillScene;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;

/** Makes the scene that shows a channel's value. */
@NonNullByDefault
final class Scenes {
    private final Stage stage;
    private final boolean dimsEachLed;

    Scenes(Stage stage, DisplaySettings settings) {
        this.stage = stage;
        dimsEachLed = settings.dimsEachLed();
    }

    /** For any channel but a chart. It refuses a value that the channel does not take. */
    Scene of(ChannelSettings channel, Value value, Moment since) {
        Window window = channel.window();
        if (channel.kind() == ChannelKind.IMAGE) {
            return value == Value.Undefined.UNDEF ? StillScene.dashes(window)
                    : ImageScene.of((PixelWindow) window, text(value));
        }
        window.requireText();
        if (channel.details() instanceof ChannelSettings.ForNumber number) {
            return number(number, value, since);
        } else if (value == Value.Undefined.UNDEF) {
            return StillScene.dashes(window);
        }
        if (channel.details() instanceof ChannelSettings.ForTime time) {
            time.pattern().requireFit(window);
            return channel.kind() == ChannelKind.CLOCK ? new ClockScene(window, time.pattern(), time.blinkColon())
                    : new StillScene(window, time.pattern().format(
                            value.as(Value.Time.class, "a date and time").instant().atZone(since.wallTime().getZone()),
                            window, true));
        }
        if (channel.kind() != ChannelKind.SEGMENTS) {
            return stage.text(window, text(value), ((ChannelSettings.OnDigits) channel.details()).align(),
                    since.nanos());
        }
        if (window instanceof DigitWindow digits) {
            return new StillScene(window, digits.parseMasks(text(value)));
        }
        throw new InvalidInputException("a dot matrix has no segments; add a channel of the type image");
    }

    ChartScene chart(ChannelSettings.ForChart chart, List<Double> values) {
        return new ChartScene(chart.window(), values, chart.min(), chart.max(), dimsEachLed);
    }

    private static Scene number(ChannelSettings.ForNumber number, Value value, Moment since) {
        int[] dashes = number.style().dashes(number.window());
        if (value == Value.Undefined.UNDEF) {
            return new StillScene(number.window(), dashes);
        }
        long staleAt = number.staleAfter().isZero() ? Moment.NEVER : since.nanos() + number.staleAfter().toNanos();
        return new StillScene(number.window(), number.cells(value.as(Value.Decimal.class, "a number").amount()), dashes,
                staleAt);
    }

    private static String text(Value value) {
        return value.as(Value.Text.class, "text").text();
    }
}
