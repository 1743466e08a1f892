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

import java.util.Collection;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;

/** Sends the states and commands of one channel to openHAB, which passes each to the profiles of all its links. */
@NonNullByDefault
final class ChannelOutput {
    private final String channel;
    private final Supplier<Optional<Outlet>> outlet;
    private final SerialQueue scriptQueue;
    private String lastState = "";
    /** The Items that may have the state that is being sent. Our profile asks for them on the sending thread. */
    private volatile Set<String> recipients = Set.of();

    /** @param outlet empty while the Thing is not running */
    ChannelOutput(String channel, Supplier<Optional<Outlet>> outlet, Executor slowPool) {
        this.channel = channel;
        this.outlet = outlet;
        scriptQueue = new SerialQueue(slowPool);
    }

    boolean isOpen() {
        return outlet.get().isPresent();
    }

    boolean differsFromLast(State state) {
        return !lastState.equals(state.toFullString());
    }

    /**
     * @param items those on plain links that are to get it. Other profiles decide for themselves
     * @param links all of the channel's links
     */
    void sendState(State state, Set<String> items, Collection<LinkDefinition> links) {
        lastState = state.toFullString();
        send(links, open -> {
            recipients = items;
            open.updateState(channel, state);
        });
    }

    void sendCommand(Command command, Collection<LinkDefinition> links) {
        send(links, open -> open.postCommand(channel, command));
    }

    boolean isRecipient(String item) {
        return recipients.contains(item);
    }

    /** openHAB calls a profile on the sender's thread. One that runs a script must not hold up the other channels. */
    private void send(Collection<LinkDefinition> links, Consumer<Outlet> call) {
        Executor sender = links.stream().anyMatch(link -> link.is(LinkDefinition.Profile.OTHER)) ? scriptQueue
                : Runnable::run;
        outlet.get().ifPresent(open -> sender.execute(() -> call.accept(open)));
    }
}
