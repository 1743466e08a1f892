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
package org.openhab.binding.ledpanel.internal.panel;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.channel.LampChannel;
import org.openhab.binding.ledpanel.internal.content.Presenter;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.picture.Glow;
import org.openhab.binding.ledpanel.internal.picture.Lamp;
import org.openhab.binding.ledpanel.internal.picture.SvgPicture;
import org.openhab.binding.ledpanel.internal.schedule.Job;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;

/** Draws the display while someone looks. Each picture is an event that openHAB may store, so it sends few. */
@NonNullByDefault
final class Preview {
    private static final long FOR_NEW_CONTENT = Duration.ofMillis(500).toNanos();
    private static final long FOR_SCROLLING = Duration.ofSeconds(5).toNanos();

    private final DisplaySettings settings;
    private final List<Lamp> lamps;
    private final Presenter presenter;
    private final Consumer<String> pictures;
    private final AtomicBoolean asked = new AtomicBoolean();
    private volatile boolean wanted;
    /** What the chip had when the content was last looked at. */
    private Frame seen;
    /** The last picture, and the same without its scrolling. Only a change of the latter is new content. */
    private Frame drawn;
    private Frame drawnStill;
    private long nextLook;
    private long nextScrolling;
    private boolean scrollingWaits;

    Preview(PanelSettings settings, Presenter presenter, Consumer<String> pictures) {
        this.settings = settings.display();
        lamps = LampChannel.among(settings.channels().values()).stream()
                .map(channel -> new Lamp(channel.id(), channel.leds(), "Color".equals(channel.kind().itemType())))
                .toList();
        this.presenter = presenter;
        this.pictures = pictures;
        seen = new Frame(this.settings.leds().size());
        drawn = seen;
        drawnStill = seen;
    }

    /** Wanting it brings a picture even if nothing has changed. */
    void setWanted(boolean wanted) {
        asked.set(wanted);
        this.wanted = wanted;
    }

    /** Takes the frame that the chip has. It draws a picture if one is due, and returns when one may be. */
    long serve(Frame frame, long now) {
        if (!wanted) {
            return Job.IDLE;
        }
        if (asked.get() || !frame.looksLike(seen) || scrollingWaits && now >= nextScrolling) {
            if (now < nextLook) {
                return nextLook;
            }
            seen = frame.copy();
            nextLook = now + FOR_NEW_CONTENT;
            drawIfChanged(now);
        }
        return scrollingWaits ? Math.max(nextLook, nextScrolling) : Job.IDLE;
    }

    private void drawIfChanged(long now) {
        Frame still = render(Moment.Animation.NONE);
        Frame scrolled = render(Moment.Animation.ONLY_SCROLLING);
        scrollingWaits = !scrolled.looksLike(drawn);
        if (asked.getAndSet(false) || !still.looksLike(drawnStill) || scrollingWaits && now >= nextScrolling) {
            drawn = scrolled;
            drawnStill = still;
            scrollingWaits = false;
            nextScrolling = now + FOR_SCROLLING;
            pictures.accept(SvgPicture.draw(settings, lamps, Glow.of(settings, scrolled)));
        }
    }

    private Frame render(Moment.Animation animation) {
        Frame frame = new Frame(settings.leds().size());
        presenter.render(frame, animation);
        return frame;
    }
}
