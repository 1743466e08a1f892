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
package org.openhab.binding.ledpanel.benchmark;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The faults of a control run, in which every row must miss its target. That shows that each can. */
@NonNullByDefault
final class Faults {
    /** A system property, so that it reaches the JVMs that JMH starts. */
    static final String PROPERTY = "benchmark.control";
    static final boolean PLANTED = Boolean.getBoolean(PROPERTY);

    private Faults() {
    }

    /** How often each transfer is sent. */
    static int repeats() {
        return PLANTED ? 3 : 1;
    }

    /** Memory to hold for no reason. */
    static byte[] ballast(int bytes) {
        return new byte[PLANTED ? bytes : 0];
    }

    static void waste(long nanos) {
        if (PLANTED) {
            CostedTransport.spend(nanos);
        }
    }
}
