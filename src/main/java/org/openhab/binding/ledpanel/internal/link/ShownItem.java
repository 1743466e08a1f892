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

/** An Item on one channel, as far as it is only shown: its state is read, translated and given to the channel. */
@NonNullByDefault
final class ShownItem {
    /** A state of the Item, and what that was for the channel. */
    private record Reading(String state, Value value) {
    }

    private final ChannelContext channel;
    private final WatchedItem watched;
    private Optional<Reading> last = Optional.empty();

    ShownItem(ChannelContext channel, WatchedItem watched) {
        this.channel = channel;
        this.watched = watched;
    }

    /**
     * Gives the channel the state of an update. That counts even if it is the same as the last, since it makes the
     * value fresh again, and takes the digits back from another channel.
     *
     * @return whether the channel was given a value. It is not while the Item's transformation is running
     */
    boolean showUpdate(Item item, State state) {
        return channel.requestValueOf(item, state).filter(value -> give(item, state, value, causeOfChange()))
                .isPresent();
    }

    /**
     * Gives the channel a state that was only looked up, unless the channel has had the same value already.
     *
     * @param isLost true to give it in any case, because the channel no longer has that value
     */
    boolean showPresentState(Item item, boolean isLost) {
        State state = item.getState();
        boolean isOtherState = last.filter(old -> !old.state().equals(state.toFullString())).isPresent();
        if (isOtherState && item instanceof GroupItem) {
            // A rule has set the Group's state directly, and openHAB sends no event for that.
            watched.markUpdated();
        }
        return channel.requestValueOf(item, state).filter(value -> isLost || !isLast(value)).filter(
                value -> give(item, state, value, isLost && isLast(value) ? Cause.PRESENT_STATE : causeOfChange()))
                .isPresent();
    }

    /**
     * Gives the channel the result of the Item's transformation. If the Item has changed again meanwhile, the result is
     * late but true, and the next one is on its way.
     *
     * @param isSource whether the channel shows this Item. If it shows another, only a new state takes it back
     */
    boolean showTransformed(Item item, State state, boolean isSource) {
        boolean isNewState = last.filter(old -> old.state().equals(state.toFullString())).isEmpty();
        return channel.valueOf(item, state).filter(value -> isNewState || isSource && !isLast(value))
                .filter(value -> give(item, state, value, causeOfChange())).isPresent();
    }

    /** Shows a message again for a command that leaves the state as it is, like the second ring of a doorbell. */
    boolean showIfRepeated(Item item, State command) {
        return channel.valueOf(item, command).filter(this::isLast)
                .filter(value -> give(item, command, value, Cause.COMMAND)).isPresent();
    }

    /** Notes a state that the channel is not to show, so that a later look at the Item does not take it for new. */
    void skip(Item item, Type state) {
        channel.valueOf(item, state).ifPresent(value -> last = Optional.of(new Reading(state.toFullString(), value)));
    }

    private boolean isLast(Value value) {
        return last.filter(old -> old.value().equals(value)).isPresent();
    }

    private Cause causeOfChange() {
        return last.isPresent() && watched.isLive() ? Cause.UPDATE : Cause.PRESENT_STATE;
    }

    private boolean give(Item item, State state, Value value, Cause cause) {
        last = Optional.of(new Reading(state.toFullString(), value));
        channel.set(state, value, cause, watched.age(item));
        return true;
    }
}
