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

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.gpio.serial.PortLocks;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.openhab.core.io.transport.serial.SerialPortManager;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;

/**
 * The serial ports that openHAB has, if its serial feature is installed. This class names none of that feature's types
 * in its code, so that it loads without them.
 */
@Component(service = SerialPorts.class)
@NonNullByDefault
public class SerialService implements SerialPorts {

    @Reference(service = SerialPortManager.class, cardinality = ReferenceCardinality.OPTIONAL)
    private volatile @Nullable Object manager;

    @Override
    public ByteStream open(String name) throws GpioException {
        Object present = manager;
        if (present == null) {
            throw new NoAnswerException("openHAB's serial feature is missing. "
                    + "Run \"feature:install openhab-transport-serial\" in openHAB's console.");
        }
        return OpenHabPort.open(present, name, PortLocks.SYSTEM);
    }
}
