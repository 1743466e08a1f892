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

import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.items.events.ItemEvent;
import org.openhab.core.thing.ChannelUID;

/**
 * An Item whose device the panel is: the panel obeys its commands, and answers each by writing the channel's state into
 * it. The phases are drawn in docs/development/architecture.md.
 * <p>
 * In openHAB a state reaches an Item in two events. The <em>write</em> names its source, and the <em>update</em> says
 * that the Item has taken it. One command causes two of each, in any order: those of openHAB's auto-update, and those
 * of our answer. We call those updates <em>echoes</em>. Showing one would take the digits back from a newer command on
 * another channel, or bring back a value that the channel has refused.
 */
@NonNullByDefault
final class OwnedItem {
    private static final String AUTO_UPDATE_SOURCE = "org.openhab.core.autoupdate";

    enum Phase {
        /** The Item has its state from elsewhere, and is shown like any other. */
        SHOWN,
        /** The Item is to get the channel's state, as soon as the Thing is running. */
        ANSWER_DUE,
        /** We have written the Item, and our write has yet to come back to us on the event bus. */
        ANSWER_SENT,
        /** The Item has the channel's state, and gets each change of it. */
        FOLLOWING,
        /** Another Item or channel has had the last word. The Item is shown again, but echoes may still come. */
        OVERRULED
    }

    /** Who has written the Item. */
    enum Writer {
        THIS_CHANNEL,
        ANOTHER_CHANNEL,
        AUTO_UPDATE,
        SOMEONE_ELSE;

        /** openHAB 4 gives a channel's UID as the source of its events. openHAB 5 puts a bundle and a $ before that. */
        static Writer of(ItemEvent event, ChannelUID channel) {
            String source = Objects.toString(event.getSource(), "");
            String last = source.substring(source.lastIndexOf('$') + 1);
            if (last.equals(channel.toString())) {
                return THIS_CHANNEL;
            } else if (source.contains(AUTO_UPDATE_SOURCE)) {
                return AUTO_UPDATE;
            }
            return last.startsWith(Links.BINDING_ID + ":") ? ANOTHER_CHANNEL : SOMEONE_ELSE;
        }
    }

    private Phase phase = Phase.SHOWN;
    private int echoesToCome;

    Phase phase() {
        return phase;
    }

    /** Whether the Item takes its state from the channel. Otherwise the channel takes its value from the Item. */
    boolean followsChannel() {
        return phase != Phase.SHOWN && phase != Phase.OVERRULED;
    }

    /** The panel has had a command from the Item, or the Item needs its first state. */
    void expectAnswer() {
        phase = Phase.ANSWER_DUE;
    }

    void onAnswerSent() {
        phase = Phase.ANSWER_SENT;
    }

    /** The channel has taken a value from an Item. That must never be written into another Item. */
    void overrule() {
        phase = followsChannel() ? Phase.OVERRULED : phase;
    }

    /** Something has happened to the Item that the panel had no part in. */
    void release() {
        phase = Phase.SHOWN;
        echoesToCome = 0;
    }

    void onWrite(Writer writer) {
        if (phase == Phase.SHOWN || writer == Writer.SOMEONE_ELSE) {
            release();
            return;
        }
        echoesToCome++;
        if (writer == Writer.ANOTHER_CHANNEL) {
            phase = Phase.OVERRULED;
        } else if (writer == Writer.THIS_CHANNEL && phase == Phase.ANSWER_SENT) {
            phase = Phase.FOLLOWING;
        } else if (writer == Writer.AUTO_UPDATE && phase == Phase.FOLLOWING) {
            // Auto-update has come after our answer, and has put the command itself into the Item, even a refused one.
            phase = Phase.ANSWER_DUE;
        }
    }

    /** Takes an update of the Item, and returns whether it is an echo. */
    boolean onUpdate() {
        if (echoesToCome == 0) {
            release();
            return false;
        }
        echoesToCome--;
        return true;
    }
}
