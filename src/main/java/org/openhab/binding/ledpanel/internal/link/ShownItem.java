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
package org.openhab.binding.ledpanel.internal.link;

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.content.Cause;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.types.State;
import org.openhab.core.types.Type;

/**
 * An Item on one channel, as far as it is only shown: its state is read, translated and given to the channel. The
 * methods that show something return whether the channel was given a value. It is not if it has that value already, or
 * while the Item's transformation is running.
 */
@NonNullByDefault
final class ShownItem {
    /**
     * A state of the Item, and what that was for the channel.
     *
     * @param updates how many updates the Item had had by then
     */
    private record Reading(String state, Value value, long updates) {
    }

    private final ChannelContext channel;
    private final WatchedItem watched;
    private Optional<Reading> last = Optional.empty();

    ShownItem(ChannelContext channel, WatchedItem watched) {
        this.channel = channel;
        this.watched = watched;
    }

    /**
     * Shows the state of an update. That counts even if it is the same as the last, since it makes the value fresh
     * again, and takes the digits back from another channel.
     */
    boolean showUpdate(Item item, State state) {
        return show(item, state, channel.requestValueOf(item, state), causeOfChange());
    }

    /**
     * Shows a state that was only looked up.
     *
     * @param isLost true to give it to the channel in any case, because the channel no longer has that value
     */
    boolean showPresentState(Item item, boolean isLost) {
        State state = item.getState();
        Optional<Value> value = channel.requestValueOf(item, state);
        // When a rule updates a Group, openHAB reports the write but no update. So that is only noticed here.
        boolean hasMissedUpdate = item instanceof GroupItem
                && last.filter(old -> old.updates() != watched.updates()).isPresent();
        if (hasMissedUpdate || value.filter(this::isLast).isEmpty()) {
            return show(item, state, value, causeOfChange());
        }
        return isLost && show(item, state, value, Cause.PRESENT_STATE);
    }

    /**
     * Shows the result of the Item's transformation. If the Item has changed again meanwhile, the result is late but
     * true, and the next one is on its way.
     *
     * @param isSource whether the channel shows this Item. If it shows another, only a new state takes it back
     */
    boolean showTransformed(Item item, State state, boolean isSource) {
        Optional<Value> value = channel.valueOf(item, state);
        if (isLastState(state)) {
            // The transformation has run again for the same state, and may have another text now.
            return isSource && show(item, state, value.filter(text -> !isLast(text)), causeOfChange());
        }
        // If the Item is back at the state that is showing, the late result would be a step backwards.
        return !isLastState(item.getState()) && show(item, state, value, causeOfChange());
    }

    /** Shows a message again for a command that leaves the state as it is, like the second ring of a doorbell. */
    boolean showIfRepeated(Item item, State command) {
        return show(item, command, channel.valueOf(item, command).filter(this::isLast), Cause.COMMAND);
    }

    /** Notes a state that the channel is not to show, so that a later look at the Item does not take it for new. */
    void skip(Item item, Type state) {
        channel.valueOf(item, state).ifPresent(value -> remember(state, value));
    }

    private boolean show(Item item, State state, Optional<Value> value, Cause cause) {
        if (value.isEmpty()) {
            return false;
        }
        remember(state, value.get());
        channel.set(state, value.get(), cause, watched.age(item));
        return true;
    }

    private void remember(Type state, Value value) {
        last = Optional.of(new Reading(state.toFullString(), value, watched.updates()));
    }

    private boolean isLast(Value value) {
        return last.filter(old -> old.value().equals(value)).isPresent();
    }

    private boolean isLastState(State state) {
        return last.filter(old -> old.state().equals(state.toFullString())).isPresent();
    }

    private Cause causeOfChange() {
        return last.isPresent() && watched.isLive() ? Cause.UPDATE : Cause.PRESENT_STATE;
    }
}
