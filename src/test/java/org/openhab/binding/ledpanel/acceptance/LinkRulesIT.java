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
package org.openhab.binding.ledpanel.acceptance;

import java.util.stream.LongStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledpanel.home.LinkRules;

@NonNullByDefault
@AcceptanceTest
class LinkRulesIT extends LinkRules {
    LinkRulesIT(OpenHab openHab) {
        super(new RealHome(openHab));
    }

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("histories", 10));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aRandomHistoryKeepsTheRules(long seed) {
        liveThroughHistory(seed);
    }
}
