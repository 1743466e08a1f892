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
package org.openhab.binding.ledpanel.internal.handler;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.home.PickedItems;

@NonNullByDefault
class PickedItemsTest extends PickedItems {
    PickedItemsTest() {
        super(new ModelHome());
    }

    @Test
    void aTransformationThatFailedOrHasChangedShowsWithoutANewState() {
        String hall = "ledpanel:aip1948:hall";
        Deque<String> results = new ArrayDeque<>(List.of("", "1 h", "2 h"));
        home.addTransformation("JS",
                state -> Optional.of(results.remove()).filter(text -> !text.isEmpty()).orElseThrow());
        home.addItem("String", "Seen", "");
        home.describe("Seen", "", "JS(age.js):%s");
        home.restore("Seen", "7");
        home.putThing(hall, List.of(), "items=Seen", "itemLabels=false");

        List.of("___7", "1_h_", "2_h_").forEach(reading -> home.awaitReading(hall, reading));
    }

    @AfterEach
    void stopCapturingTheLog() {
        ((ModelHome) home).close();
    }
}
