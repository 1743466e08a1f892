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

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.channel.ChannelKinds;
import org.openhab.binding.ledpanel.internal.channel.CommandTarget;
import org.openhab.binding.ledpanel.internal.channel.ItemValue;
import org.openhab.binding.ledpanel.internal.channel.KeyDialog;
import org.openhab.binding.ledpanel.internal.channel.KeyHost;
import org.openhab.binding.ledpanel.internal.channel.Messages;
import org.openhab.binding.ledpanel.internal.channel.Pages;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.Display;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.text.ExpiringScene;
import org.openhab.binding.ledpanel.internal.display.text.Layer;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.Strip;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;

/**
 * Presents a Thing's content with one set of settings. Values, keys and time go in. Frames and events come out, and the
 * events only after the content's lock is released. The bus's thread needs that lock for each frame, so nothing slow
 * and no user's code may run under it.
 */
@NonNullByDefault
public final class Presenter implements KeyHost {

    private final PanelSettings settings;
    private final Content content;
    private final Scheduler scheduler;
    private final Consumer<PanelEvent> listener;
    private final Runnable onChange;
    private final Display display;
    private final Channels channels;
    private final Pager pager;
    private final Sleep sleep;
    private final Covers covers;
    private final KeyGate keys;
    private final Map<String, CommandTarget> targets = new HashMap<>();
    private final List<PanelEvent> pendingEvents = new ArrayList<>();

    private Optional<String> reportedPage = Optional.empty();
    private boolean isConnected;
    private volatile long nextTick = Moment.NEVER;

    /** Takes the content over, and shows it as far as the settings allow. {@link #tick} starts it. */
    public Presenter(PanelSettings settings, Content content, Scheduler scheduler, Consumer<PanelEvent> listener,
            Runnable onChange) {
        this.settings = settings;
        this.content = content;
        this.scheduler = scheduler;
        this.listener = listener;
        this.onChange = onChange;
        display = new Display(settings.display());
        channels = new Channels(settings, content, this, pendingEvents::add);
        pager = new Pager(settings.paging(), channels);
        sleep = new Sleep(settings.paging(), display, scheduler.nanos());
        synchronized (content) {
            content.handOverTo(this);
            covers = new Covers(settings, content, sleep, scheduler.nanos());
            keys = new KeyGate(settings.keypad().map(), this::isReadable, sleep, newDialogs(), List.of(covers, pager));
            stackLayers();
            channels.takeOver(scheduler.nanos());
        }
    }

    /**
     * Gives a channel a value, or refuses it and changes nothing.
     *
     * @param age how long its Item has had the value
     */
    public void set(PanelChannel channel, Value input, Cause cause, Duration age) {
        if (channel instanceof PanelChannel.Preparing slow) {
            slow.prepare(input);
        }
        change(now -> {
            boolean missing = input == Value.Undefined.UNDEF;
            // An LED whose Item has never had a state is dark already, and can still be stepped up from there.
            if (missing
                    && (channel.ignoresMissingValue() || !hasValue(channel) && !(channel instanceof SceneChannel))) {
                return;
            }
            boolean isNew = cause == Cause.COMMAND || cause == Cause.UPDATE && !channels.isShowing(channel, input);
            if (channel instanceof PanelChannel.Announcing announcing) {
                announcing.announce(input, isNew, this, now);
            }
            channels.apply(channel, new ItemValue(input, now - age.toNanos()), cause, now);
            channels.reportState(channel);
            if (cause == Cause.PRESENT_STATE) {
                pager.startOver();
            } else if (isNew && !missing) {
                pager.offer(channel.id(), now);
            }
        });
    }

    /** Makes a channel as it was before its first value. Its Items are not told. */
    public void forget(PanelChannel channel) {
        change(now -> channels.forget(channel, now));
    }

    /** Whether the channel has been given anything, even if only that its Item has no value. */
    public boolean hasValue(PanelChannel channel) {
        synchronized (content) {
            return channels.hasValue(channel);
        }
    }

    public void setTarget(PanelChannel channel, CommandTarget target) {
        change(now -> targets.put(channel.id(), target));
    }

    /** While the chip is not reached the display cannot be read, so messages wait and a held key sets nothing. */
    public void setConnected(boolean connected) {
        change(now -> isConnected = connected);
    }

    public void key(KeyEvent raw) {
        change(now -> {
            int first = pendingEvents.size();
            keys.accept(raw, now).filter(event -> !settings.isSecret(event.button())).ifPresent(event -> {
                // Listeners hear of the key before they hear of what it has caused.
                pendingEvents.add(first, new PanelEvent.Key(event));
                channels.reportKeyState(event, now);
            });
        });
    }

    /** Does what time brings, such as the next page. */
    public void tick() {
        change(now -> {
        });
    }

    public long nextTick() {
        return nextTick;
    }

    /** Fills the frame, and returns when it next changes. */
    public long render(Frame frame) {
        return render(frame, Moment.Animation.ALL);
    }

    public long render(Frame frame, Moment.Animation animation) {
        synchronized (content) {
            Moment now = new Moment(scheduler.nanos(), scheduler.wallTime(), animation);
            return content.belongsTo(this) ? display.render(now, frame) : Moment.NEVER;
        }
    }

    /** The lines in view that scroll. */
    public List<Strip> strips() {
        synchronized (content) {
            Moment now = new Moment(scheduler.nanos(), scheduler.wallTime());
            return display.stage().scenesInView(now).stream().flatMap(scene -> scene.strips(now).stream()).toList();
        }
    }

    /** What the digits or pixels show, from the left, like {@code '21.5°' and a picture}. Empty if they are dark. */
    public Optional<String> describe() {
        synchronized (content) {
            return display.describe(new Moment(scheduler.nanos(), scheduler.wallTime()));
        }
    }

    public boolean isSwitchedOff() {
        synchronized (content) {
            return display.isSwitchedOff();
        }
    }

    public Effects effects() {
        return new Effects(this, covers, channels);
    }

    @Override
    public Value state(PanelChannel channel) {
        synchronized (content) {
            return channel.stateOf(channels.held(channel), this);
        }
    }

    @Override
    public DisplaySettings settings() {
        return settings.display();
    }

    @Override
    public Display display() {
        return display;
    }

    @Override
    public Messages messages() {
        return covers;
    }

    @Override
    public Pages pages() {
        return pager;
    }

    @Override
    public boolean isReadable(long now) {
        return isConnected && display.isReadable(now);
    }

    @Override
    public Visibility visibilityOf(PanelChannel channel) {
        return channels.scene(channel.id()).filter(channelScenes()::contains)
                .map(scene -> display.stage().scenesInView(new Moment(scheduler.nanos(), scheduler.wallTime()))
                        .contains(scene) ? Visibility.IN_VIEW : Visibility.COVERED)
                .orElse(Visibility.HIDDEN);
    }

    @Override
    public ItemValue itemValueOf(PanelChannel channel) {
        return channels.itemValueOf(channel);
    }

    @Override
    public CommandTarget targetOf(PanelChannel channel) {
        return targets.getOrDefault(channel.id(), CommandTarget.SILENT);
    }

    @Override
    public void sendCommand(SceneChannel channel, Value.Decimal command, Scene preview, long waitUntil) {
        long now = scheduler.nanos();
        if (targetOf(channel) == CommandTarget.SILENT) {
            channels.apply(channel, new ItemValue(command, now), Cause.UPDATE, now);
        } else {
            // The channel takes the digits, but its value stays the Item's. Only the Item's device may change that.
            channels.takeDigits(channel, now);
            content.changeScene(channel.id(), scene -> new ExpiringScene(preview, scene, waitUntil));
        }
        pendingEvents.add(new PanelEvent.CommandGiven(channel.id(), command));
    }

    @Override
    public void trigger(String channel, String event) {
        pendingEvents.add(new PanelEvent.Triggered(channel, event));
    }

    @Override
    public <T> T keep(PanelChannel channel, Class<T> type, Supplier<T> first) {
        return content.keep(channel.id(), type, first);
    }

    /** Whether someone at the panel could read a message now. */
    boolean showsMessages(long now) {
        return isReadable(now) && !keys.hasOpenDialog();
    }

    /** Makes a change under the lock. Any change may bring a page or a time limit, so what is due follows it. */
    void change(LongConsumer change) {
        List<PanelEvent> events;
        synchronized (content) {
            if (!content.belongsTo(this)) {
                return;
            }
            long now = scheduler.nanos();
            change.accept(now);
            doWhatIsDue(now);
            events = List.copyOf(pendingEvents);
            pendingEvents.clear();
        }
        onChange.run();
        events.forEach(listener);
    }

    /** From the top of the display down, since each layer must know whether those above it leave it visible. */
    private void doWhatIsDue(long now) {
        long due = Math.min(keys.tick(now), display.spotlightEnd(now));
        due = Math.min(due, covers.update(showsMessages(now), now));
        due = Math.min(due, sleep.update(!content.messages().isEmpty(), keys.isInUse(), now));
        boolean showsPages = showsMessages(now) && !covers.isCovering(now) && !sleep.isDark();
        nextTick = Math.min(due, pager.update(showsPages, sleep.isDark(), now));
        if (!pager.current().equals(reportedPage)) {
            reportedPage = pager.current();
            channels.reportState(settings.channel(ChannelKinds.PAGE.id()));
        }
        if (reportedPage.isPresent()) {
            channels.endStartupText();
        }
    }

    private List<KeyDialog> newDialogs() {
        Collection<PanelChannel> all = settings.channels().values();
        return all.stream().filter(PanelChannel.KeyOperated.class::isInstance)
                .flatMap(channel -> ((PanelChannel.KeyOperated) channel).newDialog(this, all).stream()).toList();
    }

    private void stackLayers() {
        List<Layer> layers = new ArrayList<>();
        layers.add(now -> keys.overlays(now.nanos()));
        layers.addAll(covers.layers());
        layers.add(now -> channels.startupText());
        layers.add(now -> channelScenes());
        display.stage().setLayers(layers);
    }

    /** What the channels would show if nothing covered them. */
    private List<Scene> channelScenes() {
        return settings.paging().pages().isEmpty() ? channels.undisplacedScenes() : pager.scenes();
    }
}
