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

import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;

/** A scene that is first one scene and later another. */
@NonNullByDefault
interface TwoPartScene extends Scene {
    Scene current(Moment now);

    @Override
    default void paint(Moment now, Light light) {
        current(now).paint(now, light);
    }

    @Override
    default List<Strip> strips(Moment now) {
        return current(now).strips(now);
    }

    @Override
    default Optional<String> text(Moment now) {
        return current(now).text(now);
    }
}
