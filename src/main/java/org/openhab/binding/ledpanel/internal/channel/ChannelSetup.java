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
package org.openhab.binding.ledpanel.internal.channel;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** One channel's parameters, and the parts of its Thing that it may take. */
@NonNullByDefault
public interface ChannelSetup {
    String id();

    ChannelKind kind();

    ParameterValues values();

    /** The digits or columns that are the channel's. */
    Window window();

    /** The same, or a refusal if the display is no dot matrix. */
    PixelWindow pixels();

    /** The LEDs that a required parameter lists. */
    List<Integer> leds(Parameter parameter);

    /** An address on this chip, for a message. */
    String exampleLed();

    /** Lets an LED have only a share of its duty. */
    void balance(int led, double share);

    KeyJobs keys();

    boolean isPage();

    /** Whether the page of an Item shows that Item's label. */
    boolean showsItemLabels();

    /** Puts a sentence into the Thing's status, about a mistake that does not keep the channel from running. */
    void addNotice(String sentence);

    /** The language of the names of days and months. */
    Supplier<Locale> language();

    /** How messages name the channel. */
    default String name() {
        return "channel " + Typed.quote(id());
    }
}
