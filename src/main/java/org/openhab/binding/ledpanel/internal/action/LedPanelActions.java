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
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.content.Effects;
import org.openhab.binding.ledpanel.internal.handler.LedPanelHandler;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.openhab.core.thing.binding.ThingHandler;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;

/**
 * The rule actions. The UI and JS Scripting call the instance methods, and Rules DSL the static ones.
 * <p>
 * Numbers are of type {@link Number}, to which each language's own kinds convert. No input is marked as required: the
 * rule engine would then want it connected to another module, and refuse the rules that the UI makes.
 */
@Component(scope = ServiceScope.PROTOTYPE, service = LedPanelActions.class)
@ThingActionsScope(name = "ledpanel")
@NonNullByDefault
public class LedPanelActions implements ThingActions {
    private static final int LONGEST_PRESS_MILLIS = 60_000;
    private static final int HIGHEST_PRIORITY = 1_000;

    private volatile @Nullable LedPanelHandler handler;

    @Override
    public void setThingHandler(ThingHandler handler) {
        this.handler = (LedPanelHandler) handler;
    }

    @Override
    public @Nullable ThingHandler getThingHandler() {
        return handler;
    }

    public void showMessage(@Nullable String text, @Nullable Number seconds) {
        showMessage(text, seconds, null);
    }

    @RuleAction(label = "@text/action.showMessage.label", description = "@text/action.showMessage.description")
    public void showMessage(@ActionInput(name = "text", label = "@text/input.text.label", //
            description = "@text/input.text.description") @Nullable String text,
            @ActionInput(name = "seconds", label = "@text/input.seconds.label", //
                    description = "@text/input.seconds.description") @Nullable Number seconds,
            @ActionInput(name = "priority", label = "@text/input.priority.label", //
                    description = "@text/input.priority.description") @Nullable Number priority) {
        onEffects("showMessage", effects -> effects.showMessage(given("text", text), number("seconds", seconds),
                priority == null ? 0 : whole("priority", priority, -HIGHEST_PRIORITY, HIGHEST_PRIORITY)));
    }

    @RuleAction(label = "@text/action.countdown.label", description = "@text/action.countdown.description")
    public void countdown(@ActionInput(name = "seconds", label = "@text/input.start.label", //
            description = "@text/input.start.description") @Nullable Number seconds) {
        onEffects("countdown", effects -> effects.countdown(number("seconds", seconds)));
    }

    @RuleAction(label = "@text/action.setLed.label", description = "@text/action.setLed.description")
    public void setLed(@ActionInput(name = "address", label = "@text/input.address.label", //
            description = "@text/input.address.description") @Nullable String address,
            @ActionInput(name = "percent", label = "@text/input.percent.label", //
                    description = "@text/input.percent.description") @Nullable Number percent) {
        onEffects("setLed", effects -> effects.setLed(given("address", address), number("percent", percent)));
    }

    @RuleAction(label = "@text/action.fadeLed.label", description = "@text/action.fadeLed.description")
    public void fadeLed(@ActionInput(name = "address", label = "@text/input.address.label", //
            description = "@text/input.address.description") @Nullable String address,
            @ActionInput(name = "percent", label = "@text/input.percent.label", //
                    description = "@text/input.percent.description") @Nullable Number percent,
            @ActionInput(name = "millis", label = "@text/input.millis.label", //
                    description = "@text/input.millis.description") @Nullable Number millis) {
        onEffects("fadeLed", effects -> effects.fadeLed(given("address", address), number("percent", percent),
                number("millis", millis)));
    }

    @RuleAction(label = "@text/action.breathe.label", description = "@text/action.breathe.description")
    public void breathe(@ActionInput(name = "address", label = "@text/input.address.label", //
            description = "@text/input.address.description") @Nullable String address,
            @ActionInput(name = "periodMillis", label = "@text/input.period.label", //
                    description = "@text/input.period.description") @Nullable Number period) {
        onEffects("breathe", effects -> effects.breathe(given("address", address), number("periodMillis", period)));
    }

    @RuleAction(label = "@text/action.clear.label", description = "@text/action.clear.description")
    public void clear() {
        onEffects("clear", Effects::clear);
    }

    @RuleAction(label = "@text/action.testPattern.label", description = "@text/action.testPattern.description")
    public void testPattern() {
        onEffects("testPattern", Effects::testPattern);
    }

    @RuleAction(label = "@text/action.pressKey.label", description = "@text/action.pressKey.description")
    public void pressKey(@ActionInput(name = "key", label = "@text/input.key.label", //
            description = "@text/input.key.description") @Nullable String key,
            @ActionInput(name = "millis", label = "@text/input.millis.label", //
                    description = "@text/input.millis.description") @Nullable Number millis) {
        onHandler("pressKey", target -> target.pressKey(given("key", key),
                Duration.ofMillis(Math.round(number("millis", millis, 1, LONGEST_PRESS_MILLIS)))));
    }

    public static void showMessage(ThingActions actions, @Nullable String text, @Nullable Number seconds) {
        of(actions).showMessage(text, seconds);
    }

    public static void showMessage(ThingActions actions, @Nullable String text, @Nullable Number seconds,
            @Nullable Number priority) {
        of(actions).showMessage(text, seconds, priority);
    }

    public static void countdown(ThingActions actions, @Nullable Number seconds) {
        of(actions).countdown(seconds);
    }

    public static void setLed(ThingActions actions, @Nullable String address, @Nullable Number percent) {
        of(actions).setLed(address, percent);
    }

    public static void fadeLed(ThingActions actions, @Nullable String address, @Nullable Number percent,
            @Nullable Number millis) {
        of(actions).fadeLed(address, percent, millis);
    }

    public static void breathe(ThingActions actions, @Nullable String address, @Nullable Number period) {
        of(actions).breathe(address, period);
    }

    public static void clear(ThingActions actions) {
        of(actions).clear();
    }

    public static void testPattern(ThingActions actions) {
        of(actions).testPattern();
    }

    public static void pressKey(ThingActions actions, @Nullable String key, @Nullable Number millis) {
        of(actions).pressKey(key, millis);
    }

    private static LedPanelActions of(@Nullable ThingActions actions) {
        if (actions instanceof LedPanelActions own) {
            return own;
        }
        throw new InvalidInputException("These are not ledpanel actions; check the scope and the Thing's UID in "
                + "getActions(\"ledpanel\", ...), and that the Thing is enabled");
    }

    private void onEffects(String action, Consumer<Effects> call) {
        onHandler(action, target -> call.accept(target.panel().effects()));
    }

    private void onHandler(String action, Consumer<LedPanelHandler> call) {
        LedPanelHandler target = handler;
        if (target == null) {
            throw new InvalidInputException(action + ": these actions belong to no Thing");
        }
        InvalidInputException.runWithin(action + " on " + target.getThing().getUID(), () -> call.accept(target));
    }

    private static String given(String name, @Nullable Object value) {
        if (value == null) {
            throw new InvalidInputException("the argument '" + name + "' is missing");
        }
        return value.toString();
    }

    private static double number(String name, @Nullable Number value) {
        // By way of its text, so that a quantity like "5 min" is refused and not taken for 5.
        String text = given(name, value);
        return InvalidInputException.within(name, () -> Typed.decimal(text).doubleValue());
    }

    private static double number(String name, @Nullable Number value, double min, double max) {
        String text = given(name, value);
        return InvalidInputException.within(name, () -> Typed.decimal(text, min, max));
    }

    private static int whole(String name, @Nullable Number value, int min, int max) {
        String text = given(name, value);
        return InvalidInputException.within(name, () -> Typed.whole(text, min, max));
    }
}
