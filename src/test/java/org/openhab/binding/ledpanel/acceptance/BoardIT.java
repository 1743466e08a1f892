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
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.Peripheral;
import org.openhab.binding.ledpanel.internal.gpio.micropython.PseudoTerminal;
import org.openhab.binding.ledpanel.internal.gpio.micropython.TestBoard;
import org.openhab.binding.ledpanel.internal.gpio.pin.Pin;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.tool.HostPort;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** A panel on a MicroPython board in real openHAB, through its serial service and a pseudo-terminal. */
@AcceptanceTest
@NonNullByDefault
class BoardIT {

    private static final String HALL = "ledpanel:tm1638:hall";
    private static final String SERIAL = "org.openhab.core.io.transport.serial";

    @Test
    void fromAMissingFeatureToAnItemOnThePanelAndAKeysEvent(OpenHab openHab, @TempDir Path folder)
            throws IOException, InterruptedException, GpioException, BundleException {
        Things things = openHab.things();
        Path port = folder.resolve("pico");
        things.create(HALL,
                Map.of("serialPort", port.toString(), "clockPin", 2, "dataPin", 3, "strobePin", 4, "longPressTime", 0));
        things.create("ledpanel:tm1637:other", Map.of("transport", "simulator"));
        things.awaitStatus("ledpanel:tm1637:other", "ONLINE");
        awaitOffline(things, "feature:install openhab-transport-serial");
        assertEquals(List.of(), pins(openHab));

        installSerialFeature(openHab.osgi());
        awaitOffline(things, "There is no serial port");

        // If this path reached the serial library's native code, the process would end.
        Files.createSymbolicLink(port, Files.createFile(folder.resolve("usb-MicroPython_Board-".repeat(9))));
        awaitOffline(things, "at most 49 characters");
        Files.delete(port);

        try (TestBoard board = TestBoard.interpreter(TestBoard.PICO)) {
            SimulatedChip chip = board.pins
                    .wire(new Peripheral(HALL, "tm1638", 1, Map.of(Pin.CLOCK, 2, Pin.DATA, 3, Pin.STROBE, 4), false))
                    .orElseThrow();
            try (PseudoTerminal ignored = new PseudoTerminal(board, port)) {
                things.awaitStatus(HALL, "ONLINE");
                assertEquals("micropython", things.properties(HALL).get("transport"));
                List<String> pins = pins(openHab);
                assertEquals(List.of("GPIO0", "GPIO1", "GPIO2, in use by " + HALL), pins.subList(0, 3));
                assertEquals(26, pins.size());
                assertTrue(openHab.catalog().options("ledpanel:tm1638", "clockPin").contains("GPIO4 (header pin 7)"));

                openHab.items().add("Number", "Level");
                openHab.links().link("Level", HALL + ":number");
                openHab.items().postUpdate("Level", "1717");
                Await.equal("the digits", "06 07 06 07", () -> Rig.grids(chip.lit().keySet(), 4));

                chip.press("K3KS1");
                openHab.triggers().awaitEvents(HALL + ":keys", "K3KS1:PRESSED");
            }
            things.awaitStatus(HALL, "OFFLINE");
            openHab.triggers().awaitEvents(HALL + ":keys", "K3KS1:PRESSED", "K3KS1:RELEASED");

            board.reset();
            chip.powerCycle();
            try (PseudoTerminal ignored = new PseudoTerminal(board, port)) {
                Await.equal("the digits", "06 07 06 07", () -> Rig.grids(chip.lit().keySet(), 4));
                things.awaitStatus(HALL, "ONLINE");
                things.setEnabled(HALL, false);
                Await.equal("the LEDs", Map.of(), chip::lit);
                assertTheToolAndTheBindingSeeEachOther(things, port.toString());
            }
        }
        assertEquals(List.of(), openHab.log().warnings());
    }

    private static void assertTheToolAndTheBindingSeeEachOther(Things things, String port) throws GpioException {
        things.awaitStatus(HALL, "UNINITIALIZED");
        try (ByteStream ignored = HostPort.open(port)) {
            things.setEnabled(HALL, true);
            awaitOffline(things, "Another program has the serial port");
        }
        things.awaitStatus(HALL, "ONLINE");
        String refusal = String.valueOf(assertThrows(GpioException.class, () -> HostPort.open(port)).getMessage());
        assertTrue(refusal.startsWith("Another program has the serial port"), refusal);
        things.setEnabled(HALL, false);
    }

    private static void awaitOffline(Things things, String advice) {
        Await.until("the status", () -> things.status(HALL).description(), text -> text.contains(advice));
    }

    /** What the form of the Thing offers. */
    private static List<String> pins(OpenHab openHab) {
        return openHab.osgi().service("org.openhab.core.config.core.ConfigDescriptionRegistry")
                .call("getConfigDescription", URI.create("thing:" + HALL)).call("toParametersMap")
                .call("get", "clockPin").call("getOptions").elements().map(option -> option.call("getLabel").text())
                .toList();
    }

    /**
     * While the binding runs, and without a refresh of its bundle. The provider of the form's list, which would probe
     * this computer's ports, is left out.
     */
    private static void installSerialFeature(Osgi osgi) throws IOException, BundleException {
        List<Bundle> bundles = new ArrayList<>();
        for (String name : List.of("nrjavaserial", "commons-io", "commons-net", SERIAL, SERIAL + ".rxtx")) {
            try (Stream<Path> files = Files.walk(Path.of(System.getProperty("openhab.bundles", "")),
                    FileVisitOption.FOLLOW_LINKS)) {
                // Only openHAB 5 needs commons-io. Any other jar that is missing fails the start or the test.
                String pattern = ".*/" + Pattern.quote(name) + "-\\d[^/]*\\.jar";
                for (Path jar : files.filter(file -> file.toString().matches(pattern)).limit(1).toList()) {
                    bundles.add(osgi.context().installBundle("reference:file:" + jar.toAbsolutePath()));
                }
            }
        }
        for (Bundle bundle : bundles) {
            bundle.start();
        }
    }
}
