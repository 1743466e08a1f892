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

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.content.Effects;
import org.openhab.binding.ledpanel.internal.event.PanelStatus;
import org.openhab.binding.ledpanel.internal.handler.LedPanelHandler;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.panel.Panel;

/** One call of a rule action: it checks the arguments, fills in the defaults and says what came of it. */
@NonNullByDefault
public final class ActionCall {
    private static final int HIGHEST_PRIORITY = 1_000;
    private static final int LONGEST_PRESS_MILLIS = 60_000;
    private static final int USUAL_PRESS_MILLIS = 200;
    private static final int USUAL_FADE_MILLIS = 1_000;
    private static final int USUAL_BREATH_MILLIS = 3_000;

    /** The actions that have their whole effect while the display is switched off. */
    private static final Set<String> WORK_IN_THE_DARK = Set.of("endMessage", "clear", "testPattern");

    private final LedPanelHandler handler;
    private final List<@Nullable Object> arguments;

    public ActionCall(LedPanelHandler handler, List<@Nullable Object> arguments) {
        this.handler = handler;
        this.arguments = arguments;
    }

    /** Returns a sentence for the user. A refusal names the action, the Thing and the argument. */
    public String perform(String action) {
        return InvalidInputException.within(action + " on " + handler.getThing().getUID(), () -> {
            // Pressing keys takes seconds, and the panel's Items must not wait for that.
            if ("pressKey".equals(action)) {
                String result = pressKeys();
                return offlineRemark(handler.panel()).orElse(result);
            }
            return handler.withPanel(panel -> {
                String result = act(action, panel.effects());
                return offlineRemark(panel).or(() -> darknessRemark(action, panel)).orElse(result);
            });
        });
    }

    private static Optional<String> offlineRemark(Panel panel) {
        return Optional.of(panel.status()).filter(PanelStatus::isFailure)
                .map(status -> "The panel is offline, so nothing shows until it is back. " + status.message());
    }

    private static Optional<String> darknessRemark(String action, Panel panel) {
        if (WORK_IN_THE_DARK.contains(action)) {
            return Optional.empty();
        } else if (panel.isSwitchedOff()) {
            return Optional.of("The display is off, so nothing shows until it is switched on.");
        }
        return Optional.of("The panel is starting, and shows this once it is online.")
                .filter(remark -> !panel.status().isOnline());
    }

    private String act(String action, Effects effects) {
        switch (action) {
            case "showMessage", "setMessage" -> {
                boolean showing = "setMessage".equals(action) ? setMessage(effects) : showMessage(effects);
                return showing ? "The message is showing." : "The message waits for those before it.";
            }
            case "endMessage" -> {
                return effects.endMessage(Objects.toString(arguments.get(0), "")) ? "The message has ended."
                        : "There was no such message.";
            }
            case "countdown" -> effects.countdown(number(0, "seconds"));
            case "setLed" -> effects.setLed(text(0, "address"), number(1, "percent"));
            case "fadeLed" ->
                effects.fadeLed(text(0, "address"), number(1, "percent"), number(2, "millis", USUAL_FADE_MILLIS));
            case "breathe" -> effects.breathe(text(0, "address"), number(1, "periodMillis", USUAL_BREATH_MILLIS));
            case "clear" -> effects.clear();
            case "testPattern" -> effects.testPattern();
            default -> throw new IllegalArgumentException("There is no action " + action);
        }
        return "Done.";
    }

    private String pressKeys() {
        double millis = number(1, "millis", USUAL_PRESS_MILLIS);
        handler.pressKeys(text(0, "key"), Duration.ofMillis(Math
                .round(InvalidInputException.within("millis", () -> Typed.inRange(millis, 1, LONGEST_PRESS_MILLIS)))));
        return handler.panel().describe().map(shown -> "The display shows " + shown + ".")
                .orElse("The display is dark.");
    }

    /** An actions object from a release before the priority of named messages passes no such argument. */
    private int priority(int index) {
        return index >= arguments.size() || arguments.get(index) == null ? 0
                : InvalidInputException.within("priority",
                        () -> Typed.whole(text(index, "priority"), -HIGHEST_PRIORITY, HIGHEST_PRIORITY));
    }

    private boolean showMessage(Effects effects) {
        String text = text(0, "text");
        int priority = priority(2);
        return arguments.get(1) == null ? effects.showMessage(text, priority)
                : effects.showMessage(text, number(1, "seconds"), priority);
    }

    private boolean setMessage(Effects effects) {
        return effects.setMessage(text(0, "name"), text(1, "text"),
                arguments.get(2) == null ? OptionalDouble.empty() : OptionalDouble.of(number(2, "seconds")),
                priority(3));
    }

    private String text(int index, String name) {
        Object value = arguments.get(index);
        if (value == null) {
            throw new InvalidInputException("the argument '" + name + "' is missing");
        }
        return value.toString();
    }

    private double number(int index, String name) {
        // By way of its text, so that a quantity like "5 min" is refused and not taken for 5.
        String text = text(index, name);
        return InvalidInputException.within(name, () -> Typed.decimal(text).doubleValue());
    }

    private double number(int index, String name, double usual) {
        return arguments.get(index) == null ? usual : number(index, name);
    }
}
