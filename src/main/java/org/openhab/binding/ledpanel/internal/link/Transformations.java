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
import org.openhab.core.types.UnDefType;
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

    /** A run that takes longer than this may never end. Its Item is then shown as if the transformation had failed. */
    private static final long RUN_TIMEOUT_NANOS = Duration.ofSeconds(30).toNanos();

    /** An input that no transformation has a word of its own for. */
    private static final String UNKNOWN_STATE = "NO_SUCH_STATE";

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

    /** A run that is under way, and the Item's newest request, which may have come since it began. */
    private record Run(long since, Request newest) {
    }

    private final Logger logger = LoggerFactory.getLogger(Transformations.class);
    private final LinkServices services;
    private final Consumer<String> onResult;
    private final Map<String, Result> results = new HashMap<>();
    private final Map<String, Run> runs = new HashMap<>();

    /** @param onResult hears the name of each Item that has a new result */
    Transformations(LinkServices services, Consumer<String> onResult) {
        this.services = services;
        this.onResult = onResult;
    }

    /** Returns at once. It starts a run unless the Item's last result is for this request and is still recent. */
    void request(String item, Request request) {
        synchronized (this) {
            Run running = runs.get(item);
            if (running != null) {
                runs.put(item, new Run(running.since(), request));
                return;
            } else if (hasResultFor(item, request)) {
                return;
            }
            runs.put(item, new Run(services.clock().nanos(), request));
        }
        services.transformationPool().execute(() -> run(item, request));
    }

    synchronized boolean isStuck(String item) {
        Run running = runs.get(item);
        return running != null && services.clock().nanos() - running.since() > RUN_TIMEOUT_NANOS;
    }

    synchronized Optional<Result> lastResultOf(String item) {
        return Optional.ofNullable(results.get(item));
    }

    synchronized void forget(String item) {
        results.remove(item);
    }

    private void run(String item, Request request) {
        Optional<String> text = transform(request, request.input());
        // A script that says "closed" for all but OPEN would say that of a dead sensor too. So a text for NULL or
        // UNDEF counts only if the transformation tells that state from any unknown one.
        if (request.state() instanceof UnDefType && text.isPresent()
                && text.equals(transform(request, UNKNOWN_STATE))) {
            text = Optional.empty();
        }
        Request newest;
        synchronized (this) {
            results.put(item, new Result(request, text, services.clock().nanos()));
            newest = Objects.requireNonNull(runs.remove(item)).newest();
            if (!newest.isSameAs(request)) {
                runs.put(item, new Run(services.clock().nanos(), newest));
            }
        }
        onResult.accept(item);
        if (!newest.isSameAs(request)) {
            // As a new task, so that an Item which never rests does not keep a thread from the other Items.
            services.transformationPool().execute(() -> run(item, newest));
        }
    }

    private Optional<String> transform(Request request, String input) {
        try {
            return Optional.ofNullable(request.service().transform(request.function(), input));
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
