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
package org.openhab.binding.ledpanel.internal.content;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;

/** What one change of the content has to tell. It is gathered under the content's lock, and told after that. */
@NonNullByDefault
public final class News {
    /** A value that the user has set with the keys, for a set point's Item. */
    public record Command(String channel, Value value) {
    }

    /** An event of a trigger channel. */
    public record Event(String channel, String payload) {
    }

    private final Set<String> changed = new LinkedHashSet<>();
    private final List<KeyEvent> keys = new ArrayList<>();
    private final List<Command> commands = new ArrayList<>();
    private final List<Event> events = new ArrayList<>();
    private final List<String> unconfirmed = new ArrayList<>();

    /** The channels whose state was set. */
    public Set<String> changed() {
        return changed;
    }

    /** The key events that the world may hear of. */
    public List<KeyEvent> keys() {
        return keys;
    }

    public List<Command> commands() {
        return commands;
    }

    public List<Event> events() {
        return events;
    }

    /** The set points whose Item has had time to take a command, and should be looked at again. */
    public List<String> unconfirmed() {
        return unconfirmed;
    }
}
