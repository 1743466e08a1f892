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
package org.openhab.binding.ledpanel.internal.settings;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.ChannelKinds;
import org.openhab.binding.ledpanel.internal.channel.SharedParameters;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** Finds the pages that each show one Item: those of the Thing's {@code items}, and the channels of type item-page. */
@NonNullByDefault
final class ItemPages {
    private ItemPages() {
    }

    /**
     * In the order of their turns. A channel of type item-page takes the place of its Item in {@code items}, or else
     * comes last. Every other Item gets a channel that openHAB does not see.
     */
    static List<ChannelDefinition> parse(ParameterValues values, List<ChannelDefinition> channels, Window surface) {
        List<ChannelDefinition> own = channels.stream().filter(ItemPages::isItemPage).toList();
        Set<String> taken = channels.stream().map(ChannelDefinition::id).collect(Collectors.toSet());
        Set<ChannelDefinition> pages = new LinkedHashSet<>();
        for (String item : values.parse(Parameters.ITEMS, text -> itemNames(text, surface))) {
            List<ChannelDefinition> replacing = own.stream().filter(channel -> shows(channel, item)).toList();
            pages.addAll(replacing.isEmpty() ? List.of(pickedItem(item, taken)) : replacing);
        }
        pages.addAll(own);
        return List.copyOf(pages);
    }

    static boolean isItemPage(ChannelDefinition channel) {
        return ChannelKinds.ITEM_PAGE.equals(channel.kind());
    }

    private static List<String> itemNames(String text, Window surface) {
        List<String> names = Typed.words(text).stream().map(SharedParameters::itemName).distinct().toList();
        if (!names.isEmpty()) {
            surface.requireText();
        }
        if (names.size() > PageList.MOST_PAGES) {
            throw new InvalidInputException("it has " + names.size() + " Items; the limit is " + PageList.MOST_PAGES);
        }
        return names;
    }

    private static boolean shows(ChannelDefinition channel, String item) {
        return item.equals(
                Typed.clean(String.valueOf(channel.parameters().getOrDefault(SharedParameters.ITEM.name(), ""))));
    }

    /** It has its Item's name as its id, unless another channel has that. */
    private static ChannelDefinition pickedItem(String item, Set<String> takenIds) {
        return new ChannelDefinition(takenIds.contains(item) ? item + "-item" : item, ChannelKinds.PICKED_ITEM,
                Map.of(SharedParameters.ITEM.name(), item));
    }
}
