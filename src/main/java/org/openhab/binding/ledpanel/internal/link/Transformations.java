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

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.core.transform.TransformationException;
import org.openhab.core.transform.TransformationService;
import org.openhab.core.types.State;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the transformations in the Items' patterns, such as {@code MAP(de.map):%s}. A script may take seconds, so nobody
 * waits for one: a channel asks for it, and is told when there is a result. Each Item has at most one run under way,
 * however many panels show it, and of the states that come meanwhile only the newest is transformed.
 */
@NonNullByDefault
final class Transformations {
    /** A result is worked out again after this time, since a map's file may change and a script may tell an age. */
    private static final long MAX_AGE_NANOS = Duration.ofMinutes(1).toNanos();

    /** @param input the state as the pattern formats it for the transformation */
    record Request(TransformationService service, String function, String input, State state) {
        boolean isSameAs(Request other) {
            return service.equals(other.service) && function.equals(other.function) && input.equals(other.input)
                    && state.toFullString().equals(other.state.toFullString());
        }
    }

    /** @param text empty if the transformation has failed */
    record Result(Request request, Optional<String> text, long time) {
    }

    private final Logger logger = LoggerFactory.getLogger(Transformations.class);
    private final LinkServices services;
    private final Consumer<String> onResult;
    private final Map<String, Result> results = new HashMap<>();
    /** The newest request of each Item that has a run under way. */
    private final Map<String, Request> wanted = new HashMap<>();

    /** @param onResult hears the name of each Item that has a new result */
    Transformations(LinkServices services, Consumer<String> onResult) {
        this.services = services;
        this.onResult = onResult;
    }

    /** Returns at once. It starts a run unless the Item's last result is for this request and is still recent. */
    void request(String item, Request request) {
        synchronized (this) {
            if (!wanted.containsKey(item) && hasResultFor(item, request) || wanted.put(item, request) != null) {
                return;
            }
        }
        services.slowPool().execute(() -> run(item, request));
    }

    synchronized Optional<Result> lastResultOf(String item) {
        return Optional.ofNullable(results.get(item));
    }

    synchronized void forget(String item) {
        results.remove(item);
    }

    private void run(String item, Request request) {
        Optional<String> text = transform(request);
        Request newest;
        synchronized (this) {
            results.put(item, new Result(request, text, services.clock().nanos()));
            newest = Objects.requireNonNull(wanted.remove(item));
            if (!newest.isSameAs(request)) {
                wanted.put(item, newest);
            }
        }
        onResult.accept(item);
        if (!newest.isSameAs(request)) {
            // As a new task, so that an Item which never rests does not keep a thread from the other Items.
            services.slowPool().execute(() -> run(item, newest));
        }
    }

    private Optional<String> transform(Request request) {
        try {
            return Optional.ofNullable(request.service().transform(request.function(), request.input()));
        } catch (TransformationException | RuntimeException | Error e) { // NOPMD: a script may overflow its stack
            logger.debug("The transformation {} failed: {}", Typed.quote(request.function()), e.getMessage());
            return Optional.empty();
        }
    }

    private boolean hasResultFor(String item, Request request) {
        return lastResultOf(item).filter(result -> result.request().isSameAs(request)
                && services.clock().nanos() - result.time() < MAX_AGE_NANOS).isPresent();
    }
}
