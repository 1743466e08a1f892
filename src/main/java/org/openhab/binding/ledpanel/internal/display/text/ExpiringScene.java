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
import org.openhab.binding.ledpanel.internal.display.surface.Window;

/** A value that gives way to another scene once it is too old to trust, as an old reading does to dashes. */
@NonNullByDefault
public record ExpiringScene(Scene fresh, Scene stale, long staleAt) implements TwoPartScene {
    @Override
    public Window window() {
        return fresh.window();
    }

    @Override
    public long nextChange(Moment now) {
        return now.nanos() < staleAt ? Math.min(staleAt, fresh.nextChange(now)) : stale.nextChange(now);
    }

    @Override
    public Scene startingAt(long nanos) {
        return new ExpiringScene(fresh.startingAt(nanos), stale, staleAt);
    }

    @Override
    public Scene following(Scene previous) {
        return previous instanceof ExpiringScene old ? new ExpiringScene(fresh.following(old.fresh), stale, staleAt)
                : this;
    }

    @Override
    public long passNanos() {
        return fresh.passNanos();
    }

    @Override
    public Scene current(Moment now) {
        return now.nanos() < staleAt ? fresh : stale;
    }
}
