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
package org.openhab.binding.ledpanel.internal.event;

import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;

/**
 * Something that a running panel tells its listeners. A listener is called on the thread that caused the event, often
 * that of the bus, so it must return promptly. No lock is held during the call.
 */
@NonNullByDefault
public sealed interface PanelEvent {
    /** The panel has come online or has failed, or its warning has changed. */
    record StatusChanged(PanelStatus status) implements PanelEvent {
    }

    /** The panel holds its lines, through the transport and on the controller that are named. */
    record Connected(String transport, String gpioChip) implements PanelEvent {
    }

    /** Figures that were measured on the running chip, such as its clock rate, by the names of their properties. */
    record Measured(Map<String, String> properties) implements PanelEvent {
    }

    /** A new picture of the display. These come only while a preview is wanted. */
    record PreviewDrawn(String svg) implements PanelEvent {
    }

    /** A channel has been given a value, or has changed by itself as {@code page} does. */
    record StateChanged(String channel, Value state) implements PanelEvent {
    }

    /** Someone has changed a set point with the keys, and its Item is to get the new value as a command. */
    record CommandGiven(String channel, Value.Decimal command) implements PanelEvent {
    }

    /** A key has moved or has made a gesture. The digits of a code never appear here. */
    record Key(KeyEvent event) implements PanelEvent {
    }

    /** A trigger channel other than a key's has an event, as a {@code code} channel has for each entry. */
    record Triggered(String channel, String payload) implements PanelEvent {
    }
}
