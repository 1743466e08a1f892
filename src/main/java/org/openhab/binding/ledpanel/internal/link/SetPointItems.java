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

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.CommandTarget;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.core.items.Item;
import org.openhab.core.types.Command;

/**
 * The Items that are linked to a set point, and whether they can take its commands.
 *
 * @param items by their links
 */
@NonNullByDefault
record SetPointItems(PanelChannel channel, PanelChannel.Commanding range, Map<LinkDefinition, Item> items) {

    CommandTarget target() {
        if (items.keySet().stream().allMatch(link -> objectionOf(link).isPresent())) {
            return CommandTarget.NONE;
        }
        return items.keySet().stream().allMatch(link -> link.is(LinkDefinition.Profile.OTHER)) ? CommandTarget.SILENT
                : CommandTarget.ANSWERING;
    }

    /** What the Thing's status must say about them. */
    Optional<String> notice() {
        String start = "The keys of the set point " + Typed.quote(channel.id());
        if (items.isEmpty()) {
            return Optional.of(start + " do nothing, since it has no Item. Link one.");
        } else if (target() == CommandTarget.NONE) {
            LinkDefinition first = items.keySet().iterator().next();
            return objectionOf(first)
                    .map(reason -> start + " do nothing, since its Item " + Typed.quote(first.item()) + " " + reason);
        }
        return takes(range.min()) && takes(range.max()) ? Optional.empty()
                : Optional.of(start + " send nothing outside 0 to 100, since its Item is a percentage. "
                        + "Correct its 'min' and 'max'.");
    }

    /**
     * The command for a value from the keys. Empty if an Item would make another value of it than the one that showed.
     *
     * @param shown the link whose Item's value the keys have stepped from. A bare number is in that Item's unit
     */
    Optional<Command> commandFor(Value.Decimal value, Optional<LinkDefinition> shown) {
        List<Item> all = Stream.concat(shown.map(items::get).stream(), items.values().stream()).toList();
        return takes(value.amount()) ? Optional.of(Values.toCommand(value, all)) : Optional.empty();
    }

    private boolean takes(BigDecimal number) {
        return items.values().stream().noneMatch(item -> Values.isOutOfRangeFor(item, number));
    }

    /** A profile that we do not know may turn a number into whatever its Item takes. */
    private Optional<String> objectionOf(LinkDefinition link) {
        return Optional.ofNullable(items.get(link)).filter(item -> !link.is(LinkDefinition.Profile.OTHER))
                .flatMap(item -> Values.objectionTo(item, channel));
    }
}
