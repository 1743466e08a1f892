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
package org.openhab.binding.ledpanel.acceptance;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;

/** An add-on's jar, installed in the framework. */
@NonNullByDefault
final class Addon {
    private final Osgi osgi;
    private final Path jar;
    private final Bundle bundle;

    Addon(Osgi osgi, Path jar) throws BundleException {
        this.osgi = osgi;
        this.jar = jar;
        bundle = osgi.context().installBundle(jar.toUri().toString());
    }

    void start() {
        try {
            bundle.start();
        } catch (BundleException e) {
            throw new AssertionError(jar + " does not start", e);
        }
    }

    void restart() throws BundleException {
        bundle.stop();
        start();
    }

    /** How many threads the binding runs. */
    long threads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().startsWith("OH-binding-ledpanel")).count();
    }

    /** Installs the same jar over itself, with new classes, as when a user replaces the file in addons. */
    void update() throws BundleException, IOException {
        bundle.stop();
        try (InputStream content = Files.newInputStream(jar)) {
            bundle.update(content);
        }
        AtomicBoolean refreshed = new AtomicBoolean();
        osgi.wiring().refreshBundles(List.of(bundle), event -> refreshed.set(true));
        Await.equal("the refresh of " + bundle, true, refreshed::get);
        start();
    }
}
