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

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.types.State;
import org.openhab.core.types.Type;

/** The Items that one channel acts as the device of. This obeys their commands, and is the only writer of Items. */
@NonNullByDefault
final class OwnedItems {
    private final ChannelContext channel;
    private final ChannelOutput output;
    private final LinkedItems items;
    private final Set<LinkDefinition> links;
    private final Map<LinkDefinition, OwnedItem> owned = new HashMap<>();

    /** @param links a view of all the channel's links, which follows their changes */
    OwnedItems(ChannelContext channel, ChannelOutput output, LinkedItems items, Set<LinkDefinition> links) {
        this.channel = channel;
        this.output = output;
        this.items = items;
        this.links = links;
    }

    /** The Item of this link, which from now on is an owned one. */
    OwnedItem of(LinkDefinition link) {
        return Objects.requireNonNull(owned.computeIfAbsent(link, key -> new OwnedItem()));
    }

    /** Empty for an Item that has only ever been shown. */
    Optional<OwnedItem> find(LinkDefinition link) {
        return Optional.ofNullable(owned.get(link));
    }

    boolean followsChannel(LinkDefinition link) {
        return find(link).filter(OwnedItem::followsChannel).isPresent();
    }

    void overruleAll() {
        owned.values().forEach(OwnedItem::overrule);
    }

    void dropUnlinked() {
        owned.keySet().retainAll(links);
    }

    /**
     * Gives the channel a command, and answers with the state that the channel then has. So a command that it refuses
     * does not stay in the Item.
     *
     * @param value the command as the channel takes it. Empty if the Item's transformation has yet to run for it
     * @return whether the channel now shows it
     */
    boolean obey(Type command, Supplier<Optional<Value>> value) {
        boolean isShown = false;
        try {
            Optional<Value> translated = value.get();
            if (translated.isEmpty()) {
                // The answer must not wait for a script. The Item gets it now, and is then shown like any other.
                publish(Values.fromItem(command, channel.settings()));
                overruleAll();
                return false;
            }
            channel.panel().command(channel.uid().getId(), translated.get());
            isShown = true;
        } catch (InvalidInputException e) {
            channel.warnings().refused(command, e);
        }
        publish(channel.state());
        return isShown;
    }

    /** Offers a state to all links. A plain link passes it on only to an Item that is due an answer, or follows. */
    void publish(Value value) {
        ChannelKind kind = channel.settings().kind();
        if (!output.isOpen() || kind.origin() == ChannelKind.Origin.INTERNAL) {
            return;
        }
        State state = Values.toState(value, kind);
        // openHAB gives a state to all links at once. So if one would pass it to an Item that misreads it, none gets
        // it.
        if (links.stream().anyMatch(link -> link.passesEveryState() && wouldMisread(link, state))) {
            overruleAll();
            return;
        }
        Set<String> recipients = new HashSet<>();
        owned.forEach((link, item) -> {
            // If the Item is linked to other channels too, write to it only in reply to a command. Otherwise a text
            // on one panel would set a shared clock Switch to OFF, and stop the other panel's clock.
            if (item.phase() == OwnedItem.Phase.ANSWER_DUE || item.followsChannel() && output.differsFromLast(state)
                    && items.hasOneLink(link.item()) && !wouldMisread(link, state)) {
                recipients.add(link.item());
                item.onAnswerSent();
            }
        });
        output.sendState(state, recipients, links);
    }

    /** A number without a unit must not go to an Item that has one: an Item in W would take the 2 of 2 kW for 2 W. */
    private boolean wouldMisread(LinkDefinition link, State state) {
        return state instanceof DecimalType && items.find(link.item()).filter(Values::hasUnit).isPresent();
    }
}
