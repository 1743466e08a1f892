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
package org.openhab.binding.ledpanel.internal.tool.map;

import java.util.Collection;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.tool.map.search.Search;

/**
 * One page of the wizard, as it is kept for going back.
 *
 * @param marks the parts that the user has clicked on it
 */
@NonNullByDefault
record Page(Step step, Survey survey, Search search, Set<Integer> marks) {

    /** The steps, in their order. */
    enum Step {
        DESCRIBE,
        /** One page for each pattern. */
        LOOK,
        KEYS,
        CONFIRM,
        RESULT
    }

    /** The first page, with a search that has not begun. */
    static Page describing(Survey survey, Target target) {
        return new Page(Step.DESCRIBE, survey,
                new Search(target.modes(), target.leds().rowLength(), survey.parts().size()), Set.of());
    }

    Page then(Step next, Search nextSearch) {
        return new Page(next, survey, nextSearch, Set.of());
    }

    /** The parts that can be clicked: those that a pattern asks about, or any that looks wrong in the end. */
    Set<Integer> clickable() {
        return switch (step) {
            case LOOK -> search.question().orElseThrow().parts();
            case CONFIRM -> IntStream.range(0, survey.parts().size()).boxed().collect(Collectors.toSet());
            case DESCRIBE, KEYS, RESULT -> Set.of();
        };
    }

    Page marking(Collection<Integer> parts) {
        return new Page(step, survey, search,
                parts.stream().filter(clickable()::contains).collect(Collectors.toUnmodifiableSet()));
    }
}
