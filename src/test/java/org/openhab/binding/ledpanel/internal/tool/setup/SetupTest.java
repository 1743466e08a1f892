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
package org.openhab.binding.ledpanel.internal.tool.setup;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.micropython.TestBoard;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;

/** The command that prepares a board for Wi-Fi. */
@NonNullByDefault
class SetupTest {

    private static final String PICO_W = "Raspberry Pi Pico W with RP2040";
    private static final String PORT = "serialPort=" + TestBoard.PORT;
    private static final Map<String, String> OWN_PROGRAM = Map.of("main.py", "pass");

    @Test
    void itAsksBeforeItReplacesAFileAndTakesAnyNameAndPassword() throws IOException, InterruptedException {
        try (TestBoard board = TestBoard.interpreter(PICO_W)) {
            board.files.putAll(OWN_PROGRAM);
            // This connection must not make a wrong password seem right.
            board.network.join();
            board.network.ssid = "Büro'😀";
            board.network.password = " a'); print(\"\\n    # %s";
            String words = PORT + " pins=2-4,9 ssid=" + board.network.ssid;

            assertEquals("main.py was kept, and nothing was changed",
                    SetupRun.of(board, words, "", "unused").failure());
            SetupRun mistyped = SetupRun.of(board, words, "y", "hunter2", "n");
            assertTrue(mistyped.err().contains("has refused the password")
                    && mistyped.failure().contains("nothing was changed"), mistyped::toString);
            assertEquals(OWN_PROGRAM, board.files);

            SetupRun run = SetupRun.of(board, words, "yes", board.network.password);
            assertTrue(run.out().matches("(?s).*transport=\"micropython\", host=\"ledpanel-\\w{4}\\.local\", "
                    + "port=8889, secret=.*host=\"127.0.0.1\".*"), run::toString);
            assertFalse((run + " " + mistyped).matches("(?s).*(hunter2|print\\().*"));
            assertEquals(Set.of("main.py"), board.files.keySet());
            assertTrue(board.files.getOrDefault("main.py", "").endsWith(run.secret() + "', [2, 3, 4, 9])\n"));
            board.network.awaitListening();
        }
    }

    @Test
    void aBoardKeepsTheNameOfAnEarlierSetupAndIsResetSoThatItAnswersToIt() throws IOException, InterruptedException {
        try (TestBoard board = TestBoard.interpreter(PICO_W)) {
            board.files.put("main.py", Files.readString(TestBoard.FIRST_MAIN_FILE));
            SetupRun run = SetupRun.of(board, PORT + " ssid=HomeNet pins=2", "y", "open sesame");
            assertTrue(run.out().contains("host=\"ledpanel-2b45.local\""), run::toString);
            assertNotEquals("0123456789abcdef0123456789abcdef", run.secret());
            board.network.awaitListening();
            assertEquals(1, board.hardResets.get());
        }
    }

    @Test
    void aPicoWithoutMdnsIsGivenByItsAddressAndAMissingNetworkIsExplained() throws IOException, InterruptedException {
        try (TestBoard board = TestBoard.interpreter(PICO_W)) {
            board.files.put("boot.py",
                    "import sys\nsys.implementation = type('i', (), {'name': 'micropython', 'version': (1, 24, 1)})");
            String question = SetupRun.of(board, PORT + " ssid=Other pins=2", "open sesame", "n").err();
            assertTrue(question.matches("(?s).*was not found.*channel from 1 to 11.*not only WPA3.*"), question);

            String advice = SetupRun.of(board, PORT + " ssid=HomeNet pins=2", "open sesame").out();
            assertTrue(advice.contains("host=\"127.0.0.1\", port=") && !advice.contains(".local"), advice);
        }
    }

    @Test
    void aBoardThatTakesAMinuteToWriteTheFileStillGivesItsSecret() throws IOException, InterruptedException {
        try (TestBoard board = TestBoard.interpreter(PICO_W)) {
            SlowFlash port = new SlowFlash(board);
            SetupRun run = SetupRun.of(port, port::nanos, PORT + " ssid=HomeNet pins=2", "open sesame");
            assertTrue(port.hasWaited && board.files.getOrDefault("main.py", "").contains(run.secret()));
        }
    }

    /** A cable on which a minute passes between the board's OK to write the file, and its next byte. */
    private static final class SlowFlash implements SerialPorts, ByteStream {

        private final TestBoard board;
        private @NonNullByDefault({}) ByteStream cable;
        private boolean writesFile;
        private byte lastByte;
        private boolean hasWaited;

        SlowFlash(TestBoard board) {
            this.board = board;
        }

        long nanos() {
            return System.nanoTime() + (hasWaited ? TimeUnit.MINUTES.toNanos(1) : 0);
        }

        @Override
        public ByteStream open(String name) throws GpioException {
            cable = board.open(name);
            return this;
        }

        @Override
        public int read(byte[] buffer) throws IOException {
            if (writesFile && lastByte == 'K' && !hasWaited) {
                hasWaited = true;
                return 0;
            }
            byte[] one = new byte[1];
            int count = cable.read(one);
            lastByte = one[0];
            buffer[0] = lastByte;
            return count;
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            writesFile = new String(bytes, StandardCharsets.UTF_8).contains("main.new");
            cable.write(bytes);
        }

        @Override
        public void close() {
            cable.close();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', value = { PICO_W + " | GPIO25 serves the board's radio",
            TestBoard.PICO + " | has no Wi-Fi",
            "ESP module with ESP8266 | has too little memory" }, quoteCharacter = '~')
    void aBoardThatCannotServeThesePinsIsLeftAsItIs(String machine, String reason)
            throws IOException, InterruptedException {
        try (TestBoard board = TestBoard.interpreter(machine)) {
            String failure = SetupRun.of(board, PORT + " ssid=HomeNet pins=2,25", "open sesame").failure();
            assertTrue(failure.contains(reason), failure);
            assertEquals(Map.of(), board.files);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', value = { "ssid=a pins=2 | 'serialPort' is missing",
            "--print pins=2 | 'ssid' is missing", "--print ssid=a | 'pins' is missing",
            "--print ssid=a pins=64 | pins='64'", "--print ssid=a pins=2 password=x | is not a parameter",
            "--print pins=2 ssid=123456789012345678901234567890123 | at most 32 bytes",
            "--print ssid=a pins=2 | the input ended" })
    void badInputIsRefused(String words, String reason) throws IOException, InterruptedException {
        SetupRun run = SetupRun.of(SetupTest::noPort, words);
        assertTrue(run.failure().contains(reason), run::toString);
        assertEquals("", run.out());
    }

    @Test
    void aPasswordThatNoBoardTakesIsRefused() throws IOException, InterruptedException {
        assertEquals("", SetupRun.of(SetupTest::noPort, "--print ssid=a pins=2", "f".repeat(64)).failure());
        assertEquals("a board takes a password of at most 64 bytes; nothing was changed",
                SetupRun.of(SetupTest::noPort, "--print ssid=a pins=2", "f".repeat(65)).failure());
    }

    @Test
    void printNeedsNoBoardAndMakesANewSecretEachTime() throws IOException, InterruptedException {
        SetupRun run = SetupRun.of(SetupTest::noPort, "ssid=HomeNet pins=2,3 port=9000 --print", "open sesame");
        assertTrue(run.out().matches("(?s)# .*\nserve_wifi\\('HomeNet', 'open sesame', 'ledpanel-\\w{4}', 9000, b'"
                + run.secret() + "', \\[2, 3]\\)\n"), run::out);
        assertNotEquals(run.secret(), SetupRun.of(SetupTest::noPort, "ssid=HomeNet pins=2 --print", "x").secret());
    }

    private static ByteStream noPort(String name) {
        throw new AssertionError("It opened " + name);
    }
}
