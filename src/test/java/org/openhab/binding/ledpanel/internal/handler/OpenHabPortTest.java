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
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.serial.PortLocks;
import org.openhab.binding.ledpanel.internal.tool.Programs;
import org.openhab.core.io.transport.serial.SerialPort;
import org.openhab.core.io.transport.serial.SerialPortIdentifier;
import org.openhab.core.io.transport.serial.SerialPortManager;

/** What reaches openHAB's serial service, and what is kept from it. Plain files stand for the devices. */
@EnabledOnOs(value = OS.LINUX, disabledReason = "The locks are those of Linux")
@NonNullByDefault
class OpenHabPortTest {

    private final List<String> calls = new ArrayList<>();
    private boolean libraryRefuses;

    @TempDir
    private @NonNullByDefault({}) Path folder;

    @BeforeEach
    void makeTheFolderOfLockFiles() throws IOException {
        folder = folder.toRealPath();
        assumeTrue(folder.toString().length() < 45, "the folder for temporary files has too long a path");
        Files.createDirectory(folder.resolve("lock"));
    }

    @Test
    void aPathThatWouldOverrunTheNativeBufferNeverReachesTheLibrary() throws IOException, GpioException {
        Path tooLong = deviceWithAPathOf(50);
        // openHAB itself would follow this link, and pass the long path on.
        Path shortLink = Files.createSymbolicLink(folder.resolve("a"), tooLong);
        for (Path port : List.of(tooLong, shortLink)) {
            String message = refusalOf(port);
            assertTrue(message.contains("at most 49 characters") && message.contains(port + ":/dev/ttyPanel"), message);
        }
        // The library would also try to lock a device that is not there.
        assertTrue(refusalOf(folder.resolve("x".repeat(150))).startsWith("There is no serial port"));
        // These are short, but their characters have a meaning to openHAB.
        for (String name : List.of("a b", "a:b", "%41")) {
            Path link = Files.createSymbolicLink(folder.resolve("link"), Files.createFile(folder.resolve(name)));
            assertTrue(refusalOf(link).startsWith("serialPort: openHAB cannot open"), name);
            Files.delete(link);
        }
        assertEquals(List.of(), calls);

        Path longest = deviceWithAPathOf(49);
        Path linkedFolder = Files.createSymbolicLink(folder.resolve("by-id".repeat(12)), folder);
        open(linkedFolder.resolve(folder.relativize(longest)));
        assertEquals("getIdentifier " + longest, calls.get(0));
    }

    @Test
    void rtsRisesAfterAllSettingsAndFallsBeforeThePortCloses() throws IOException, GpioException {
        open(deviceWithAPathOf(49));
        assertEquals(List.of("setSerialPortParams 115200", "enableReceiveTimeout 100", "setRTS true", "setRTS false",
                "close"), calls.stream().filter(call -> !call.matches("get.*|open.*")).toList());
    }

    @Test
    void aPortThatAnotherProgramHoldsByFlockIsLeftAlone() throws IOException, InterruptedException, GpioException {
        Path device = deviceWithAPathOf(49);
        Process holder = new ProcessBuilder(Programs.find("flock"), device.toString(), "cat").start();
        try (OutputStream input = holder.getOutputStream()) {
            // The echo shows that the lock has been taken.
            input.write('x');
            input.flush();
            assertEquals('x', holder.getInputStream().read());
            assertTrue(refusalOf(device).startsWith("Another program has the serial port"));
            assertEquals(List.of(), calls);
        }
        holder.waitFor();
        open(device);
    }

    @Test
    void aLockFileCountsWhileItsProcessRunsAndIsNamed() throws IOException, GpioException {
        Path device = Files.createFile(folder.resolve("tty"));
        Path lockFile = folder.resolve("lock/LCK..tty");
        Files.writeString(lockFile, "%10d\n".formatted(ProcessHandle.current().pid()));
        assertTrue(refusalOf(device).endsWith("If none does, delete " + lockFile + "."));
        assertEquals(List.of(), calls);

        // Linux gives no process this number. The library deletes such a file, unless another user owns it.
        Files.writeString(lockFile, "  99999999\n");
        open(device);
        libraryRefuses = true;
        assertTrue(refusalOf(device).endsWith("If none does, delete " + lockFile + "."));
    }

    @Test
    void aFolderThatTakesNoLockFileIsNamed() throws IOException {
        Files.delete(folder.resolve("lock"));
        libraryRefuses = true;
        String message = refusalOf(deviceWithAPathOf(49));
        assertTrue(message.contains("cannot write to the folder " + folder.resolve("lock")), message);
    }

    private Path deviceWithAPathOf(int characters) throws IOException {
        return Files.createFile(folder.resolve("d".repeat(characters - folder.toString().length() - 1)));
    }

    private String refusalOf(Path port) {
        return String.valueOf(assertThrows(GpioException.class, () -> open(port)).getMessage());
    }

    private void open(Path port) throws GpioException {
        OpenHabPort.open(recorder(SerialPortManager.class), port.toString(),
                new PortLocks(folder.resolve("lock"), PortLocks.SYSTEM.kernelList())).close();
    }

    /** A proxy, since openHAB's real interfaces have many more methods than those of the stand-in. */
    private Object recorder(Class<?> type) {
        return Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] { type }, (proxy, method, arguments) -> {
            calls.add(method.getName() + (arguments == null ? "" : " " + Objects.toString(arguments[0])));
            return switch (method.getName()) {
                case "getIdentifier" -> libraryRefuses ? null : recorder(SerialPortIdentifier.class);
                case "open" -> recorder(SerialPort.class);
                case "getInputStream" -> InputStream.nullInputStream();
                case "getOutputStream" -> OutputStream.nullOutputStream();
                default -> null;
            };
        });
    }
}
