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
package org.openhab.binding.ledpanel.internal.input;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;

/** A setting, command or argument cannot be used. The message is for the user: it names the cause and the fix. */
@NonNullByDefault
public class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 2L;

    private final @Nullable Subject subject;

    public InvalidInputException(String message) {
        this(message, null);
    }

    public InvalidInputException(String message, @Nullable Subject subject) {
        super(message);
        this.subject = subject;
    }

    /** The parameter or the channel that is at fault, if one is. */
    public Optional<Subject> subject() {
        return Optional.ofNullable(subject);
    }

    /** Runs a parser, and says in its refusal where the input came from. */
    public static <T> T within(String place, Supplier<T> parser) {
        return within(place, UnaryOperator.identity(), parser);
    }

    /** The same for the parser of one parameter. */
    public static <T> T withinParameter(Subject parameter, Supplier<T> parser) {
        return within(parameter.mention(), inner -> inner.or(() -> Optional.of(parameter)), parser);
    }

    /** The same for the parser of one channel. */
    public static <T> T withinChannel(String id, Supplier<T> parser) {
        return within("channel " + Typed.quote(id), inner -> inner.or(() -> Optional.of(Subject.of("", "")))
                .map(one -> new Subject(id, one.parameter(), one.mention())), parser);
    }

    /** The same for an action that returns nothing. */
    public static void runWithin(String place, Runnable action) {
        within(place, () -> {
            action.run();
            return true;
        });
    }

    private static <T> T within(String place, UnaryOperator<Optional<Subject>> subject, Supplier<T> parser) {
        try {
            return parser.get();
        } catch (InvalidInputException e) {
            throw new InvalidInputException(place + ": " + e.getMessage(), subject.apply(e.subject()).orElse(null));
        }
    }
}
