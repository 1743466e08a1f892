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
package org.openhab.binding.ledpanel.internal.channel.kind;

import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Origin.ADDED;
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.NOTICE;

import java.util.OptionalLong;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelHost;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** Shows each new value of its Item as a message, which has the channel's id as its name. */
@NonNullByDefault
public final class MessageChannel extends PanelChannel implements PanelChannel.Preparing, PanelChannel.Announcing {
    private static final Parameter SECONDS = Parameter.decimal("seconds", 0, 86_400);
    private static final Parameter PRIORITY = Parameter.whole("priority", -1_000, 1_000).orElse(0);
    public static final ChannelKind KIND = ChannelKind.of("message", ADDED, NOTICE, "String", MessageChannel::new,
            SECONDS, PRIORITY);

    private final Window window;
    private final OptionalLong nanos;
    private final int priority;

    private MessageChannel(ChannelSetup setup) {
        super(setup);
        window = setup.window();
        window.requireText();
        ParameterValues values = setup.values();
        nanos = values.has(SECONDS) ? OptionalLong.of(Math.round(values.decimal(SECONDS) * Moment.SECOND))
                : OptionalLong.empty();
        priority = values.whole(PRIORITY);
    }

    @Override
    public void prepare(Value input) {
        if (input instanceof Value.Text text) {
            TextScene.prepare(window, text.text());
        }
    }

    /** A message keeps the time and priority that it began with, so it must start again if those change. */
    @Override
    public boolean continues(PanelChannel old, Value state) {
        return old instanceof MessageChannel other && nanos.equals(other.nanos) && priority == other.priority;
    }

    @Override
    public void announce(Value input, boolean isNew, ChannelHost host, long now) {
        boolean staysUntilEnded = nanos.equals(OptionalLong.of(0));
        if (input == Value.Undefined.UNDEF || input.asText().isBlank()) {
            host.messages().end(id(), now);
        } else if (isNew || staysUntilEnded && !input.equals(host.state(this))) {
            host.messages().show(id(), input.asText(), nanos, priority, now);
        }
    }

    @Override
    public Value apply(Value input, Value before, ChannelHost host, long now) {
        return input;
    }
}
