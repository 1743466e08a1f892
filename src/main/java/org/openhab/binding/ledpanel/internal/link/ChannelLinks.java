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
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.content.Cause;
import org.openhab.binding.ledpanel.internal.link.LinkDefinition.Profile;
import org.openhab.binding.ledpanel.internal.link.OwnedItem.Phase;
import org.openhab.binding.ledpanel.internal.link.OwnedItem.Writer;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.items.events.ItemCommandEvent;
import org.openhab.core.items.events.ItemEvent;
import org.openhab.core.items.events.ItemStateEvent;
import org.openhab.core.items.events.ItemStateUpdatedEvent;
import org.openhab.core.types.Command;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;
import org.openhab.core.types.Type;
import org.openhab.core.types.UnDefType;

/**
 * Connects one channel to its Items, by the rules in docs/links.md. It decides which Item's state the channel shows,
 * and which commands are for the panel. It runs only in its Thing's queue.
 */
@NonNullByDefault
final class ChannelLinks {
    /** How well an Item suits the channel, the best last. On a Dimmer channel, a Dimmer says more than a Switch. */
    private enum Fit {
        NO_VALUE,
        OTHER_TYPE,
        SAME_TYPE
    }

    private final ChannelContext channel;

    private final ChannelOutput output;
    private final ThingLinks thing;
    private final LinkedItems items;

    /** All links whose Items exist. */
    private final Map<LinkDefinition, ShownItem> links = new LinkedHashMap<>();
    private final OwnedItems owned;
    /** The link that the channel's value came over. */
    private Optional<LinkDefinition> source = Optional.empty();
    private boolean wasEverLinked;

    ChannelLinks(ChannelContext channel, ChannelOutput output, ThingLinks thing, LinkedItems items) {
        this.channel = channel;

        this.output = output;
        this.thing = thing;
        this.items = items;
        owned = new OwnedItems(channel, output, items, links.keySet());
    }

    ChannelContext channel() {
        return channel;
    }

    boolean isRecipient(String item) {
        return output.isRecipient(item);
    }

    /** Brings the channel up to date with its links and Items. A value whose link or Item has gone is forgotten. */
    void relink(List<LinkDefinition> definitions) {
        // An Item is watched before it is read, so that no update is missed in between.
        definitions.forEach(link -> items.watch(link.item(), thing));
        List<LinkDefinition> present = definitions.stream().filter(link -> items.find(link.item()).isPresent())
                .toList();
        boolean anyGone = links.keySet().retainAll(present);
        owned.dropUnlinked();
        present.forEach(
                link -> links.computeIfAbsent(link, key -> new ShownItem(channel, items.watch(link.item(), thing))));
        wasEverLinked |= !links.isEmpty();
        if (channel.settings().kind().showsItem()) {
            if (anyGone && source.filter(links::containsKey).isEmpty()) {
                channel.panel().forget(channel.uid().getId());
                owned.overruleAll();
            }
            showPresentStates();
        }
        setPointItems().ifPresent(found -> channel.panel().setTarget(channel.uid().getId(), found.target()));
    }

    void giveFirstStates() {
        owned.giveFirstStates();
    }

    Optional<String> notice() {
        return setPointItems().flatMap(SetPointItems::notice);
    }

    /** Takes an event from openHAB's event bus, which may be about any Item. */
    void receive(ItemEvent event) {
        forItem(event.getItemName(), (link, item) -> {
            Writer writer = Writer.of(event, channel.uid());
            if (event instanceof ItemCommandEvent command && writer != Writer.THIS_CHANNEL) {
                onCommand(link, item, command.getItemCommand());
            } else if (event instanceof ItemStateEvent write) {
                onWrite(link, item, write.getItemState(), writer);
            } else if (event instanceof ItemStateUpdatedEvent update) {
                onUpdate(link, item, update.getItemState());
            }
        });
    }

    /**
     * Takes a command that a profile has handed to the Thing's handler. Most are ignored here, since the same command
     * comes on the event bus, where it still has its unit and names its Item.
     */
    void handleCommand(Command command) {
        if (command == RefreshType.REFRESH) {
            owned.publish(owned.state());
        } else if (takesCommandsFromHandler()) {
            // The handler is not told which link a command came over. What the profile follow sends is recognised by
            // its value and dropped, since that Item's update comes on the event bus too.
            boolean isFollowed = links.keySet().stream().anyMatch(link -> link.is(Profile.FOLLOW)
                    && items.find(link.item()).filter(item -> Values.isUpdateOf(item, command)).isPresent());
            if (!isFollowed) {
                source = links.keySet().stream().filter(link -> !showsStateOf(link)).findFirst();
                owned.obey(command);
            }
        }
    }

    /** The panel has changed the channel's state, or has been given a value for it. */
    void onStateChanged(Value reported) {
        PanelChannel settings = channel.settings();
        if (settings instanceof PanelChannel.KeyWatching) {
            // Each press counts, also one that is over by now.
            owned.publish(reported);
        } else if (!(settings instanceof PanelChannel.Commanding)) {
            // The state is read again, so that an event which another has overtaken cannot report an old value.
            Value state = owned.state();
            if (output.differsFromLast(Values.toState(state, settings.kind()))) {
                owned.publish(state);
            }
        }
    }

    /** Sends the value that someone has given a set point with the keys. */
    void sendCommand(Value.Decimal value) {
        setPointItems().flatMap(found -> found.commandFor(value, source))
                .ifPresent(command -> output.sendCommand(command, links.keySet()));
    }

    void sendPicture(State picture) {
        output.sendState(picture, Set.of(), links.keySet());
    }

    void onItemReplaced(String name) {
        forItem(name, (link, item) -> owned.find(link).ifPresent(OwnedItem::release));
    }

    void onTransformed(String name) {
        forItem(name, (link, item) -> {
            owned.showPending();
            Optional<State> state = channel.lastTransformedState(item).filter(found -> showsStateOf(link));
            if (owned.followsChannel(link)) {
                state.filter(this::isChannelsState)
                        .ifPresent(same -> shown(link).showTransformed(item, same, isSource(link)));
            } else if (state.isPresent() && shown(link).showTransformed(item, state.get(), isSource(link))) {
                takeAsSource(link);
            }
        });
    }

    /** Looks for what openHAB sends no event of: a new label or pattern, and a Group that a rule has given a state. */
    void poll() {
        if (channel.settings() instanceof PanelChannel.Plotting) {
            return;
        }
        owned.requestPending();
        owned.showPending();
        forEachItem((link, item) -> {
            boolean isFormatted = channel.usesItemFormat() && isSource(link);
            if (owned.followsChannel(link)) {
                // Just after a command the Item still has its old state, and that must not come back.
                if (isFormatted && showsStateOf(link) && isChannelsState(item.getState())) {
                    shown(link).showPresentState(item, false);
                }
            } else if (showsStateOf(link) && (isFormatted || item instanceof GroupItem)
                    && shown(link).showPresentState(item, false)) {
                takeAsSource(link);
            }
        });
    }

    /** Chooses among the channel's Items when no event says which is the newest, as at the start. */
    private void showPresentStates() {
        boolean isEmpty = !channel.panel().hasValue(channel.uid().getId());
        if (isEmpty) {
            resumeFromDefaultLinks();
        }
        List<LinkDefinition> shown = links.keySet().stream().filter(this::showsStateOf).toList();
        Fit best = shown.stream().flatMap(link -> items.find(link.item()).stream()).map(this::fitOf)
                .max(Comparator.naturalOrder()).orElse(Fit.NO_VALUE);
        // A link that passes only commands may have given the channel a value, which dashes must not replace.
        boolean mayShowBest = best != Fit.NO_VALUE || shown.size() == links.size();
        forEachItem((link, item) -> {
            boolean showsDashes = channel.state() == Value.Undefined.UNDEF;
            if (!shown.contains(link) || owned.followsChannel(link) && !showsDashes) {
                return;
            }
            // An edit may have made room for a value that the channel had refused.
            boolean isLost = isEmpty || showsDashes && isSource(link) && fitOf(item) != Fit.NO_VALUE;
            if (!isSource(link) && !(fitOf(item) == best && mayShowBest)) {
                shown(link).skip(item, item.getState());
            } else if (shown(link).showPresentState(item, isLost)) {
                takeAsSource(link);
            }
        });
    }

    /**
     * The profile default passes no state to the channel. But after a restart the channel's own default, such as full
     * brightness, would overwrite the level that persistence has restored into the Item.
     */
    private void resumeFromDefaultLinks() {
        forEachItem((link, item) -> {
            if (link.is(Profile.DEFAULT) && fitOf(item) != Fit.NO_VALUE && channel.state() != Value.Undefined.UNDEF) {
                channel.valueOf(item, item.getState())
                        .ifPresent(value -> channel.set(item.getState(), value, Cause.COMMAND, Duration.ZERO));
                takeAsSource(link);
            }
        });
    }

    private Fit fitOf(Item item) {
        return item.getState() instanceof UnDefType ? Fit.NO_VALUE
                : LinkedItems.hasTypeOf(item, channel.settings()) ? Fit.SAME_TYPE : Fit.OTHER_TYPE;
    }

    private void onCommand(LinkDefinition link, Item item, Command command) {
        if (command == RefreshType.REFRESH) {
            return;
        }
        // The commands of a set point's Item are for that Item's device, whatever the profile is.
        boolean isForPanel = output.isOpen() && (link.is(Profile.DEFAULT) && !showsStateOf(link)
                ? !takesCommandsFromHandler() && Values.isMeantFor(command, channel.settings())
                : owned.isDeviceOf(link, item));
        Optional<Type> input = isForPanel ? Values.inUnitOf(item, command) : Optional.empty();
        if (input.isEmpty()) {
            owned.find(link).ifPresent(OwnedItem::release);
            return;
        }
        if (owned.obey(link, item, input.get())) {
            source = Optional.of(link);
            shown(link).skip(item, input.get());
        }
    }

    private void onWrite(LinkDefinition link, Item item, State state, Writer writer) {
        Optional<OwnedItem> own = owned.find(link);
        own.ifPresent(found -> found.onWrite(writer));
        Phase phase = own.map(OwnedItem::phase).orElse(Phase.SHOWN);
        if (phase == Phase.ANSWER_DUE) {
            owned.publish(owned.state());
        } else if (phase == Phase.SHOWN && writer == Writer.AUTO_UPDATE && showsStateOf(link)
                && channel.settings() instanceof PanelChannel.Announcing && shown(link).showIfRepeated(item, state)) {
            takeAsSource(link);
        }
    }

    private void onUpdate(LinkDefinition link, Item item, State reported) {
        boolean isEcho = owned.find(link).filter(OwnedItem::onUpdate).isPresent();
        if (!showsStateOf(link)) {
            return;
        }
        // Only the newest state matters, except to a chart. A Group's event has its state in the wrong unit.
        State state = channel.settings() instanceof PanelChannel.Plotting && !(item instanceof GroupItem) ? reported
                : item.getState();
        // An echo is no news, so it must not take the channel back from an Item that has had the word since.
        if (owned.followsChannel(link) || isEcho && source.isPresent() && !isSource(link)) {
            shown(link).skip(item, reported);
        } else if (isEcho ? shown(link).showPresentState(item, false) : shown(link).showUpdate(item, state)) {
            takeAsSource(link);
        }
    }

    /** The channel now shows this link's Item. A missing value that the channel ignores changes nothing for others. */
    private void takeAsSource(LinkDefinition link) {
        source = Optional.of(link);
        if (!channel.settings().ignoresMissingValue()
                || items.find(link.item()).filter(item -> fitOf(item) != Fit.NO_VALUE).isPresent()) {
            owned.overruleAll();
        }
    }

    /**
     * Only what another profile makes of a command must come by way of the handler, and what a script sends to a
     * channel that has never had a link. Once the last link has gone, a command is one that openHAB still had under
     * way, and would show for ever.
     */
    private boolean takesCommandsFromHandler() {
        return !channel.settings().kind().showsItem() || !wasEverLinked
                || links.keySet().stream().anyMatch(link -> link.is(Profile.OTHER));
    }

    /** The profile default passes only commands on. A set point reads such an Item anyway, as its keys step from it. */
    private boolean showsStateOf(LinkDefinition link) {
        return link.passesStatesIn()
                || link.is(Profile.DEFAULT) && channel.settings() instanceof PanelChannel.Commanding;
    }

    private boolean isChannelsState(State state) {
        return channel.state().equals(Values.fromItem(state, channel.settings()));
    }

    private boolean isSource(LinkDefinition link) {
        return source.filter(link::equals).isPresent();
    }

    private ShownItem shown(LinkDefinition link) {
        return Objects.requireNonNull(links.get(link));
    }

    private Optional<SetPointItems> setPointItems() {
        if (!(channel.settings() instanceof PanelChannel.Commanding range)) {
            return Optional.empty();
        }
        Map<LinkDefinition, Item> linked = new LinkedHashMap<>();
        forEachItem(linked::put);
        return Optional.of(new SetPointItems(channel.settings(), range, linked));
    }

    private void forEachItem(BiConsumer<LinkDefinition, Item> action) {
        links.keySet().forEach(link -> items.find(link.item()).ifPresent(item -> action.accept(link, item)));
    }

    private void forItem(String name, BiConsumer<LinkDefinition, Item> action) {
        for (LinkDefinition link : links.keySet()) {
            if (link.item().equals(name) && channel.settings().kind().showsItem()) {
                items.find(name).ifPresent(item -> action.accept(link, item));
            }
        }
    }
}
