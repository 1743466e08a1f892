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
package org.openhab.binding.ledpanel.internal.tool.play;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.imagefile.ImageFile;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Reads a channel's command as openHAB writes it. */
@NonNullByDefault
final class CommandParser {
    private static final Pattern QUANTITY = Pattern.compile("([+-]?[\\d.,]+(?:[eE][+-]?\\d+)?) *(.*)");
    /** Stands for an Item that has lost its value. As text, it needs quotes. */
    private static final String UNDEFINED = "UNDEF";
    private static final Pattern TIME_OF_DAY = Pattern.compile("\\d{1,2}:.*");

    private CommandParser() {
    }

    /** A time without a date or a zone takes that of {@code now}. */
    static Value parse(PanelChannel channel, Line line, ZonedDateTime now) {
        if (ImageFile.isDataUrl(line.text()) && "String".equals(channel.kind().itemType())) {
            // A picture is longer than anything that is typed may be, and has a limit of its own.
            return new Value.Text(line.text());
        }
        String command = Typed.clean(line.rest());
        if (UNDEFINED.equals(command)) {
            return Value.Undefined.UNDEF;
        }
        return switch (channel.kind().itemType()) {
            case "Number" -> quantity(command, PanelChannel.unitOf(channel));
            case "DateTime" -> new Value.Time(time(command, now).toInstant());
            case "Switch" -> onOff(command)
                    .orElseThrow(() -> new InvalidInputException(Typed.quote(command) + " is neither ON nor OFF"));
            case "Dimmer" -> level(command, "");
            case "Color" -> colour(command);
            default -> new Value.Text(line.text());
        };
    }

    private static Value quantity(String command, String wantedUnit) {
        Matcher quantity = QUANTITY.matcher(command);
        // What follows the digits may be a slip, as in 1O0 or 1 234, and the number would then be cut short.
        if (!quantity.matches() || !quantity.group(2).equals(wantedUnit) && !Units.isUnit(quantity.group(2))) {
            throw new InvalidInputException(Typed.quote(command) + " is not a number; write one like 12.5 or 21.5 °C");
        }
        BigDecimal amount = Typed.decimal(quantity.group(1));
        String unit = quantity.group(2);
        return unit.isEmpty() || wantedUnit.isEmpty() ? new Value.Decimal(amount, unit)
                : new Value.Decimal(Units.convert(amount, unit, wantedUnit), wantedUnit);
    }

    private static Optional<Value> onOff(String command) {
        return named(command, Value.Switch.values());
    }

    private static Optional<Value> named(String command, Value... constants) {
        return Arrays.stream(constants).filter(constant -> constant.toString().equalsIgnoreCase(command)).findFirst();
    }

    private static Value level(String command, String alsoAllowed) {
        return onOff(command).or(() -> named(command, Value.Step.values())).orElseGet(() -> {
            if (!command.matches("[+-]?[\\d.,]+ ?%?")) {
                throw new InvalidInputException(Typed.quote(command) + " is not a level; write " + alsoAllowed
                        + "0 to 100, ON, OFF, INCREASE or DECREASE");
            }
            return new Value.Decimal(Typed.decimal(command.replace("%", "")), "");
        });
    }

    private static Value colour(String command) {
        List<String> parts = Typed.words(command);
        if (parts.size() == 3) {
            return new Value.Colour(Typed.decimal(parts.get(0), 0, 360), Typed.decimal(parts.get(1), 0, 100),
                    Typed.decimal(parts.get(2), 0, 100));
        }
        // 120,50 is more likely a colour that lacks a part than a brightness.
        if (command.contains(",")) {
            throw new InvalidInputException(
                    Typed.quote(command) + " is not a colour; write hue, saturation and brightness, like 120,100,50");
        }
        return level(command, "a colour like 120,100,50, or ");
    }

    private static ZonedDateTime time(String command, ZonedDateTime now) {
        try {
            if (TIME_OF_DAY.matcher(command).matches()) {
                return now.with(LocalTime.parse(command.indexOf(':') == 1 ? "0" + command : command));
            }
            // openHAB writes an offset without its colon.
            String iso = command.replaceFirst(" ", "T").replaceFirst("([+-]\\d\\d)(\\d\\d)$", "$1:$2");
            return DateTimeFormatter.ISO_DATE_TIME.parseBest(iso, ZonedDateTime::from,
                    LocalDateTime::from) instanceof ZonedDateTime zoned ? zoned
                            : LocalDateTime.parse(iso).atZone(now.getZone());
        } catch (DateTimeParseException e) {
            throw new InvalidInputException(Typed.quote(command)
                    + " is not a time; write one like 23:05, 2026-03-14T23:05 or 2026-03-14T22:05Z");
        }
    }
}
