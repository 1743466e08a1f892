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
package org.openhab.binding.ledpanel.internal.gpio;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Another computer that lends out its lines.
 *
 * @param user empty for no login
 */
@NonNullByDefault
public record Remote(String host, int port, String user, String secret) {

    /** Host and port, for messages and ids. The secret is never part of it. */
    @Override
    public String toString() {
        return (host.contains(":") ? "[" + host + "]" : host) + ":" + port;
    }
}
