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

import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.core.automation.Rule;
import org.openhab.core.automation.RuleManager;
import org.openhab.core.automation.RuleRegistry;
import org.openhab.core.automation.RuleStatusDetail;
import org.openhab.core.automation.RuleStatusInfo;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventSubscriber;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Starts the rules that lacked a Thing's actions when openHAB tried them. It tries such a rule only once, half a second
 * after the binding's first Thing has come, so a rule for a later Thing would stay dead until someone saves it again.
 */
@Component(service = EventSubscriber.class)
@NonNullByDefault
public class WaitingRules implements EventSubscriber {
    private static final String OUR_THINGS = "openhab/things/ledpanel:";
    /** The parameter in which a rule's action names its Thing. */
    private static final String THING = "config";

    private final RuleRegistry rules;
    private final RuleManager manager;

    @Activate
    public WaitingRules(@Reference RuleRegistry rules, @Reference RuleManager manager) {
        this.rules = rules;
        this.manager = manager;
    }

    @Override
    public Set<String> getSubscribedEventTypes() {
        return Set.of("ThingStatusInfoChangedEvent");
    }

    @Override
    public void receive(Event event) {
        if (event.getTopic().startsWith(OUR_THINGS)) {
            String thing = event.getTopic().split("/")[2];
            rules.getAll().stream().filter(rule -> lacksAHandler(rule) && actsOn(rule, thing))
                    .forEach(rule -> manager.setEnabled(rule.getUID(), true));
        }
    }

    /** A rule that the user has disabled has another status, and stays as it is. */
    private boolean lacksAHandler(Rule rule) {
        RuleStatusInfo status = manager.getStatusInfo(rule.getUID());
        return status != null && status.getStatusDetail() == RuleStatusDetail.HANDLER_INITIALIZING_ERROR;
    }

    private static boolean actsOn(Rule rule, String thing) {
        return rule.getActions().stream().anyMatch(action -> action.getTypeUID().startsWith("ledpanel.")
                && thing.equals(action.getConfiguration().get(THING)));
    }
}
