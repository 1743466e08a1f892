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
package org.openhab.binding.ledpanel.internal.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.openhab.binding.ledpanel.internal.gpio.Carrier;
import org.openhab.binding.ledpanel.internal.gpio.Claim;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.I2cBus;
import org.openhab.binding.ledpanel.internal.gpio.LineMode;
import org.openhab.binding.ledpanel.internal.gpio.LineSpec;
import org.openhab.binding.ledpanel.internal.gpio.Lines;
import org.openhab.binding.ledpanel.internal.gpio.Pin;
import org.openhab.binding.ledpanel.internal.gpio.WireListener;
import org.slf4j.LoggerFactory;

/** All that one chip holds on a GPIO controller. Only the thread of its bus may use it. */
@NonNullByDefault
public final class Connection implements AutoCloseable {
    private final LineBroker broker;
    private final String transport;
    private final LineRequest request;
    private final SharedBus bus;
    private final Consumer<GpioException> onLoss;
    private final List<Claim> claims = new ArrayList<>();
    private Optional<TappedLines> strobe = Optional.empty();
    private Optional<Claim> pwm = Optional.empty();

    Connection(LineBroker broker, String transport, LineRequest request, SharedBus bus,
            Consumer<GpioException> onLoss) {
        this.broker = broker;
        this.transport = transport;
        this.request = request;
        this.bus = bus;
        this.onLoss = onLoss;
        bus.join(onLoss);
    }

    void claimOwnLines(Runnable onKeyInterrupt) throws GpioException {
        Optional<Integer> strobePin = request.pin(Pin.STROBE);
        if (strobePin.isPresent()) {
            TappedLines line = new TappedLines(bus.chip(),
                    List.of(new LineSpec(strobePin.get(), LineMode.PUSH_PULL, true)), onLoss);
            strobe = Optional.of(line);
            claims.add(() -> deselectAndClose(line));
        }
        Optional<Integer> interruptPin = request.pin(Pin.KEY_INTERRUPT);
        if (interruptPin.isPresent()) {
            claims.add(bus.chip().watchFallingEdges(interruptPin.get(), onKeyInterrupt, onLoss));
        }
    }

    /** After a broken transfer the chip is still selected, and would take what is meant for its neighbours. */
    private void deselectAndClose(Lines line) {
        try (line) {
            line.write(1, 1);
        } catch (GpioException e) {
            LoggerFactory.getLogger(Connection.class).debug("Cannot raise the strobe: {}", e.getMessage());
        }
    }

    /** The name of the transport in use. */
    public String transport() {
        return transport;
    }

    public String chipId() {
        return bus.chip().id();
    }

    /** The controller that the chip is on, if it is not on pins of its own. */
    public Optional<I2cBus> i2c() {
        return Optional.empty();
    }

    /** What the user should know about lines that work, but perhaps not as they were meant to. */
    public Optional<String> warning() {
        return Optional.empty();
    }

    /** Makes what carries this chip's transfers. */
    public Carrier newCarrier() {
        return bus.chip().newCarrier(bus.lines(), strobe.map(line -> line));
    }

    /** Starts the PWM output, if the chip needs one. */
    public void startPwm() throws GpioException {
        if (request.pwm().isPresent()) {
            pwm = Optional.of(bus.chip().startPwm(request.pwm().get()));
        }
    }

    /** Lets the PWM output run on after {@link #close()}. */
    public void leavePwmRunning() {
        pwm = Optional.empty();
    }

    /** Reports the levels on the wires, or with null stops that. */
    public void tap(@Nullable WireListener listener) {
        bus.tap(this, listener);
        strobe.ifPresent(line -> line.tap(listener));
    }

    @Override
    public void close() {
        pwm.ifPresent(Claim::close);
        claims.forEach(Claim::close);
        broker.release(this, () -> bus.leave(onLoss));
    }

    LineRequest request() {
        return request;
    }

    SharedBus bus() {
        return bus;
    }
}
