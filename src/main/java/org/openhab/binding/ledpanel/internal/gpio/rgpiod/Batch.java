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
package org.openhab.binding.ledpanel.internal.gpio.rgpiod;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * Commands that go to the daemon in one write, and then their answers. Both have a header of 16 bytes: a magic number
 * or the status, the size of what follows, the command, and three counts of arguments by width.
 */
@NonNullByDefault
final class Batch {
    private static final int MAGIC = 0x6C67646D;
    private static final int HEADER = 16;
    private static final int SIZE_AT = 4;
    private static final int COMMAND_AT = 8;
    /** The longest true answer to any of our commands has 72 bytes. */
    private static final int LONGEST_ANSWER = 128;
    private static final int NAME_SIZE = 32;
    private static final byte[] NOTHING = {};

    private final List<DaemonCommand> commands = new ArrayList<>();
    private ByteBuffer out = buffer(0);
    private ByteBuffer in = buffer(0);
    /** Where each answer starts, and after the last whole one where the next will. */
    private int[] starts = new int[1];
    private int answered;

    /** Forgets all commands and answers. */
    Batch clear() {
        commands.clear();
        out.clear();
        in.clear();
        answered = 0;
        return this;
    }

    /** Adds a command, and returns the index of its answer. */
    int add(DaemonCommand command, int... arguments) {
        return add(command, NOTHING, 0, arguments);
    }

    /** Adds a command whose arguments are followed by some bytes. */
    int add(DaemonCommand command, byte[] bytes, int length, int... arguments) {
        int size = arguments.length * Integer.BYTES + length;
        out = withRoom(out, HEADER + size);
        out.putInt(MAGIC).putInt(size).putShort(command.number());
        out.putShort((short) 0).putShort((short) arguments.length).putShort((short) 0);
        for (int argument : arguments) {
            out.putInt(argument);
        }
        out.put(bytes, 0, length);
        commands.add(command);
        return commands.size() - 1;
    }

    int size() {
        return commands.size();
    }

    DaemonCommand command(int index) {
        return commands.get(index);
    }

    /** The bytes to send. */
    ByteBuffer request() {
        if (starts.length <= size()) {
            starts = new int[2 * size()];
        }
        return out.duplicate().flip();
    }

    /** Where to put the next bytes that arrive. */
    ByteBuffer room() {
        in = withRoom(in, HEADER * (size() - answered) + LONGEST_ANSWER);
        return in;
    }

    /** Looks at what has arrived, and returns false if no daemon would have sent it. */
    boolean takeArrived() {
        while (!isAnswered() && in.position() - starts[answered] >= HEADER) {
            int start = starts[answered];
            int length = in.getInt(start + SIZE_AT);
            // A service that only echoes would leave the magic number in the place of the status.
            if (in.getShort(start + COMMAND_AT) != command(answered).number() || length < 0 || length > LONGEST_ANSWER
                    || in.getInt(start) == MAGIC) {
                return false;
            }
            if (in.position() < start + HEADER + length) {
                return true;
            }
            answered++;
            starts[answered] = start + HEADER + length;
        }
        return !isAnswered() || in.position() == starts[answered];
    }

    int answered() {
        return answered;
    }

    boolean isAnswered() {
        return answered == size();
    }

    /** The result of a command, which is negative for an error. */
    int status(int index) {
        return in.getInt(starts[index]);
    }

    /** The bytes that came with an answer. */
    ByteBuffer payload(int index) {
        int start = starts[index] + HEADER;
        return in.slice(start, starts[index + 1] - start).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** A name in a payload. It ends up in messages, so all but printable ASCII is replaced. */
    static String name(ByteBuffer payload, int start) {
        StringBuilder name = new StringBuilder();
        for (int i = start; i < start + NAME_SIZE && payload.get(i) != 0; i++) {
            name.append(payload.get(i) >= ' ' && payload.get(i) <= '~' ? (char) payload.get(i) : '?');
        }
        return name.toString();
    }

    private static ByteBuffer withRoom(ByteBuffer buffer, int bytes) {
        return buffer.remaining() >= bytes ? buffer : buffer(2 * (buffer.position() + bytes)).put(buffer.flip());
    }

    /** The daemon uses its own computer's byte order, and every Raspberry Pi is little-endian. */
    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
