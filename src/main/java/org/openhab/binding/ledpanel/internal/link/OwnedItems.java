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
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.content.Cause;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.core.items.Item;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.Type;
import org.openhab.core.types.UnDefType;

/** The Items that one channel acts as the device of. This obeys their commands, and is the only writer of Items. */
@NonNullByDefault
final class OwnedItems {
    /** A command that has been answered, and cannot show until its Item's transformation has run. */
    private record Pending(LinkDefinition link, Item item, State command) {
    }

    private final ChannelContext channel;
    private final ChannelOutput output;
    private final LinkedItems items;
    private final Set<LinkDefinition> links;
    private final Map<LinkDefinition, OwnedItem> owned = new HashMap<>();
    private Optional<Pending> pending = Optional.empty();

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

    /** Whether the panel is the device of a link's Item, by rule 2 of docs/links.md. */
    boolean isDeviceOf(LinkDefinition link, Item item) {
        return link.is(LinkDefinition.Profile.PLAIN) && items.isDeviceOf(item, channel.settings());
    }

    /**
     * Sends the channel's state to the Items that should have it. Without that, a new Dimmer on {@code brightness}
     * would have no level although the display has one. It must not come before persistence has restored the Items,
     * since persistence leaves alone an Item that has a state.
     */
    void giveFirstStates() {
        PanelChannel settings = channel.settings();
        if (state() == Value.Undefined.UNDEF || settings instanceof PanelChannel.Commanding) {
            return;
        }
        if (settings.ignoresMissingValue() && settings.defaultValue() != Value.Undefined.UNDEF) {
            links.stream()
                    .filter(link -> items.find(link.item())
                            .filter(item -> item.getState() == UnDefType.NULL && isDeviceOf(link, item)).isPresent())
                    .forEach(link -> of(link).expectAnswer());
        }
        publish(state());
    }

    /**
     * Gives the channel a command from an Item, and answers with the state that the channel then has. So a command
     * that it refuses does not stay in the Item.
     *
     * @return false if the channel has refused it
     */
    boolean obey(LinkDefinition link, Item item, Type command) {
        of(link).expectAnswer();
        return answer(command, () -> {
            Optional<Value> value = channel.translate(item, command);
            // The answer must not wait for a script, so the Item gets it now and the display follows later.
            pending = value.isPresent() ? Optional.empty() : Optional.of(new Pending(link, item, (State) command));
            value.ifPresentOrElse(this::command, this::requestPending);
        });
    }

    /** The same for a command that has come by way of the handler, which does not say from which Item. */
    void obey(Command command) {
        answer(command, () -> command(Values.fromItem(command, channel.settings())));
    }

    /** Starts the transformation of a pending command, or starts it again if another state has taken its turn. */
    void requestPending() {
        stillPending().ifPresent(waiting -> channel.requestValueOf(waiting.item(), waiting.command()));
    }

    /** Shows a pending command if its transformation has run by now. */
    void showPending() {
        stillPending().ifPresent(waiting -> channel.valueOf(waiting.item(), waiting.command()).ifPresent(value -> {
            pending = Optional.empty();
            channel.set(waiting.command(), value, Cause.COMMAND, Duration.ZERO);
        }));
    }

    /** The channel's state as its Items are to see it. */
    Value state() {
        return stillPending().map(waiting -> Values.fromItem(waiting.command(), channel.settings()))
                .orElseGet(channel::state);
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
        if (links.stream().anyMatch(link -> link.passesStatesOut() && wouldMisread(link, state))) {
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

    private boolean answer(Type command, Runnable obey) {
        try {
            obey.run();
            return true;
        } catch (InvalidInputException e) {
            channel.warnings().refused(command, e);
            return false;
        } finally {
            publish(state());
        }
    }

    private void command(Value value) {
        channel.panel().command(channel.uid().getId(), value);
    }

    /** A pending command is void once its Item has a state from elsewhere, or its link has gone. */
    private Optional<Pending> stillPending() {
        pending = pending.filter(waiting -> followsChannel(waiting.link()));
        return pending;
    }
}
