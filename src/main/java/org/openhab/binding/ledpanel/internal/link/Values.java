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
package org.openhab.binding.ledpanel.internal.link;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import javax.measure.Unit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.channel.ChannelKind;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.SharedParameters;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Subject;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.library.items.NumberItem;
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
import org.openhab.core.types.Type;
import org.openhab.core.types.UnDefType;
import org.openhab.core.types.util.UnitUtils;

/** Translates between openHAB's commands and states and the panel's values. */
@NonNullByDefault
public final class Values {
    /** A blind's UP and DOWN are states too, but as commands they only start a movement. */
    private static final Set<String> ORDERS = Set.of("UP", "DOWN", "REWIND", "FASTFORWARD");

    /** The Item types that ignore a plain number. */
    private static final Set<String> TAKE_PERCENT = Set.of("Dimmer", "Color", "Rollershutter");

    private Values() {
    }

    /**
     * The Item type that a channel must accept. openHAB strips the unit from all that goes to a plain Number channel,
     * so one that converts needs a dimension.
     */
    public static String itemType(PanelChannel channel) {
        if (PanelChannel.unitOf(channel).isEmpty()) {
            return channel.kind().itemType();
        }
        Unit<?> unit = InvalidInputException.withinChannel(channel.id(), () -> unit(PanelChannel.unitOf(channel)));
        String dimension = UnitUtils.getDimensionName(unit);
        if (dimension == null) {
            // Mired has none of its own, and belongs to Number:Temperature.
            dimension = UnitUtils.getDimensionName(unit.inverse());
        }
        return "Number:" + (dimension == null ? "Dimensionless" : dimension);
    }

    /** The Item that has a Group's type and unit, or the Item itself. */
    static Item base(Item item) {
        Item base = item instanceof GroupItem group ? group.getBaseItem() : null;
        return base == null ? item : base;
    }

    static boolean hasUnit(Item item) {
        return unitOf(item).isPresent();
    }

    private static Optional<Unit<?>> unitOf(Item item) {
        return Optional.ofNullable(base(item) instanceof NumberItem number ? number.getUnit() : null);
    }

    /** A command as its Item will have it: 2 kW and 2000 are both 2000 W. Empty for 2 °C, which that Item refuses. */
    static Optional<Type> inUnitOf(Item item, Command command) {
        Unit<?> unit = unitOf(item).orElse(null);
        if (unit != null && command instanceof DecimalType number) {
            return Optional.of(new QuantityType<>(number.toBigDecimal(), unit));
        }
        try {
            return unit != null && command instanceof QuantityType<?> quantity
                    ? converted(quantity, unit).map(Type.class::cast)
                    : Optional.of(command);
        } catch (InvalidInputException e) {
            return Optional.empty();
        }
    }

    /** Whether a number is what {@code follow} makes of this Item's state. For a Group that is in the base unit. */
    static boolean isUpdateOf(Item item, Command command) {
        if (!(item.getState() instanceof QuantityType<?> state)) {
            return command.toFullString().equals(item.getState().toFullString());
        }
        Optional<QuantityType<?>> inBaseUnit = converted(state, state.getUnit().getSystemUnit());
        return (command instanceof QuantityType || command instanceof DecimalType)
                && Stream.concat(Stream.of(state), inBaseUnit.stream())
                        .anyMatch(form -> Math.abs(form.toBigDecimal().doubleValue() - amount(command)) < 1e-9);
    }

    private static double amount(Command number) {
        return ((Value.Decimal) plain(number, "")).amount().doubleValue();
    }

    /** Whether a command says what to show. Others, such as a blind's STOP, are for the Item's own device. */
    static boolean isMeantFor(Command command, PanelChannel channel) {
        return command instanceof StringType || command instanceof State && !ORDERS.contains(command.toFullString())
                || command instanceof IncreaseDecreaseType
                        && Set.of("Dimmer", "Color").contains(channel.kind().itemType());
    }

    /** A link hands over the Item's own type, which need not be the channel's. */
    static Value fromItem(Type input, PanelChannel channel) {
        if (input instanceof UnDefType) {
            return Value.Undefined.UNDEF;
        }
        return switch (channel.kind().itemType()) {
            case "String" -> new Value.Text(input.toFullString());
            case "Number" -> number(plain(input, PanelChannel.unitOf(channel)));
            case "Dimmer", "Color" -> level(input);
            default -> plain(input, "");
        };
    }

    private static Value plain(Type input, String unit) {
        if (input instanceof QuantityType<?> quantity) {
            return unit.isEmpty() ? new Value.Decimal(quantity.toBigDecimal(), quantity.getUnit().toString())
                    : new Value.Decimal(convert(quantity, unit).toBigDecimal(), unit);
        } else if (input instanceof HSBType colour) {
            return new Value.Colour(colour.getHue().doubleValue(), colour.getSaturation().doubleValue(),
                    colour.getBrightness().doubleValue());
        } else if (input instanceof DecimalType number) {
            return new Value.Decimal(number.toBigDecimal(), "");
        } else if (input instanceof DateTimeType time) {
            return new Value.Time(time.getInstant());
        }
        // By name, so that the same words in a String Item count too.
        String word = input.toFullString().strip();
        return switch (word.toUpperCase(Locale.ROOT)) {
            case "ON", "OPEN", "PLAY", "TRUE" -> Value.Switch.ON;
            case "OFF", "CLOSED", "PAUSE", "FALSE" -> Value.Switch.OFF;
            case "INCREASE" -> Value.Step.INCREASE;
            case "DECREASE" -> Value.Step.DECREASE;
            default ->
                word.matches("[+-]?[\\d.,]+") ? new Value.Decimal(Typed.decimal(word), "") : new Value.Text(word);
        };
    }

    private static Value number(Value value) {
        if (value instanceof Value.Switch) {
            return Value.Decimal.of(value.isOn() ? 1 : 0);
        }
        return value instanceof Value.Colour colour ? Value.Decimal.of(colour.brightness()) : value;
    }

    /** A sensor's percentage may lie a little outside 0 to 100, and may be kept as a plain ratio. */
    private static Value level(Type input) {
        QuantityType<?> percent = input instanceof QuantityType<?> quantity
                && "one".equals(quantity.getUnit().toString()) ? quantity.toInvertibleUnit(unit("%")) : null;
        Value value = plain(percent == null ? input : percent, "");
        return value instanceof Value.Decimal number ? Value.Decimal.of(asPercent(number.amount().doubleValue()))
                : value;
    }

    /** Why an Item cannot take the commands of a set point, and what to do about that. Empty if it can. */
    static Optional<String> objectionTo(Item item, PanelChannel setPoint) {
        String type = base(item).getType().split(":")[0];
        // A Group without a type of its own passes any command on to its members.
        if (!TAKE_PERCENT.contains(type) && !"Number".equals(type) && !"Group".equals(type)) {
            return Optional.of("is a " + type + ". Link a Number, a Dimmer, a Rollershutter or a Color.");
        }
        Unit<?> own = parse(PanelChannel.unitOf(setPoint));
        return unitOf(item).filter(unit -> own != null && converted(new QuantityType<>(1, own), unit).isEmpty())
                .map(unit -> "is in " + unit + ". Correct the channel's 'unit', or leave that empty.");
    }

    /** Whether an Item takes only the numbers from 0 to 100, and this is none of them. */
    static boolean isOutOfRangeFor(Item item, BigDecimal number) {
        return TAKE_PERCENT.contains(base(item).getType())
                && (number.signum() < 0 || number.compareTo(BigDecimal.valueOf(100)) > 0);
    }

    /** A set point's new value, for the first of its Items. A number that has no unit is in that Item's. */
    static Command toCommand(Value.Decimal number, List<Item> items) {
        if (items.stream().anyMatch(item -> TAKE_PERCENT.contains(base(item).getType()))) {
            return percent(number.amount().doubleValue());
        }
        State state = withUnit(number);
        Unit<?> unit = items.stream().findFirst().flatMap(Values::unitOf).orElse(null);
        return unit == null || state instanceof QuantityType ? (Command) state
                : new QuantityType<>(number.amount(), unit);
    }

    static State toState(Value value, ChannelKind kind) {
        if (value instanceof Value.Text text) {
            return new StringType(text.text());
        } else if (value instanceof Value.Decimal number) {
            // A switch channel holds a number too, once a Dimmer or a Number Item has set it.
            return "Number".equals(kind.itemType()) ? withUnit(number) : percent(number.amount().doubleValue());
        } else if (value instanceof Value.Colour colour) {
            return new HSBType(new DecimalType(tidy(colour.hue() % 360)), percent(colour.saturation()),
                    percent(colour.brightness()));
        } else if (value instanceof Value.Time time) {
            return new DateTimeType(time.instant());
        } else if (value instanceof Value.Switch && "Contact".equals(kind.itemType())) {
            return value == Value.Switch.ON ? OpenClosedType.CLOSED : OpenClosedType.OPEN;
        } else if (value instanceof Value.Switch) {
            return value == Value.Switch.ON ? OnOffType.ON : OnOffType.OFF;
        }
        return UnDefType.UNDEF;
    }

    private static @Nullable Unit<?> parse(String symbol) {
        // With a space, openHAB would read only the last word.
        return symbol.isEmpty() || symbol.contains(" ") ? null : UnitUtils.parseUnit(symbol);
    }

    private static Unit<?> unit(String symbol) {
        Unit<?> unit = parse(symbol);
        if (unit == null) {
            Subject subject = Subject.of(SharedParameters.UNIT.name(), "unit=" + Typed.quote(symbol));
            throw new InvalidInputException(
                    subject.mention() + ": openHAB knows no such unit; write one like °C, kW or hPa", subject);
        }
        return unit;
    }

    private static QuantityType<?> convert(QuantityType<?> quantity, String unit) {
        return converted(quantity, unit(unit)).orElseThrow(() -> new InvalidInputException("it cannot be converted to "
                + Typed.quote(unit) + "; correct the channel's 'unit', or leave that empty"));
    }

    /**
     * Empty if the two units measure different things.
     *
     * @throws InvalidInputException if this amount has no equivalent, as 0 mired has none in K and 0 W none in dBm
     */
    static Optional<QuantityType<?>> converted(QuantityType<?> quantity, Unit<?> unit) {
        try {
            return Optional.ofNullable(quantity.toInvertibleUnit(unit));
        } catch (ArithmeticException | IllegalArgumentException e) {
            throw new InvalidInputException("it has no equivalent in " + unit + "; show it in another unit");
        }
    }

    /** With its unit, since an Item in another unit would misread the bare number. */
    private static State withUnit(Value.Decimal number) {
        Unit<?> unit = parse(number.unit());
        return unit == null ? new DecimalType(number.amount()) : new QuantityType<>(number.amount(), unit);
    }

    private static PercentType percent(double value) {
        return new PercentType(tidy(asPercent(value)));
    }

    private static double asPercent(double value) {
        return Math.max(0, Math.min(100, value));
    }

    private static BigDecimal tidy(double value) {
        return new BigDecimal(Typed.plain(value));
    }
}
