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
package org.openhab.binding.ledpanel.internal.tool.map;

import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.tool.web.Reply;
import org.openhab.binding.ledpanel.internal.tool.web.Request;
import org.openhab.binding.ledpanel.internal.tool.web.Site;

/** The mapping page, its state, and what the user does on it. */
@NonNullByDefault
public final class MapSite implements Site {
    private final Projector projector;
    private final Optional<StandIn> standIn;
    private final Consumer<String> finished;
    private final Wizard wizard;

    /**
     * A site for a chip that is running.
     *
     * @param finished gets the {@code .things} entry when the user confirms the result
     */
    public MapSite(Target target, Projector projector, Optional<StandIn> standIn, Consumer<String> finished) {
        this.projector = projector;
        this.standIn = standIn;
        this.finished = finished;
        wizard = new Wizard(target, projector);
    }

    /** Moves the chip's pictures on, until the thread is interrupted. */
    public void animate() throws InterruptedException {
        while (true) {
            Thread.sleep(Slides.TICK.toMillis());
            tick();
        }
    }

    synchronized void tick() {
        wizard.collectKeys();
        wizard.slides().tick();
    }

    @Override
    public synchronized Reply answer(Request request) throws IOException, GpioException, InterruptedException {
        if (request.isPost()) {
            return perform(request.path(), request.fields());
        }
        return switch (request.line()) {
            case "GET /" -> Reply.file(MapSite.class, "index.html");
            case "GET /map.css", "GET /map.js", "GET /drawing.js" ->
                Reply.file(MapSite.class, request.path().substring(1));
            case "GET /state" -> state();
            default -> Reply.missing("page");
        };
    }

    private Reply perform(String action, Map<String, String> fields) throws GpioException, InterruptedException {
        if (!Integer.toString(wizard.turn()).equals(fields.get("turn"))) {
            // The second half of a double click, or a click in another tab. It must not answer an unseen pattern.
            return state();
        }
        switch (action) {
            case "/enter" -> wizard.enter(fields);
            case "/mark" -> wizard
                    .mark(Typed.wholes(fields.getOrDefault("parts", ""), 0, wizard.page().survey().parts().size() - 1));
            case "/next" -> next();
            case "/back" -> wizard.back();
            case "/start-over" -> wizard.startOver();
            case "/name-key" -> wizard.nameKey(fields.getOrDefault("key", ""), fields.getOrDefault("name", ""));
            case "/forget-key" -> wizard.forgetKey(fields.getOrDefault("key", ""));
            case "/pause" -> wizard.slides().setPaused("true".equals(fields.get("paused")));
            case "/tap" -> tap(fields.getOrDefault("key", ""));
            default -> {
                return Reply.missing("action");
            }
        }
        return state();
    }

    private void next() {
        wizard.next();
        if (wizard.page().step() == Page.Step.RESULT && wizard.problem().isEmpty()) {
            finished.accept(wizard.result().things());
        }
    }

    private void tap(String key) throws GpioException, InterruptedException {
        StandIn panel = standIn.filter(present -> !present.keys().isEmpty())
                .orElseThrow(() -> new InvalidInputException("There is no simulated panel with keys."));
        panel.tap(Typed.whole(key, 0, panel.keys().size() - 1), projector);
    }

    private Reply state() throws InterruptedException {
        wizard.collectKeys();
        return Reply.json(new WizardView(wizard, standIn, projector.flush()).state());
    }
}
