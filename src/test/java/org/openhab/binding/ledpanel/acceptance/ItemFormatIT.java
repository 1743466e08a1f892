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
package org.openhab.binding.ledpanel.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The panel writes a state as openHAB does. 4.3 has no public class for that, so it is held to the table alone. */
@NonNullByDefault
@AcceptanceTest
class ItemFormatIT {
    private static final String HALL = "ledpanel:aip1948:hall";
    private static final String DISPLAY_STATE = "org.openhab.core.transform.util.ItemDisplayStateUtil";
    private static final String TRANSFORMATION = "org.openhab.core.transform.TransformationService";

    private final OpenHab openHab;

    ItemFormatIT(OpenHab openHab) {
        this.openHab = openHab;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            number | Number:Temperature | °C | 21.4567 °C | %.1f °C | | 21.5 °C
            number | Number:Temperature | °C | 20 °C | %.1f °F | | 68.0 °F
            number | Number:Power | W | 1250 W | %.2f %unit% | | 1250.00 W
            text | Number:Power | W | 1250 W | %.2f kW | | 1.25 kW
            number | Number:Temperature | °C | 21.6 °C | | | 22 °C
            number | Number:Dimensionless | % | 48.4 % | %.0f %% | | 48 %
            number | Number | | 3.6 | | | 4
            number | Number | | 12 | No. %d | | No. 12
            number | Number | | 1.5 | %d | | 1.5
            number | Number | | 255 | %x | | ff
            number | Dimmer | | 40 | %d %% | | 40 %
            number | Number:Time | s | 5400 s | %1$tH:%1$tM | | 01:30
            number | Number | | 1 | | 0=Off,1=Heating | Heating
            text | String | | ECO | Mode %s | ECO=Saving | Mode Saving
            text | Switch | | ON | | | ON
            text | Color | | 120,100,50 | %s | | 120,100,50
            text | Contact | | OPEN | ECHO(is):%s | | is OPEN
            number | Number | | 2.26 | ECHO(up):%.1f | | up 2.3
            text | Contact | | OPEN | GONE(de.map):%s | | OPEN
            time | DateTime | | 2026-01-15T21:30:00Z | %1$td.%1$tm %1$tR | | 16.01 06:30
            text | DateTime | | 2026-01-15T21:30:00Z | | | 2026-01-16 06:30:00
            """)
    void eachKindOfPatternReadsAsInCore(String channel, String type, @Nullable String unit, String state,
            @Nullable String pattern, @Nullable String options, String text) {
        Core.setTimeZone(openHab.osgi(), "Asia/Tokyo");
        Runnable removal = offerEchoTransformation();
        try {
            Items items = openHab.items();
            items.add(type, "Source", Objects.toString(unit, ""));
            items.describe("Source", Objects.toString(pattern, ""), Objects.toString(options, ""));
            items.restore("Source", state);
            openHab.links().link("Source", HALL + ":" + channel);
            openHab.things().create(HALL, Map.of("transport", "simulator", "digits", 16, "digitType", "14-segment"),
                    new Things.Channel(channel, "ledpanel:" + channel, Map.of("format", "item")));
            openHab.things().awaitStatus(HALL, "ONLINE");
            Rules.Step press = openHab.rules().thingAction("ledpanel.pressKey", HALL,
                    Map.of("key", "K1KS1", "millis", 200));
            Await.equal("the display", "The display shows '" + text + "'.",
                    () -> openHab.rules().runNow(press, Map.of("key", "K1KS1")).get("result"));
            if (openHab.osgi().has(DISPLAY_STATE)) {
                assertEquals(text, openHab.osgi().callStatic(DISPLAY_STATE, "getDisplayState", items.item("Source"),
                        Locale.ENGLISH, ZoneId.of("Asia/Tokyo")).text());
            }
        } finally {
            removal.run();
        }
    }

    private Runnable offerEchoTransformation() {
        Object echo = openHab.osgi().implement(TRANSFORMATION,
                Map.of("transform", arguments -> arguments.get(0).text() + " " + arguments.get(1).text()));
        return org.osgi.framework.FrameworkUtil.getBundle(echo.getClass()).getBundleContext().registerService(
                TRANSFORMATION, echo, new java.util.Hashtable<>(Map.of("openhab.transform", "ECHO")))::unregister;
    }
}
