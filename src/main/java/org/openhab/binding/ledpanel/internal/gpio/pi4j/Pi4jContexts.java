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
package org.openhab.binding.ledpanel.internal.gpio.pi4j;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.device.ChipFinder;

import com.pi4j.library.gpiod.internal.GpioChip;
import com.pi4j.library.gpiod.internal.GpioD;
import com.pi4j.library.gpiod.internal.GpioDContext;

/**
 * Opens a Pi4J context on a chosen device, through two members that the embedded Pi4J does not export.
 * <p>
 * The public way, {@link GpioDContext#initialize()}, takes the first controller with "pinctrl" in its label, leaks a
 * descriptor for each controller after that one, and frees memory twice if there is none.
 */
@NonNullByDefault
final class Pi4jContexts {
    /** A context, which owns the device, and what the device says of itself. */
    record Opened(GpioDContext context, String label, int lineCount) {
    }

    private Pi4jContexts() {
    }

    static Opened open(Path device) throws GpioException {
        try {
            Field field = chipField();
            GpioChip chip = (GpioChip) Objects.requireNonNull(openMethod().invoke(null, device.toString()));
            GpioDContext context = new GpioDContext();
            field.set(context, chip);
            return new Opened(context, chip.getLabel(), chip.getNumLines());
        } catch (InvocationTargetException e) {
            throw ChipFinder.cannotOpen(device, String.valueOf(e.getTargetException().getMessage()));
        } catch (ReflectiveOperationException e) {
            throw new GpioException("The binding was built with a Pi4J that it cannot use. Set transport=\"linux\".",
                    e);
        }
    }

    static Method openMethod() throws NoSuchMethodException {
        Method method = GpioD.class.getDeclaredMethod("chipOpen", String.class);
        method.setAccessible(true);
        return method;
    }

    static Field chipField() throws NoSuchFieldException {
        Field field = GpioDContext.class.getDeclaredField("gpioChip");
        field.setAccessible(true);
        return field;
    }
}
