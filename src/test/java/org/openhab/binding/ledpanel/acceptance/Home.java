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
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** The temporary conf and userdata folders of one openHAB. */
@NonNullByDefault
final class Home {
    private static final String CONF_PROPERTY = "openhab.conf";
    private static final String USERDATA_PROPERTY = "openhab.userdata";

    private final Path root;

    Home() throws IOException {
        // openHAB's file watcher compares real paths, and the temporary folder is a link on macOS.
        root = Files.createTempDirectory("openhab").toRealPath();
        for (String folder : List.of("things", "items", "rules", "yaml", "transform", "scripts")) {
            Files.createDirectories(conf().resolve(folder));
        }
        System.setProperty(CONF_PROPERTY, conf().toString());
        System.setProperty(USERDATA_PROPERTY, Files.createDirectories(userdata()).toString());
    }

    Path conf() {
        return root.resolve("conf");
    }

    Path userdata() {
        return root.resolve("userdata");
    }

    Path log() {
        return userdata().resolve("openhab.log");
    }

    /** Copies a JSON database in. */
    void restore(Path stored) throws IOException {
        Path database = Files.createDirectories(userdata().resolve("jsondb"));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(stored)) {
            for (Path file : files) {
                Files.copy(file, database.resolve(file.getFileName()));
            }
        }
    }

    void delete() throws IOException {
        // The properties stay set, or a thread that outlives openHAB would write into the working directory.
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.deleteIfExists(path);
            }
        }
    }
}
