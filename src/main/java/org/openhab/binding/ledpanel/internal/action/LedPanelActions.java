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

import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.handler.LedPanelHandler;
import org.openhab.core.automation.annotation.ActionInput;
import org.openhab.core.automation.annotation.ActionOutput;
import org.openhab.core.automation.annotation.RuleAction;
import org.openhab.core.thing.binding.ThingActions;
import org.openhab.core.thing.binding.ThingActionsScope;
import org.openhab.core.thing.binding.ThingHandler;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ServiceScope;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * The rule actions. The UI and JS Scripting call the instance methods, and Rules DSL the static ones. Each returns a
 * sentence for the UI to show, and throws to a script if it cannot do what is asked.
 * <p>
 * Numbers are of type {@link Number}, to which each language's own kinds convert. The types must never change, since a
 * rule made in the UI stores a hash of them. No input is marked as required: the rule engine would then want it
 * connected to another module, and refuse the rules that the UI makes.
 */
@Component(scope = ServiceScope.PROTOTYPE, service = LedPanelActions.class)
@ThingActionsScope(name = "ledpanel")
@NonNullByDefault
public class LedPanelActions implements ThingActions {
    private static final String RESULT_TYPE = "java.lang.String";
    private static final String RESULT = "@text/output.result.label";

    private static final String UI_CALLERS = "org.openhab.core.automation.internal.module.handler.";

    private final Logger logger = LoggerFactory.getLogger(LedPanelActions.class);
    private volatile @Nullable LedPanelHandler handler;

    @Override
    public void setThingHandler(ThingHandler handler) {
        this.handler = (LedPanelHandler) handler;
    }

    /** Rules keep an actions object for longer than its handler lives, so this gives the Thing's present one. */
    @Override
    public @Nullable ThingHandler getThingHandler() {
        LedPanelHandler first = handler;
        return first == null ? null : first.successor();
    }

    public String showMessage(@Nullable String text) {
        return showMessage(text, null, null);
    }

    public String showMessage(@Nullable String text, @Nullable Number seconds) {
        return showMessage(text, seconds, null);
    }

    @RuleAction(label = "@text/action.showMessage.label", description = "@text/action.showMessage.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String showMessage(@ActionInput(name = "text", label = "@text/input.text.label", //
            description = "@text/input.text.description") @Nullable String text,
            @ActionInput(name = "seconds", label = "@text/input.seconds.label", //
                    description = "@text/input.seconds.description") @Nullable Number seconds,
            @ActionInput(name = "priority", label = "@text/input.priority.label", //
                    description = "@text/input.priority.description") @Nullable Number priority) {
        return perform("showMessage", text, seconds, priority);
    }

    @RuleAction(label = "@text/action.setMessage.label", description = "@text/action.setMessage.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String setMessage(@ActionInput(name = "name", label = "@text/input.name.label", //
            description = "@text/input.name.description") @Nullable String name,
            @ActionInput(name = "text", label = "@text/input.text.label", //
                    description = "@text/input.text.description") @Nullable String text,
            @ActionInput(name = "seconds", label = "@text/input.seconds.label", //
                    description = "@text/input.stay.description") @Nullable Number seconds) {
        return perform("setMessage", name, text, seconds);
    }

    @RuleAction(label = "@text/action.setPriorityMessage.label", //
            description = "@text/action.setPriorityMessage.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String setMessage(@ActionInput(name = "name", label = "@text/input.name.label", //
            description = "@text/input.name.description") @Nullable String name,
            @ActionInput(name = "text", label = "@text/input.text.label", //
                    description = "@text/input.text.description") @Nullable String text,
            @ActionInput(name = "seconds", label = "@text/input.seconds.label", //
                    description = "@text/input.stay.description") @Nullable Number seconds,
            @ActionInput(name = "priority", label = "@text/input.priority.label", //
                    description = "@text/input.priority.description") @Nullable Number priority) {
        return perform("setMessage", name, text, seconds, priority);
    }

    @RuleAction(label = "@text/action.endMessage.label", description = "@text/action.endMessage.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String endMessage(@ActionInput(name = "name", label = "@text/input.name.label", //
            description = "@text/input.ended.description") @Nullable String name) {
        return perform("endMessage", name);
    }

    @RuleAction(label = "@text/action.countdown.label", description = "@text/action.countdown.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String countdown(@ActionInput(name = "seconds", label = "@text/input.start.label", //
            description = "@text/input.start.description") @Nullable Number seconds) {
        return perform("countdown", seconds);
    }

    @RuleAction(label = "@text/action.setLed.label", description = "@text/action.setLed.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String setLed(@ActionInput(name = "address", label = "@text/input.address.label", //
            description = "@text/input.address.description") @Nullable String address,
            @ActionInput(name = "percent", label = "@text/input.percent.label", //
                    description = "@text/input.percent.description") @Nullable Number percent) {
        return perform("setLed", address, percent);
    }

    @RuleAction(label = "@text/action.fadeLed.label", description = "@text/action.fadeLed.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String fadeLed(@ActionInput(name = "address", label = "@text/input.address.label", //
            description = "@text/input.address.description") @Nullable String address,
            @ActionInput(name = "percent", label = "@text/input.percent.label", //
                    description = "@text/input.percent.description") @Nullable Number percent,
            @ActionInput(name = "millis", label = "@text/input.millis.label", //
                    description = "@text/input.fade.description") @Nullable Number millis) {
        return perform("fadeLed", address, percent, millis);
    }

    @RuleAction(label = "@text/action.breathe.label", description = "@text/action.breathe.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String breathe(@ActionInput(name = "address", label = "@text/input.address.label", //
            description = "@text/input.address.description") @Nullable String address,
            @ActionInput(name = "periodMillis", label = "@text/input.period.label", //
                    description = "@text/input.period.description") @Nullable Number period) {
        return perform("breathe", address, period);
    }

    @RuleAction(label = "@text/action.clear.label", description = "@text/action.clear.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String clear() {
        return perform("clear");
    }

    @RuleAction(label = "@text/action.testPattern.label", description = "@text/action.testPattern.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String testPattern() {
        return perform("testPattern");
    }

    @RuleAction(label = "@text/action.pressKey.label", description = "@text/action.pressKey.description")
    @ActionOutput(type = RESULT_TYPE, label = RESULT)
    public String pressKey(@ActionInput(name = "key", label = "@text/input.key.label", //
            description = "@text/input.key.description") @Nullable String key,
            @ActionInput(name = "millis", label = "@text/input.millis.label", //
                    description = "@text/input.press.description") @Nullable Number millis) {
        return perform("pressKey", key, millis);
    }

    public static String showMessage(ThingActions actions, @Nullable String text) {
        return showMessage(actions, text, null, null);
    }

    public static String showMessage(ThingActions actions, @Nullable String text, @Nullable Number seconds) {
        return showMessage(actions, text, seconds, null);
    }

    public static String showMessage(ThingActions actions, @Nullable String text, @Nullable Number seconds,
            @Nullable Number priority) {
        return performOn(actions, "showMessage", text, seconds, priority);
    }

    public static String setMessage(ThingActions actions, @Nullable String name, @Nullable String text,
            @Nullable Number seconds) {
        return performOn(actions, "setMessage", name, text, seconds);
    }

    public static String setMessage(ThingActions actions, @Nullable String name, @Nullable String text,
            @Nullable Number seconds, @Nullable Number priority) {
        return performOn(actions, "setMessage", name, text, seconds, priority);
    }

    public static String endMessage(ThingActions actions, @Nullable String name) {
        return performOn(actions, "endMessage", name);
    }

    public static String countdown(ThingActions actions, @Nullable Number seconds) {
        return performOn(actions, "countdown", seconds);
    }

    public static String setLed(ThingActions actions, @Nullable String address, @Nullable Number percent) {
        return performOn(actions, "setLed", address, percent);
    }

    public static String fadeLed(ThingActions actions, @Nullable String address, @Nullable Number percent,
            @Nullable Number millis) {
        return performOn(actions, "fadeLed", address, percent, millis);
    }

    public static String breathe(ThingActions actions, @Nullable String address, @Nullable Number period) {
        return performOn(actions, "breathe", address, period);
    }

    public static String clear(ThingActions actions) {
        return performOn(actions, "clear");
    }

    public static String testPattern(ThingActions actions) {
        return performOn(actions, "testPattern");
    }

    public static String pressKey(ThingActions actions, @Nullable String key, @Nullable Number millis) {
        return performOn(actions, "pressKey", key, millis);
    }

    private String perform(String action, @Nullable Object... arguments) {
        try {
            return performOn(this, action, arguments);
        } catch (IllegalArgumentException e) {
            if (!isCalledFromUi()) {
                throw e;
            }
            // A rule made in the UI shows its result to nobody, so the log gets the reason too.
            logger.warn("{}", e.getMessage());
            // Main UI cuts a result off after one line, so the name of the action and the Thing are left out.
            return "Refused: " + String.valueOf(e.getMessage()).replaceFirst("^\\w+ on \\S+: ", "");
        }
    }

    /**
     * Whether the call comes from a Thing's page or from a rule made in the UI. openHAB calls the same methods for
     * those as a script does. But there it swallows an exception, and the user reads only that something went wrong.
     */
    private static boolean isCalledFromUi() {
        return StackWalker.getInstance()
                .walk(frames -> frames.map(StackWalker.StackFrame::getClassName)
                        .filter(name -> !name.equals(LedPanelActions.class.getName())).findFirst())
                .filter(caller -> caller.startsWith(UI_CALLERS)).isPresent();
    }

    /**
     * After an update of the binding, this class may be the old one and the handler's the new. The two then share only
     * Java's and openHAB's types, and the old can load no more of its own. So the call goes through a plain function.
     */
    @SuppressWarnings("unchecked")
    private static String performOn(@Nullable ThingActions actions, String action, @Nullable Object... arguments) {
        ThingHandler target = actions == null ? null : actions.getThingHandler();
        if (target instanceof BiFunction<?, ?, ?>
                && target.getClass().getName().equals(LedPanelHandler.class.getName())) {
            return ((BiFunction<String, List<@Nullable Object>, String>) target).apply(action,
                    Arrays.asList(arguments));
        }
        throw new IllegalArgumentException("These are not ledpanel actions; check the scope and the Thing's UID in "
                + "getActions(\"ledpanel\", ...), and that the Thing is enabled");
    }
}
