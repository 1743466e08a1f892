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

import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Origin.ADDED_WITH_KEYS;
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.TRIGGER;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.BroughtChannel;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.KeyDialog;
import org.openhab.binding.ledpanel.internal.channel.KeyHost;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.Button;
import org.openhab.binding.ledpanel.internal.keypad.Codes;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** Takes codes from the keys, and fires an event for each. */
@NonNullByDefault
public final class CodeChannel extends PanelChannel implements PanelChannel.KeyOperated, PanelChannel.CodeTaking {
    private static final Parameter CODES = Parameter.password("codes");
    private static final Parameter ENTER_KEY = Parameter.text("enterKey");
    private static final Parameter CLEAR_KEY = Parameter.text("clearKey");
    private static final Parameter BACK_KEY = Parameter.text("backKey");
    private static final Parameter KEYS = Parameter.text("keys").orElse("0, 1, 2, 3, 4, 5, 6, 7, 8, 9");
    public static final ChannelKind KIND = ChannelKind.of("code", ADDED_WITH_KEYS, TRIGGER, "", CodeChannel::new, CODES,
            ENTER_KEY, CLEAR_KEY, BACK_KEY, KEYS);

    private static final Pattern VARIABLE = Pattern.compile("\\$\\{ENV:([^}]+)}");

    /**
     * The codes, and the keys that enter them.
     *
     * @param digits the keys of 0 to 9
     */
    record Pad(Codes codes, List<Button> digits, Optional<Button> enter, Optional<Button> clear,
            Optional<Button> back) {
    }

    private final Pad pad;

    private CodeChannel(ChannelSetup setup) {
        super(setup);
        ParameterValues values = setup.values();
        Codes codes = values.require(CODES, "name=digits", text -> Codes.parse(withVariables(text)));
        List<Button> digits = values.parse(KEYS, text -> {
            List<String> names = Typed.words(text);
            if (names.size() != 10) {
                throw new InvalidInputException("it lists " + names.size() + " keys; list the ten for 0 to 9");
            }
            return names.stream().map(key -> setup.keys().assignDigit(key, "a digit of " + setup.name())).toList();
        });
        Function<Parameter, Function<String, Button>> job = parameter -> key -> setup.keys().assign(key,
                "the " + parameter.name() + " of " + setup.name());
        if (!values.has(ENTER_KEY) && codes.lengths().size() > 1) {
            throw values.missing(ENTER_KEY, "name the key that ends a code, or give all codes the same length");
        }
        pad = new Pad(codes, digits, values.optional(ENTER_KEY, job.apply(ENTER_KEY)),
                values.optional(CLEAR_KEY, job.apply(CLEAR_KEY)), values.optional(BACK_KEY, job.apply(BACK_KEY)));
    }

    @Override
    public BroughtChannel companion() {
        return new BroughtChannel(new ChannelDefinition(AcceptedChannel.idFor(id()), AcceptedChannel.KIND, Map.of()),
                "Right code only");
    }

    @Override
    public String warning() {
        return "also fires for wrong codes";
    }

    @Override
    public List<Button> secretKeys() {
        return pad.digits();
    }

    @Override
    public Optional<KeyDialog> newDialog(KeyHost host, Collection<PanelChannel> all) {
        return Optional.of(new CodeEntry(id(), pad, host.keep(this, CodeLock.class, CodeLock::new), host));
    }

    /**
     * Fills in each <code>${ENV:NAME}</code>, which keeps the codes out of the stored Thing and its events. openHAB 5.2
     * does that for the parameters of a Thing, but not for those of a channel.
     */
    private static String withVariables(String text) {
        return VARIABLE.matcher(text).replaceAll(variable -> {
            String value = System.getenv(variable.group(1));
            if (value == null) {
                throw new InvalidInputException("the environment variable " + Typed.quote(variable.group(1))
                        + " is not set; set it for openHAB's process, and restart openHAB");
            }
            return Matcher.quoteReplacement(value);
        });
    }
}
