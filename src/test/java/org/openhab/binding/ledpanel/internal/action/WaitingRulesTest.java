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
package org.openhab.binding.ledpanel.internal.action;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.atLeast;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.verify;
import static org.mockito.Mockito.verifyNoMoreInteractions;
import static org.mockito.Mockito.when;
import static org.openhab.binding.ledpanel.internal.handler.ThingRig.stub;

import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.openhab.core.automation.Action;
import org.openhab.core.automation.Rule;
import org.openhab.core.automation.RuleManager;
import org.openhab.core.automation.RuleRegistry;
import org.openhab.core.automation.RuleStatusDetail;
import org.openhab.core.automation.RuleStatusInfo;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.events.Event;

@NonNullByDefault
class WaitingRulesTest {
    private static final String HALL = "ledpanel:aip1948:hall";

    private final RuleManager manager = mock(RuleManager.class);

    private Rule rule(String uid, String type, String thing, boolean lacksItsHandler) {
        RuleStatusInfo status = stub(RuleStatusInfo.class,
                Map.of("getStatusDetail", () -> lacksItsHandler ? RuleStatusDetail.HANDLER_INITIALIZING_ERROR : null));
        when(manager.getStatusInfo(uid)).thenReturn(status);
        Action action = stub(Action.class,
                Map.of("getTypeUID", () -> type, "getConfiguration", () -> new Configuration(Map.of("config", thing))));
        return stub(Rule.class, Map.of("getUID", () -> uid, "getActions", () -> List.of(action)));
    }

    @Test
    void aThingThatComesStartsOnlyTheRulesThatHaveLackedItsActions() {
        List<Rule> rules = List.of(rule("waiting", "ledpanel.clear#1", HALL, true),
                rule("disabled", "ledpanel.clear#1", HALL, false),
                rule("elsewhere", "ledpanel.clear#1", HALL + "2", true), rule("foreign", "mqtt.publish#1", HALL, true));
        WaitingRules waiting = new WaitingRules(stub(RuleRegistry.class, Map.of("getAll", () -> rules)), manager);

        for (String thing : List.of("mqtt:broker:home", HALL)) {
            waiting.receive(stub(Event.class, Map.of("getTopic", () -> "openhab/things/" + thing + "/statuschanged")));
        }

        verify(manager).setEnabled("waiting", true);
        verify(manager, atLeast(1)).getStatusInfo(any());
        verifyNoMoreInteractions(manager);
    }
}
