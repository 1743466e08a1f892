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
import java.math.MathContext;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/** Converts the everyday units, as openHAB does for a Thing. */
@NonNullByDefault
public final class Units {
    /** One of it is {@code (1 + offset) * times / per} of its dimension's first unit. */
    private record Unit(String symbol, int dimension, BigDecimal times, BigDecimal per, BigDecimal offset) {
    }

    /** A line is a dimension, and an entry is {@code symbol=times/per+offset}. */
    private static final String TABLE = """
            K=1 °C=1+273.15 °F=5/9+459.67
            Pa=1 hPa=100 kPa=1000 mbar=100 bar=100000 mmHg=133.322368 inHg=3386.388 psi=6894.757
            W=1 mW=0.001 kW=1000 MW=1000000
            J=1 kJ=1000 MJ=1000000 Ws=1 Wh=3600 kWh=3600000 MWh=3600000000
            V=1 mV=0.001 kV=1000
            A=1 mA=0.001
            m=1 mm=0.001 cm=0.01 km=1000 in=0.0254 ft=0.3048 yd=0.9144 mi=1609.344
            m/s=1 km/h=1000/3600 mph=0.44704 kn=1852/3600
            mm/h=1 in/h=25.4
            g=1 mg=0.001 kg=1000 t=1000000 lb=453.59237
            l=1 L=1 ml=0.001 m³=1000 gal=3.785411784
            s=1 ms=0.001 min=60 h=3600 d=86400
            Hz=1 kHz=1000 MHz=1000000 rpm=1/60
            one=1 %=0.01 ppm=0.000001 ppb=0.000000001
            """;
    private static final Pattern ENTRY = Pattern.compile("(\\S+)=([\\d.]+)(?:/(\\d+))?(?:\\+([\\d.]+))?");
    /** One symbol that openHAB knows, perhaps with a power. */
    private static final String SYMBOL = "(?:(?:da|[nμumcdhkMGT]|[KMGT]i)?(?:m|g|s|A|K|mol|cd|Hz|N|Pa|J|W|Wh|"
            + "Ws|C|V|VA|VAh|var|varh|Ah|F|Ω|Ohm|S|H|T|lm|lx|Bq|Gy|Sv|l|L|bar|bit|B|o|cal|Ci|rad)"
            + "|°[CF]?|deg|%|‰|dBm?|dBA|min|h|d|week|month|y|t|mired|mirek|MK-1|DU|gr|oz|lb|in|ft|yd|mi|gal|"
            + "mph|kn|psi|mmHg|inHg|rp[mh]|pp[mb]|one|\\p{Sc}|[A-Z]{3})[23]?";
    private static final Pattern COMPOUND = Pattern.compile("|" + SYMBOL + "(?:[/·*]" + SYMBOL + "){0,3}");
    private static final List<Unit> UNITS = readTable();

    private Units() {
    }

    /** Whether the text is empty or a unit, even one that the tool cannot convert. */
    static boolean isUnit(String text) {
        return COMPOUND.matcher(normal(text)).matches();
    }

    public static BigDecimal convert(BigDecimal amount, String from, String to) {
        if (normal(from).equals(normal(to))) {
            return amount;
        }
        Optional<Unit> target = find(to);
        List<Unit> relatives = UNITS.stream()
                .filter(unit -> target.isPresent() && unit.dimension() == target.get().dimension()).toList();
        Unit source = find(from).filter(relatives::contains)
                .orElseThrow(() -> new InvalidInputException("the tool cannot convert " + Typed.quote(from) + " to "
                        + Typed.quote(to) + "; give the number in " + (relatives.isEmpty() ? Typed.quote(to)
                                : relatives.stream().map(Unit::symbol).collect(Collectors.joining(", ")))));
        Unit wanted = target.orElseThrow();
        // One division, so that a result that is exact stays so and rounds as it should.
        return amount.add(source.offset()).multiply(source.times()).multiply(wanted.per())
                .divide(source.per().multiply(wanted.times()), MathContext.DECIMAL128).subtract(wanted.offset());
    }

    private static Optional<Unit> find(String symbol) {
        return UNITS.stream().filter(unit -> normal(unit.symbol()).equals(normal(symbol))).findFirst();
    }

    /** Folds the look-alikes of the degree sign, and ℃ and m3. */
    private static String normal(String symbol) {
        return Normalizer.normalize(symbol.replace('º', '°').replace(" ", ""), Normalizer.Form.NFKC);
    }

    private static List<Unit> readTable() {
        List<Unit> units = new ArrayList<>();
        List<String> dimensions = TABLE.lines().toList();
        for (int dimension = 0; dimension < dimensions.size(); dimension++) {
            for (Matcher entry = ENTRY.matcher(dimensions.get(dimension)); entry.find();) {
                units.add(new Unit(entry.group(1), dimension, new BigDecimal(entry.group(2)),
                        new BigDecimal(Objects.requireNonNullElse(entry.group(3), "1")),
                        new BigDecimal(Objects.requireNonNullElse(entry.group(4), "0"))));
            }
        }
        return List.copyOf(units);
    }
}
