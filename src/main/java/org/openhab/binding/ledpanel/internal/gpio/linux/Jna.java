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
package org.openhab.binding.ledpanel.internal.gpio.linux;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** Calls into the C library for the first time, when JNA may turn out not to load. */
@NonNullByDefault
final class Jna {

    /** Opens something through the C library. */
    @FunctionalInterface
    interface Opening<T> {
        T open() throws GpioException;
    }

    private Jna() {
    }

    static <T> T open(Opening<T> opening) throws GpioException {
        try {
            return opening.open();
        } catch (LinkageError e) {
            throw new GpioException("Cannot load JNA's native library: " + e.getMessage()
                    + ". Set the Java property jna.tmpdir to a writable folder that is not mounted noexec, "
                    + "and restart openHAB.", e);
        }
    }
}
