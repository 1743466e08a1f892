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

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.GpioTransport;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;
import org.openhab.binding.ledpanel.internal.simulator.Physics;

/** A bench with real wires or a network, on which a panel's measured properties can be seen. */
@NonNullByDefault
final class WiredBench {
    final Bench bench;
    /** Each value that the property {@code clockRateInUse} has had. */
    final List<String> rates = new ArrayList<>();

    WiredBench(Physics physics) {
        this(physics, simulator -> simulator);
    }

    WiredBench(Physics physics, UnaryOperator<GpioTransport> decorator) {
        bench = new Bench(Bench.START, decorator);
        bench.simulator.setPhysics(physics);
    }

    /** Returns once a press would count. */
    Rig start(ChipType chip, String... parameters) {
        Map<String, Object> values = Bench.parameters(parameters);
        values.put("transport", "simulator");
        Rig rig = new Rig(bench,
                new Panel(SettingsParser.parse("panel", chip, values, List.of()), bench.host, new Content()));
        rig.panel.on(PanelEvent.Measured.class,
                measured -> rates.add(String.valueOf(measured.properties().get("clockRateInUse"))));
        rig.panel.start();
        bench.pass(400);
        return rig;
    }

    double kilohertz() {
        return Double.parseDouble(rates.get(rates.size() - 1).replace(" kHz", ""));
    }
}
