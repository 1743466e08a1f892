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

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What receives the commands of a set point. */
@NonNullByDefault
public enum CommandTarget {
    /** No Item can take them, so the keys do nothing. */
    NONE,
    /** Nothing reports a state back, as in the tool. The channel then keeps showing what it has sent. */
    SILENT,
    /** An Item whose state the channel shows. That state says whether a command was obeyed. */
    ANSWERING
}
