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
package org.openhab.binding.ledpanel.internal.gpio;

import java.util.Set;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;

/** A transport for this computer's own pins, which needs no parameter. */
@NonNullByDefault
public record LocalType(String name, Set<Job> jobs, Supplier<GpioTransport> constructor) implements TransportType {

    @Override
    public GpioTransport create(SerialPorts ports) {
        return constructor.get();
    }
}
