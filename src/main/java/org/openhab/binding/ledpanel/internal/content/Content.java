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

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.content.PanelMemory.ChannelState;
import org.openhab.binding.ledpanel.internal.content.PanelMemory.LedState;
import org.openhab.binding.ledpanel.internal.display.Display;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.digits.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The wanted state of a panel and the channels' states. Commands change it and the worker renders it, under its lock.
 */
@NonNullByDefault
public final class Content {
    private static final String STARTUP_TEXT = "startup text";
    private static final Set<ChannelKind> NOT_CLEARED = Set.of(ChannelKind.BRIGHTNESS, ChannelKind.POWER,
            ChannelKind.BLINK);

    private final Logger logger = LoggerFactory.getLogger(Content.class);
    private final PanelSettings settings;
    private final PanelMemory memory;
    private final Scheduler scheduler;
    private final Display display;
    private final ChannelCommands commands;

    public Content(PanelSettings settings, PanelMemory memory, Scheduler scheduler) {
        this.settings = settings;
        this.memory = memory;
        this.scheduler = scheduler;
        display = new Display(settings.display());
        commands = new ChannelCommands(display, settings.display());
        Window all = new Window(settings.display().layout());
        if (all.width() > 0) {
            display.digits().show(STARTUP_TEXT, display.digits().text(all, settings.startupText(), scheduler.nanos()));
        }
        memory.drain().forEach(this::restore);
    }

    /** Applies a command, and returns the channels whose state it set. */
    public synchronized List<String> command(ChannelSettings channel, Value command) {
        boolean repeated = memory.get(channel.id()).filter(old -> old.shown() && old.state().equals(command))
                .isPresent();
        if (repeated && command instanceof Value.Text) {
            // The same text again does not restart the scrolling, or an Item that updates every second would never
            // scroll.
            return List.of(channel.id());
        }
        return apply(channel, command, now());
    }

    public synchronized boolean showsDefault(ChannelSettings channel) {
        return channel.kind() != ChannelKind.KEY_STATE && memory.get(channel.id()).isEmpty()
                && state(channel) != Value.Undefined.UNDEF;
    }

    public synchronized Value state(ChannelSettings channel) {
        return memory.get(channel.id()).map(ChannelState::state).orElse(ChannelCommands.initialState(channel.kind()));
    }

    /** Changes what need not be remembered, such as a message. The change gets the present time. */
    synchronized void change(BiConsumer<Display, Long> change) {
        change.accept(display, scheduler.nanos());
    }

    synchronized void countDown(long nanos) {
        long now = scheduler.nanos();
        display.digits().countDown(nanos, now);
        memory.put(new PanelMemory.Countdown(now + nanos));
    }

    /** Fades LEDs to a value, or with a period above 0 lets them breathe. */
    synchronized void setLeds(List<Integer> leds, double look, long fadeNanos, long period) {
        long now = scheduler.nanos();
        for (int led : leds) {
            if (period > 0) {
                display.lamps().breathe(led, period, now);
            } else {
                display.lamps().fade(led, look, fadeNanos, now);
            }
            memory.put(new LedState(settings.display().leds().name(led), look, period));
        }
    }

    /** Removes all content, and returns the channels whose state that resets. */
    synchronized List<String> clear() {
        display.clear();
        List<String> reset = new ArrayList<>();
        for (PanelMemory.Entry entry : memory.drain()) {
            if (entry instanceof ChannelState state) {
                if (NOT_CLEARED.contains(state.kind())) {
                    memory.put(state);
                } else if (settings.channels().containsKey(state.channel())) {
                    reset.add(state.channel());
                }
            }
        }
        return reset;
    }

    /** Fills the frame, and returns when it next changes. */
    public synchronized long render(Frame frame) {
        return display.render(now(), frame);
    }

    private List<String> apply(ChannelSettings channel, Value command, Moment when) {
        ChannelCommands.Outcome outcome = commands.apply(channel, command, state(channel), when);
        memory.put(new ChannelState(channel.id(), channel.kind(), outcome.state(), when.nanos(), true));
        List<String> changed = new ArrayList<>(List.of(channel.id()));
        for (String displaced : outcome.displaced()) {
            memory.get(displaced).ifPresent(old -> {
                boolean clock = old.kind() == ChannelKind.CLOCK;
                memory.put(new ChannelState(displaced, old.kind(), clock ? Value.Switch.OFF : old.state(), old.since(),
                        false));
                if (clock) {
                    changed.add(displaced);
                }
            });
        }
        return changed;
    }

    private void restore(PanelMemory.Entry entry) {
        try {
            if (entry instanceof LedState led) {
                setLeds(settings.display().leds().parseItem(led.address()), led.look(), 0, led.period());
            } else if (entry instanceof PanelMemory.Countdown countdown) {
                countDown(Math.max(0, countdown.end() - scheduler.nanos()));
            } else if (entry instanceof ChannelState old) {
                restoreChannel(settings.channel(old.channel()), old);
            }
        } catch (InvalidInputException e) {
            logger.debug("{} drops content that its new settings cannot show: {}", settings.owner(), e.getMessage());
        }
    }

    private void restoreChannel(ChannelSettings channel, ChannelState old) {
        boolean inOtherUnit = old.state() instanceof Value.Decimal number && !number.unit().isEmpty()
                && !number.unit().equals(channel.unit());
        if (channel.kind() != old.kind() || inOtherUnit) {
            return;
        }
        if (old.shown()) {
            // A number keeps its time, for staleAfter. Others are dated one fade earlier, so that their fade is over.
            long lead = channel.details() instanceof ChannelSettings.ForNumber ? 0
                    : settings.display().fadeTime().toNanos();
            apply(channel, old.state(), new Moment(old.since() - lead, scheduler.wallTime()));
        } else {
            memory.put(old);
        }
    }

    private Moment now() {
        return new Moment(scheduler.nanos(), scheduler.wallTime());
    }
}
