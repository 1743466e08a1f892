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
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.argThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.timeout;
import static org.mockito.Mockito.verify;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.apache.felix.scr.info.ScrInfo;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TimeZoneProvider;
import org.openhab.core.io.console.extensions.ConsoleCommandExtension;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.service.StartLevelService;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.ThingStatus;
import org.openhab.core.thing.ThingStatusInfo;
import org.openhab.core.thing.binding.ThingHandler;
import org.openhab.core.thing.binding.ThingHandlerCallback;
import org.openhab.core.thing.binding.ThingHandlerFactory;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.launch.Framework;

/**
 * Runs the packaged jar in Equinox with Felix SCR. openHAB's API comes from the class path, and its services are mocks.
 */
@NonNullByDefault
class BundleIT {
    private static final Path JAR = Path.of(Objects.requireNonNull(System.getProperty("ledpanel.bundle")));
    private static final long WAIT_MILLIS = 60_000;
    private static final String LIBRARIES = "org.slf4j;version=2.0,com.sun.jna;version=5.14,javax.measure;version=2.2,"
            + "org.osgi.service.component;org.osgi.service.component.runtime;org.osgi.service.component.runtime.dto;"
            + "version=1.5,org.osgi.util.promise;version=1.3,org.osgi.util.function;version=1.2";

    @Test
    void isSmallEnoughForAPi() throws IOException {
        assertTrue(Files.size(JAR) < 1_850_000, Files.size(JAR) + " bytes");
    }

    @Test
    void startsStopsAndUpdates(@TempDir Path storage) throws IOException, BundleException, InterruptedException {
        Framework framework = new EquinoxFactory().newFramework(Map.of(Constants.FRAMEWORK_STORAGE, storage.toString(),
                Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, LIBRARIES + "," + openHabPackages()));
        framework.start();
        try {
            BundleContext context = framework.getBundleContext();
            URL scr = ScrInfo.class.getProtectionDomain().getCodeSource().getLocation();
            context.installBundle(scr.toString()).start();
            context.registerService(TimeZoneProvider.class, () -> ZoneOffset.UTC, null);
            context.registerService(LocaleProvider.class, () -> Locale.ENGLISH, null);
            context.registerService(StartLevelService.class, mock(StartLevelService.class), null);
            context.registerService(ItemRegistry.class, mock(ItemRegistry.class), null);
            context.registerService(ThingRegistry.class, mock(ThingRegistry.class), null);
            context.registerService(ItemChannelLinkRegistry.class, mock(ItemChannelLinkRegistry.class), null);

            Bundle bundle = context.installBundle(JAR.toUri().toString());
            bundle.start();
            Class<?> first = runAThing(context);
            assertNotNull(context.getServiceReference(ConsoleCommandExtension.class));
            bundle.stop();
            assertNull(context.getServiceReference(ThingHandlerFactory.class));
            bundle.start();
            assertEquals(first, runAThing(context));
            bundle.update();
            assertNotEquals(first, runAThing(context));
        } finally {
            framework.stop();
            framework.waitForStop(WAIT_MILLIS);
        }
    }

    /** Sees a simulated Thing go online and a real one explain itself, and returns the class of their handler. */
    private static Class<?> runAThing(BundleContext context) {
        // SCR has registered a bundle's components by the time its start returns.
        ThingHandlerFactory factory = context.getService(context.getServiceReference(ThingHandlerFactory.class));
        for (String transport : List.of("pi4j", "linux")) {
            // No board has this controller, so the test drives no real line wherever it runs.
            run(factory,
                    status -> status.getStatus() == ThingStatus.OFFLINE
                            && !String.valueOf(status.getDescription()).matches(".*(Unexpected|not available).*"),
                    "transport=" + transport, "gpioChip=/dev/gpiochip-none", "clockPin=1", "dataPin=2", "strobePin=3");
        }
        return run(factory, status -> status.getStatus() == ThingStatus.ONLINE);
    }

    private static Class<?> run(ThingHandlerFactory factory, Predicate<ThingStatusInfo> expected,
            String... parameters) {
        ThingHandler handler = factory.registerHandler(ThingRig.thing("ledpanel:aip1948:hall", List.of(), parameters));
        ThingHandlerCallback callback = mock(ThingHandlerCallback.class);
        handler.setCallback(callback);
        handler.initialize();
        verify(callback, timeout(WAIT_MILLIS).atLeastOnce()).statusUpdated(any(), argThat(expected::test));
        handler.dispose();
        return handler.getClass();
    }

    private static String openHabPackages() throws IOException {
        try (JarFile jar = new JarFile(JAR.toFile())) {
            return Pattern.compile("org\\.openhab\\.core[\\w.]*")
                    .matcher(jar.getManifest().getMainAttributes().getValue(Constants.IMPORT_PACKAGE)).results()
                    .map(found -> found.group()).collect(Collectors.joining(","));
        }
    }
}
