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
package org.openhab.binding.ledpanel.internal.handler;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.openhab.binding.ledpanel.home.FaultRules;

@NonNullByDefault
class FaultRulesTest extends FaultRules {
    FaultRulesTest() {
        super(new ModelHome());
    }

    @AfterEach
    void stopCapturingTheLog() {
        ((ModelHome) home).close();
    }
}
