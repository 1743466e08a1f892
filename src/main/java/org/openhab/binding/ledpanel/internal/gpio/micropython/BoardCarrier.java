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

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineMode;
import org.openhab.binding.ledpanel.internal.gpio.pin.LineSpec;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Carrier;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Lines;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Repeater;
import org.openhab.binding.ledpanel.internal.gpio.transfer.Transfer;

/** Carries one chip's transfers to a board, which also repeats its key read. */
@NonNullByDefault
final class BoardCarrier implements Carrier, Repeater {

    private final Board board;
    private final Translator translator;
    private final Compressor compressor;
    private final LineSpec data;
    /** The pins that other chips may share, as a mask. */
    private final long sharedPins;
    /** Where transfers go. Only while an exchange is recorded or replayed is that not straight to the board. */
    private Carrier destination = this::play;
    private LineMode dataMode;
    private boolean clockLow;

    BoardCarrier(Board board, Lines bus, Optional<Lines> strobe) {
        this.board = board;
        translator = new Translator(board, bus, strobe);
        compressor = new Compressor(board::writeNanos);
        data = bus.spec(Transfer.DATA_LINE);
        dataMode = data.mode();
        sharedPins = 1L << bus.spec(Transfer.CLOCK_LINE).offset() | 1L << data.offset();
    }

    @Override
    public void carry(Transfer transfer) throws GpioException {
        destination.carry(transfer);
    }

    private void play(Transfer transfer) throws GpioException {
        translator.store(board.play(translator.programOf(transfer), compressor, sharedPins, leavesBusInUse(transfer)),
                transfer);
    }

    /** The measurement of a rise takes several transfers. A neighbour's key read between them would be garbled. */
    private boolean leavesBusInUse(Transfer transfer) {
        for (int index = 0; index < transfer.size(); index++) {
            Transfer.Step step = transfer.step(index);
            if (step == Transfer.Step.DATA_MODE) {
                dataMode = transfer.mode(index);
            } else if ((step == Transfer.Step.SET || step == Transfer.Step.RISE)
                    && (transfer.lines(index) & Transfer.CLOCK) != 0) {
                clockLow = (transfer.levels(index) & Transfer.CLOCK) == 0;
            }
        }
        return dataMode != data.mode() || clockLow;
    }

    @Override
    public boolean isRemote() {
        return true;
    }

    @Override
    public boolean timesRises() {
        return true;
    }

    @Override
    public int fastestKilohertz() {
        return (int) Math.max(1, 500_000 / board.writeNanos());
    }

    @Override
    public Optional<Repeater> repeater() {
        return Optional.of(this);
    }

    @Override
    public Watch watch(Exchange exchange, Duration delay, Duration pause, Runnable onReport) throws GpioException {
        BoardWatch watch = new BoardWatch(exchange, pause, onReport);
        watch.run(this::play, delay);
        return watch;
    }

    /** One exchange that the board repeats. */
    private final class BoardWatch implements Watch {

        private final Exchange exchange;
        private final Duration pause;
        private final Queue<Board.Round> rounds = new ConcurrentLinkedQueue<>();
        private final Consumer<Board.Round> listener;
        private final int id = board.newWatchId();
        /** The steps that the board repeats, as they were sent. */
        private String repeated = "";
        private int samplesOfARound;

        BoardWatch(Exchange exchange, Duration pause, Runnable onReport) {
            this.exchange = exchange;
            this.pause = pause;
            listener = round -> {
                rounds.add(round);
                onReport.run();
            };
        }

        @Override
        public Optional<Report> next() throws GpioException {
            Board.Round round = rounds.poll();
            if (round == null) {
                return Optional.empty();
            }
            Samples samples = new Samples().add(round.samples(), samplesOfARound);
            return Optional.of(new Report(round.nanos(), round.gapNanos(),
                    run(transfer -> translator.store(samples, transfer), pause)));
        }

        /** Runs the exchange, and gives the board its steps if they are new, as they are after a change of pace. */
        long run(Carrier carrier, Duration delay) throws GpioException {
            Program program = new Program();
            Carrier usual = destination;
            destination = transfer -> {
                program.addAll(translator.programOf(transfer));
                carrier.carry(transfer);
            };
            long result;
            try {
                result = exchange.run();
            } finally {
                destination = usual;
            }
            List<Piece> pieces = program.pieces();
            if (pieces.size() != 1) {
                throw new GpioSettingException(
                        "At this pace a read of the keys takes the board too long. Raise clockRate.");
            }
            if (!repeated.equals(pieces.get(0).withCodebook())) {
                repeated = pieces.get(0).withCodebook();
                samplesOfARound = program.samples();
                board.watch(id,
                        delay.toMillis() + " " + pause.toMillis() + " " + Long.toHexString(sharedPins) + " " + repeated,
                        listener);
            }
            return result;
        }

        @Override
        public void reportAt(long nanos) throws GpioException {
            board.reportAt(id, nanos);
        }

        @Override
        public void close() {
            board.unwatch(id);
        }
    }
}
