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
package org.openhab.binding.ledpanel.internal.schedule;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Real time, with one daemon thread for each bus that has a job. */
@NonNullByDefault
public final class ThreadScheduler implements Scheduler {
    private final long origin = System.nanoTime();
    private final Supplier<ZonedDateTime> wallClock;
    private final Map<String, Worker> workers = new HashMap<>();

    public ThreadScheduler(Supplier<ZonedDateTime> wallClock) {
        this.wallClock = wallClock;
    }

    @Override
    public long nanos() {
        return System.nanoTime() - origin;
    }

    @Override
    public ZonedDateTime wallTime() {
        return wallClock.get();
    }

    @Override
    public synchronized Runnable add(String bus, Job job) {
        boolean running = workers.containsKey(bus);
        Worker worker = Objects.requireNonNull(workers.computeIfAbsent(bus, Worker::new));
        Slot slot = new Slot(job);
        worker.slots.add(slot);
        if (!running) {
            worker.thread.start();
        }
        return () -> {
            if (slot.wake()) {
                LockSupport.unpark(worker.thread);
            }
        };
    }

    @Override
    public void sleep(Duration duration) throws InterruptedException {
        TimeUnit.NANOSECONDS.sleep(duration.toNanos());
    }

    @Override
    public <T> T await(Future<T> future, Duration limit)
            throws InterruptedException, ExecutionException, TimeoutException {
        return future.get(limit.toNanos(), TimeUnit.NANOSECONDS);
    }

    private synchronized boolean retireIfEmpty(Worker worker) {
        return worker.slots.isEmpty() && workers.remove(worker.bus, worker);
    }

    /** Steps the jobs of one bus in turn, and ends with the last of them. */
    private final class Worker {
        private final String bus;
        private final Thread thread;
        private final List<Slot> slots = new CopyOnWriteArrayList<>();

        Worker(String bus) {
            this.bus = bus;
            thread = new Thread(this::run, "OH-binding-ledpanel-" + bus);
            thread.setDaemon(true);
        }

        private void run() {
            while (true) {
                for (Slot slot : slots) {
                    if (slot.stepIfDue(nanos())) {
                        slots.remove(slot);
                    }
                }
                if (slots.isEmpty() && retireIfEmpty(this)) {
                    return;
                }
                // Worked out after all steps: a step that waits for a lock can use up the unpark that was to wake us.
                long due = Job.IDLE;
                for (Slot slot : slots) {
                    due = Math.min(due, slot.due());
                }
                LockSupport.parkNanos(due - nanos());
            }
        }
    }
}
