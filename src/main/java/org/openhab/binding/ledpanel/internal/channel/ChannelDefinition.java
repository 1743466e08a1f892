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

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/**
 * A channel as the user wrote it.
 *
 * @param isAdjustment true if it only sets more parameters on the module's channel of this id, such as the {@code item}
 *            of {@code led2}. It then counts only while the module brings that channel
 */
@NonNullByDefault
public record ChannelDefinition(String id, ChannelKind kind, Map<String, Object> parameters, boolean isAdjustment) {

    public ChannelDefinition {
        parameters = Map.copyOf(parameters);
    }

    public ChannelDefinition(String id, ChannelKind kind, Map<String, Object> parameters) {
        this(id, kind, parameters, false);
    }

    /** This channel of a module, with the parameters that the user has set on it. */
    public ChannelDefinition adjustedBy(List<ChannelDefinition> given) {
        Map<String, Object> all = new HashMap<>(parameters);
        given.stream().filter(other -> other.isAdjustment && other.id.equals(id) && other.kind.equals(kind))
                .forEach(other -> all.putAll(other.parameters));
        return new ChannelDefinition(id, kind, all);
    }

    /** A channel of one of the types that users add, named by the entry {@code type} among its parameters. */
    public static ChannelDefinition typed(String id, Map<String, Object> entries) {
        Map<String, Object> parameters = new HashMap<>(entries);
        String type = Typed.clean(String.valueOf(parameters.remove("type"))).toLowerCase(Locale.ROOT);
        ChannelKind kind = ChannelKinds.byId(type).filter(ChannelKind::isAdded)
                .orElseThrow(() -> new InvalidInputException("channel " + Typed.quote(id) + " needs a type; set " + id
                        + ".type to one of " + ChannelKinds.ALL.stream().filter(ChannelKind::isAdded)
                                .map(ChannelKind::id).collect(Collectors.joining(", "))));
        return new ChannelDefinition(id, kind, parameters);
    }
}
