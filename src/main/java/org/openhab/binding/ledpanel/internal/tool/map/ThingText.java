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

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.settings.Parameters;

/**
 * Writes a recipe in the forms that openHAB reads.
 *
 * @param id the last part of the Thing's UID
 */
@NonNullByDefault
record ThingText(Recipe recipe, String id, String label) {

    static final String ID = "id";
    static final String LABEL = "label";
    static final Map<String, String> USUAL_FORM = Map.of(ID, "panel", LABEL, "LED panel");

    private static final Pattern VALID_ID = Pattern.compile("\\w[\\w-]{0,63}");
    /** The words of a {@code .things} file, which it cannot take as an id. */
    private static final Set<String> KEYWORDS = Set.of("Thing", "Bridge", "Type", "State", "Trigger", "Switch",
            "Rollershutter", "Number", "String", "Dimmer", "Contact", "DateTime", "Color", "Player", "Location", "Call",
            "Image", "true", "false");
    private static final Pattern PLAIN_VALUE = Pattern.compile("(0|[1-9]\\d*)(\\.\\d+)?|true|false");
    /** What YAML reads as text even without quotes. */
    private static final Pattern PLAIN_KEY = Pattern.compile("(?!(?i:y|n|yes|no|on|off|null)$)[a-z]\\w*");

    /** Reads the fields of the last page. */
    static ThingText parse(Recipe recipe, Map<String, String> form) {
        String typed = Typed.clean(form.getOrDefault(ID, ""));
        // Main UI offers the whole UID for copying.
        String id = typed.substring(typed.lastIndexOf(':') + 1);
        if (!VALID_ID.matcher(id).matches() || KEYWORDS.contains(id)) {
            throw new InvalidInputException(Typed.quote(id) + " cannot be a Thing's ID. Use up to 64 letters, digits, "
                    + "_ and -, like hall, and no word of openHAB's such as Switch.");
        }
        String label = InvalidInputException.within("Label", () -> Names.label(form.getOrDefault(LABEL, "")));
        return new ThingText(recipe, id, label.isEmpty() ? id : label);
    }

    /** The parameters that were given but are not written, since other users of this computer can open the page. */
    static List<String> secrets(Target target) {
        return Parameters.of(target.chip()).stream().filter(Parameter::secret).map(Parameter::name)
                .filter(target.spec().parameters()::containsKey).toList();
    }

    String things() {
        String thing = "Thing " + uid() + " " + quoted(label) + " [\n"
                + configuration("    %s=%s").collect(Collectors.joining(",\n")) + "\n]";
        return recipe.symbols().isEmpty() ? thing + "\n"
                : thing + " {\n    Channels:\n"
                        + channels("", "        Type led : %1$s %2$s [ address=%3$s ]\n", id -> id) + "}\n";
    }

    /** For the Code tab from openHAB 5.1 on, and for a file in openHAB 5. */
    String yaml() {
        return "version: 1\nthings:\n  " + uid() + ":\n    label: " + quoted(label) + "\n    config:\n"
                + configuration("      %s: %s\n").collect(Collectors.joining()) + channels("    channels:\n", """
                              %1$s:
                                type: led
                                label: %2$s
                                config:
                                  address: %3$s
                        """, ThingText::yamlWord);
    }

    /** For the Code tab of openHAB 4.3 and 5.0. */
    String olderYaml() {
        return "UID: " + uid() + "\nlabel: " + quoted(label) + "\nthingTypeUID: " + typeUid() + "\nconfiguration:\n"
                + configuration("  %s: %s\n").collect(Collectors.joining()) + channels("channels:\n", """
                          - id: %1$s
                            channelTypeUID: ledpanel:led
                            label: %2$s
                            configuration:
                              address: %3$s
                        """, ThingText::yamlWord);
    }

    private String typeUid() {
        return "ledpanel:" + recipe.target().chip().id();
    }

    private String uid() {
        return typeUid() + ":" + id;
    }

    private Stream<String> configuration(String format) {
        Target target = recipe.target();
        Set<String> texts = Parameters.of(target.chip()).stream()
                .filter(parameter -> parameter.type() == Parameter.Type.TEXT).map(Parameter::name)
                .collect(Collectors.toSet());
        List<String> secrets = secrets(target);
        return target.parameters(recipe.wiring()).entrySet().stream().filter(entry -> !secrets.contains(entry.getKey()))
                .map(entry -> format.formatted(entry.getKey(),
                        !texts.contains(entry.getKey()) && PLAIN_VALUE.matcher(entry.getValue()).matches()
                                ? entry.getValue()
                                : quoted(entry.getValue())));
    }

    private String channels(String heading, String format, UnaryOperator<String> spelling) {
        return recipe.symbols()
                .isEmpty()
                        ? ""
                        : recipe.symbols().stream().map(symbol -> format.formatted(spelling.apply(symbol.id()),
                                quoted(symbol.label()), quoted(symbol.address())))
                                .collect(Collectors.joining("", heading, ""));
    }

    private static String yamlWord(String word) {
        return PLAIN_KEY.matcher(word).matches() ? word : quoted(word);
    }

    /** Both YAML and a {@code .things} file read this as the text that it is. */
    private static String quoted(String text) {
        return '"' + Typed.oneLine(text).replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    }
}
