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
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.channel.LampChannel;
import org.openhab.binding.ledpanel.internal.content.Presenter;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.text.Strip;
import org.openhab.binding.ledpanel.internal.picture.Glow;
import org.openhab.binding.ledpanel.internal.picture.Lamp;
import org.openhab.binding.ledpanel.internal.picture.SvgPicture;
import org.openhab.binding.ledpanel.internal.schedule.Job;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;

/**
 * Draws the display while someone looks. Each picture is an event that openHAB may store, so there is one for each
 * change of content. Text scrolls within its picture, and what else moves stands still in it.
 */
@NonNullByDefault
final class Preview {

    private static final long MIN_INTERVAL = Duration.ofMillis(500).toNanos();

    /**
     * The content without its motion.
     *
     * @param empty with the lines that scroll left empty
     * @param filled with all their LEDs on
     */
    private record Still(Frame empty, Frame filled, List<Strip> strips) {
        boolean looksLike(Still other) {
            // A text that changes on a dark display changes nothing.
            return empty.looksLike(other.empty) && filled.looksLike(other.filled) && (empty.looksLike(filled) || strips
                    .stream().map(Strip::atStart).toList().equals(other.strips.stream().map(Strip::atStart).toList()));
        }
    }

    private final DisplaySettings settings;
    private final List<Lamp> lamps;
    private final Presenter presenter;
    private final Consumer<String> pictures;
    private final AtomicBoolean asked = new AtomicBoolean();
    private volatile boolean wanted;
    /** What the chip had when the content was last looked at. */
    private Frame seen;
    private Optional<Still> drawn = Optional.empty();
    private boolean drawnOffline;
    private long nextLook;

    Preview(PanelSettings settings, Presenter presenter, Consumer<String> pictures) {
        this.settings = settings.display();
        lamps = LampChannel.among(settings.channels().values()).stream()
                .map(channel -> new Lamp(channel.id(), channel.leds(), "Color".equals(channel.kind().itemType())))
                .toList();
        this.presenter = presenter;
        this.pictures = pictures;
        seen = new Frame(this.settings.leds().size());
    }

    /** Wanting it brings a picture even if nothing has changed. */
    void setWanted(boolean wanted) {
        asked.set(wanted);
        this.wanted = wanted;
    }

    /** Takes the frame that the chip has. It draws a picture if one is due, and returns when one may be. */
    long serve(Frame frame, long now) {
        if (!wanted || !asked.get() && !drawnOffline && frame.looksLike(seen)) {
            return Job.IDLE;
        }
        if (now < nextLook) {
            return nextLook;
        }
        seen = frame.copy();
        nextLook = now + MIN_INTERVAL;
        Still still = new Still(render(Moment.Animation.NONE), render(Moment.Animation.NONE_FILLED),
                presenter.strips());
        if (asked.getAndSet(false) || drawnOffline || drawn.filter(still::looksLike).isEmpty()) {
            drawn = Optional.of(still);
            drawnOffline = false;
            pictures.accept(SvgPicture.draw(settings, lamps, Glow.of(settings, still.empty()), still.strips(),
                    Glow.of(settings, still.filled())));
        }
        return Job.IDLE;
    }

    /** The panel cannot be reached. However often that is said, it is drawn once. */
    void offline() {
        if (wanted && (asked.getAndSet(false) || !drawnOffline)) {
            drawnOffline = true;
            pictures.accept(SvgPicture.drawOffline(settings, lamps));
        }
    }

    /** Takes the frame with which the chip was left. Nothing moves in it any more. */
    void stopped(Frame frame) {
        if (wanted) {
            pictures.accept(SvgPicture.draw(settings, lamps, Glow.of(settings, frame)));
        }
    }

    private Frame render(Moment.Animation animation) {
        Frame frame = new Frame(settings.leds().size());
        presenter.render(frame, animation);
        return frame;
    }
}
