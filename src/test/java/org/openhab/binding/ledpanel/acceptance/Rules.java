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
package org.openhab.binding.ledpanel.acceptance;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Adds rules to openHAB's rule engine, built from modules as in the UI's rule editor. */
@NonNullByDefault
final class Rules {
    private static final String MODULE_BUILDER = "org.openhab.core.automation.util.ModuleBuilder";
    private static final String THING_PARAMETER = "config";

    private final Osgi osgi;

    /** A trigger or an action. */
    record Step(String typeUid, Map<String, ?> settings) {
        static Step onChannelEvent(String channelUid, String event) {
            return new Step("core.ChannelEventTrigger", Map.of("channelUID", channelUid, "event", event));
        }

        static Step onCommand(String item) {
            return new Step("core.ItemCommandTrigger", Map.of("itemName", item));
        }

        static Step sendCommand(String item, String command) {
            return new Step("core.ItemCommandAction", Map.of("itemName", item, "command", command));
        }
    }

    /** The rule editor offers a field for each of the parameters, and so can fill only inputs that are among them. */
    record ActionType(String uid, List<String> inputs, List<String> parameters, List<String> texts) {
    }

    Rules(Osgi osgi) {
        this.osgi = osgi;
    }

    /** Adds a rule, and waits until it is active. */
    void add(String uid, Step trigger, Step... actions) {
        addInactive(uid, trigger, actions);
        awaitActive(uid);
    }

    void addInactive(String uid, Step trigger, Step... actions) {
        List<Object> actionModules = IntStream.range(0, actions.length)
                .mapToObj(i -> module("createAction", "action" + i, actions[i])).toList();
        registry().call("add",
                osgi.callStatic("org.openhab.core.automation.util.RuleBuilder", "create", uid)
                        .call("withTriggers", List.of(module("createTrigger", "trigger", trigger)))
                        .call("withActions", actionModules).call("build"));
    }

    void disable(String uid) {
        manager().call("setEnabled", uid, false);
    }

    String status(String uid) {
        return manager().call("getStatusInfo", uid).text();
    }

    private Handle manager() {
        return osgi.service("org.openhab.core.automation.RuleManager");
    }

    /** The rules in a file {@code name.rules} have the UIDs {@code name-1}, {@code name-2} and so on. */
    void awaitActive(String uid) {
        Await.until("rule " + uid + " to be active", () -> status(uid),
                status -> status.startsWith("IDLE") || status.startsWith("RUNNING"));
    }

    /** The overload of a Thing's action, named as {@code scope.method}, that takes exactly these inputs. */
    Step thingAction(String name, String thingUid, Map<String, ?> inputs) {
        Predicate<ActionType> wanted = type -> Set.copyOf(type.inputs()).equals(inputs.keySet());
        ActionType type = Await.until(name + " with the inputs " + inputs.keySet(), () -> actionTypes(name + "#"),
                types -> types.stream().anyMatch(wanted)).stream().filter(wanted).findFirst().orElseThrow();
        Map<String, Object> settings = new HashMap<>(inputs);
        settings.put(THING_PARAMETER, thingUid);
        return new Step(type.uid(), settings);
    }

    /** Runs a Thing's action with the calls that the button on the Thing's page leads to, and returns its outputs. */
    Map<String, String> runNow(Step action, Map<String, ?> inputs) {
        Object module = module("createAction", "now",
                new Step(action.typeUid(), Map.of(THING_PARAMETER, action.settings().get(THING_PARAMETER))));
        Handle type = osgi.service("org.openhab.core.automation.type.ModuleTypeRegistry").call("get", action.typeUid());
        Handle factory = osgi.services("org.openhab.core.automation.handler.ModuleHandlerFactory").stream()
                .filter(each -> each.call("getTypes").call("contains", action.typeUid()).as(Boolean.class)).findFirst()
                .orElseThrow();
        Handle handler = factory.call("getHandler", module, "now");
        Handle outputs = handler.call("execute", osgi.service("org.openhab.core.automation.util.ActionInputsHelper")
                .call("mapSerializedInputsToActionInputs", type, inputs));
        factory.call("ungetHandler", module, "now", handler);
        return outputs.texts();
    }

    /** A Thing's actions are listed only while it has an initialised handler. */
    List<ActionType> actionTypes(String uidPrefix) {
        return osgi.service("org.openhab.core.automation.type.ModuleTypeRegistry")
                .call("getActions", Locale.ENGLISH, new String[0]).elements()
                .map(type -> new ActionType(type.call("getUID").text(), names(type.call("getInputs")),
                        names(type.call("getConfigurationDescriptions")), texts(type)))
                .filter(type -> type.uid().startsWith(uidPrefix)).toList();
    }

    void removeAll() {
        registry().call("getAll").elements().forEach(rule -> registry().call("remove", rule.call("getUID")));
        Await.until("all rules to go", () -> registry().call("getAll").elements().toList(), List::isEmpty);
    }

    /** The labels and descriptions of an action and of its inputs' fields. */
    private static List<String> texts(Handle type) {
        Stream<Handle> fields = type.call("getConfigurationDescriptions").elements()
                .filter(field -> !THING_PARAMETER.equals(field.call("getName").text()));
        return Stream.concat(Stream.of(type), fields)
                .flatMap(part -> Stream.of(part.call("getLabel").text(), part.call("getDescription").text())).toList();
    }

    private static List<String> names(Handle collection) {
        return collection.elements().map(element -> element.call("getName").text()).toList();
    }

    private Object module(String factoryMethod, String id, Step step) {
        return osgi.callStatic(MODULE_BUILDER, factoryMethod).call("withId", id).call("withTypeUID", step.typeUid())
                .call("withConfiguration", osgi.create("org.openhab.core.config.core.Configuration", step.settings()))
                .call("build").as(Object.class);
    }

    private Handle registry() {
        return osgi.service("org.openhab.core.automation.RuleRegistry");
    }
}
