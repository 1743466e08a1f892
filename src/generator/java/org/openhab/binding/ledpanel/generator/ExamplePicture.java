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
package org.openhab.binding.ledpanel.generator;

import java.time.Duration;
import java.time.ZonedDateTime;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.claim.LineBroker;
import org.openhab.binding.ledpanel.internal.content.Content;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.time.VirtualTicker;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.panel.PanelHost;
import org.openhab.binding.ledpanel.internal.schedule.VirtualScheduler;
import org.openhab.binding.ledpanel.internal.simulator.Simulator;
import org.openhab.binding.ledpanel.internal.tool.play.Controls;
import org.openhab.binding.ledpanel.internal.tool.play.Line;

/** Runs an example's Thing on the simulator, and draws what its channel {@code preview} shows at some moments. */
@NonNullByDefault
final class ExamplePicture {
    /** Fixed, so that a clock gives the same picture at each run. */
    private static final ZonedDateTime START = ZonedDateTime.parse("2026-03-14T06:45:00Z");
    private static final Duration KEY_STROKE = Duration.ofMillis(100);
    /** The preview takes up to half a second to follow a change. */
    private static final Duration UNTIL_DRAWN = Duration.ofMillis(600);
    private static final int GAP = 10;
    private static final int CAPTION_HEIGHT = 22;
    /** A picture that is much narrower, like that of a single LED, is enlarged. */
    private static final int CAPTION_WIDTH = 150;
    private static final int WIDEST_ROW = 700;

    private final VirtualScheduler scheduler;
    private final Panel panel;
    private final Controls controls;
    private final Svg svg = new Svg();
    private String preview = "";
    private int x = GAP;
    private int y = GAP;
    private int width;
    private int height;

    private ExamplePicture(ExampleThing thing) {
        VirtualTicker ticker = new VirtualTicker();
        Simulator simulator = new Simulator(ticker, 0);
        scheduler = new VirtualScheduler(ticker, START);
        panel = new Panel(thing.simulated(), new PanelHost(scheduler, new LineBroker(List.of(simulator))),
                new Content());
        panel.start();
        scheduler.sleep(UNTIL_DRAWN);
        controls = new Controls(panel, scheduler, simulator.chip(thing.uid()));
    }

    /** The head of {@code example-pictures.txt} explains the script. */
    static String draw(ExampleThing thing, List<String> script) {
        ExamplePicture picture = new ExamplePicture(thing);
        picture.panel.on(PanelEvent.PreviewDrawn.class, drawn -> picture.preview = drawn.svg());
        picture.panel.setPreviewWanted(true);
        script.stream().map(Line::of).forEach(picture::perform);
        picture.panel.stop();
        return picture.svg.finish(picture.width, picture.height);
    }

    private void perform(Line line) {
        switch (line.word()) {
            case "picture" -> takePicture(line.rest());
            case "wait" -> scheduler.sleep(Duration.ofMillis(Long.parseLong(line.rest())));
            case "tap" -> List.of(line.rest().split(" ")).forEach(this::tap);
            default -> controls.perform(line);
        }
    }

    private void tap(String key) {
        for (String movement : List.of(Controls.PRESS, Controls.RELEASE)) {
            controls.perform(new Line(movement, key));
            scheduler.sleep(KEY_STROKE);
        }
    }

    private void takePicture(String caption) {
        scheduler.sleep(UNTIL_DRAWN);
        int scale = Math.max(1, CAPTION_WIDTH / Svg.widthOf(preview));
        int needed = Math.max(Svg.widthOf(preview), CAPTION_WIDTH);
        if (x + needed > WIDEST_ROW) {
            x = GAP;
            y = height;
        }
        svg.picture(x, y, scale, preview);
        height = y + scale * Svg.heightOf(preview) + CAPTION_HEIGHT + GAP / 2;
        svg.text(x, height - GAP, "start", caption);
        x += needed + GAP;
        width = Math.max(width, x);
    }
}
