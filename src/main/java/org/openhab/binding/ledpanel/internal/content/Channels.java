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

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.content.PanelMemory.ChannelState;
import org.openhab.binding.ledpanel.internal.display.Display;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.pixels.ChartScene;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.Stage;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;

/** The channels' states, kept in the panel's memory, and what a new one does to the display. */
@NonNullByDefault
final class Channels {
    private final PanelSettings settings;
    private final PanelMemory memory;
    private final Stage stage;
    private final Scenes scenes;
    private final LampCommands lamps;

    Channels(PanelSettings settings, PanelMemory memory, Display display) {
        this.settings = settings;
        this.memory = memory;
        stage = display.stage();
        scenes = new Scenes(stage, settings.display());
        lamps = new LampCommands(display, settings.display());
    }

    Value state(ChannelSettings channel) {
        return memory.get(channel.id()).map(ChannelState::state).orElseGet(() -> switch (channel.kind()) {
            case BRIGHTNESS -> Value.Decimal.of(100);
            case POWER -> Value.Switch.ON;
            case CLOCK, BLINK, BLINK_FIELD, LED, KEY_STATE -> Value.Switch.OFF;
            case DIMMABLE_LED, BAR -> Value.Decimal.of(0);
            case RGB_LED -> new Value.Colour(0, 0, 0);
            default -> Value.Undefined.UNDEF;
        });
    }

    /** Whether the channel has this state, and has not lost its digits since. */
    boolean shows(ChannelSettings channel, Value state) {
        return memory.get(channel.id()).filter(old -> old.shown() && old.state().equals(state)).isPresent();
    }

    /** Whether another channel has taken this one's digits. */
    boolean isDisplaced(ChannelSettings channel) {
        return memory.get(channel.id()).filter(old -> !old.shown()).isPresent();
    }

    /** Whether the channel has had a value, even if it has lost that again. */
    boolean hasHadValue(String channel) {
        return stage.hasScene(channel) && memory.get(channel).filter(ChannelState::hadValue).isPresent();
    }

    Scene sceneOf(ChannelSettings channel, Value value, Moment since) {
        return scenes.of(channel, value, since);
    }

    /** The scene of a channel's present state, as old as that is. */
    Scene presentScene(ChannelSettings channel, Moment now) {
        return scenes.of(channel, state(channel),
                new Moment(memory.get(channel.id()).map(ChannelState::since).orElse(now.nanos()), now.wallTime()));
    }

    /** Applies a command. A refusal changes nothing. */
    void apply(ChannelSettings channel, Value command, Moment when, News news) {
        ChannelKind kind = channel.kind();
        boolean lost = command == Value.Undefined.UNDEF;
        if (!kind.showsItem()) {
            throw new InvalidInputException("this channel only reports; it takes no command");
        } else if (lost && (kind.role() == ChannelKind.Role.CONTROL || kind == ChannelKind.CLOCK)) {
            // The display must not go dark or stop its clock because an Item has no state.
            return;
        } else if (lost && kind.isBuiltIn() && kind.role() == ChannelKind.Role.SCENE && !channel.window().takesText()) {
            // Every Thing has these channels, and Items get linked to all of them, also where there are no digits.
            return;
        } else if (kind.role() != ChannelKind.Role.SCENE) {
            remember(channel, lamps.apply(channel, command, state(channel), when.nanos()), when, true);
        } else if (kind == ChannelKind.CLOCK && !command.isOn()) {
            stage.hide(channel.id());
            remember(channel, command, when, true);
        } else if (lost && !stage.isFreeFor(channel.id(), channel.window())) {
            // Dashes replace the channel's own value. They are not worth another channel's digits.
            remember(channel, command, when, false);
        } else {
            Scene scene = channel.details() instanceof ChannelSettings.ForChart chart
                    ? extendChart(channel.id(), chart, command)
                    : scenes.of(channel, command, when);
            List<String> displaced = stage.show(channel.id(), scene);
            remember(channel, command, when, true);
            displaced.forEach(other -> displace(other, news));
        }
        news.changed().add(channel.id());
    }

    /** Gives a channel what it had on the Thing's last panel, as far as its new settings allow. */
    void restore(ChannelState old, ZonedDateTime wallTime) {
        ChannelSettings channel = settings.channel(old.channel());
        boolean inOtherUnit = old.state() instanceof Value.Decimal number && !number.unit().isEmpty()
                && !number.unit().equals(channel.unit());
        if (channel.kind() != old.kind() || inOtherUnit) {
            memory.setHistory(old.channel(), List.of());
            return;
        }
        memory.put(old);
        // With pages no channel loses its digits to another, so each has its turn again.
        if (!old.shown() && !settings.front().pages().has(channel.id())) {
            return;
        }
        if (channel.details() instanceof ChannelSettings.ForChart chart) {
            stage.show(channel.id(), scenes.chart(chart, memory.history(channel.id())));
            return;
        }
        // A number keeps its time, for staleAfter. Others are dated one fade earlier, so that their fade is over.
        long lead = channel.details() instanceof ChannelSettings.ForNumber ? 0
                : settings.display().fadeTime().toNanos();
        try {
            apply(channel, old.state(), new Moment(old.since() - lead, wallTime), new News());
        } catch (InvalidInputException e) {
            memory.remove(old);
            throw e;
        }
    }

    private Scene extendChart(String channel, ChannelSettings.ForChart chart, Value value) {
        List<Double> values = new ArrayList<>(memory.history(channel));
        values.add(value == Value.Undefined.UNDEF ? Double.NaN
                : value.as(Value.Decimal.class, "a number").amount().doubleValue());
        ChartScene scene = scenes.chart(chart, values);
        memory.setHistory(channel, scene.values());
        return scene;
    }

    private void remember(ChannelSettings channel, Value state, Moment when, boolean shown) {
        boolean hadValue = state != Value.Undefined.UNDEF
                || memory.get(channel.id()).filter(ChannelState::hadValue).isPresent();
        memory.put(new ChannelState(channel.id(), channel.kind(), state, when.nanos(), shown, hadValue));
    }

    private void displace(String channel, News news) {
        memory.get(channel).ifPresent(old -> {
            boolean clock = old.kind() == ChannelKind.CLOCK;
            memory.put(new ChannelState(channel, old.kind(), clock ? Value.Switch.OFF : old.state(), old.since(), false,
                    old.hadValue()));
            if (clock) {
                news.changed().add(channel);
            }
        });
    }
}
