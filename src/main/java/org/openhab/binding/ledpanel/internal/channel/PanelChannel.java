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
package org.openhab.binding.ledpanel.internal.channel;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.keypad.Button;

/**
 * A channel whose parameters are valid. It keeps no state, since that is in the Thing's content. What only some
 * channels can do is declared by the nested interfaces.
 */
@NonNullByDefault
public abstract class PanelChannel {
    /** A channel that takes quantities, and may want them converted. */
    public interface WithUnit {
        /** The unit that quantities must be converted to, or empty to leave each in its own. */
        String unit();
    }

    /** A channel whose values can take long to decode or to lay out. */
    public interface Preparing {
        /** Does the slow work and remembers the result. It is called before the content is locked for the value. */
        void prepare(Value input);
    }

    /** A channel that shows a new value once, as a message, and not for as long as its Item has that value. */
    public interface Announcing {
        /**
         * Hears of an input before it is applied, and may refuse it.
         *
         * @param isNew true for a command or a change, and false for a repeated update or the state at the start
         */
        void announce(Value input, boolean isNew, ChannelHost host, long now);
    }

    /** A channel that needs each value of a burst, as a chart does. Others get the Item's newest state. */
    public interface Plotting {
    }

    /** A channel that keys operate. */
    public interface KeyOperated {
        /**
         * Makes what handles the keys while the panel runs.
         *
         * @param all the Thing's channels, since those that share keys need one handler between them
         * @return empty if another channel makes that handler
         */
        Optional<KeyDialog> newDialog(KeyHost host, Collection<PanelChannel> all);
    }

    /** A channel that sends its Item commands from a range. The panel is then never that Item's device. */
    public interface Commanding {
        BigDecimal min();

        BigDecimal max();

        /** How long after the release of a key the command may be sent. */
        Duration commandDelay();
    }

    /** A channel that reports whether a key is down. */
    public interface KeyWatching {
        Button key();
    }

    /** A channel that takes secret codes from the keys. */
    public interface CodeTaking {
        /** The keys of the digits. Their events must not leave the panel. */
        List<Button> secretKeys();

        /** The channel that comes with this one, and fires for right codes only. */
        BroughtChannel companion();

        /** What its label must say, since the rule editor shows nothing else of a channel. */
        String warning();
    }

    private final String id;
    private final ChannelKind kind;
    private final Optional<String> item;

    protected PanelChannel(ChannelSetup setup) {
        id = setup.id();
        kind = setup.kind();
        item = setup.values().optional(SharedParameters.ITEM, SharedParameters::itemName);
    }

    /** The unit that a channel wants its quantities in. Empty if it takes any, or takes no quantities. */
    public static String unitOf(PanelChannel channel) {
        return channel instanceof WithUnit measuring ? measuring.unit() : "";
    }

    public final String id() {
        return id;
    }

    public final ChannelKind kind() {
        return kind;
    }

    /** The Item that it shows without a link. */
    public final Optional<String> item() {
        return item;
    }

    /** What it holds until it gets a value. */
    public Value defaultValue() {
        return Value.Undefined.UNDEF;
    }

    /** Does what an input means, and returns what the channel then holds. A refusal changes nothing. */
    public Value apply(Value input, Value before, ChannelHost host, long now) {
        throw new InvalidInputException("this channel only reports; it takes no command");
    }

    /** The state that its Items see while it holds this value. */
    public Value stateOf(Value held, ChannelHost host) {
        return held instanceof Value.Written written ? written.plain() : held;
    }

    /** Whether it can go on with the state that this channel had before an edit of the Thing. */
    public boolean continues(PanelChannel old, Value state) {
        boolean inOtherUnit = state instanceof Value.Decimal number && !number.unit().isEmpty()
                && !unitOf(this).equals(unitOf(old));
        return kind.equals(old.kind) && kind.showsItem() && !inOtherUnit
                && SceneChannel.usesItemFormat(this) == SceneChannel.usesItemFormat(old);
    }

    /** Whether it stays as it is when its Item has no value. A missing value must not switch the display off. */
    public boolean ignoresMissingValue() {
        return kind.role() == ChannelKind.Role.CONTROL;
    }
}
