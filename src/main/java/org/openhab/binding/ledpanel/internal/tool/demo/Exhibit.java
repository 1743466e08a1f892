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
package org.openhab.binding.ledpanel.internal.tool.demo;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.tool.PanelSpec;

/**
 * A panel of the demo.
 *
 * @param colour of its LEDs, as the page's style sheet names it
 * @param opening the lines of {@code play} that give it its first content
 */
@NonNullByDefault
public record Exhibit(String id, String title, String colour, PanelSpec spec, List<String> opening) {

    public static final List<Exhibit> ALL = List.of(
            exhibit("board", "LED&KEY board", "red", "tm1638 module=led-and-key", "text OPEN HAb", "led1 ON", "led2 ON",
                    "led5 ON"),
            exhibit("hall", "Hall panel", "amber",
                    "aip1948 keyMap=K1KS1=down,K2KS1=up,K1KS2=ok,K1KS1+K2KS1=reset number.decimals=1 number.suffix=°",
                    "number 21.5 °C"),
            exhibit("sign", "Dot-matrix sign", "red", "max7219 module=fc-16",
                    "text 21.5 °C · Grüße · Привет · Γειά σου"),
            exhibit("status", "Status lights", "green",
                    "aip33624 digits=0 fadeTime=200 colour.type=rgb-led colour.red=G1S1 colour.green=G1S2 "
                            + "colour.blue=G1S3 pulse.type=dimmable-led pulse.address=G1S4 level.type=bar "
                            + "level.leds=G2S1-G2S10",
                    "colour 285,85,100", "level 64", "breathe G1S4 3000"),
            exhibit("weather", "Weather station", "white",
                    "tm1638 module=led-and-key keyMap=s1=next,s2=down,s3=up "
                            + "pages=clock=4,outside,inside+humidity,heat pageTime=4 nextPageKey=next "
                            + "outside.type=number-field outside.prefix=Out outside.decimals=1 outside.suffix=° "
                            + "inside.type=number-field inside.digits=1-4 inside.decimals=1 inside.suffix=° "
                            + "humidity.type=number-field humidity.digits=5-8 humidity.suffix=% "
                            + "heat.type=setpoint heat.prefix=SEt heat.decimals=1 heat.suffix=° heat.min=5 "
                            + "heat.max=30 heat.step=0.5 heat.upKey=up heat.downKey=down",
                    "outside -3.2", "inside 21.5", "humidity 55", "heat 20"),
            exhibit("bedside", "Bedside clock", "white", "tm1637 module=4-digit-clock", "clock ON"),
            exhibit("door", "14-segment sign", "cyan", "aip1948 digits=8 digitType=14-segment keyPollInterval=0",
                    "text WELCOME"),
            exhibit("meter", "Power meter", "green", "aip1624", "number 3.142"), exhibit("tank", "Tank gauge", "blue",
                    "sm16136 fadeTime=200 level.type=bar level.leds=OUT0-OUT15", "level 71"));

    private static Exhibit exhibit(String id, String title, String colour, String words, String... opening) {
        return new Exhibit(id, title, colour,
                PanelSpec.parse(List.of(words.split(" "))).withDefault(PanelSpec.TRANSPORT, "simulator"),
                List.of(opening));
    }

    String thingUid() {
        // The prefix keeps a pasted line from replacing a Thing of the user's.
        return "ledpanel:" + spec.chip().id() + ":demo-" + id;
    }

    /** The same panel in a {@code .things} file. */
    public String thing() {
        String thing = "Thing " + thingUid() + " \"" + title + "\" " + bracketed(spec.parameters());
        return spec.channels().isEmpty() ? thing
                : spec.channels().stream()
                        .map(channel -> "        Type " + channel.kind().id() + " : " + channel.id() + " "
                                + bracketed(new TreeMap<>(channel.parameters())))
                        .collect(Collectors.joining("\n", thing + " {\n    Channels:\n", "\n}"));
    }

    private static String bracketed(Map<String, ?> parameters) {
        return parameters.entrySet().stream().map(entry -> {
            String value = String.valueOf(entry.getValue());
            return entry.getKey() + "=" + (value.matches("\\d+") ? value : "\"" + value + "\"");
        }).collect(Collectors.joining(", ", "[ ", " ]"));
    }
}
