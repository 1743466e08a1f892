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
package org.openhab.binding.ledpanel.internal.display.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.digits.Window;

/** Something that a window shows, and that may change with time. */
@NonNullByDefault
public interface DigitContent {
    Window window();

    /** One cell for each digit of the window. */
    int[] cells(Moment now);

    /** When the cells next change, or {@link Moment#NEVER}. */
    long nextChange(Moment now);
}
