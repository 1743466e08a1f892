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

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.content.Cause;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.core.items.Item;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.types.State;
import org.openhab.core.types.Type;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** One channel as its Items see it: what their states mean to it, and the way to give it a value. */
@NonNullByDefault
final class ChannelContext {
    private final Logger logger = LoggerFactory.getLogger(ChannelContext.class);
    private final ChannelUID uid;
    private final Supplier<Panel> panel;
    private final ItemText text;
    private final Warnings warnings;

    /** @param panel gives the Thing's present panel, since each edit makes a new one */
    ChannelContext(ChannelUID uid, Supplier<Panel> panel, ItemText text, Scheduler clock) {
        this.uid = uid;
        this.panel = panel;
        this.text = text;
        warnings = new Warnings(uid, clock);
    }

    ChannelUID uid() {
        return uid;
    }

    Panel panel() {
        return panel.get();
    }

    PanelChannel settings() {
        return panel().settings().channel(uid.getId());
    }

    Value state() {
        return panel().state(uid.getId());
    }

    Warnings warnings() {
        return warnings;
    }

    boolean usesItemFormat() {
        return SceneChannel.usesItemFormat(settings());
    }

    /** The state for which the Item's transformation has last run, if this channel shows transformed states. */
    Optional<State> lastTransformedState(Item item) {
        return usesItemFormat() ? text.lastTransformedState(item) : Optional.empty();
    }

    /**
     * What a state or a command of this Item is for the channel.
     *
     * @return empty if the Item's transformation has not run for it
     * @throws InvalidInputException if the channel can make nothing of it
     */
    Optional<Value> translate(Item item, Type input) {
        Value plain = Values.fromItem(input, settings());
        return usesItemFormat() && input instanceof State state ? text.write(item, state, plain) : Optional.of(plain);
    }

    /** The same, but a state that cannot be translated gives a warning and counts as no value. */
    Optional<Value> valueOf(Item item, Type state) {
        return orMissing(state, () -> translate(item, state));
    }

    /** The same, and it also starts the Item's transformation if that is needed. */
    Optional<Value> requestValueOf(Item item, State state) {
        return orMissing(state, () -> {
            if (usesItemFormat()) {
                text.requestTransformation(item, state);
            }
            return translate(item, state);
        });
    }

    /**
     * Gives the channel an Item's value. If it refuses that, it shows dashes, since its old value is no longer true.
     */
    void set(State state, Value value, Cause cause, Duration age) {
        if (value == Value.Undefined.UNDEF) {
            setMissing(cause, age);
            return;
        }
        try {
            panel().set(uid.getId(), value, cause, age);
        } catch (RuntimeException | Error e) { // NOPMD: whatever was thrown, the old value must go
            warnings.refused(state, e);
            setMissing(cause, age);
        }
    }

    private void setMissing(Cause cause, Duration age) {
        try {
            panel().set(uid.getId(), Value.Undefined.UNDEF, cause, age);
        } catch (InvalidInputException e) {
            logger.debug("{} has no room for dashes", uid);
        }
    }

    private Optional<Value> orMissing(Type state, Supplier<Optional<Value>> translation) {
        try {
            return translation.get();
        } catch (RuntimeException | Error e) { // NOPMD: units and patterns fail in many ways, and each means dashes
            warnings.refused(state, e);
            return Optional.of(Value.Undefined.UNDEF);
        }
    }
}
