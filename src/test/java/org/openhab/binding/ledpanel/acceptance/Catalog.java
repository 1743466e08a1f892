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

import java.net.URI;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** What openHAB has read from the add-ons' OH-INF folders. Look-ups wait, since it reads in the background. */
@NonNullByDefault
final class Catalog {
    private final Osgi osgi;

    /** What the description leaves out is empty. */
    record Parameter(String label, String group, String defaultValue, String maximum) {
    }

    Catalog(Osgi osgi) {
        this.osgi = osgi;
    }

    /** Takes a UID such as {@code binding-ledpanel}. */
    String addonName(String uid) {
        Handle registry = osgi.service("org.openhab.core.addon.AddonInfoRegistry");
        return Await.present("add-on " + uid, () -> registry.call("getAddonInfo", uid).optional()).call("getName")
                .text();
    }

    Map<String, Parameter> thingParameters(String thingTypeUid) {
        return parameters(thingType(thingTypeUid));
    }

    Map<String, Parameter> channelParameters(String channelTypeUid) {
        return parameters(channelType(channelTypeUid));
    }

    /** The labels of what the form offers for a parameter. */
    List<String> options(String thingTypeUid, String name) {
        return description(thingType(thingTypeUid)).orElseThrow().call("toParametersMap").call("get", name)
                .call("getOptions").elements().map(option -> option.call("getLabel").text()).toList();
    }

    Handle thingType(String uid) {
        Handle registry = osgi.service("org.openhab.core.thing.type.ThingTypeRegistry");
        Handle key = osgi.create("org.openhab.core.thing.ThingTypeUID", uid);
        return Await.present("Thing type " + uid, () -> registry.call("getThingType", key).optional());
    }

    Handle channelType(String uid) {
        Handle registry = osgi.service("org.openhab.core.thing.type.ChannelTypeRegistry");
        Handle key = osgi.create("org.openhab.core.thing.type.ChannelTypeUID", uid);
        return Await.present("channel type " + uid, () -> registry.call("getChannelType", key).optional());
    }

    /** Converts settings to the types that a Thing or channel type declares, as the REST API does. */
    Handle normalize(Handle type, Map<String, ?> settings) {
        return description(type).map(description -> osgi.callStatic("org.openhab.core.config.core.ConfigUtil",
                "normalizeTypes", settings, List.of(description.as(Object.class)))).orElse(new Handle(settings));
    }

    private Optional<Handle> description(Handle type) {
        Handle registry = osgi.service("org.openhab.core.config.core.ConfigDescriptionRegistry");
        return type.call("getConfigDescriptionURI").optional().map(uri -> uri.as(URI.class)).map(uri -> Await
                .present("config description " + uri, () -> registry.call("getConfigDescription", uri).optional()));
    }

    private Map<String, Parameter> parameters(Handle type) {
        Map<String, Parameter> parameters = new LinkedHashMap<>();
        description(type).stream().flatMap(description -> description.call("getParameters").elements())
                .forEach(parameter -> parameters.put(parameter.call("getName").text(), parameter(parameter)));
        return parameters;
    }

    private static Parameter parameter(Handle raw) {
        return new Parameter(raw.call("getLabel").text(), raw.call("getGroupName").text(),
                raw.call("getDefault").text(), raw.call("getMaximum").text());
    }
}
