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
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelHost;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ItemValue;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.content.Content.ChannelValue;
import org.openhab.binding.ledpanel.internal.content.Content.LedValue;
import org.openhab.binding.ledpanel.internal.display.lamps.Lamps;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Gives the channels their values, and works out which of them have the digits. */
@NonNullByDefault
final class Channels {
    private final Logger logger = LoggerFactory.getLogger(Channels.class);
    private final PanelSettings settings;
    private final Content content;
    private final ChannelHost host;
    private final Consumer<PanelEvent> events;
    /** It stays until a channel has something to show in its place. */
    private List<Scene> startupText = List.of();

    Channels(PanelSettings settings, Content content, ChannelHost host, Consumer<PanelEvent> events) {
        this.settings = settings;
        this.content = content;
        this.host = host;
        this.events = events;
    }

    /** Shows what the content held before an edit of the Thing, as far as the new settings can. */
    void takeOver(long now) {
        Window whole = settings.display().surface();
        if (whole.width() > 0 && !settings.startupText().isEmpty()) {
            startupText = List.of(new TextScene(whole, settings.startupText(), Align.LEFT, now));
        }
        content.drain().forEach(entry -> restore(entry, now));
        content.itemValues().keySet().removeIf(channel -> content.get(channel).isEmpty());
        startDefaultScenes(now);
    }

    List<Scene> startupText() {
        return startupText;
    }

    void endStartupText() {
        startupText = List.of();
    }

    boolean hasValue(PanelChannel channel) {
        return content.get(channel.id()).isPresent();
    }

    Value held(PanelChannel channel) {
        return content.get(channel.id()).map(ChannelValue::value).orElseGet(channel::defaultValue);
    }

    Optional<Scene> scene(String channel) {
        return content.get(channel).flatMap(ChannelValue::scene);
    }

    /** Whether the channel has something to show and has had a value, even if it has lost that again. */
    boolean hasHadValue(String channel) {
        return content.get(channel).filter(held -> held.hadValue() && held.scene().isPresent()).isPresent();
    }

    /** False for a channel with no scene, or with a text that is blank. */
    boolean hasSomethingToShow(String channel) {
        return content.get(channel)
                .filter(held -> held.scene().isPresent()
                        && !(held.value() instanceof Value.Text text && text.text().isBlank())
                        && !(held.value() instanceof Value.Written written && written.text().isBlank()))
                .isPresent();
    }

    /** Lets a channel's text scroll from its beginning. */
    void restartScene(String channel, long now) {
        content.changeScene(channel, scene -> scene.startingAt(now));
    }

    ItemValue itemValueOf(PanelChannel channel) {
        return content.itemValues().getOrDefault(channel.id(), ItemValue.NONE);
    }

    /** Whether another channel has taken this one's digits. With pages they take turns instead. */
    private boolean isDisplaced(String channel) {
        return content.get(channel).filter(this::isDisplaced).isPresent();
    }

    private boolean isDisplaced(ChannelValue held) {
        if (!settings.paging().pages().isEmpty()) {
            return false;
        }
        for (ChannelValue rival : rivalsOf(held.channel())) {
            if (rival.rank() > held.rank()) {
                return true;
            }
        }
        return false;
    }

    /** On a panel without pages, the scenes that are in view. */
    List<Scene> undisplacedScenes() {
        List<Scene> scenes = new ArrayList<>();
        for (ChannelValue held : content.channelsOn(settings.display().surface())) {
            if (!isDisplaced(held)) {
                held.scene().ifPresent(scenes::add);
            }
        }
        return scenes;
    }

    /**
     * Lets a channel act on an input, and keeps the result. A refusal changes nothing.
     *
     * @param mayTakeDigits false if it is only to show where no other channel does
     * @return the other channels whose state this has changed
     */
    private List<PanelChannel> store(PanelChannel channel, ItemValue given, Cause cause, boolean mayTakeDigits,
            long now) {
        Value input = given.value();
        Value value = channel.apply(input, held(channel), host, now);
        Optional<Scene> previous = scene(channel.id()).filter(old -> !isDisplaced(channel.id()));
        Optional<Scene> scene = sceneOf(channel, value, given.since())
                .map(next -> given.since() == now ? next : next.startingAt(now))
                .map(next -> previous.map(next::following).orElse(next));
        Optional<ChannelValue> before = content.get(channel.id());
        // A clock that is switched off keeps its rank, so its digits stay dark.
        long rank = scene.isEmpty() ? before.map(ChannelValue::rank).orElse(Long.MIN_VALUE)
                : mayTakeDigits ? content.nextRank() : -content.nextRank();
        // A command over a link says nothing about the Item that the parameter 'item' names.
        if (cause != Cause.COMMAND || channel.item().isEmpty()) {
            content.itemValues().put(channel.id(), given);
        }
        content.put(new ChannelValue(channel, value, given.since(),
                input != Value.Undefined.UNDEF || before.filter(ChannelValue::hadValue).isPresent(),
                cause == Cause.COMMAND, rank, scene));
        List<PanelChannel> ended = new ArrayList<>();
        for (ChannelValue rival : rivalsOf(channel)) {
            if (rival.commanded() && rival.scene().isPresent() && ((SceneChannel) rival.channel()).endsWhenDisplaced()
                    && isDisplaced(rival)) {
                ended.add(rival.channel());
            }
        }
        ended.forEach(rival -> content.remove(rival.id()));
        return ended;
    }

    /** Whether a channel could show without taking digits from another. */
    private boolean areDigitsFreeFor(PanelChannel channel) {
        return rivalsOf(channel).stream().noneMatch(rival -> rival.scene().isPresent() && !isDisplaced(rival));
    }

    /** Makes a channel as it was before its first value. */
    void forget(PanelChannel channel, long now) {
        endMessageOf(channel, now);
        if (!(channel instanceof SceneChannel)) {
            channel.apply(channel.defaultValue(), held(channel), host, now);
        }
        content.remove(channel.id());
        content.itemValues().remove(channel.id());
        startDefaultScenes(now);
    }

    /** Shows what a channel held before an edit of the Thing, or refuses it if the new settings cannot. */
    private void restore(ChannelValue old, long now) {
        PanelChannel channel = settings.channels().get(old.channel().id());
        if (channel == null || !channel.continues(old.channel(), channel.stateOf(old.value(), host))) {
            endMessageOf(old.channel(), now);
            return;
        }
        if (!(channel instanceof SceneChannel)) {
            // Dated one fade earlier, so that the fade is over.
            channel.apply(old.value(), old.value(), host, old.since() - settings.display().fadeTime().toNanos());
        }
        content.put(new ChannelValue(channel, old.value(), old.since(), old.hadValue(), old.commanded(), old.rank(),
                sceneOf(channel, old.value(), old.since())));
    }

    private void endMessageOf(PanelChannel channel, long now) {
        if (channel instanceof PanelChannel.Announcing announcing) {
            announcing.announce(Value.Undefined.UNDEF, false, host, now);
        }
    }

    private Optional<Scene> sceneOf(PanelChannel channel, Value value, long since) {
        return channel instanceof SceneChannel shown ? shown.scene(value, since, host) : Optional.empty();
    }

    /** The other channels that have a value for some of the same digits. */
    private List<ChannelValue> rivalsOf(PanelChannel channel) {
        if (!(channel instanceof SceneChannel shown)) {
            return List.of();
        }
        List<ChannelValue> rivals = content.channelsOn(shown.window());
        rivals.removeIf(held -> held.channel().equals(channel));
        return rivals;
    }

    /** Fades an LED to a value, or with a period above 0 lets it breathe. */
    void setLed(int led, double lightness, long fadeNanos, long period, long now) {
        if (period > 0) {
            host.display().lamps().breathe(led, period, now);
        } else {
            host.display().lamps().fade(Lamps.ACTIONS, led, lightness, fadeNanos, now);
        }
        content.put(new LedValue(settings.display().leds().name(led), lightness, period));
    }

    /**
     * Removes what the digits and LEDs show. Brightness, power and blinking stay. So does what is part of the Thing's
     * settings: a clock that is a page, and an Item that a parameter names.
     */
    void clear(long now) {
        host.display().clear();
        endStartupText();
        for (Content.Entry entry : content.drain()) {
            if (entry instanceof ChannelValue held) {
                PanelChannel channel = held.channel();
                if (!channel.kind().showsItem() || channel.kind().role() == ChannelKind.Role.CONTROL
                        || runsByDefault(channel) || showsNamedItem(held)) {
                    content.put(held);
                    continue;
                }
                // LEDs are lit again, and a chart starts anew with the present value.
                if (channel.item().isPresent() && !(channel instanceof PanelChannel.Announcing)
                        && content.itemValues().containsKey(channel.id())) {
                    apply(channel, itemValueOf(channel), Cause.PRESENT_STATE, now);
                }
                reportState(channel);
            }
        }
    }

    /** Gives a channel an input, and ends the startup text if that input takes the digits. */
    void apply(PanelChannel channel, ItemValue input, Cause cause, long now) {
        // Dashes for a missing value show only if no other channel is using these digits.
        boolean mayTakeDigits = input.value() != Value.Undefined.UNDEF
                || startupText.isEmpty() && areDigitsFreeFor(channel);
        store(channel, input, cause, mayTakeDigits, now).forEach(this::reportState);
        if (settings.paging().pages().isEmpty() && mayTakeDigits && scene(channel.id()).isPresent()) {
            endStartupText();
        }
    }

    void reportState(PanelChannel channel) {
        events.accept(new PanelEvent.StateChanged(channel.id(), host.state(channel)));
    }

    /** Brings a channel into view with the value of its Item, even if that Item has none. */
    void takeDigits(PanelChannel channel, long now) {
        store(channel, itemValueOf(channel), Cause.UPDATE, true, now).forEach(this::reportState);
        endStartupText();
    }

    /** Tells the channels that watch this key. */
    void reportKeyState(KeyEvent event, long now) {
        for (PanelChannel channel : settings.channels().values()) {
            if (channel instanceof PanelChannel.KeyWatching watching && watching.key().equals(event.button())
                    && !event.action().isGesture()) {
                content.put(new ChannelValue(channel, Value.Switch.of(event.action() == KeyAction.PRESSED), now, true,
                        false, 0, Optional.empty()));
                reportState(channel);
            }
        }
    }

    /** Whether the channel has this value already, and has its digits. */
    boolean isShowing(PanelChannel channel, Value input) {
        return hasValue(channel) && host.state(channel).equals(channel.stateOf(input, host))
                && !isDisplaced(channel.id());
    }

    /** Starts the channels that show something without being told to, like a clock that is a page. */
    private void startDefaultScenes(long now) {
        for (PanelChannel channel : settings.channels().values()) {
            if (runsByDefault(channel) && !hasValue(channel)) {
                apply(channel, new ItemValue(Value.Switch.ON, now), Cause.PRESENT_STATE, now);
            }
        }
    }

    private static boolean showsNamedItem(ChannelValue held) {
        return held.channel().item().isPresent() && !held.commanded() && held.channel() instanceof SceneChannel
                && !(held.channel() instanceof PanelChannel.Plotting);
    }

    private static boolean runsByDefault(PanelChannel channel) {
        return channel instanceof SceneChannel && channel.defaultValue() == Value.Switch.ON;
    }

    private void restore(Content.Entry entry, long now) {
        try {
            if (entry instanceof LedValue led) {
                settings.display().leds().parseItem(led.address())
                        .forEach(one -> setLed(one, led.lightness(), 0, led.period(), now));
            } else if (entry instanceof ChannelValue old) {
                restore(old, now);
                if (old.rank() > 0 && settings.paging().pages().isEmpty() && scene(old.channel().id()).isPresent()) {
                    endStartupText();
                }
            }
        } catch (InvalidInputException e) {
            logger.debug("{} drops content that its new settings cannot show: {}", settings.owner(), e.getMessage());
        }
    }
}
