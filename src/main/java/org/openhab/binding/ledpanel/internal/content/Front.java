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

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Display;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.Stage;
import org.openhab.binding.ledpanel.internal.display.text.StillScene;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.KeyAction;
import org.openhab.binding.ledpanel.internal.keypad.KeyEvent;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;

/** What a panel does with no rule: it turns pages, sleeps, and lets keys change set points and enter codes. */
@NonNullByDefault
final class Front {
    private final PanelSettings settings;
    private final Stage stage;
    private final Pager pager;
    private final Sleep sleep;
    private final SetPoints setPoints;
    private final List<CodeEntry> codes = new ArrayList<>();

    private Optional<String> reportedPage = Optional.empty();
    private long due = Moment.NEVER;

    Front(PanelSettings settings, PanelMemory memory, Display display, Channels channels, long now) {
        this.settings = settings;
        stage = display.stage();
        pager = new Pager(settings.front(), stage, channels::hasHadValue);
        sleep = new Sleep(settings.front(), display, now);
        setPoints = new SetPoints(settings, channels, stage, pager);
        for (ChannelSettings channel : settings.channels().values()) {
            if (channel.details() instanceof ChannelSettings.ForCode code) {
                codes.add(new CodeEntry(channel.id(), code, memory));
            }
        }
    }

    /** Whether the settings give it anything to do. */
    boolean isUsed() {
        return !settings.front().pages().isEmpty() || !settings.front().sleepAfter().isZero() || !setPoints.isEmpty()
                || !codes.isEmpty();
    }

    Pager pager() {
        return pager;
    }

    Sleep sleep() {
        return sleep;
    }

    /** When {@link #tick} next has something to do. */
    long due() {
        return due;
    }

    void key(KeyEvent raw, Moment now, News news) {
        sleep.filter(raw, now.nanos()).ifPresent(event -> {
            Button key = event.button();
            if (event.action() == KeyAction.PRESSED) {
                press(key, now, news);
            } else if (event.action() == KeyAction.RELEASED) {
                setPoints.release(key, now.nanos());
            }
            if (!settings.isSecret(key)) {
                news.keys().add(event);
            }
        });
    }

    /** Does what is due. Every change ends with this, since any may bring a page or a time limit. */
    void tick(Moment now, News news) {
        due = Math.min(sleep.tick(now.nanos()), setPoints.tick(now, news));
        for (CodeEntry code : codes) {
            due = Math.min(due, code.tick(now.nanos()));
        }
        if (!sleep.isDark()) {
            due = Math.min(due, pager.tick(now.nanos()));
        }
        stage.setOverlay(codeOverlay().or(() -> setPoints.overlay(now)));
        if (!pager.id().equals(reportedPage)) {
            reportedPage = pager.id();
            news.changed().add(ChannelKind.PAGE.id());
        }
    }

    private void press(Button key, Moment now, News news) {
        boolean next = settings.front().nextPage().filter(key::equals).isPresent();
        if (next || settings.front().previousPage().filter(key::equals).isPresent()) {
            setPoints.leave(now, news);
            pager.turn(next ? 1 : -1, now.nanos());
        }
        setPoints.press(key, now, news);
        codes.forEach(code -> code.press(key, now.nanos(), news));
    }

    /** A dash for each digit of a code, as far as there is room. */
    private Optional<Scene> codeOverlay() {
        Window whole = settings.display().surface();
        int digits = codes.stream().mapToInt(CodeEntry::length).max().orElse(0);
        return IntStream.iterate(digits, count -> count > 0, count -> count - 1)
                .mapToObj(count -> whole.shape("-".repeat(count), Align.LEFT))
                .filter(cells -> cells.length == whole.width()).findFirst().map(cells -> new StillScene(whole, cells));
    }
}
