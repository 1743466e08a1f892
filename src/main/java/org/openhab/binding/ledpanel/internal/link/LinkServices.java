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

import java.time.ZonedDateTime;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.Function;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.schedule.Scheduler;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;
import org.openhab.core.common.ThreadPoolManager;
import org.openhab.core.transform.TransformationHelper;
import org.openhab.core.transform.TransformationService;

/**
 * The time, the threads and the transformations that the links use. Tests put their own in.
 *
 * @param pool for work that is always quick, so that a thread is soon free
 * @param slowPool for work that may take seconds: another add-on's profile, or the parsing of a font
 * @param transformationPool apart from that, so that many slow scripts cannot keep a Thing from starting
 * @param transformations finds a service by its type, such as {@code MAP}
 */
@NonNullByDefault
public record LinkServices(Scheduler clock, Executor pool, Executor slowPool, Executor transformationPool,
        Function<String, Optional<TransformationService>> transformations) {

    static LinkServices ofOpenHab() {
        return new LinkServices(new ThreadScheduler(ZonedDateTime::now),
                ThreadPoolManager.getScheduledPool(Links.BINDING_ID),
                ThreadPoolManager.getScheduledPool(Links.BINDING_ID + "-slow"),
                ThreadPoolManager.getScheduledPool(Links.BINDING_ID + "-transformation"),
                type -> Optional.ofNullable(TransformationHelper.getTransformationService(type)));
    }
}
