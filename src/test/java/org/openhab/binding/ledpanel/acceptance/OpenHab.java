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
import java.nio.file.Path;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osgi.framework.BundleException;

/** Real openHAB core with the binding installed, reached through public services only. */
@NonNullByDefault
record OpenHab(Home home, Osgi osgi, Log log, Addon binding, Catalog catalog, Things things, Items items, Links links,
        Triggers triggers, Rules rules, Console console, ConfigFiles files) {

    static OpenHab start(Path bundles, Path bindingJar, String stored)
            throws IOException, BundleException, InterruptedException {
        Home home = new Home();
        if (!stored.isEmpty()) {
            home.restore(Path.of(stored));
        }
        Osgi osgi = new Osgi(home);
        boolean started = false;
        try {
            Log log = new Log(home.log(), osgi);
            Core.start(osgi, bundles, log);
            Catalog catalog = new Catalog(osgi);
            OpenHab openHab = new OpenHab(home, osgi, log, new Addon(osgi, bindingJar), catalog,
                    new Things(osgi, catalog), new Items(osgi), new Links(osgi), new Triggers(osgi), new Rules(osgi),
                    new Console(osgi), new ConfigFiles(osgi, home.conf()));
            log.clear();
            openHab.binding.start();
            started = true;
            return openHab;
        } finally {
            if (!started) {
                osgi.stop();
                home.delete();
            }
        }
    }

    /** Removes all that a test has made, and leaves the binding running. */
    void reset() {
        binding.start();
        files.removeAll();
        rules.removeAll();
        links.removeAll();
        things.removeAll();
        items.removeAll();
        triggers.clear();
        log.clear();
    }

    void close() throws IOException, BundleException, InterruptedException {
        osgi.stop();
        home.delete();
    }
}
