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

import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.Subject;

/**
 * How a panel is doing.
 *
 * @param message the cause and the fix; for a panel that is online, a warning or empty
 * @param subject the parameter that is at fault, if that is known
 */
@NonNullByDefault
public record PanelStatus(Kind kind, String message, Optional<Subject> subject) {
    /** The states of a panel. */
    public enum Kind {
        STARTING,
        ONLINE,
        /** The pins cannot be had as they are set. */
        BAD_SETTING,
        /** The transport or the chip fails. */
        FAILED
    }

    public PanelStatus(Kind kind, String message) {
        this(kind, message, Optional.empty());
    }

    public boolean isOnline() {
        return kind == Kind.ONLINE;
    }

    /** False while the panel is online, and also while it is still starting. */
    public boolean isFailure() {
        return kind == Kind.BAD_SETTING || kind == Kind.FAILED;
    }
}
