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
package org.openhab.binding.ledpanel.internal.link;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.Executor;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs tasks in a pool, one at a time and in the order in which they came. What only these tasks touch needs no lock,
 * and whoever adds a task never waits for another.
 */
@NonNullByDefault
final class SerialQueue implements Executor {
    private final Logger logger = LoggerFactory.getLogger(SerialQueue.class);
    private final Executor pool;
    /** The task that is running stays at the head, so the queue is empty exactly when no thread serves it. */
    private final Deque<Runnable> tasks = new ArrayDeque<>();

    SerialQueue(Executor pool) {
        this.pool = pool;
    }

    @Override
    public void execute(@NonNullByDefault({}) Runnable task) {
        boolean wasIdle;
        synchronized (tasks) {
            wasIdle = tasks.isEmpty();
            tasks.add(task);
        }
        if (wasIdle) {
            pool.execute(() -> runFrom(task));
        }
    }

    private void runFrom(Runnable first) {
        Runnable task = first;
        while (task != null) {
            try {
                task.run();
            } catch (RuntimeException | Error e) { // NOPMD: whatever one task throws, those behind it must run
                logger.warn("A panel's task failed unexpectedly", e);
            } finally {
                synchronized (tasks) {
                    tasks.remove();
                    task = tasks.peek();
                }
            }
        }
    }
}
