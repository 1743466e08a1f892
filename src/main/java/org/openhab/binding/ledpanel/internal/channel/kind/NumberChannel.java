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

import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Origin.BUILT_IN;
import static org.openhab.binding.ledpanel.internal.channel.ChannelKind.Role.SCENE;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.ITEM;
import static org.openhab.binding.ledpanel.internal.channel.SharedParameters.UNIT;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.ChannelHost;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.ChannelSetup;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.SharedParameters;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.surface.Align;
import org.openhab.binding.ledpanel.internal.display.surface.Window;
import org.openhab.binding.ledpanel.internal.display.text.ExpiringScene;
import org.openhab.binding.ledpanel.internal.display.text.NumberFormat;
import org.openhab.binding.ledpanel.internal.display.text.NumberStyle;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.display.text.TextScene;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.parameter.Parameter;
import org.openhab.binding.ledpanel.internal.parameter.ParameterValues;

/** A number, which turns into dashes once it is too old. */
@NonNullByDefault
public class NumberChannel extends SceneChannel implements PanelChannel.WithUnit {
    private static final Parameter DECIMALS = Parameter.whole("decimals", 0, 9);
    private static final Parameter LEADING_ZEROS = Parameter.flag("leadingZeros", false);
    private static final Parameter PREFIX = Parameter.text("prefix");
    private static final Parameter SUFFIX = Parameter.text("suffix");
    private static final Parameter FORMAT = Parameter.choice(SharedParameters.FORMAT.name(),
            Stream.concat(Arrays.stream(NumberFormat.values()).map(NumberFormat::id), Stream.of(ITEM.name()))
                    .toArray(String[]::new));
    private static final Parameter STALE_AFTER = Parameter.whole("staleAfter", 0, 31_536_000).orElse(0);
    public static final ChannelKind KIND = ChannelKind.of("number", BUILT_IN, SCENE, "Number",
            setup -> new NumberChannel(setup, setup.window()), DECIMALS, LEADING_ZEROS, UNIT, PREFIX, SUFFIX, FORMAT,
            STALE_AFTER);

    private static final Map<String, String> SECONDS_OF_UNIT = Map.of("ms", "0.001", "s", "1", "min", "60", "h", "3600",
            "d", "86400");

    private final NumberStyle style;
    private final String unit;
    /** From the channel's unit to what the format takes, which for a duration is seconds. */
    private final BigDecimal factor;
    private final Duration staleAfter;

    NumberChannel(ChannelSetup setup, Window window) {
        super(setup, window);
        ParameterValues values = setup.values();
        NumberFormat format = Arrays.stream(NumberFormat.values()).filter(one -> values.is(FORMAT, one.id()))
                .findFirst().orElse(NumberFormat.PLAIN);
        if (usesItemFormat() && values.has(UNIT)) {
            throw values.refusal(UNIT, "format=\"item\" takes the unit from the Item's pattern; leave it empty");
        }
        style = new NumberStyle(format, values.optionalWhole(DECIMALS), values.flag(LEADING_ZEROS),
                affix(values, PREFIX, window), affix(values, SUFFIX, window));
        String given = values.parse(UNIT, Typed::clean);
        unit = format.isDuration() && given.isEmpty() ? "s" : given;
        String seconds = format.isDuration() ? SECONDS_OF_UNIT.get(unit) : "1";
        if (seconds == null) {
            throw values.refusal(UNIT, "the format " + format.id()
                    + " shows a duration; leave the unit empty, or give ms, s, min, h or d");
        }
        factor = new BigDecimal(seconds);
        staleAfter = Duration.ofSeconds(values.whole(STALE_AFTER));
    }

    @Override
    public String unit() {
        return unit;
    }

    @Override
    public Optional<Scene> scene(Value value, long since, ChannelHost host) {
        window().requireText();
        if (value == Value.Undefined.UNDEF) {
            return Optional.of(style.dashes(window()));
        }
        Scene fresh = value instanceof Value.Written written ? withOwnStyle(written, since)
                : style.scene(value.asNumber().multiply(factor), window());
        return Optional.of(staleAfter.isZero() ? fresh
                : new ExpiringScene(fresh, style.dashes(window()), since + staleAfter.toNanos()));
    }

    /** What the channel's own parameters set overrules the Item's pattern. Its own suffix need not be plain. */
    private Scene withOwnStyle(Value.Written written, long since) {
        String text = style.prefix().isEmpty() ? written.text() : style.prefix() + " " + written.text();
        return written.number()
                .map(number -> style.over(number.style().withPlainUnit(window())).scene(number.amount(), window()))
                .orElseGet(() -> new TextScene(window(), text, Align.RIGHT, since));
    }

    OptionalInt decimals() {
        return style.decimals();
    }

    private static String affix(ParameterValues values, Parameter parameter, Window window) {
        int width = values.parse(parameter, window::widthOf);
        if (width > 0 && width >= window.width()) {
            throw values.refusal(parameter,
                    "it leaves none of the " + window.width() + " " + window.units() + " for the number; shorten it");
        }
        return values.text(parameter);
    }

    /** A number that someone is entering. Its decimals matter, so the prefix and the suffix give way before they do. */
    Scene exactScene(BigDecimal amount) {
        return style.sceneKeepingDecimals(amount.multiply(factor), window());
    }

    /** Whether {@link #exactScene} shows this number without rounding it. */
    boolean showsExactly(BigDecimal amount) {
        BigDecimal exact = amount.multiply(factor).abs();
        if (style.format().isDuration()) {
            BigDecimal seconds = BigDecimal.valueOf(style.format() == NumberFormat.HOURS_MINUTES ? 60 : 1);
            return exact.remainder(seconds).signum() == 0 && !numeralsOf(amount).isEmpty();
        }
        // Only the significant digits are compared, so that 1.5k counts as 1500.
        return numeralsOf(amount).contains(exact.stripTrailingZeros().unscaledValue().toString());
    }

    private String numeralsOf(BigDecimal amount) {
        NumberStyle bare = new NumberStyle(style.format(), style.decimals(), false, "", "");
        return bare.sceneKeepingDecimals(amount.multiply(factor), window()).text(Moment.ANY).orElse("")
                .replaceAll("\\D", "");
    }
}
