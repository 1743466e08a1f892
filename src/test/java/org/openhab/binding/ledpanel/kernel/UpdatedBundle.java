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
package org.openhab.binding.ledpanel.kernel;

import java.net.URL;
import java.net.URLClassLoader;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioTransport;

/** Loads the transports and Pi4J afresh and shares JNA, as happens when openHAB updates the bundle. */
@NonNullByDefault({})
final class UpdatedBundle extends URLClassLoader {
    private static final Pattern OWN = Pattern.compile("com\\.pi4j\\..*|.*\\.gpio\\.(linux|pi4j|device|pwm)\\..*");

    UpdatedBundle() {
        super(new URL[] { GpioTransport.class.getProtectionDomain().getCodeSource().getLocation() });
    }

    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        if (!OWN.matcher(name).matches()) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            return loaded == null ? findClass(name) : loaded;
        }
    }
}
