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

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.gpio.ChipListing;
import org.openhab.binding.ledpanel.internal.gpio.GpioChip;
import org.openhab.binding.ledpanel.internal.gpio.GpioException;
import org.openhab.binding.ledpanel.internal.gpio.GpioSettingException;
import org.openhab.binding.ledpanel.internal.gpio.GpioTransport;
import org.openhab.binding.ledpanel.internal.gpio.I2cClaim;
import org.openhab.binding.ledpanel.internal.gpio.Remote;
import org.osgi.service.component.annotations.Component;

/** The lines and I²C buses of another computer, through the daemon rgpiod of the lg project. */
@Component(service = GpioTransport.class)
@NonNullByDefault
public final class RgpiodTransport implements GpioTransport {
    /** Enough for Wi-Fi to recover from a few lost packets. Even three such waits in a row end within 10 s. */
    private static final Duration PATIENCE = Duration.ofSeconds(3);

    private final Optional<Remote> remote;
    private final Duration patience;

    public RgpiodTransport() {
        this(Optional.empty(), PATIENCE);
    }

    RgpiodTransport(Optional<Remote> remote, Duration patience) {
        this.remote = remote;
        this.patience = patience;
    }

    @Override
    public String name() {
        return "rgpiod";
    }

    @Override
    public boolean suitsThisHost() {
        return false;
    }

    @Override
    public GpioTransport at(Remote other) {
        return new RgpiodTransport(Optional.of(other), patience);
    }

    @Override
    public GpioChip open(String labelOrPath) throws GpioException {
        Link link = connect();
        try {
            return new RemoteChip(RemoteController.find(link, labelOrPath));
        } catch (GpioException e) {
            link.close();
            throw e;
        }
    }

    @Override
    public I2cClaim openI2c(int bus, Set<Integer> addresses) throws GpioException {
        Link link = connect();
        try {
            return new RemoteI2c(link, bus, addresses);
        } catch (GpioException e) {
            link.close();
            throw e;
        }
    }

    @Override
    public List<ChipListing> list() throws GpioException {
        try (Link link = connect()) {
            List<ChipListing> listings = new ArrayList<>();
            for (RemoteController controller : RemoteController.all(link)) {
                listings.add(controller.listing());
            }
            return listings;
        }
    }

    private Link connect() throws GpioException {
        return Link.open(
                remote.orElseThrow(() -> new GpioSettingException(
                        "The transport rgpiod needs a host. To list its lines, run \"ledpanel lines host=NAME\".")),
                patience);
    }
}
