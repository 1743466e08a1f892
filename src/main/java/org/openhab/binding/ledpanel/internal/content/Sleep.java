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
package org.openhab.binding.ledpanel.internal.content;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Display;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.settings.PageSettings;

/** Dims the display when neither a key nor a message has needed it for a while. */
@NonNullByDefault
final class Sleep {
    private final PageSettings settings;
    private final Display display;
    private boolean asleep;
    /** Since when nothing has needed the display, or {@link Moment#NEVER} while there are messages. */
    private long idleSince;

    Sleep(PageSettings settings, Display display, long now) {
        this.settings = settings;
        this.display = display;
        idleSince = now;
    }

    boolean isAsleep() {
        return asleep;
    }

    boolean isDark() {
        return asleep && settings.sleepLightness() == 0;
    }

    void wake(long now) {
        idleSince = now;
        if (asleep) {
            asleep = false;
            display.limitBrightness(1, now);
        }
    }

    /**
     * Wakes or falls asleep, and returns when the latter is due.
     *
     * @param hasMessages the time to the next sleep counts from the end of the last message
     * @param isInUse whether someone is busy with the keys, which only puts the sleep off until they are done
     */
    long update(boolean hasMessages, boolean isInUse, long now) {
        if (hasMessages) {
            wake(now);
            idleSince = Moment.NEVER;
            return Moment.NEVER;
        }
        idleSince = Math.min(idleSince, now);
        if (asleep || settings.sleepAfter().isZero() || isInUse) {
            return Moment.NEVER;
        }
        long due = idleSince + settings.sleepAfter().toNanos();
        if (now < due) {
            return due;
        }
        asleep = true;
        display.limitBrightness(settings.sleepLightness(), now);
        return Moment.NEVER;
    }
}
