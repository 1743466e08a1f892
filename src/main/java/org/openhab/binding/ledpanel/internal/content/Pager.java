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

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.text.Stage;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.settings.FrontSettings;
import org.openhab.binding.ledpanel.internal.settings.PageList;

/** Turns the pages, by time or on request. A page that has never had a value is skipped. */
@NonNullByDefault
final class Pager {
    /** A page that a key or a command has asked for stays at least this long. */
    private static final long ASKED_NANOS = 10 * Moment.SECOND;
    /** The time of an extra page where the others do not turn by themselves. */
    private static final long EXTRA_NANOS = 5 * Moment.SECOND;
    private static final int NONE = -1;

    private final List<PageList.Page> pages;
    private final long extraNanos;
    private final Stage stage;
    private final Predicate<String> hasHadValue;
    /** Channels on no page, whose new values are still to be shown once. */
    private final Set<String> extras = new LinkedHashSet<>();

    /** The page in view, or the one that an extra page has interrupted. */
    private int current = NONE;
    private Optional<String> extra = Optional.empty();
    /** Whether the current page has had its time undisturbed, so that the next one follows an extra page. */
    private boolean wasSeen;
    private boolean hasTurned;
    /** New text gets its time only once in each showing, or text that keeps changing would never leave. */
    private boolean wasExtended;
    private long since;
    private long until = Moment.NEVER;
    /** Before this time no extra page may interrupt, or a busy sensor would crowd the pages out. */
    private long undisturbedUntil;

    Pager(FrontSettings settings, Stage stage, Predicate<String> hasHadValue) {
        pages = settings.pages().pages();
        extraNanos = settings.pageTime().isZero() ? EXTRA_NANOS : settings.pageTime().toNanos();
        this.stage = stage;
        this.hasHadValue = hasHadValue;
        if (!pages.isEmpty()) {
            stage.turnTo(List.of(), 0);
        }
    }

    /** The id of the page in view, if there is one. */
    Optional<String> id() {
        return extra.or(() -> current == NONE ? Optional.empty() : Optional.of(pages.get(current).id()));
    }

    /** A channel has a new value. If it is on no page, it is shown once. */
    void offer(String channel, long now) {
        boolean inView = extra.map(channel::equals).orElse(isOnCurrent(channel));
        if (inView) {
            extendFor(stage.passNanos(List.of(channel)), now);
        } else if (!pages.isEmpty() && find(channel).isEmpty()) {
            extras.add(channel);
        }
    }

    /** The Items' states come in one by one at the start. Until a page has turned, each may fill an earlier page. */
    void startOver() {
        current = hasTurned ? current : NONE;
    }

    /** Turns to the next page or the one before. */
    void turn(int direction, long now) {
        // From an extra page, back is the page that it interrupted.
        int target = extra.isPresent() && direction < 0 && current != NONE ? current : neighbour(direction);
        if (target != NONE) {
            show(target, ASKED_NANOS, now);
        }
    }

    /** Takes a command of the channel {@code page}. */
    void command(String text, long now) {
        String name = Typed.clean(text);
        OptionalInt page = IntStream.range(0, pages.size()).filter(index -> pages.get(index).id().equals(name))
                .findFirst();
        if (page.isEmpty() && ("NEXT".equalsIgnoreCase(name) || "PREVIOUS".equalsIgnoreCase(name))) {
            turn("NEXT".equalsIgnoreCase(name) ? 1 : -1, now);
            return;
        }
        int index = page.orElseGet(
                () -> find(name).orElseThrow(() -> new InvalidInputException(Typed.quote(text) + " is not a page; send "
                        + pages.stream().map(one -> one.id() + ", ").distinct().collect(Collectors.joining())
                        + "NEXT or PREVIOUS")));
        if (!isFilled(index)) {
            throw new InvalidInputException(
                    "the page " + Typed.quote(name) + " has had no value yet; link an Item to its channel");
        }
        show(index, ASKED_NANOS, now);
    }

    /** Brings a channel into view, or keeps it there, because the user is busy with it. */
    void attendTo(String channel, long now) {
        if (pages.isEmpty()) {
            return;
        }
        OptionalInt page = isOnCurrent(channel) ? OptionalInt.of(current) : find(channel);
        if (page.isPresent()) {
            show(page.getAsInt(), ASKED_NANOS, now);
        } else {
            showExtra(channel, ASKED_NANOS, now);
        }
    }

    /** Does what is due, and returns when more is. */
    long tick(long now) {
        if (pages.isEmpty()) {
            return Moment.NEVER;
        }
        boolean over = now >= end();
        if (!extras.isEmpty() && now >= undisturbedUntil && (extra.isEmpty() || over && current == NONE)) {
            String channel = extras.iterator().next();
            extras.remove(channel);
            showExtra(channel, 0, now);
        } else if (extra.isPresent() ? over
                : over || current == NONE || !isFilled(current) && now >= undisturbedUntil) {
            moveOn(now);
        }
        boolean waiting = extra.isEmpty() && (!extras.isEmpty() || current != NONE && !isFilled(current));
        return Math.min(end(), waiting && undisturbedUntil > now ? undisturbedUntil : Moment.NEVER);
    }

    private void extendFor(long passNanos, long now) {
        if (passNanos > 0 && !wasExtended) {
            wasExtended = true;
            until = Math.max(until, now + passNanos);
        }
    }

    /** Text that scrolls is seen to its end before the page turns. */
    private long end() {
        boolean alone = extra.isEmpty() && (current == NONE || neighbour(1) == current);
        return alone ? Moment.NEVER
                : Math.max(until, extra.isPresent() ? 0 : since + stage.passNanos(pages.get(current).channels()));
    }

    private void moveOn(long now) {
        boolean afterExtra = extra.isPresent();
        boolean resumes = afterExtra && current != NONE && isFilled(current)
                && (pages.get(current).time().isZero() || !wasSeen);
        int next = resumes ? current : neighbour(1);
        if (next != NONE) {
            show(next, 0, now);
            undisturbedUntil = afterExtra ? now + extraNanos : now;
            // An extra page that keeps coming must not bring back the same page each time.
            wasSeen = afterExtra;
            return;
        }
        current = NONE;
        extra = Optional.empty();
        // With no value on any page, the dashes of an Item without one say more than darkness.
        stage.turnTo(pages.stream().map(PageList.Page::channels)
                .filter(channels -> !stage.hasOpening() && channels.stream().anyMatch(stage::hasScene)).findFirst()
                .orElse(List.of()), now);
    }

    private void show(int index, long leastNanos, long now) {
        PageList.Page page = pages.get(index);
        hasTurned |= current != NONE || leastNanos > 0;
        if (index != current || extra.isPresent()) {
            stage.turnTo(page.channels(), now);
            since = now;
            wasExtended = false;
        }
        current = index;
        extra = Optional.empty();
        wasSeen = false;
        until = page.time().isZero() ? Moment.NEVER : now + Math.max(leastNanos, page.time().toNanos());
        undisturbedUntil = now + leastNanos;
    }

    private void showExtra(String channel, long leastNanos, long now) {
        stage.turnTo(List.of(channel), now);
        extra = Optional.of(channel);
        wasExtended = false;
        until = now + Math.max(Math.max(leastNanos, extraNanos), stage.passNanos(List.of(channel)));
    }

    /** The next page with a value in a direction, which may be the current one. */
    private int neighbour(int direction) {
        int from = current == NONE && direction < 0 ? 0 : current;
        return IntStream.rangeClosed(1, pages.size())
                .map(distance -> Math.floorMod(from + distance * direction, pages.size())).filter(this::isFilled)
                .findFirst().orElse(NONE);
    }

    private boolean isOnCurrent(String channel) {
        return current != NONE && pages.get(current).channels().contains(channel);
    }

    private boolean isFilled(int index) {
        return pages.get(index).channels().stream().anyMatch(hasHadValue);
    }

    private OptionalInt find(String channel) {
        return IntStream.range(0, pages.size()).filter(index -> pages.get(index).channels().contains(channel))
                .findFirst();
    }
}
