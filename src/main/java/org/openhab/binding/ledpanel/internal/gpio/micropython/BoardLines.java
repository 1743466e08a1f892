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

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.device.DeviceLines;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineMode;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineSpec;

/** Pins of a board that were claimed together. Each call is a round trip, so transfers do not come this way. */
@NonNullByDefault
final class BoardLines extends DeviceLines {

    private final Board board;
    private final List<LineSpec> specs;
    private final Compressor compressor;

    private BoardLines(Board board, List<LineSpec> specs) {
        super(specs);
        this.board = board;
        this.specs = List.copyOf(specs);
        compressor = new Compressor(board::writeNanos);
    }

    /** Touches no pin unless all can be had. */
    static BoardLines claim(Board board, List<LineSpec> specs) throws GpioException {
        List<Integer> reserved = new ArrayList<>();
        try {
            for (LineSpec line : specs) {
                board.reserve(line.offset(), false);
                reserved.add(line.offset());
            }
            for (LineSpec line : specs) {
                board.setUp(line.offset(), line.mode(), line.idleHigh());
            }
        } catch (GpioException e) {
            reserved.forEach(board::forget);
            throw e;
        }
        return new BoardLines(board, specs);
    }

    @Override
    protected void set(int changed, int levels) throws GpioException {
        Program program = new Program();
        IntStream.range(0, specs.size()).filter(line -> (changed >> line & 1) != 0)
                .forEach(line -> program.add(0, levels >> line & 1, specs.get(line).offset()));
        board.play(program, compressor, 0, false);
    }

    @Override
    protected boolean get(int line) throws GpioException {
        Program program = new Program();
        program.add(0, Program.READ, specs.get(line).offset());
        return board.play(program, compressor, 0, false).next();
    }

    @Override
    protected void configure(int line, LineMode mode, int levels) throws GpioException {
        board.setUp(specs.get(line).offset(), mode, true);
    }

    @Override
    protected void release() {
        specs.forEach(line -> board.release(line.offset(), line.idleHigh()));
    }
}
