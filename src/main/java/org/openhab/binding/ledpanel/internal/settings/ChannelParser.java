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
package org.openhab.binding.ledpanel.internal.settings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.KeyJobs;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SharedParameters;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;
import org.openhab.binding.ledpanel.internal.settings.layout.LedUsage;

/** Validates the channels of one Thing. */
@NonNullByDefault
final class ChannelParser {
    private final Windows windows;
    private final PageList pages;
    private final LedUsage usage;
    private final KeyJobs keys;
    private final Supplier<Locale> language;
    private final boolean showsItemLabels;
    private final Map<Integer, Double> whiteBalance = new HashMap<>();
    private final List<String> unknown = new ArrayList<>();
    private final List<String> notices = new ArrayList<>();

    ChannelParser(Window surface, PageList pages, LedUsage usage, KeyJobs keys, Supplier<Locale> language,
            boolean showsItemLabels) {
        windows = new Windows(surface, pages);
        this.pages = pages;
        this.usage = usage;
        this.keys = keys;
        this.language = language;
        this.showsItemLabels = showsItemLabels;
    }

    Map<String, PanelChannel> parse(List<ChannelDefinition> all) {
        // The fields come first, since the other channels get the digits that the fields leave.
        Map<String, PanelChannel> channels = new LinkedHashMap<>();
        all.stream().sorted(Comparator.comparing(channel -> !isField(channel)))
                .forEach(channel -> channels.put(channel.id(), parse(channel)));
        return channels;
    }

    /** A built-in channel is one only if it is given digits or a line of its own. */
    private static boolean isField(ChannelDefinition channel) {
        ParameterValues values = new ParameterValues(channel.kind().parameters(), channel.parameters());
        return channel.kind().parameters().contains(SharedParameters.DIGITS) && (!channel.kind().isBuiltIn()
                || values.has(SharedParameters.DIGITS) || values.has(SharedParameters.LINE));
    }

    Map<Integer, Double> whiteBalance() {
        return whiteBalance;
    }

    List<String> unknown() {
        return unknown;
    }

    List<String> notices() {
        return notices;
    }

    private PanelChannel parse(ChannelDefinition channel) {
        Setup setup = new Setup(channel);
        setup.values.unknown().forEach(sentence -> unknown.add(setup.name() + ": " + sentence));
        return InvalidInputException.withinChannel(channel.id(), () -> channel.kind().parser().apply(setup));
    }

    /** What one channel sees of its Thing. */
    private final class Setup implements ChannelSetup {
        private final ChannelDefinition channel;
        private final ParameterValues values;

        Setup(ChannelDefinition channel) {
            this.channel = channel;
            values = new ParameterValues(channel.kind().parameters(), channel.parameters());
        }

        @Override
        public String id() {
            return channel.id();
        }

        @Override
        public ChannelKind kind() {
            return channel.kind();
        }

        @Override
        public ParameterValues values() {
            return values;
        }

        @Override
        public Window window() {
            return kind().isBuiltIn() && !isField(channel) ? windows.rest(id()) : windows.field(id(), kind(), values);
        }

        @Override
        public PixelWindow pixels() {
            if (usage.addresses().pixels().isEmpty()) {
                throw new InvalidInputException("it needs a dot matrix; set the Thing's parameter 'matrix'");
            }
            return (PixelWindow) window();
        }

        @Override
        public List<Integer> leds(Parameter parameter) {
            List<Integer> leds = values.require(parameter, exampleLed(), text -> usage.share(text, name()));
            if (leds.isEmpty()) {
                throw values.refusal(parameter, "it names no LED; write an address like " + exampleLed());
            }
            return leds;
        }

        @Override
        public String exampleLed() {
            return usage.leds().name(0);
        }

        @Override
        public void balance(int led, double share) {
            whiteBalance.put(led, share);
        }

        @Override
        public KeyJobs keys() {
            return keys;
        }

        @Override
        public boolean isPage() {
            return pages.has(id());
        }

        @Override
        public boolean showsItemLabels() {
            return showsItemLabels;
        }

        @Override
        public void addNotice(String sentence) {
            notices.add(sentence);
        }

        @Override
        public Supplier<Locale> language() {
            return language;
        }
    }
}
