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
package org.openhab.binding.ledpanel.internal.handler;

import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Subject;
import org.openhab.binding.ledpanel.internal.settings.RunnableSettings;
import org.openhab.core.config.core.ConfigDescription;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.binding.ThingHandlerCallback;

/** Writes the description of a Thing's status. */
@NonNullByDefault
final class StatusText {
    /** What would start a tag or an entity in HTML. A lone &lt; or the &amp; of LED&amp;KEY would not. */
    private static final Pattern MARKUP = Pattern.compile("<(?=[a-zA-Z/!?])|&(?=#|\\w+;)");

    private final Thing thing;
    private final Optional<ThingHandlerCallback> callback;

    StatusText(Thing thing, Optional<ThingHandlerCallback> callback) {
        this.thing = thing;
        this.callback = callback;
    }

    /** Main UI renders a status as HTML, and a status quotes what the user has typed. */
    static String withoutMarkup(String text) {
        return MARKUP.matcher(text).replaceAll(found -> "<".equals(found.group()) ? "&lt;" : "&amp;");
    }

    /** A sentence about a channel or a font that the panel runs without. */
    String leftOut(InvalidInputException fault) {
        return (RunnableSettings.isFont(fault) ? "The built-in font stands in for " : "The panel runs without ")
                + withLabel(String.valueOf(fault.getMessage()), fault.subject()) + ".";
    }

    /** Names the parameter at fault as the form does, beside its id. */
    String withLabel(String message, Optional<Subject> subject) {
        return subject
                .flatMap(one -> formOf(one.channel()).stream().flatMap(form -> form.getParameters().stream())
                        .filter(parameter -> parameter.getName().equals(one.parameter())).findFirst()
                        .map(parameter -> one.labelIn(message, Objects.toString(parameter.getLabel(), ""))))
                .orElse(message);
    }

    /** The form of a channel, or with an empty id the Thing's. */
    private Optional<ConfigDescription> formOf(String channel) {
        if (channel.isEmpty()) {
            return callback.flatMap(forms -> Optional.ofNullable(forms.getConfigDescription(thing.getThingTypeUID())));
        }
        return thing.getChannels().stream().filter(one -> one.getUID().getId().equals(channel)).findFirst()
                .flatMap(one -> Optional.ofNullable(one.getChannelTypeUID()))
                .flatMap(type -> callback.flatMap(forms -> Optional.ofNullable(forms.getConfigDescription(type))));
    }
}
