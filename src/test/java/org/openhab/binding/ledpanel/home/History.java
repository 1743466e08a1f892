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
package org.openhab.binding.ledpanel.home;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.home.Household.Link;
import org.openhab.binding.ledpanel.home.Household.Owner;
import org.openhab.binding.ledpanel.home.Household.Subject;

/**
 * A random life of three panels and Items of every kind. A few things happen at once, and then the home comes to rest.
 * Each panel must then show its Items' states, and must have written only what the rules of docs/links.md allow.
 */
@NonNullByDefault
final class History {
    private final Household house;
    private final Home home;
    private final Random random;
    private final Judge judge;
    private final List<Link> links;
    private final Set<String> disabled;
    private final Set<Subject> deleted;
    /** The Items that a panel may write in this round. */
    private final Set<Subject> writable = new HashSet<>();
    /** The Items that have their state from a panel. These follow another Item's command to their channel. */
    private final Set<Subject> answered = new HashSet<>();
    /** The Items that someone else has updated in this round. */
    private final Set<Subject> updated = new HashSet<>();
    /** The Items that may get their last answer again in this round: a panel's stop may have cut it off. */
    private final Set<Subject> answerable = new HashSet<>();
    private final Set<Subject> commanded = new HashSet<>();
    private final Map<Subject, Integer> writesSoFar = new HashMap<>();

    History(Home home, long seed) {
        this.home = home;
        house = new Household(home, seed);
        judge = new Judge(house);
        random = house.random;
        links = house.links;
        disabled = house.disabled;
        deleted = house.deleted;
    }

    /** Returns how often a channel was seen to show a value. */
    int live(int rounds) {
        moveIn();
        for (int round = 0; round < rounds; round++) {
            List.of(writable, answerable, commanded).forEach(Set::clear);
            Household.SUBJECTS.stream().filter(item -> deleted.contains(item) || "NULL".equals(home.state(item.name())))
                    .forEach(writable::add);
            episode();
            for (int step = random.nextInt(4); step >= 0; step--) {
                step();
            }
            home.settle();
            house.story.add("(rest)");
            checkWrites();
            judge.checkAll();
        }
        assertEquals(List.of(), home.warnings().stream().filter(line -> line.contains("failed")).toList());
        return judge.valuesSeen();
    }

    private void moveIn() {
        Household.SUBJECTS.forEach(this::add);
        home.addItem("Number", "Sensor", "");
        home.describe("Sensor", "", "%.0f");
        home.addItem("Switch", "Pilot", "");
        home.restore("Pilot", "ON");
        home.switchAutoUpdateOff("Proxy");
        Household.SUBJECTS.stream().filter(item -> item.owner() == Owner.DEVICE)
                .forEach(item -> home.link(item.name(), "other:device:one:" + item.name()));
        Household.PANELS.forEach(this::edit);
        home.putThing(Household.BOARD, List.of(new Home.Channel("number", "number", "item=Sensor", "format=item",
                "staleAfter=" + Household.STALE_AFTER.toSeconds())), "module=led-and-key", "keyPollInterval=0");
        home.configureChannel(Household.BOARD, "led2", "item=Window");
        home.settle();
    }

    /** What begins with the home at rest, since its outcome would otherwise depend on the order of threads. */
    private void episode() {
        String panel = house.oneOf(Household.PANELS);
        String first = Household.PANELS.get(0);
        int dice = random.nextInt(100);
        if (dice < 12 && !disabled.contains(first)) {
            house.itemsOf(first + ":heat").forEach(item -> new Visit(house, judge, item).pay(() -> clear(first), () -> {
                update(item, house.oneOf(item.values()));
                home.settle();
            }));
        } else if (dice >= 12 && dice < 17 && !disabled.contains(panel)) {
            clear(panel);
        } else if (dice >= 17 && dice < 20 && !disabled.contains(panel) && judge.isLit(panel)) {
            raiseAlarms(panel);
        } else if (dice >= 20 && dice < 45) {
            stirTheBoard();
        }
    }

    /** The action resets the Items that have their state from the panel. */
    private void clear(String panel) {
        house.tell("clear " + panel, () -> home.clear(panel));
        judge.noteCleared(panel);
        links.stream().filter(link -> link.panel().equals(panel)).map(Link::item).filter(answered::contains)
                .forEach(writable::add);
        home.settle();
    }

    /** Each message must get the display, also across an edit. */
    private void raiseAlarms(String panel) {
        List<String> names = List.of("1", "2").subList(0, 1 + random.nextInt(2));
        names.forEach(
                name -> house.tell("message " + panel, () -> home.act(panel, "setMessage", name, name.repeat(12), 0)));
        if (random.nextBoolean()) {
            edit(panel);
        }
        names.forEach(name -> home.awaitReading(panel, name.repeat(12)));
        names.forEach(name -> assertEquals("The message has ended.", home.act(panel, "endMessage", name)));
    }

    private void stirTheBoard() {
        switch (random.nextInt(8)) {
            case 0, 1 -> {
                Duration before = home.now();
                house.tell("update Sensor", () -> home.update("Sensor", Integer.toString(1 + random.nextInt(3))));
                home.settle();
                judge.noteSensorUpdate(before, home.now());
            }
            case 2 -> house.tell("pause", () -> home.pass(Household.STALE_AFTER.plusSeconds(1)));
            case 3 -> house.tell("pattern", () -> home.describe("Sensor", "", house.oneOf(List.of("%.0f", "%.1f"))));
            case 4 -> house.tell("edit board", () -> home.configureChannel(Household.BOARD, "led3", "item=Pilot"));
            default -> house.tell("clear board", () -> home.clear(Household.BOARD));
        }
    }

    private void step() {
        Subject item = house.oneOf(Household.SUBJECTS);
        String panel = house.oneOf(Household.PANELS);
        int dice = random.nextInt(100);
        if (deleted.remove(item)) {
            house.tell("add " + item.name(), () -> add(item));
        } else if (dice < 2 && item.owner() != Owner.NOBODY) {
            writable.add(item);
            house.tell("reload " + item.name(), () -> home.reloadItem(item.name()));
        } else if (dice < 28) {
            command(item);
        } else if (dice < 56) {
            update(item, dice < 48 ? house.oneOf(item.values()) : dice < 54 ? "UNDEF" : "NULL");
        } else if (dice < 78) {
            link(new Link(item, panel, house.oneOf(item.channels())));
        } else if (dice < 86 && !links.isEmpty()) {
            Link link = links.remove(random.nextInt(links.size()));
            house.tell("unlink " + link.item().name() + " " + link.uid(),
                    () -> home.unlink(link.item().name(), link.uid()));
        } else if (dice < 92 && !disabled.contains(panel)) {
            edit(panel);
        } else if (dice < 96) {
            String switched = disabled.stream().findFirst().orElse(panel);
            boolean enable = disabled.remove(switched) || !disabled.add(switched);
            if (enable) {
                answerable.addAll(answered);
            }
            house.tell((enable ? "enable " : "disable ") + switched, () -> home.setEnabled(switched, enable));
        } else if (dice < 98) {
            house.tell("restart", home::restartBinding);
            judge.noteRestart();
        } else if (item.owner() == Owner.PANEL && !"Proxy".equals(item.name())) {
            // Deleting an Item in the UI deletes its links too.
            links.stream().filter(link -> link.item().equals(item))
                    .forEach(link -> home.unlink(item.name(), link.uid()));
            links.removeIf(link -> link.item().equals(item));
            deleted.add(item);
            writable.add(item);
            house.tell("delete " + item.name(), () -> home.removeItem(item.name()));
        }
    }

    private void add(Subject item) {
        if ("Average".equals(item.name())) {
            home.addAverage(item.type(), item.name(), item.unit(), "Average1", "Average2");
        } else {
            home.addItem(item.type(), item.name(), item.unit());
        }
    }

    private void edit(String panel) {
        String pause = "doublePressTime=" + (100 + random.nextInt(400));
        house.tell("edit " + panel,
                () -> home.putThing(panel, Household.CHANNELS, "digits=12", "keyMap=K1KS1+K1KS2=reset", pause));
    }

    private void link(Link link) {
        if (!links.contains(link) && house.itemsOf(link.uid()).size() <= Household.PANELS.indexOf(link.panel())) {
            links.add(link);
            // A command may still be under way, and come over the new link.
            letOthersFollowCommands();
            String profile = random.nextInt(5) == 0 ? "system:follow" : "";
            house.tell("link " + link.item().name() + " " + link.uid() + " " + profile,
                    () -> home.link(link.item().name(), link.uid(), profile));
        }
    }

    private void command(Subject item) {
        if ("Contact".equals(item.type())) {
            return;
        }
        String before = home.state(item.name());
        String command = house.oneOf(item.values());
        house.tell("command " + item.name() + " " + command, () -> home.command(item.name(), command));
        judge.noteValue(item, command, false);
        writable.add(item);
        commanded.add(item);
        letOthersFollowCommands();
        if (item.owner() == Owner.DEVICE) {
            update(item, random.nextBoolean() ? command : before);
        }
    }

    private void letOthersFollowCommands() {
        links.stream().filter(link -> commanded.contains(link.item()))
                .flatMap(link -> house.itemsOf(link.uid()).stream()).filter(answered::contains).forEach(writable::add);
    }

    private void update(Subject item, String state) {
        String target = "Average".equals(item.name()) ? item.name() + (1 + random.nextInt(2)) : item.name();
        house.tell("update " + target + " " + state, () -> home.update(target, state));
        judge.noteValue(item, state, true);
        updated.add(item);
        if ("NULL".equals(state)) {
            writable.add(item);
        }
    }

    private void checkWrites() {
        // With a command in the same round, either may have been the last to write.
        answered.removeIf(item -> updated.contains(item) && !writable.contains(item));
        updated.clear();
        for (Subject item : Household.SUBJECTS) {
            List<String> written = home.written(item.name());
            int earlier = writesSoFar.getOrDefault(item, 0);
            if (written.size() > earlier) {
                boolean repeated = answerable.contains(item)
                        && Set.copyOf(written.subList(earlier - 1, written.size())).size() == 1;
                assertTrue(item.owner() == Owner.PANEL && (writable.contains(item) || repeated),
                        () -> "A panel wrote " + written + " into " + item.name() + " after " + house.story);
                answered.add(item);
            }
            writesSoFar.put(item, written.size());
        }
    }
}
