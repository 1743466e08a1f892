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
package org.openhab.binding.ledpanel.internal.gpio.micropython;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.Duration;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.chip.Parts;

/** Released firmware in an emulator, with each edge judged by the models. See docs/development/testing.md. */
@EnabledIf(value = "hasEmulator", disabledReason = "Neither -Dpico.firmware nor -Dboard.emulator names a board")
@NonNullByDefault
class FirmwareTest {

    static boolean hasEmulator() {
        return TestBoard.hasEmulator();
    }

    @ParameterizedTest
    @MethodSource(Parts.ALL)
    void everyChipShowsItsLedsAndReportsItsKeysWithNoBreach(ChipType chip) throws IOException, InterruptedException {
        // The pins of the tests are strapping pins on some boards.
        try (BoardBench bench = new BoardBench(TestBoard.emulator(), Duration.ofMinutes(2),
                "takeOverPins=true serialPort=" + TestBoard.PORT)) {
            bench.assertWorks(chip);
            assertEquals(chip == Parts.SM16136 ? 5e6 : 0, bench.board.pins.hertz(8), 5e4);
        }
    }
}
