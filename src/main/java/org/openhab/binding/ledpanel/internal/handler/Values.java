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

import java.math.BigDecimal;

import javax.measure.Unit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.content.Value;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.settings.ChannelKind;
import org.openhab.binding.ledpanel.internal.settings.ChannelSettings;
import org.openhab.core.library.types.DateTimeType;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.OpenClosedType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.Command;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;
import org.openhab.core.types.util.UnitUtils;

/** Translates between openHAB's commands and states and the panel's values. */
@NonNullByDefault
final class Values {
    private Values() {
    }

    /**
     * The Item type that a channel must accept. openHAB strips the unit from all that goes to a plain Number channel,
     * so one that converts needs a dimension.
     */
    static String itemType(ChannelSettings channel) {
        if (channel.unit().isEmpty()) {
            return channel.kind().itemType();
        }
        Unit<?> unit = InvalidInputException.within("channel " + Typed.quote(channel.id()), () -> unit(channel.unit()));
        String dimension = UnitUtils.getDimensionName(unit);
        if (dimension == null) {
            // Mired has none of its own, and belongs to Number:Temperature.
            dimension = UnitUtils.getDimensionName(unit.inverse());
        }
        return "Number:" + (dimension == null ? "Dimensionless" : dimension);
    }

    /** Whether a link hands this type to the channel. It drops the others without a word. */
    static boolean isPassedOn(Command command, ChannelSettings channel) {
        return switch (itemType(channel)) {
            case "String" -> command instanceof StringType;
            case "DateTime" -> command instanceof DateTimeType;
            case "Number" ->
                command instanceof QuantityType || command instanceof DecimalType && !(command instanceof PercentType);
            case "Switch", "Dimmer", "Color" -> command instanceof OnOffType || command instanceof PercentType;
            default -> true;
        };
    }

    /** A link hands over the Item's own type, so a Dimmer channel also gets colours. */
    static Value fromCommand(Command command, ChannelSettings channel) {
        if (command instanceof QuantityType<?> quantity) {
            String unit = channel.unit();
            return new Value.Decimal((unit.isEmpty() ? quantity : convert(quantity, unit)).toBigDecimal(), unit);
        } else if (command instanceof HSBType colour) {
            return new Value.Colour(colour.getHue().doubleValue(), colour.getSaturation().doubleValue(),
                    colour.getBrightness().doubleValue());
        } else if (command instanceof DecimalType number) {
            return new Value.Decimal(number.toBigDecimal(), "");
        } else if (command instanceof DateTimeType time) {
            return new Value.Time(time.getInstant());
        } else if (command instanceof OnOffType) {
            return Value.Switch.of(command == OnOffType.ON);
        } else if (command instanceof IncreaseDecreaseType) {
            return command == IncreaseDecreaseType.INCREASE ? Value.Step.INCREASE : Value.Step.DECREASE;
        }
        return new Value.Text(command.toFullString());
    }

    static State toState(Value value, ChannelKind kind) {
        if (value instanceof Value.Text text) {
            return new StringType(text.text());
        } else if (value instanceof Value.Decimal number) {
            // A switch has one too, once a Dimmer Item has commanded it.
            return "Number".equals(kind.itemType()) ? number(number) : percent(number.amount().doubleValue());
        } else if (value instanceof Value.Colour colour) {
            return new HSBType(new DecimalType(tidy(colour.hue() % 360)), percent(colour.saturation()),
                    percent(colour.brightness()));
        } else if (value instanceof Value.Time time) {
            return new DateTimeType(time.instant());
        } else if (value instanceof Value.Switch && kind == ChannelKind.KEY_STATE) {
            return value == Value.Switch.ON ? OpenClosedType.CLOSED : OpenClosedType.OPEN;
        } else if (value instanceof Value.Switch) {
            return value == Value.Switch.ON ? OnOffType.ON : OnOffType.OFF;
        }
        return UnDefType.UNDEF;
    }

    private static Unit<?> unit(String symbol) {
        // With a space, openHAB would read only the last word.
        Unit<?> unit = symbol.contains(" ") ? null : UnitUtils.parseUnit(symbol);
        if (unit == null) {
            throw new InvalidInputException(
                    "unit=" + Typed.quote(symbol) + ": openHAB knows no such unit; write one like °C, kW or hPa");
        }
        return unit;
    }

    private static QuantityType<?> convert(QuantityType<?> quantity, String unit) {
        try {
            QuantityType<?> converted = quantity.toInvertibleUnit(unit(unit));
            if (converted != null) {
                return converted;
            }
        } catch (ArithmeticException e) {
            // The inverse of zero, as in 0 K to mired.
            throw new InvalidInputException("it has no value in the channel's unit " + Typed.quote(unit));
        }
        throw new InvalidInputException("it cannot be converted to " + Typed.quote(unit)
                + "; correct the channel's 'unit', or leave that empty");
    }

    /** With its unit, since an Item in another unit would misread the bare number. */
    private static State number(Value.Decimal number) {
        return number.unit().isEmpty() ? new DecimalType(number.amount())
                : new QuantityType<>(number.amount(), unit(number.unit()));
    }

    private static PercentType percent(double value) {
        return new PercentType(tidy(value));
    }

    private static BigDecimal tidy(double value) {
        return new BigDecimal(Typed.plain(value));
    }
}
