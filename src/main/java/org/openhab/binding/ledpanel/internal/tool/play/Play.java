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

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.Frame;
import org.openhab.binding.ledpanel.internal.address.LedSpace;
import org.openhab.binding.ledpanel.internal.channel.PanelChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.display.DisplaySettings;
import org.openhab.binding.ledpanel.internal.event.PanelEvent;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;
import org.openhab.binding.ledpanel.internal.keypad.KeypadSettings;
import org.openhab.binding.ledpanel.internal.panel.Panel;
import org.openhab.binding.ledpanel.internal.picture.TextPicture;
import org.openhab.binding.ledpanel.internal.simulator.SimulatedChip;
import org.openhab.binding.ledpanel.internal.tool.Arguments;
import org.openhab.binding.ledpanel.internal.tool.PanelSpec;
import org.openhab.binding.ledpanel.internal.tool.Terminal;
import org.openhab.binding.ledpanel.internal.tool.Workbench;

/** The {@code play} command: runs the lines on standard input, and prints key events and the final display. */
@NonNullByDefault
public final class Play {
    private static final double LONGEST_WAIT_MILLIS = 86_400_000;

    private final Workbench bench;
    private final Terminal terminal;
    private final Panel panel;
    private final KeypadSettings keypad;
    /** The keys that have moved since the last wait, which no scan can have seen. */
    private final Set<String> unseenKeys = new HashSet<>();
    private long keysSettleAt;

    private Play(Workbench bench, Terminal terminal) {
        this.bench = bench;
        this.terminal = terminal;
        panel = bench.panel();
        keypad = panel.settings().keypad();
    }

    public static void run(List<String> rest, Terminal terminal)
            throws GpioException, IOException, InterruptedException {
        Arguments arguments = Arguments.parse(rest, "--vcd");
        PanelSpec spec = PanelSpec.parse(arguments.words()).withDefault("onStop", "keep");
        try (Workbench bench = new Workbench(spec)) {
            arguments.option("--vcd")
                    .ifPresent(file -> bench.afterStop(Recording.start(bench.panel(), file, terminal)));
            new Play(bench, terminal).play();
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
        Workbench.tellIfSimulatedUnasked(spec, terminal);
    }

    private void print(PanelEvent event) {
        if (event instanceof PanelEvent.Key key) {
            terminal.print("event " + key.event().payload());
        } else if (event instanceof PanelEvent.CommandGiven given) {
            Value.Decimal number = given.command();
            terminal.print(("command " + given.channel() + " " + number.amount().toPlainString() + " " + number.unit())
                    .strip());
        } else if (event instanceof PanelEvent.Triggered triggered) {
            terminal.print("event " + triggered.channel() + " " + triggered.payload());
        }
    }

    private void play() throws GpioException, IOException, InterruptedException {
        Consumer<PanelEvent> printer = this::print;
        panel.addListener(printer);
        bench.start();
        Controls controls = new Controls(panel, bench.scheduler(), bench.simulatedChip());
        ScriptReader script = new ScriptReader(terminal.in());
        try {
            long fadesEndAt = 0;
            for (Optional<Line> line = script.next(); line.isPresent(); line = script.next()) {
                perform(line.get(), controls);
                bench.flush();
                // A script that ends in a wait asks for that moment, even in the middle of a fade.
                fadesEndAt = line.get().is(Controls.WAIT) ? 0 : controls.fadesEndAt();
            }
            long end = Math.max(keysSettleAt, fadesEndAt);
            bench.scheduler().sleep(Duration.ofNanos(Math.max(0, end - bench.scheduler().nanos())));
        } catch (InvalidInputException e) {
            throw new InvalidInputException("line " + script.lineNumber() + ": " + e.getMessage());
        } finally {
            // Stopping the panel reports held keys as released. The script did not release them, so that is not
            // printed.
            panel.removeListener(printer);
        }
        Frame sent = bench.flush().frame();
        if (!panel.status().message().isEmpty()) {
            terminal.tell(panel.status().message());
        }
        bench.close();
        DisplaySettings display = panel.settings().display();
        Frame left = panel.settings().blankOnStop() ? new Frame(display.leds().size()) : sent;
        TextPicture.draw(display, bench.simulatedChip().map(chip -> litOn(chip, display.leds())).orElse(left))
                .forEach(terminal::print);
        bench.requireNoFault();
    }

    private void perform(Line line, Controls controls) throws InterruptedException {
        if (line.is(Controls.WAIT)) {
            double millis = InvalidInputException.within("wait MILLIS",
                    () -> Typed.decimal(line.rest(), 0, LONGEST_WAIT_MILLIS));
            pause(Duration.ofNanos(Math.round(millis * 1e6)));
            return;
        }
        if (line.is(Controls.PRESS) || line.is(Controls.RELEASE)) {
            List<String> keys = controls.keys(line.rest());
            Duration untilSeen = keypad.pollInterval().multipliedBy(2).plus(keypad.debounce());
            if (!Collections.disjoint(keys, unseenKeys)) {
                pause(untilSeen);
            }
            unseenKeys.addAll(keys);
            Duration untilGesture = line.is(Controls.RELEASE) ? keypad.doublePress() : Duration.ZERO;
            Duration untilActed = panel.settings().channels().values().stream()
                    .filter(PanelChannel.Commanding.class::isInstance)
                    .map(channel -> ((PanelChannel.Commanding) channel).commandDelay())
                    .filter(delay -> line.is(Controls.RELEASE)).max(Duration::compareTo).orElse(Duration.ZERO);
            keysSettleAt = bench.scheduler().nanos() + untilSeen.plus(untilGesture).plus(untilActed).toNanos();
        }
        controls.perform(line);
    }

    private void pause(Duration duration) throws InterruptedException {
        bench.scheduler().sleep(duration);
        unseenKeys.clear();
    }

    private static Frame litOn(SimulatedChip chip, LedSpace leds) {
        Map<String, Integer> lit = chip.lit();
        Frame frame = new Frame(leds.size());
        frame.setOutput(true, chip.brightnessStep());
        leds.driven().forEach(led -> frame.setLevel(led, lit.getOrDefault(leds.name(led), 0)));
        return frame;
    }
}
