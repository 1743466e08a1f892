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
import java.util.Comparator;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.content.Presenter;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.gpio.NoAnswerException;
import org.openhab.binding.ledpanel.internal.gpio.transfer.WireListener;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.schedule.Job;
import org.openhab.binding.ledpanel.internal.settings.PanelSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A panel's job on the thread of its bus: it opens a session, serves it, and after a failure opens the next. */
@NonNullByDefault
final class PanelRunner {
    private static final Duration LONGEST_WAIT_FOR_CHIP = Duration.ofSeconds(5);
    private static final PanelStatus ONLINE = new PanelStatus(PanelStatus.Kind.ONLINE, "");

    /** Something that is done with the running session. */
    @FunctionalInterface
    interface Task<T> {
        T run(Session session) throws GpioException;
    }

    private record Request<T>(Task<T> task, CompletableFuture<T> result) {
        void serve(Session session) throws GpioException {
            result.complete(task.run(session));
        }
    }

    private final Logger logger = LoggerFactory.getLogger(PanelRunner.class);
    private final PanelSettings settings;
    private final Presenter content;
    private final PanelHost host;
    private final Consumer<PanelEvent> listener;
    private final Preview preview;
    private final Backoff backoff = new Backoff();
    private final AtomicBoolean contentChanged = new AtomicBoolean();
    private final ConcurrentLinkedQueue<Request<?>> requests = new ConcurrentLinkedQueue<>();
    private final CompletableFuture<Boolean> stopped = new CompletableFuture<>();
    private final AtomicReference<Optional<Runnable>> waker = new AtomicReference<>(Optional.empty());
    private final AtomicReference<@Nullable Throwable> aborted = new AtomicReference<>();
    private final AtomicLong faults = new AtomicLong();
    private volatile PanelStatus status = new PanelStatus(PanelStatus.Kind.STARTING, "");
    private volatile @Nullable WireListener wantedTap;
    private volatile boolean stopping;
    private @Nullable WireListener appliedTap;
    private @Nullable Session session;
    private Map<String, String> measured = Map.of();

    PanelRunner(PanelSettings settings, Presenter content, PanelHost host, Consumer<PanelEvent> listener) {
        this.settings = settings;
        this.content = content;
        this.host = host;
        this.listener = listener;
        preview = new Preview(settings, content, svg -> listener.accept(new PanelEvent.PreviewDrawn(svg)));
    }

    synchronized void start() {
        if (!stopping && waker.get().isEmpty()) {
            waker.set(
                    Optional.of(host.scheduler().add(settings.wiring().busName(), Job.of(this::step, this::recover))));
            wake();
        }
    }

    synchronized Future<Boolean> stop() {
        stopping = true;
        if (waker.get().isEmpty()) {
            stopped.complete(true);
        }
        wake();
        return stopped;
    }

    /** Something else that works for the panel has thrown. The panel goes offline with that, and starts over. */
    void abort(Throwable cause) {
        aborted.set(cause);
        wake();
    }

    void contentChanged() {
        contentChanged.set(true);
        wake();
    }

    void setPreviewWanted(boolean wanted) {
        preview.setWanted(wanted);
        wake();
    }

    void tap(@Nullable WireListener tap) {
        wantedTap = tap;
        wake();
    }

    /** Runs a task once all earlier commands are sent. It fails if the panel is not online by then. */
    <T> Future<T> submit(Task<T> task) {
        Request<T> request = new Request<>(task, new CompletableFuture<>());
        requests.add(request);
        if (stopped.isDone()) {
            refuseRequests("The panel has stopped.");
        }
        wake();
        return request.result();
    }

    PanelStatus status() {
        return status;
    }

    long faults() {
        return faults.get();
    }

    private void wake() {
        waker.get().ifPresent(Runnable::run);
    }

    private long step() {
        if (stopping) {
            shutDown();
            return Job.FINISHED;
        }
        Throwable cause = aborted.getAndSet(null);
        if (cause != null) {
            return recover(cause);
        }
        try {
            Session running = session;
            if (running != null) {
                return serve(running);
            }
            if (host.scheduler().nanos() >= backoff.retryAt()) {
                return serve(open());
            }
        } catch (GpioException e) {
            fail(e);
        }
        guarded(preview::offline);
        refuseRequests(status.message());
        return backoff.retryAt();
    }

    /** Takes whatever a step has thrown that no transport should, down to an {@link OutOfMemoryError}. */
    private long recover(Throwable cause) {
        fail(new GpioException("Unexpected " + cause + ". Please report this, with the binding's debug log.", cause));
        logger.debug("{} failed unexpectedly", settings.owner(), cause);
        guarded(preview::offline);
        refuseRequests(status.message());
        return stopping ? 0 : backoff.retryAt();
    }

    private Session open() throws GpioException {
        Session opened = new Session(settings, content, host, content::key, this::wake);
        session = opened;
        applyTap(opened, wantedTap);
        listener.accept(new PanelEvent.Connected(opened.connection().transport(), opened.connection().chipId()));
        opened.start();
        backoff.online(host.scheduler().nanos());
        return opened;
    }

    private long serve(Session running) throws GpioException {
        // Counted before the content is sent. A request that comes later may follow a command that is not sent yet.
        int waiting = requests.size();
        applyTap(running, wantedTap);
        long due = running.serve(contentChanged.getAndSet(false));
        if (!measured.equals(running.measured())) {
            measured = running.measured();
            listener.accept(new PanelEvent.Measured(measured));
        }
        report(running.warning().map(warning -> new PanelStatus(PanelStatus.Kind.ONLINE, warning)).orElse(ONLINE));
        // Whoever waits for the start may press a key next.
        for (int i = 0; i < waiting && running.knowsItsKeys(); i++) {
            // It stays queued until it is done, so that a failure refuses it.
            requests.element().serve(running);
            requests.remove();
        }
        return Math.min(due, preview.serve(running.frame(), host.scheduler().nanos()));
    }

    private void applyTap(Session running, @Nullable WireListener tap) {
        if (!Objects.equals(tap, appliedTap)) {
            running.connection().tap(tap);
            appliedTap = tap;
        }
    }

    private void fail(GpioException failure) {
        closeSession();
        faults.incrementAndGet();
        // A chip that comes back must be noticed within the refresh interval, as one that only lost power is.
        Optional<Duration> cap = failure instanceof NoAnswerException
                ? Stream.of(LONGEST_WAIT_FOR_CHIP, settings.refreshInterval()).filter(wait -> !wait.isZero()).min(
                        Comparator.naturalOrder())
                : Optional.empty();
        // A transport's message may quote a setting, and a line end in that must not reach the log.
        String message = Typed.oneLine(String.valueOf(failure.getMessage()));
        if (backoff.failed(host.scheduler().nanos(), cap)) {
            // The status tells the user. openHAB logs its change.
            logger.debug("{} is offline and keeps retrying: {}", settings.owner(), message);
        }
        report(failure instanceof GpioSettingException refusal
                ? new PanelStatus(PanelStatus.Kind.BAD_SETTING, message, refusal.subject())
                : new PanelStatus(PanelStatus.Kind.FAILED, message));
    }

    private void shutDown() {
        try {
            Session running = session;
            if (running != null) {
                Frame last = running.stop();
                guarded(() -> preview.stopped(last));
            }
        } catch (GpioException e) {
            logger.debug("{} could not send its last frame: {}", settings.owner(), e.getMessage());
            guarded(preview::offline);
        }
        closeSession();
        stopped.complete(true);
        refuseRequests("The panel has stopped.");
    }

    private void closeSession() {
        Session ending = session;
        session = null;
        if (ending != null) {
            // A failure of one must not keep the next from freeing the lines.
            // The content is told first, so that it does not take the releases of held keys for a person's.
            guarded(() -> content.setConnected(false));
            guarded(() -> darken(ending));
            guarded(() -> applyTap(ending, null));
            guarded(ending::close);
        }
    }

    private void darken(Session ending) {
        try {
            ending.darkenBeforeClockStops();
        } catch (GpioException e) {
            logger.debug("{} could not be darkened: {}", settings.owner(), e.getMessage());
        }
    }

    private void report(PanelStatus next) {
        if (!next.equals(status)) {
            if (next.isOnline()) {
                content.setConnected(true);
            }
            status = next;
            guarded(() -> listener.accept(new PanelEvent.StatusChanged(next)));
        }
    }

    /** For what runs while a failure is being handled, where another must not cut that short. */
    private void guarded(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | Error e) { // NOPMD: the lines must be freed whatever was thrown
            logger.warn("{} failed unexpectedly", settings.owner(), e);
        }
    }

    private void refuseRequests(String reason) {
        requests.removeIf(request -> {
            request.result().completeExceptionally(new GpioException(reason));
            return true;
        });
    }
}
