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
package org.openhab.core.common;

import java.util.concurrent.ScheduledExecutorService;

import org.eclipse.jdt.annotation.NonNullByDefault;

@NonNullByDefault
public class ThreadPoolManager {

    private static final ScheduledExecutorService POOL = java.util.concurrent.Executors.newScheduledThreadPool(1);

    public static ScheduledExecutorService getScheduledPool(String name) {
        return POOL;
    }
}
