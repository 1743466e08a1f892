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

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.serial.ByteStream;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialDevice;
import org.openhab.binding.ledpanel.internal.gpio.serial.SerialPorts;
import org.openhab.binding.ledpanel.internal.simulator.Physics;

/**
 * A process that runs real MicroPython, and all that is around a board: its USB cable, its radio, its files, and its
 * pins. The scripts in src/test/resources/micropython are the other side.
 */
@NonNullByDefault
public final class TestBoard implements SerialPorts, AutoCloseable {

    public static final String PORT = "/dev/ttyTEST";
    public static final String PICO = "Raspberry Pi Pico with RP2040";
    /** What release 1.1.0 wrote onto a board for Wi-Fi, with a made-up password and secret. */
    public static final Path FIRST_MAIN_FILE = Path.of("src/test/resources/stored/player-1/main.py");

    private static final String INTERRUPT = "interrupt";
    private static final long FOR_EVER = Long.MAX_VALUE / 2;
    private static final long FRAME_NANOS = 1_000_000;

    public final BoardPins pins = new BoardPins();
    public final BoardNetwork network = new BoardNetwork();
    public final Pipe toBoard = new Pipe(1);
    public final Pipe fromBoard = new Pipe(2);
    public final Map<String, String> files = new ConcurrentHashMap<>();
    public final AtomicInteger hardResets = new AtomicInteger();
    final AtomicInteger openings = new AtomicInteger();

    private final List<String> command;
    private final String machine;
    private final Physics calls;
    private final AtomicBoolean inUse = new AtomicBoolean();
    private volatile boolean plugged = true;
    private volatile boolean frozen;
    private volatile @Nullable Thread server;
    /**
     * The interpreter's clock follows the real one, but leaps no further than this when the test's computer is busy.
     */
    private volatile long longestLeapNanos = 15_000_000;
    private volatile Consumer<String> onPrint = text -> {
    };
    private volatile long lastDelivery;
    private long lastWaitEnded;

    TestBoard(List<String> command, String machine, Physics calls) throws IOException {
        this.command = command;
        this.machine = machine;
        this.calls = calls;
    }

    /** The interpreter on a board that is quicker than any real one. */
    public static TestBoard interpreter(String machine) throws IOException, InterruptedException {
        return interpreter(machine, Physics.IDEAL.withCallsOf(100));
    }

    /** @param calls what each use of a pin or of the clock takes, and how long a stall is */
    static TestBoard interpreter(String machine, Physics calls) throws IOException, InterruptedException {
        return new TestBoard(Scripts.command("interpreter.mjs"), machine, calls).powerOn();
    }

    /** Whether a system property names an emulator with real firmware. */
    public static boolean hasEmulator() {
        return !(System.getProperty("board.emulator", "") + System.getProperty("pico.firmware", "")).isEmpty();
    }

    /**
     * A board with real firmware, whose cable keeps the emulated time. The system property pico.firmware names a folder
     * with pico.uf2 and bootrom.bin. Or board.emulator names a program that talks to this class as pico.mjs does.
     */
    public static TestBoard emulator() throws IOException, InterruptedException {
        String program = System.getProperty("board.emulator", "");
        Path folder = Path.of(System.getProperty("pico.firmware", ""));
        TestBoard board = new TestBoard(
                program.isEmpty()
                        ? Scripts.command("pico.mjs", folder.resolve("pico.uf2").toString(),
                                folder.resolve("bootrom.bin").toString())
                        : List.of(program),
                PICO, Physics.IDEAL);
        board.toBoard.keepTimeBy(board.pins::nanos);
        board.fromBoard.keepTimeBy(board.pins::nanos);
        return board.powerOn();
    }

    TestBoard powerOn() {
        toBoard.clear();
        Thread thread = new Thread(this::run, "board");
        server = thread;
        thread.setDaemon(true);
        thread.start();
        return this;
    }

    @Override
    public void close() {
        try (network) {
            powerOff();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void powerOff() {
        Thread thread = server;
        if (thread != null) {
            thread.interrupt();
            assertTrue(Pipe.await(() -> !thread.isAlive(), 20_000_000_000L), "the board's process does not end");
        }
    }

    /** The port stays, as that of an ESP's USB bridge does. */
    public void reset() {
        powerOff();
        powerOn();
    }

    void unplug() {
        plugged = false;
        powerOff();
    }

    void plugIn() {
        powerOn();
        plugged = true;
    }

    void setFrozen(boolean wanted) {
        frozen = wanted;
    }

    /** The listener hears what goes into the cable, while the board stands still. */
    public void onPrint(Consumer<String> listener) {
        onPrint = listener;
    }

    /** Whether nothing will come from the board, however long the host waits. */
    boolean isSilent() {
        return frozen || server == null;
    }

    /** From now on each wait of the interpreter takes just the time that it asks for, by the board's clock. */
    void neverLeap() {
        longestLeapNanos = 0;
    }

    /** Holds the interpreter up between these times of its clock, as a long garbage collection does. */
    void stall(long from, long until) {
        pins.at(from, () -> pins.passTo(until));
    }

    /** When the host last got bytes from the cable, by {@link System#nanoTime()}. */
    public long lastDelivery() {
        return lastDelivery;
    }

    /** How many have gone through the cable, in both directions. */
    public long bytes() {
        return toBoard.bytes() + fromBoard.bytes();
    }

    boolean isInUse() {
        return inUse.get();
    }

    @Override
    public ByteStream open(String name) throws GpioException {
        if (!plugged || !PORT.equals(name) || inUse.getAndSet(true)) {
            throw plugged && PORT.equals(name) ? new SerialDevice(name, name).cannotOpen() : SerialDevice.missing(name);
        }
        openings.incrementAndGet();
        return new Cable();
    }

    private void run() {
        try {
            while (!Thread.currentThread().isInterrupted()) {
                Process process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
                try {
                    serve(process);
                } finally {
                    process.destroyForcibly();
                    pins.letGo();
                    network.reset();
                }
            }
        } catch (IOException | GpioException e) {
            throw new AssertionError(e);
        }
    }

    /** Returns when the power goes, or the board resets itself. */
    private void serve(Process process) throws IOException, GpioException {
        lastWaitEnded = System.nanoTime();
        try (BufferedReader in = process.inputReader(StandardCharsets.UTF_8);
                OutputStream out = process.getOutputStream()) {
            while (true) {
                String line = Objects.requireNonNull(in.readLine(), "the board's process has ended");
                if ("reset".equals(line)) {
                    hardResets.incrementAndGet();
                    return;
                }
                Optional<String> answer = obey(line.split(" ", -1));
                if (!Pipe.await(() -> !frozen, FOR_EVER) || Thread.currentThread().isInterrupted()) {
                    return;
                }
                if (answer.isPresent()) {
                    out.write((answer.get() + "\n").getBytes(StandardCharsets.UTF_8));
                    out.flush();
                }
            }
        }
    }

    private Optional<String> obey(String... words) throws GpioException {
        if (List.of("drive", "wave", "read").contains(words[0])) {
            pins.passTo(Long.parseLong(words[2]));
        }
        switch (words[0]) {
            case "drive" -> pins.drive(Integer.parseInt(words[1]), words[3].charAt(0));
            case "wave" -> pins.wave(Integer.parseInt(words[1]), Long.parseLong(words[3]));
            case "write" -> print(fromHex(words[2]));
            default -> {
                return Optional.of(answer(words));
            }
        }
        return Optional.empty();
    }

    private void print(String text) {
        fromBoard.put(text);
        onPrint.accept(text);
    }

    private String answer(String... words) throws GpioException {
        return switch (words[0]) {
            case "boot" -> pins.nanos() + " " + calls.callNanos() + " " + calls.stallNanos() + " " + machine;
            case "read" -> pins.read(Integer.parseInt(words[1])) ? "1" : "0";
            case "load" -> toHex(files.getOrDefault(words[1], ""));
            case "list" -> String.join(" ", files.keySet());
            case "save" -> String.valueOf(files.put(words[1], fromHex(words[2])) == null);
            case "rename" ->
                String.valueOf(files.put(words[2], Objects.requireNonNull(files.remove(words[1]))) == null);
            case "typed" -> toHex(takeUpTo('\4'));
            case "input" -> isInterrupted() ? INTERRUPT : toHex(takeUpTo('\n'));
            case "wait" -> await(Long.parseLong(words[1]), Long.parseLong(words[2]) * 1_000_000,
                    Stream.of(words).skip(3).filter(channel -> !channel.isEmpty()).toList());
            case "frame" -> endFrame(Long.parseLong(words[1]), Integer.parseInt(words[2]));
            default -> network.answer(words);
        };
    }

    /**
     * Returns the emulator's input. Its time never runs faster than the real one, which would make the host seem slow.
     */
    private String endFrame(long nanos, int room) {
        LockSupport.parkNanos(lastWaitEnded + FRAME_NANOS - System.nanoTime());
        lastWaitEnded = System.nanoTime();
        pins.passTo(nanos);
        return toHex(toBoard.take(room));
    }

    /** Waits for input, and takes none beyond a character. */
    private String takeUpTo(char end) {
        Pipe.await(toBoard::isReadable, FOR_EVER);
        String text = toBoard.peek();
        return toBoard.take(text.indexOf(end) < 0 ? text.length() : text.indexOf(end) + 1);
    }

    private boolean isInterrupted() {
        return !toBoard.take(toBoard.peek().indexOf('\3') + 1).isEmpty();
    }

    private String await(long nanos, long longest, List<String> channels) {
        Pipe.await(() -> channels.stream().anyMatch(this::isReadable) || toBoard.peek().contains("\3"), longest);
        long now = System.nanoTime();
        pins.passTo(nanos + Math.min(now - lastWaitEnded, longest + longestLeapNanos));
        lastWaitEnded = now;
        return isInterrupted() ? INTERRUPT
                : pins.nanos() + " " + channels.stream().filter(this::isReadable).collect(Collectors.joining(" "));
    }

    private boolean isReadable(String channel) {
        return "0".equals(channel) ? toBoard.isReadable() : network.isReadable(Integer.parseInt(channel));
    }

    static String toHex(String text) {
        return HexFormat.of().formatHex(text.getBytes(StandardCharsets.ISO_8859_1));
    }

    static String fromHex(String hex) {
        return new String(HexFormat.of().parseHex(hex), StandardCharsets.ISO_8859_1);
    }

    /** The host's end of the USB cable. */
    private final class Cable implements ByteStream {

        @Override
        public int read(byte[] buffer) throws IOException {
            Pipe.await(() -> fromBoard.isReadable() || !plugged || isSilent(), READ_MILLIS * 1_000_000L);
            requirePlugged();
            byte[] bytes = fromBoard.take(buffer.length).getBytes(StandardCharsets.ISO_8859_1);
            System.arraycopy(bytes, 0, buffer, 0, bytes.length);
            if (bytes.length > 0) {
                lastDelivery = System.nanoTime();
            }
            return bytes.length;
        }

        @Override
        public void write(byte[] bytes) throws IOException {
            requirePlugged();
            toBoard.put(new String(bytes, StandardCharsets.ISO_8859_1));
        }

        private void requirePlugged() throws IOException {
            if (!plugged) {
                throw new IOException("No such device");
            }
        }

        @Override
        public void close() {
            inUse.set(false);
        }
    }
}
