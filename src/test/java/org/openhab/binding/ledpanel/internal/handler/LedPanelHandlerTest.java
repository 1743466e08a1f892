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

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.core.config.core.Configuration;
import org.openhab.core.library.types.DateTimeType;
import org.openhab.core.library.types.DecimalType;
import org.openhab.core.library.types.HSBType;
import org.openhab.core.library.types.IncreaseDecreaseType;
import org.openhab.core.library.types.OnOffType;
import org.openhab.core.library.types.PercentType;
import org.openhab.core.library.types.QuantityType;
import org.openhab.core.library.types.StringType;
import org.openhab.core.thing.Channel;
import org.openhab.core.thing.ChannelUID;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.ThingTypeUID;
import org.openhab.core.thing.ThingUID;
import org.openhab.core.thing.binding.builder.ChannelBuilder;
import org.openhab.core.types.RefreshType;
import org.openhab.core.types.State;
import org.openhab.core.types.UnDefType;

@NonNullByDefault
class LedPanelHandlerTest {
    private static final String HALL = "ledpanel:aip1948:hall";

    private final ThingRig rig = new ThingRig();

    @AfterEach
    void noChipSawABreach() {
        rig.bench.simulator.chip(HALL).ifPresent(chip -> assertEquals(List.of(), chip.breaches()));
    }

    private static String status(LedPanelHandler handler) {
        ThingStatusInfo info = handler.getThing().getStatusInfo();
        return info.getStatus() + " " + info.getStatusDetail() + " " + Objects.toString(info.getDescription(), "");
    }

    private static List<String> channels(LedPanelHandler handler) {
        return handler.getThing().getChannels().stream()
                .map(channel -> channel.getUID().getId() + " " + channel.getChannelTypeUID()).toList();
    }

    private void link(String channel, String profile, State state) {
        ModelItem item = new ModelItem("Number", channel, "", false);
        item.state = state;
        rig.addItem(item.item);
        rig.link(channel, HALL + ":" + channel, profile);
    }

    @Test
    void isOnlineOnceItHoldsItsLinesAndNotUnknownBefore() {
        LedPanelHandler handler = rig.initialize(ThingRig.thing(HALL, List.of()));
        assertEquals(List.of("ONLINE"), rig.statuses);
        assertEquals("ONLINE NONE ", status(handler));
        assertEquals(3, rig.bench.simulator.claimedLines());
        assertEquals("simulator", handler.getThing().getProperties().get("transport"));

        handler.dispose();
        assertEquals(0, rig.bench.simulator.claimedLines());
    }

    @Test
    void badSettingNamesParameterValueAndRange() {
        String status = status(rig.start(HALL, List.of(), "grids=17"));
        assertTrue(status.matches("OFFLINE CONFIGURATION_ERROR grids='17'.* 8 to 16.*"), status);
    }

    @Test
    void unknownUnitIsNamedAndTheRestRuns() {
        String status = status(rig.start(HALL, List.of(ThingRig.channel(HALL, "number", "number", "unit=furlongs"))));
        assertTrue(status.matches("ONLINE NONE The panel runs without channel 'number': unit='furlongs'.*"), status);
    }

    @Test
    void takenPinNamesItsHolderUntilThatLetsGo() {
        LedPanelHandler first = rig.start(HALL, List.of(), "clockPin=17", "dataPin=27", "strobePin=22");
        LedPanelHandler second = rig.start("ledpanel:tm1637:bed", List.of(), "clockPin=5", "dataPin=22");
        assertTrue(status(second).startsWith("OFFLINE CONFIGURATION_ERROR dataPin=22: " + HALL), status(second));

        first.dispose();
        rig.bench.pass(2_000);
        assertEquals("ONLINE NONE ", status(second));
    }

    @Test
    void missingChipIsACommunicationError() {
        LedPanelHandler handler = rig.start(HALL, List.of());
        rig.chip(HALL).setConnected(false);
        rig.bench.pass(500);
        assertTrue(status(handler).startsWith("OFFLINE COMMUNICATION_ERROR No AiP1948 answers"), status(handler));
    }

    @Test
    void convertsAQuantityToTheChannelsUnit() {
        LedPanelHandler handler = rig.start(HALL,
                List.of(ThingRig.channel(HALL, "number", "number", "unit=°C", "decimals=1", "suffix=°")));
        assertEquals("Number:Temperature", handler.getThing().getChannels().get(0).getAcceptedItemType());
        rig.command(handler, "number", new QuantityType<>("70.7 °F"));
        assertEquals("21.5°", rig.reading(HALL));
        assertTrue(rig.states.get("number").matches("21\\.(5|4999)\\d* °C"), rig.states.get("number"));

        rig.command(handler, "number", new QuantityType<>("5 W"));
        assertEquals("21.5°", rig.reading(HALL));
    }

    @Test
    void numberInTheOldUnitIsNotShownAfterAnEdit() {
        LedPanelHandler handler = rig.start(HALL, List.of(ThingRig.channel(HALL, "number", "number", "unit=°C")));
        rig.command(handler, "number", new QuantityType<>("20 °C"));
        handler.dispose();
        rig.start(HALL, List.of(ThingRig.channel(HALL, "number", "number", "unit=°F")));
        assertEquals("____", rig.reading(HALL));
    }

    @Test
    void badCommandLeavesDisplayAndState() {
        LedPanelHandler handler = rig.start(HALL, List.of());
        rig.command(handler, "segments", new StringType("3F 06"));
        rig.command(handler, "segments", new StringType("5B ZZ"));
        assertEquals("01__", rig.reading(HALL));
        assertEquals("3F 06", rig.states.get("segments"));
    }

    @Test
    void answersRefreshOnEachChannel() {
        LedPanelHandler handler = rig.start(HALL, List.of(ThingRig.channel(HALL, "door", "key-state", "key=K1KS1")));
        assertFalse(rig.states.containsKey("text"), "a start must not wipe an Item's state");
        rig.command(handler, "time", new DateTimeType(Instant.parse("2026-01-01T23:03:00Z")));
        assertEquals("00.03", rig.reading(HALL));
        rig.command(handler, "number", new DecimalType(7));
        rig.command(handler, "brightness", new PercentType(new BigDecimal(40)));
        rig.command(handler, "power", OnOffType.OFF);
        rig.chip(HALL).press("K1KS1");
        rig.bench.pass(100);

        rig.states.clear();
        List.of("text", "number", "brightness", "power", "clock", "door", "keys")
                .forEach(channel -> rig.command(handler, channel, RefreshType.REFRESH));
        assertEquals(Map.of("text", "UNDEF", "number", "7", "brightness", "40", "power", "OFF", "clock", "OFF", "door",
                "CLOSED"), rig.states);
    }

    @Test
    void dimmerTakesColoursAndSteps() {
        LedPanelHandler handler = rig.start(HALL, List.of());
        rig.command(handler, "brightness",
                new HSBType(new DecimalType(120), new PercentType(BigDecimal.TEN), new PercentType(BigDecimal.ONE)));
        assertEquals(0, rig.chip(HALL).brightnessStep());
        rig.command(handler, "brightness", IncreaseDecreaseType.INCREASE);
        assertEquals(1, rig.chip(HALL).brightnessStep());
    }

    @Test
    void showsAFollowedItemAtOnceButNoOther() {
        link("number", "system:follow", new DecimalType(12));
        link("segments", "system:default", new StringType("7F"));
        link("text", "follow", UnDefType.UNDEF);
        rig.start(HALL, List.of());
        assertEquals("__12", rig.reading(HALL));
    }

    @Test
    void resumesALightFromItsItemUntilItHasACommand() {
        link("brightness", "system:default", new PercentType(BigDecimal.ONE));
        link("power", "transform:MAP", OnOffType.OFF);
        LedPanelHandler handler = rig.start(HALL, List.of());
        assertEquals(List.of("1", "ON"), List.of(rig.states.get("brightness"), rig.states.get("power")));

        handler.panel().command("brightness", Value.Switch.ON);
        handler.dispose();
        rig.start(HALL, List.of());
        assertEquals(7, rig.chip(HALL).brightnessStep());
    }

    @Test
    void unchangedFollowedItemDoesNotTakeTheDigitsBack() {
        link("number", "follow", new DecimalType(12));
        LedPanelHandler handler = rig.start(HALL, List.of());
        rig.command(handler, "text", new StringType("3"));
        handler.dispose();
        rig.start(HALL, List.of());
        assertEquals("3___", rig.reading(HALL));
    }

    @Test
    void removalForgetsTheContent() {
        LedPanelHandler handler = rig.start(HALL, List.of());
        rig.command(handler, "text", new StringType("3"));
        handler.dispose();
        rig.removeThing(handler.getThing());
        rig.start(HALL, List.of());
        assertEquals("____", rig.reading(HALL));
    }

    @Test
    void namedKeyFiresOnItsOwnChannelsAndIsReleasedAtDispose() {
        LedPanelHandler handler = rig.start(HALL, List.of(), "keyMap=K1KS1=up");
        rig.chip(HALL).press("K1KS1");
        rig.bench.pass(1_000);
        rig.chip(HALL).press("K2KS5");
        rig.bench.pass(100);
        handler.dispose();
        assertEquals(List.of("keys up:PRESSED", "up PRESSED", "keys up:LONG_PRESSED", "up-gesture LONG_PRESSED",
                "keys K2KS5:PRESSED", "keys up:RELEASED", "up RELEASED", "keys K2KS5:RELEASED"), rig.triggers);
    }

    @Test
    void editedKeyMapKeepsTheChannelsThatStay() {
        LedPanelHandler before = rig.start(HALL, List.of(ThingRig.channel(HALL, "lamp", "led", "address=G5S1")),
                "keyMap=K1KS1=up, K1KS2=down");
        before.dispose();
        LedPanelHandler after = rig.start(HALL, before.getThing().getChannels(), "keyMap=K2KS2=up, K1KS3=ok");
        assertEquals(List.of("lamp ledpanel:led", "up system:rawbutton", "up-gesture system:button",
                "ok system:rawbutton", "ok-gesture system:button"), channels(after));
        assertEquals(before.getThing().getChannels().subList(0, 3), after.getThing().getChannels().subList(0, 3));
    }

    @Test
    void modulesChannelsGoWithItButForOneThatTheUserEdited() {
        String board = "ledpanel:tm1638:board";
        LedPanelHandler before = rig.start(board, List.of(), "module=led-and-key");
        assertEquals(8 + 2 * 8, channels(before).size());
        before.dispose();
        List<Channel> edited = before.getThing().getChannels().stream()
                .map(channel -> "led2".equals(channel.getUID().getId()) ? ChannelBuilder.create(channel.getUID())
                        .withType(channel.getChannelTypeUID()).withProperties(channel.getProperties())
                        .withConfiguration(new Configuration(Map.of("address", "G2S10"))).build() : channel)
                .toList();
        assertEquals(List.of("led2 ledpanel:led"), channels(rig.start(board, edited)));
    }

    @Test
    void drawsThePreviewOnlyWhileItIsLinked() {
        LedPanelHandler handler = rig.start(HALL, List.of());

        assertFalse(rig.states.containsKey("preview"));

        link("preview", "", UnDefType.NULL);
        rig.bench.settle();
        assertTrue(rig.states.remove("preview").startsWith("data:image/svg+xml;base64,"));

        rig.unlink("preview", HALL + ":preview");
        rig.command(handler, "text", new StringType("1"));
        rig.bench.pass(2_000);
        assertFalse(rig.states.containsKey("preview"));
    }

    @Test
    void thePreviewGoesDarkWithAThingThatIsDisabled() {
        LedPanelHandler handler = rig.start(HALL, List.of());
        link("preview", "", UnDefType.NULL);
        rig.bench.settle();
        String dark = rig.states.get("preview");
        rig.command(handler, "text", new StringType("1"));
        rig.bench.pass(1_000);
        assertNotEquals(dark, rig.states.get("preview"));

        handler.dispose();
        rig.bench.settle();
        assertEquals(dark, rig.states.get("preview"));
    }

    @Test
    void aCodeBringsAChannelForRightCodesAndWarnsInItsOwnLabel() {
        LedPanelHandler handler = rig.start(HALL, List.of(ThingRig.channel(HALL, "door", "code", "codes=a=1",
                "keys=K1KS1 K1KS2 K1KS3 K1KS4 K1KS5 K1KS6 K1KS7 K1KS8 K2KS1 K2KS2")));
        handler.initialize();
        assertEquals(List.of("door ledpanel:code", "door-accepted ledpanel:accepted"), channels(handler));
        assertEquals("door - also fires for wrong codes", handler.getThing().getChannels().get(0).getLabel());
    }

    @Test
    void onlyOurChannelsThatShowOrSwitchAnItemGetAProfile() {
        assertEquals(List.of("ledpanel:show", "ledpanel:show", "ledpanel:switch-on", "null", "null", "null"),
                Stream.of(ThingRig.channel(HALL, "a", "number"), ThingRig.channel(HALL, "b", "bar"),
                        ThingRig.channel(HALL, "c", "accepted"), ThingRig.channel(HALL, "d", "code"),
                        ThingRig.channel(HALL, "e", "key-state"),
                        ChannelBuilder.create(new ChannelUID(new ThingUID("mqtt:topic:a"), "text")).build())
                        .map(channel -> String.valueOf(rig.profiles.getSuggestedProfileTypeUID(channel, "Switch")))
                        .toList());
    }

    @Test
    void factorySupportsOnlyItsOwnChips() {
        assertTrue(rig.factory.supportsThingType(new ThingTypeUID("ledpanel", "tm1640")));
        assertFalse(rig.factory.supportsThingType(new ThingTypeUID("ledpanel", "tm1680")));
        assertFalse(rig.factory.supportsThingType(new ThingTypeUID("other", "tm1640")));
    }
}
