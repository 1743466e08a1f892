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
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Supplier;

import javax.measure.Unit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.core.items.GroupItem;
import org.openhab.core.items.Item;
import org.openhab.core.items.events.ItemStateUpdatedEvent;
import org.openhab.core.library.items.NumberItem;
import org.openhab.core.library.types.DateTimeType;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.OpenClosedType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.types.State;
import org.openhab.core.types.StateDescription;
import org.openhab.core.types.Type;
import org.openhab.core.types.UnDefType;
import org.openhab.core.types.util.UnitUtils;

/** An Item of {@link ModelHome}. It keeps each state in its own type and unit, as openHAB's Items do. */
@NonNullByDefault
public final class ModelItem {
    /** What Items have from openHAB 5 on. */
    public interface Dated {
        @Nullable
        ZonedDateTime getLastStateUpdate();
    }

    final String name;
    final String type;
    final List<ModelItem> members = new ArrayList<>();
    public final Item item;
    /** The event of an update to the present state. Making a mock for each would outweigh what a benchmark measures. */
    final ItemStateUpdatedEvent updated;
    private final @Nullable Unit<?> unit;
    volatile State state = UnDefType.NULL;
    @Nullable
    ZonedDateTime lastUpdate;
    String label = "";
    public volatile String pattern = "%s";

    public ModelItem(String type, String name, String unit, boolean isGroup) {
        this.name = name;
        this.type = type;
        this.unit = unit.isEmpty() ? null : UnitUtils.parseUnit(unit);
        updated = ThingRig.stub(ItemStateUpdatedEvent.class,
                Map.of("getItemName", () -> name, "getItemState", () -> state));
        StateDescription description = ThingRig.stub(StateDescription.class,
                Map.of("getPattern", () -> pattern, "getOptions", List::of));
        Map<String, Supplier<@Nullable Object>> answers = new HashMap<>(
                Map.of("getName", () -> name, "getType", () -> type, "getState", () -> state, "getUnit",
                        () -> this.unit, "getLabel", () -> label, "getStateDescription", () -> description));
        answers.put("getLastStateUpdate", () -> lastUpdate);
        Class<? extends Item> kind = type.startsWith("Number") ? NumberItem.class : Item.class;
        Item plain = ThingRig.stub(kind, Map.copyOf(answers), Dated.class);
        answers.putAll(Map.of("getType", () -> "Group", "getBaseItem", () -> plain));
        item = isGroup ? ThingRig.stub(GroupItem.class, answers) : plain;
    }

    Type parse(String text) {
        return switch (text) {
            case "UNDEF", "NULL" -> UnDefType.valueOf(text);
            case "ON", "OFF" -> OnOffType.valueOf(text);
            case "OPEN", "CLOSED" -> OpenClosedType.valueOf(text);
            case "INCREASE", "DECREASE" -> IncreaseDecreaseType.valueOf(text);
            default -> switch (type) {
                case "String" -> new StringType(text);
                case "Dimmer" -> new PercentType(new BigDecimal(text));
                case "DateTime" -> new DateTimeType(Instant.parse(text));
                default -> text.contains(" ") ? new QuantityType<>(text) : new DecimalType(new BigDecimal(text));
            };
        };
    }

    boolean accepts(State given) {
        Unit<?> own = unit;
        return own == null || !(given instanceof QuantityType<?> quantity) || quantity.toInvertibleUnit(own) != null;
    }

    void setState(State given) {
        Unit<?> own = unit;
        if (given instanceof QuantityType<?> quantity) {
            state = own == null ? new DecimalType(quantity.toBigDecimal())
                    : Objects.requireNonNull(quantity.toInvertibleUnit(own));
        } else if (given instanceof DecimalType number && own != null) {
            state = new QuantityType<>(number.toBigDecimal(), own);
        } else if (given instanceof DecimalType number && "Switch".equals(type)) {
            state = number.doubleValue() > 0 ? OnOffType.ON : OnOffType.OFF;
        } else {
            state = given;
        }
    }

    /** Takes the members' average, and returns it in the base unit, as a Group's event has it. */
    State average() {
        OptionalDouble mean = members.stream().map(member -> member.state).filter(QuantityType.class::isInstance)
                .mapToDouble(one -> ((QuantityType<?>) one).toBigDecimal().doubleValue()).average();
        setState(mean.isEmpty() ? UnDefType.UNDEF : new DecimalType(mean.getAsDouble()));
        return state instanceof QuantityType<?> quantity
                ? Objects.requireNonNull(quantity.toInvertibleUnit(quantity.getUnit().getSystemUnit()))
                : state;
    }

    static String text(Type value) {
        return value.toFullString().replaceFirst("^(\\d+)\\.0+\\b", "$1");
    }
}
