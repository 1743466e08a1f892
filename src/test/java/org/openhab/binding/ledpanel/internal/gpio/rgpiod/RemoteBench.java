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
package org.openhab.binding.ledpanel.internal.gpio.rgpiod;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.chip.ChipType;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.panel.Bench;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.settings.SettingsParser;

/** Panels in virtual time, whose lines are at the far end of a real connection to a fake daemon. */
@NonNullByDefault
final class RemoteBench implements AutoCloseable {
    final Bench bench;
    final FakeDaemon daemon;

    private final List<Rig> rigs = new ArrayList<>();

    RemoteBench(Duration patience) throws IOException {
        bench = new Bench(Bench.START, simulator -> new RgpiodTransport(Optional.empty(), patience));
        daemon = new FakeDaemon(bench.simulator);
    }

    /** Wires a chip to the daemon and starts its panel. Later parameters overrule the daemon's. */
    Rig start(ChipType chip, String parameters) {
        String owner = "panel" + rigs.size();
        String[] all = (daemon.parameters() + " " + parameters).split(" ");
        daemon.wire(SettingsParser.parse(owner, chip, Bench.parameters(all), List.of()).wiring().peripheral());
        Rig rig = bench.start(owner, chip, List.of(), all);
        rigs.add(rig);
        return rig;
    }

    /** Lets the daemon forget the old connections, and the panel retry. */
    void recover(Rig rig) {
        if (!rig.panel.status().isOnline()) {
            daemon.dropConnections();
        }
        for (int second = 0; second < 60 && !rig.panel.status().isOnline(); second++) {
            bench.pass(1_000);
        }
        assertEquals(PanelStatus.Kind.ONLINE, rig.panel.status().kind(), rig.panel.status().message());
    }

    @Override
    public void close() throws IOException {
        rigs.forEach(rig -> rig.panel.stop());
        daemon.close();
    }
}
