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

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Makes, edits and watches Things with the calls that the UI's REST requests lead to. */
@NonNullByDefault
final class Things {
    private static final String CONFIGURATION = "org.openhab.core.config.core.Configuration";
    private static final Status ABSENT = new Status("absent", "", "");

    private final Osgi osgi;
    private final Catalog catalog;

    /** A channel that the user adds. */
    record Channel(String id, String typeUid, Map<String, ?> settings) {
    }

    record Status(String status, String detail, String description) {
    }

    Things(Osgi osgi, Catalog catalog) {
        this.osgi = osgi;
        this.catalog = catalog;
    }

    /** The type is the start of the UID: {@code binding:type:id}. */
    void create(String uid, Map<String, ?> settings, Channel... channels) {
        registry().call("add", build(uid, settings, channels));
    }

    /** Stores a whole new Thing over the old one, as the UI does when channels or its code are edited. */
    void replace(String uid, Map<String, ?> settings, Channel... channels) {
        registry().call("update", build(uid, settings, channels));
    }

    /** Changes the given settings and keeps the others. Throws if openHAB finds that they break the description. */
    void configure(String uid, Map<String, ?> settings) {
        Handle type = catalog.thingType(thing(uid).call("getThingTypeUID").text());
        registry().call("updateConfiguration", key(uid), catalog.normalize(type, settings));
    }

    /** Changes the given settings of a channel and keeps all else, as the channel's form does. */
    void configureChannel(String uid, String id, Map<String, ?> settings) {
        Handle channel = thing(uid).call("getChannel", id);
        Map<String, Object> all = new HashMap<>(channel.call("getConfiguration").call("getProperties").texts());
        all.putAll(settings);
        Handle type = catalog.channelType(channel.call("getChannelTypeUID").text());
        Handle edited = osgi.callStatic("org.openhab.core.thing.binding.builder.ChannelBuilder", "create", channel)
                .call("withConfiguration", osgi.create(CONFIGURATION, catalog.normalize(type, all))).call("build");
        registry().call("update",
                osgi.callStatic("org.openhab.core.thing.binding.builder.ThingBuilder", "create", thing(uid))
                        .call("withoutChannel", channel.call("getUID")).call("withChannel", edited).call("build"));
    }

    void setEnabled(String uid, boolean enabled) {
        osgi.service("org.openhab.core.thing.ThingManager").call("setEnabled", key(uid), enabled);
    }

    Status status(String uid) {
        return find(uid).map(thing -> thing.call("getStatusInfo")).map(info -> new Status(info.call("getStatus").text(),
                info.call("getStatusDetail").text(), info.call("getDescription").text())).orElse(ABSENT);
    }

    Status awaitStatus(String uid, String status) {
        return Await.until(uid + " to be " + status, () -> status(uid), seen -> seen.status().equals(status));
    }

    Status awaitStatus(String uid, String status, String detail) {
        return Await.until(uid + " to be " + status + " (" + detail + ")", () -> status(uid),
                seen -> seen.status().equals(status) && seen.detail().equals(detail));
    }

    /** What the digits or pixels show, in the words of the action {@code pressKey}. */
    String describeDisplay(String uid) {
        return thing(uid).call("getHandler").call("panel").call("describe").call("orElse", "").text();
    }

    Map<String, String> properties(String uid) {
        return thing(uid).call("getProperties").texts();
    }

    List<String> channelIds(String uid) {
        return thing(uid).call("getChannels").elements().map(channel -> channel.call("getUID").call("getId").text())
                .toList();
    }

    String channelDescription(String uid, String channel) {
        return thing(uid).call("getChannel", channel).call("getDescription").text();
    }

    void remove(String uid) {
        registry().call("forceRemove", key(uid));
        Await.equal("Thing " + uid, ABSENT, () -> status(uid));
    }

    void removeAll() {
        for (String uid : registry().call("getAll").elements().map(thing -> thing.call("getUID").text()).toList()) {
            // openHAB remembers that a UID was disabled.
            if ("DISABLED".equals(status(uid).detail())) {
                setEnabled(uid, true);
            }
            remove(uid);
        }
    }

    private Handle build(String uid, Map<String, ?> settings, Channel... channels) {
        Handle type = catalog.thingType(uid.substring(0, uid.lastIndexOf(':')));
        Handle configuration = osgi.create(CONFIGURATION, catalog.normalize(type, settings));
        Handle thing = Await.present("a handler factory for " + uid, () -> registry()
                .call("createThingOfType", type.call("getUID"), key(uid), null, uid, configuration).optional());
        // A given channel replaces the built-in one of its id.
        Set<String> ids = Arrays.stream(channels).map(Channel::id).collect(Collectors.toSet());
        thing.call("setChannels",
                Stream.concat(
                        thing.call("getChannels").elements()
                                .filter(channel -> !ids.contains(channel.call("getUID").call("getId").text())),
                        Arrays.stream(channels).map(channel -> build(uid, channel))).map(Handle::value).toList());
        return thing;
    }

    private Handle build(String thingUid, Channel channel) {
        Handle type = catalog.channelType(channel.typeUid());
        Handle uid = osgi.create("org.openhab.core.thing.ChannelUID", thingUid + ":" + channel.id());
        return osgi
                .callStatic("org.openhab.core.thing.binding.builder.ChannelBuilder", "create", uid,
                        type.call("getItemType"))
                .call("withType", type.call("getUID")).call("withKind", type.call("getKind"))
                .call("withConfiguration", osgi.create(CONFIGURATION, catalog.normalize(type, channel.settings())))
                .call("build");
    }

    private Handle thing(String uid) {
        return Await.present("Thing " + uid, () -> find(uid));
    }

    private Optional<Handle> find(String uid) {
        return registry().call("get", key(uid)).optional();
    }

    private Handle key(String uid) {
        return osgi.create("org.openhab.core.thing.ThingUID", uid);
    }

    private Handle registry() {
        return osgi.service("org.openhab.core.thing.ThingRegistry");
    }
}
