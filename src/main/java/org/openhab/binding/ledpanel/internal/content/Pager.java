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

import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.KeyUser;
import org.openhab.binding.ledpanel.internal.channel.Pages;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.TitledScene;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.settings.PageList;
import org.openhab.binding.ledpanel.internal.settings.PageSettings;

/**
 * Turns the pages, by time or on request. A page that has never had a value is skipped. A channel on no page interrupts
 * the pages once for each new value, as an <em>extra page</em>.
 */
@NonNullByDefault
final class Pager implements Pages, KeyUser {
    /** A page that a key or a command has asked for stays at least this long. */
    private static final long REQUESTED_NANOS = 10 * Moment.SECOND;
    /** The time of an extra page where the others do not turn by themselves. */
    private static final long DEFAULT_EXTRA_NANOS = 5 * Moment.SECOND;
    private static final int NONE = -1;

    /**
     * One showing of a page or of an extra page. When it ends is derived from this and from its scenes.
     *
     * @param page its index among the pages, or {@link #NONE} for an extra page
     * @param timeEnd when the time is up that the settings or a key have given it
     * @param protectedUntil before this no extra page may interrupt, or a busy sensor would crowd the pages out
     * @param textSince when it got the text that it must show to its end
     * @param isResumed whether it began after an interruption. It then does not begin again after a second one
     */
    private record Turn(int page, List<String> channels, long since, long timeEnd, long protectedUntil, long textSince,
            boolean isResumed) {

        static final Turn NOTHING = new Turn(NONE, List.of(), 0, Moment.NEVER, 0, 0, false);

        Turn withTextSince(long time) {
            return new Turn(page, channels, since, timeEnd, protectedUntil, time, isResumed);
        }
    }

    private final PageSettings settings;
    private final List<PageList.Page> pages;
    private final long extraNanos;
    private final Channels channels;

    /** Channels on no page, whose new values are still to be shown once. */
    private final Set<String> waitingExtras = new LinkedHashSet<>();
    /** The page in view, or the one that an extra page has interrupted. */
    private Turn turn = Turn.NOTHING;
    private Optional<Turn> extra = Optional.empty();
    private boolean hasTurned;
    private boolean wasVisible = true;

    Pager(PageSettings settings, Channels channels) {
        this.settings = settings;
        pages = settings.pages().pages();
        extraNanos = settings.pageTime().isZero() ? DEFAULT_EXTRA_NANOS : settings.pageTime().toNanos();
        this.channels = channels;
    }

    @Override
    public Optional<String> current() {
        List<String> inView = extra.orElse(turn).channels();
        return inView.isEmpty() ? Optional.empty() : Optional.of(inView.get(0));
    }

    /** What is in view. With no value on any page, the dashes of an Item without one say more than darkness. */
    List<Scene> scenes() {
        return current().isPresent() ? scenesOf(extra.orElse(turn).channels())
                : pages.stream().map(page -> scenesOf(page.channels())).filter(scenes -> !scenes.isEmpty()).findFirst()
                        .orElse(List.of());
    }

    @Override
    public boolean uses(Button key) {
        return Stream.of(settings.nextPage(), settings.previousPage()).anyMatch(Optional.of(key)::equals);
    }

    @Override
    public void press(Button key, long now) {
        turnBy(settings.nextPage().filter(key::equals).isPresent() ? 1 : -1, now);
    }

    @Override
    public void turnTo(String text, long now) {
        String name = Typed.clean(text);
        OptionalInt page = IntStream.range(0, pages.size()).filter(index -> pages.get(index).id().equals(name))
                .findFirst();
        if (page.isEmpty() && ("NEXT".equalsIgnoreCase(name) || "PREVIOUS".equalsIgnoreCase(name))) {
            turnBy("NEXT".equalsIgnoreCase(name) ? 1 : -1, now);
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
        showOnRequest(index, now);
    }

    @Override
    public void attendTo(String channel, long now) {
        OptionalInt page = turn.channels().contains(channel) ? OptionalInt.of(turn.page()) : find(channel);
        if (page.isPresent()) {
            showOnRequest(page.getAsInt(), now);
        } else if (!pages.isEmpty()) {
            showExtra(channel, Math.max(extraNanos, REQUESTED_NANOS), now);
        }
    }

    /** A channel has a new value. If it is on no page, it is shown once. */
    void offer(String channel, long now) {
        Turn inView = extra.orElse(turn);
        if (!inView.channels().contains(channel)) {
            if (!pages.isEmpty() && find(channel).isEmpty()) {
                waitingExtras.add(channel);
            }
        } else if (inView.textSince() == inView.since() && passNanos(List.of(channel)) > 0) {
            // A new text gets the time to scroll through only once, or one that keeps changing would never leave.
            extra = extra.map(shown -> shown.withTextSince(now));
            turn = extra.isPresent() ? turn : turn.withTextSince(now);
        }
    }

    /** The Items' states come in one by one at the start. Until a page has turned, each may fill an earlier page. */
    void startOver() {
        turn = hasTurned ? turn : Turn.NOTHING;
    }

    /**
     * Turns the page if that is due, and returns when it next is.
     *
     * @param isVisible whether someone at the panel can see the pages
     * @param isPaused whether they stand still, as they do while the display sleeps in the dark
     */
    long update(boolean isVisible, boolean isPaused, long now) {
        boolean reappears = isVisible && !wasVisible;
        wasVisible = isVisible;
        if (pages.isEmpty() || isPaused) {
            return Moment.NEVER;
        }
        // A label may have passed unseen. Its value would then seem to belong to the last label that was seen.
        if (reappears && extra.isEmpty() && hasLabel(turn) && !turn.isResumed()) {
            turn = begin(turn.page(), turn.protectedUntil(), true, now);
        }
        waitingExtras.removeIf(channel -> !channels.hasSomethingToShow(channel));
        boolean isOver = now >= end();
        boolean mayInterrupt = now >= interruptibleFrom();
        if (!waitingExtras.isEmpty() && mayInterrupt && (extra.isEmpty() || isOver && turn.page() == NONE)) {
            String channel = waitingExtras.iterator().next();
            waitingExtras.remove(channel);
            showExtra(channel, extraNanos, now);
        } else if (isOver || extra.isEmpty() && (turn.page() == NONE || !isFilled(turn.page()) && mayInterrupt)) {
            moveOn(now);
        }
        boolean isAwaited = extra.isEmpty()
                && (!waitingExtras.isEmpty() || turn.page() != NONE && !isFilled(turn.page()));
        return Math.min(end(), isAwaited && interruptibleFrom() > now ? interruptibleFrom() : Moment.NEVER);
    }

    /** When what is in view is over. Text that scrolls is seen to its end first. */
    private long end() {
        if (extra.isPresent() && !channels.hasSomethingToShow(extra.get().channels().get(0))) {
            return 0;
        }
        if (extra.isEmpty() && (turn.page() == NONE || neighbour(1) == turn.page())) {
            return Moment.NEVER;
        }
        Turn inView = extra.orElse(turn);
        return Math.max(inView.timeEnd(), inView.textSince() + passNanos(inView.channels()));
    }

    /** An extra page waits until a label has been followed by its own value, or it would pass for that value. */
    private long interruptibleFrom() {
        return Math.max(turn.protectedUntil(), hasLabel(turn) ? turn.textSince() + passNanos(turn.channels()) : 0);
    }

    private boolean hasLabel(Turn shown) {
        return scenesOf(shown.channels()).stream().anyMatch(TitledScene.class::isInstance);
    }

    private void turnBy(int direction, long now) {
        // From an extra page, back is the page that it interrupted.
        int target = extra.isPresent() && direction < 0 && turn.page() != NONE ? turn.page() : neighbour(direction);
        if (target != NONE) {
            showOnRequest(target, now);
        }
    }

    private void moveOn(long now) {
        boolean afterExtra = extra.isPresent();
        // A page with a label was not interrupted before its end, so it need not be shown again.
        boolean resumes = afterExtra && turn.page() != NONE && isFilled(turn.page())
                && (pages.get(turn.page()).time().isZero() || !turn.isResumed() && !hasLabel(turn));
        int next = resumes ? turn.page() : neighbour(1);
        hasTurned |= turn.page() != NONE && next != NONE;
        extra = Optional.empty();
        turn = next == NONE ? Turn.NOTHING : begin(next, afterExtra ? now + extraNanos : now, afterExtra, now);
    }

    private void showOnRequest(int index, long now) {
        Turn shown = index == turn.page() && extra.isEmpty() ? turn : begin(index, now, false, now);
        long until = now + REQUESTED_NANOS;
        turn = new Turn(index, shown.channels(), shown.since(), Math.max(until, timeEndOf(index, now)), until,
                shown.textSince(), false);
        extra = Optional.empty();
        hasTurned = true;
    }

    /** Lets the scenes of a page play from their beginning, and returns its turn. */
    private Turn begin(int index, long protectedUntil, boolean isResumed, long now) {
        List<String> ids = pages.get(index).channels();
        ids.forEach(channel -> channels.restartScene(channel, now));
        return new Turn(index, ids, now, timeEndOf(index, now), protectedUntil, now, isResumed);
    }

    private long timeEndOf(int index, long now) {
        Duration time = pages.get(index).time();
        return time.isZero() ? Moment.NEVER : now + time.toNanos();
    }

    private void showExtra(String channel, long nanos, long now) {
        channels.restartScene(channel, now);
        extra = Optional.of(new Turn(NONE, List.of(channel), now, now + nanos, now, now, false));
    }

    /** The next page with a value in a direction, which may be the current one. */
    private int neighbour(int direction) {
        int from = turn.page() == NONE && direction < 0 ? 0 : turn.page();
        return IntStream.rangeClosed(1, pages.size())
                .map(distance -> Math.floorMod(from + distance * direction, pages.size())).filter(this::isFilled)
                .findFirst().orElse(NONE);
    }

    private List<Scene> scenesOf(List<String> ids) {
        return ids.stream().flatMap(id -> channels.scene(id).stream()).toList();
    }

    /** How long these channels need to be seen whole. */
    private long passNanos(List<String> ids) {
        return scenesOf(ids).stream().mapToLong(Scene::passNanos).max().orElse(0);
    }

    private boolean isFilled(int index) {
        return pages.get(index).channels().stream().anyMatch(channels::hasHadValue);
    }

    private OptionalInt find(String channel) {
        return IntStream.range(0, pages.size()).filter(index -> pages.get(index).channels().contains(channel))
                .findFirst();
    }
}
