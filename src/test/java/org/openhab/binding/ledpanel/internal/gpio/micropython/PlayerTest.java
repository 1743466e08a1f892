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
package org.openhab.binding.ledpanel.internal.gpio.micropython;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;

/** The player by itself, asked directly: what it plays, and what it refuses. */
@NonNullByDefault
class PlayerTest {

    private final TestBoard board = TestBoard.interpreter(TestBoard.PICO);
    private final Link link = new UsbAddress(TestBoard.PORT).connect(board, BoardBench.AMPLE, System::nanoTime);
    private final Playback playback = new Playback(link, 2);
    private final Compressor compressor = new Compressor(() -> 2_000);
    private final List<BoardPins.Edge> edges = new CopyOnWriteArrayList<>();

    PlayerTest() throws IOException, InterruptedException, GpioException {
        link.start(report -> {
        }, failure -> {
        });
        for (int pin = 0; pin < 8; pin++) {
            link.ask("m " + pin + " 0 1");
        }
        board.pins.onEdge(edges::add);
    }

    @AfterEach
    void stop() {
        link.close();
        board.close();
    }

    @Test
    void anyProgramArrivesStepForStepAndKeepsItsWaits() throws GpioException {
        Random random = new Random(25);
        // Few different steps are compressed, and many different ones or very many need several pieces.
        for (int[] sizeAndVariety : new int[][] { { 1, 1 }, { 700, 2 }, { 4_500, 5 }, { 1_500, 60 }, { 300, 200 } }) {
            List<Integer> waits = random.ints(sizeAndVariety[1], 0, 3_000).boxed().toList();
            List<Integer> kinds = random.ints(sizeAndVariety[0], 0, waits.size()).boxed().toList();
            Program program = new Program();
            kinds.forEach(kind -> {
                program.allowPause();
                program.add(waits.get(kind), kind % 2, kind % 7);
            });
            edges.clear();
            playback.play(program, compressor, 0, false);
            assertEquals(kinds.stream().map(kind -> kind % 7 + "=" + kind % 2).toList(),
                    edges.stream().map(edge -> edge.pin() + "=" + edge.drive()).toList());
            for (int i = 1; i < edges.size(); i++) {
                assertTrue(edges.get(i).nanos() - edges.get(i - 1).nanos() >= waits.get(kinds.get(i)), "step " + i);
            }
        }
    }

    @Test
    void noLineIsLongerThanTheBytesThatAnEspKeeps() throws GpioException {
        link.ask("d 0 10 ");
        link.ask("t 0 0 " + "!".repeat(1_000));
        assertEquals(1_000, edges.size());
        assertTrue(board.toBoard.longestLine() <= 259 - "#12345678a 16 1073741823\n".length());
    }

    @Test
    void moreChipsThanCodebooksEachGetTheirOwnStepsAndSamples() throws GpioException {
        List<Compressor> chips = Stream.generate(() -> new Compressor(() -> 1_000_000)).limit(3).toList();
        Random random = new Random(32);
        for (int round = 0; round < 30; round++) {
            int pin = random.nextInt(chips.size());
            List<Boolean> levels = random.ints(10, 0, 2).mapToObj(level -> level == 1).toList();
            // At this cost of a step, every second level begins a new part.
            Program program = new Program();
            for (boolean high : levels) {
                program.allowPause();
                program.add(0, high ? 1 : 0, pin);
                program.add(0, Program.READ, pin);
            }
            edges.clear();
            Samples samples = playback.play(program, chips.get(pin), 0, false);
            assertEquals(levels, Stream.generate(samples::next).limit(levels.size()).toList());
            assertEquals(Collections.nCopies(levels.size(), pin), edges.stream().map(BoardPins.Edge::pin).toList());
        }
    }

    @Test
    void betweenTwoPartsOnlyAWatchOnOtherPinsRuns() throws GpioException {
        // These watches are always due. One sets pin 1 low, and the other pin 2, though it says that it uses pin 3.
        link.ask("w 1 0 0 2 8  !");
        link.ask("w 2 0 0 8 10  !");
        link.ask("d 0 18,19 ");
        link.ask("t 0 0 !! \"\"");
        String pins = edges.stream().map(edge -> Integer.toString(edge.pin())).collect(Collectors.joining());
        assertTrue(pins.contains("33133"), pins);

        // Pin 1 is busy from the first of these requests until the second is done.
        link.ask("t 2 0 !");
        edges.clear();
        link.ask("t 0 0 !! \"\"");
        pins = edges.stream().map(edge -> Integer.toString(edge.pin())).collect(Collectors.joining());
        assertTrue(pins.contains("3333"), pins);
    }

    @Test
    void whatIsOutOfBoundsIsRefusedBeforeAnyPinMoves() throws GpioException {
        // The step 8 sets pin 1 low. Each of the pairs doubles the one before it.
        String doubling = "!!\"\"##$$%%&&";
        link.ask("d 0 8 " + doubling);
        Map<String, String> refusals = Map.of("d 1 8,48 ", "bad step", "d 1 f ", "bad step",
                "d 1 " + "8,".repeat(64) + "8 ", "bad step", "d 1 8 " + doubling + "''", "too long",
                "t 0 0 " + "'".repeat(65), "too long", "t 0 0 !~", "IndexError", "m 64 0 1", "pin not allowed",
                "p -1 1000", "pin not allowed", "print(1)", "unknown request", "d 8 8 ", "IndexError");
        refusals.forEach(this::assertRefused);
        assertRefused("w 1 0 999999999 0 8  !", "bad pause");
        assertRefused("t 0 0 " + "!".repeat(2_000), "too long");
        // An ESP32 raises this RuntimeError, which must not end the player.
        assertRefused("p 1 50000000", "out of PWM timers");
        assertEquals(List.of(), edges);

        // The bound holds for all parts together, so the second of these is not played.
        assertRefused("t 0 0 " + "'".repeat(64) + " !", "too long");
        assertEquals(4_096, edges.size());
        assertEquals("", link.ask("t 0 0 " + "!".repeat(300)));
    }

    @Test
    void aProgramWhoseWaitsAddUpToMoreThanATenthOfASecondIsRefused() throws GpioException {
        // This step sets pin 1 low after 10 ms, and the pair stands for two of them.
        String codebook = Integer.toHexString(10_000_000 / 16 << 9 | 8) + " !!";
        String tenSteps = "\"".repeat(5);
        link.ask("d 1 " + codebook);
        assertRefused("t 0 1 " + tenSteps + "!", "too slow");
        assertRefused("w 1 0 5 0 " + codebook + " " + tenSteps + "!", "too slow");
        assertEquals(List.of(), edges);

        assertRefused("t 0 1 " + tenSteps + " !", "too slow");
        assertEquals(10, edges.size());

        // The host cuts a longer program into pieces that pass.
        Program program = new Program();
        IntStream.range(0, 13).forEach(step -> program.add(8_000_000, 0, 1));
        playback.play(program, compressor, 0, false);
        assertEquals(10 + 13, edges.size());
    }

    @Test
    void theLastOfSixteenWatchesCanStillChangeItsPace() throws GpioException {
        for (int id = 1; id <= 16; id++) {
            link.ask("w " + id + " 9000 9000 0 8  !");
        }
        assertRefused("w 17 9000 9000 0 8  !", "too many keypads");
        assertEquals("", link.ask("w 16 9000 9000 0 208  !"));
    }

    private void assertRefused(String request, String reason) {
        String message = String.valueOf(assertThrows(GpioException.class, () -> link.ask(request)).getMessage());
        assertTrue(message.contains(reason), request + ": " + message);
    }
}
