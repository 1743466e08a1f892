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
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.tool.play.Line;
import org.openhab.binding.ledpanel.internal.tool.web.Reply;
import org.openhab.binding.ledpanel.internal.tool.web.Request;
import org.openhab.binding.ledpanel.internal.tool.web.Site;

/** The demo's page, the panels' light and the commands to them. */
@NonNullByDefault
record DemoSite(Map<String, LivePanel> panels) implements Site {

    private static final String PANEL_PATH = "/panels/";

    @Override
    public Reply answer(Request request) throws IOException, GpioException, InterruptedException {
        if (request.isPost() && request.path().startsWith(PANEL_PATH)) {
            LivePanel panel = panels.get(request.path().substring(PANEL_PATH.length()));
            if (panel == null) {
                return Reply.missing("panel");
            }
            panel.perform(Line.of(request.body()));
            return Reply.DONE;
        }
        return switch (request.line()) {
            case "GET /" -> Reply.file(DemoSite.class, "index.html");
            case "GET /demo.css", "GET /demo.js" -> Reply.file(DemoSite.class, request.path().substring(1));
            case "GET /panels" -> Reply.json(panels.values().stream().map(LivePanel::description).toList());
            case "GET /state" -> Reply.json(panels.values().stream().map(LivePanel::state).toList());
            default -> Reply.missing("page");
        };
    }
}
