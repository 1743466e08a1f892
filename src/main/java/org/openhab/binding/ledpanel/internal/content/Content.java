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
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.channel.ItemValue;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.MessageQueue;
import org.openhab.binding.ledpanel.internal.display.text.Scene;

/**
 * All that one Thing has been told to show. It outlives edits of the Thing: each new {@link Presenter} takes it over.
 * This object is also the lock for everything in this package.
 */
@NonNullByDefault
public final class Content {
    /** Something that the Thing was told. */
    sealed interface Entry {
    }

    /**
     * What a channel holds.
     *
     * @param since when its Item got it, so that a number goes on ageing
     * @param hadValue false if it has only ever been undefined
     * @param commanded whether a command brought it, and not an Item's state
     * @param rank of two channels on the same digits, the higher has them. Each new value gets the highest so far,
     *            but dashes that must not displace a value get the lowest
     * @param scene the value as it is drawn, so that a text is laid out only once
     */
    record ChannelValue(PanelChannel channel, Value value, long since, boolean hadValue, boolean commanded, long rank,
            Optional<Scene> scene) implements Entry {
        ChannelValue with(Optional<Scene> other) {
            return new ChannelValue(channel, value, since, hadValue, commanded, rank, other);
        }
    }

    /**
     * What an action did to one LED.
     *
     * @param period of its breathing, or 0 for steady light
     */
    record LedValue(String address, double lightness, long period) implements Entry {
    }

    /** The oldest first. The key is a channel's id, or else has a space, as no id has. */
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    /** The last input of each channel. The action {@code clear} empties the entries, but an Item keeps its value. */
    private final Map<String, ItemValue> itemValues = new HashMap<>();
    private final Map<List<Object>, Object> keptForChannels = new HashMap<>();
    private final MessageQueue messages = new MessageQueue();
    private OptionalLong countdownEnd = OptionalLong.empty();
    private long lastRank;
    private @Nullable Presenter presenter;

    void put(Entry entry) {
        String key = entry instanceof LedValue led ? "LED " + led.address() : ((ChannelValue) entry).channel().id();
        entries.remove(key);
        entries.put(key, entry);
    }

    Optional<ChannelValue> get(String channel) {
        return entries.get(channel) instanceof ChannelValue held ? Optional.of(held) : Optional.empty();
    }

    /** The channels that have a value for these digits or for some of them. */
    List<ChannelValue> channelsOn(Window window) {
        List<ChannelValue> found = new ArrayList<>();
        for (Entry entry : entries.values()) {
            if (entry instanceof ChannelValue held && held.channel() instanceof SceneChannel shown
                    && shown.window().overlaps(window)) {
                found.add(held);
            }
        }
        return found;
    }

    void remove(String channel) {
        entries.remove(channel);
    }

    /** Changes how a channel's value is drawn, and leaves the rest of its entry and its place among the entries. */
    void changeScene(String channel, UnaryOperator<Scene> change) {
        get(channel).ifPresent(held -> entries.put(channel, held.with(held.scene().map(change))));
    }

    Map<String, ItemValue> itemValues() {
        return itemValues;
    }

    /** Removes all entries, and returns them. */
    List<Entry> drain() {
        List<Entry> all = List.copyOf(entries.values());
        entries.clear();
        return all;
    }

    long nextRank() {
        return ++lastRank;
    }

    MessageQueue messages() {
        return messages;
    }

    OptionalLong countdownEnd() {
        return countdownEnd;
    }

    void setCountdownEnd(OptionalLong end) {
        countdownEnd = end;
    }

    <T> T keep(String channel, Class<T> type, Supplier<T> first) {
        return Objects.requireNonNull(type.cast(
                keptForChannels.computeIfAbsent(List.of(channel, type), key -> Objects.requireNonNull(first.get()))));
    }

    void handOverTo(Presenter next) {
        presenter = next;
    }

    /** False for the presenter of a panel that was still busy on its bus when the next one started. */
    boolean belongsTo(Presenter candidate) {
        return candidate.equals(presenter);
    }
}
