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
package org.openhab.binding.ledpanel.internal.tool.web;

import java.io.IOException;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** The pages of one command. Several threads may call it at once. */
@FunctionalInterface
@NonNullByDefault
public interface Site {

    /** The message of an {@link InvalidInputException} or a {@link GpioException} goes to the page. */
    Reply answer(Request request) throws IOException, GpioException, InterruptedException;
}
