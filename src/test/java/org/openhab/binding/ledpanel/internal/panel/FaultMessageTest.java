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
package org.openhab.binding.ledpanel.internal.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioTransport;

@NonNullByDefault
class FaultMessageTest {
    /** A transport repeats the user's gpioChip in its refusal. */
    @Test
    void aUsersLineEndDoesNotReachTheStatus() throws GpioException {
        GpioTransport transport = mock(GpioTransport.class);
        when(transport.name()).thenReturn("simulator");
        when(transport.open(any())).thenThrow(new GpioException("No label a\nb"));
        Rig rig = new Bench(Bench.START, simulator -> transport).start(Parts.AIP1624);
        assertEquals("No label a?b", rig.panel.status().message());
    }
}
