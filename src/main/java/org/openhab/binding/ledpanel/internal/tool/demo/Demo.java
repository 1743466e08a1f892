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
package org.openhab.binding.ledpanel.internal.tool.demo;

import java.io.IOException;
import java.time.ZonedDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.schedule.ThreadScheduler;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;
import org.openhab.binding.ledpanel.internal.tool.Arguments;
import org.openhab.binding.ledpanel.internal.tool.Terminal;
import org.openhab.binding.ledpanel.internal.tool.web.LocalServer;

/** The {@code demo} command: simulated panels in real time, on a web page. */
@NonNullByDefault
public final class Demo {
    private static final int USUAL_PORT = 8624;

    private Demo() {
    }

    /** Runs until the process ends. */
    public static void run(List<String> rest, Terminal terminal)
            throws GpioException, IOException, InterruptedException {
        LocalServer server = LocalServer.bind(Arguments.parse(rest, LocalServer.PORT_OPTION).withoutWords(),
                USUAL_PORT);
        Simulator simulator = new Simulator();
        PanelHost host = new PanelHost(new ThreadScheduler(ZonedDateTime::now), new LineBroker(List.of(simulator)));
        Map<String, LivePanel> panels = new LinkedHashMap<>();
        for (Exhibit exhibit : Exhibit.ALL) {
            panels.put(exhibit.id(), new LivePanel(exhibit, host, simulator));
        }
        terminal.print("The demo is at " + server.serve(new DemoSite(panels)) + " until you press Ctrl-C.");
        terminal.print("\nThe same panels in openHAB, for a .things file:\n");
        Exhibit.ALL.forEach(exhibit -> terminal.print(exhibit.thing()));
        new CountDownLatch(1).await();
    }
}
