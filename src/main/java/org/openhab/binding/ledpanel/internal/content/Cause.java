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

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Why a channel gets a value. That decides whether a message appears, and whether a channel on no page shows once. */
@NonNullByDefault
public enum Cause {
    /** A command. It counts as new even if it repeats the last one, as a doorbell's does. */
    COMMAND,
    /** An update of the Item. It counts as new if the value has changed. */
    UPDATE,
    /** A state that the Item had already, or that persistence has restored. It never counts as new. */
    PRESENT_STATE
}
