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

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Collectors;

import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import javax.xml.xpath.XPathNodes;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;
import org.w3c.dom.Document;
import org.xml.sax.SAXException;

/**
 * Checks what Karaf and openHAB look for in the packaged kar.
 *
 * 
 */
@NonNullByDefault
class KarIT {
    private static final Path JAR = Path.of(Objects.requireNonNull(System.getProperty("ledpanel.bundle")));
    private static final Path KAR = Path.of(Objects.requireNonNull(System.getProperty("ledpanel.kar")));
    private static final String VERSION = Objects.requireNonNull(System.getProperty("ledpanel.version"));
    private static final String NAME = "org.openhab.binding.ledpanel";
    private static final String ENTRY = "repository/org/openhab/addons/bundles/%1$s/%2$s/%1$s-%2$s".formatted(NAME,
            VERSION);
    private static final String BINDING = "/features/feature[@name='openhab-binding-ledpanel']";

    private final Document features;

    KarIT() throws IOException, ParserConfigurationException, SAXException {
        try (JarFile kar = new JarFile(KAR.toFile())) {
            features = DocumentBuilderFactory.newInstance().newDocumentBuilder()
                    .parse(kar.getInputStream(kar.getEntry(ENTRY + "-features.xml")));
        }
    }

    @Test
    void holdsTheBundleWhereItsFeatureLooksForIt() throws IOException, XPathExpressionException {
        assertEquals(List.of("mvn:org.openhab.addons.bundles/" + NAME + "/" + VERSION), select(BINDING + "/bundle"));
        try (JarFile kar = new JarFile(KAR.toFile())) {
            assertEquals(Set.of(JarFile.MANIFEST_NAME, ENTRY + "-features.xml", ENTRY + ".jar"),
                    kar.stream().map(JarEntry::getName).collect(Collectors.toSet()));
            assertArrayEquals(Files.readAllBytes(JAR), kar.getInputStream(kar.getEntry(ENTRY + ".jar")).readAllBytes());
        }
    }

    @Test
    void asksOpenHabForTheSerialFeatureApartFromTheBinding() throws XPathExpressionException {
        assertEquals(List.of("openhab-runtime-base"), select(BINDING + "/feature[not(@dependency or @version)]"));
        assertEquals(List.of("ledpanel-serial"), select("//feature[feature='openhab-transport-serial']/@name"));
        assertEquals(List.of(), select("//repository"));
    }

    @Test
    void installsTheBindingThroughAFeatureThatOpenHabLeavesAlone() throws XPathExpressionException {
        String installed = "/features/feature[not(@install='manual')]";
        assertEquals(List.of("ledpanel", "ledpanel-serial"), select(installed + "/@name"));
        assertEquals(List.of("openhab-binding-ledpanel", "openhab-transport-serial"), select(installed + "/feature"));
    }

    @Test
    void hasOneVersionThroughout() throws IOException, XPathExpressionException {
        // The marketplace reads the binding's id from the file's name.
        assertEquals(NAME + "-" + VERSION + ".kar", String.valueOf(KAR.getFileName()));
        assertEquals(List.of(VERSION, VERSION, VERSION), select("/features/feature/@version"));
        assertEquals(List.of("[" + VERSION + "," + VERSION + "]"), select("/features/feature/feature/@version"));
        try (JarFile jar = new JarFile(JAR.toFile())) {
            // OSGi writes 1.2.0-SNAPSHOT as 1.2.0.SNAPSHOT.
            assertEquals(VERSION.replace('-', '.'),
                    jar.getManifest().getMainAttributes().getValue(Constants.BUNDLE_VERSION));
        }
    }

    private List<String> select(String path) throws XPathExpressionException {
        List<String> texts = new ArrayList<>();
        XPathFactory.newInstance().newXPath().evaluateExpression(path, features, XPathNodes.class)
                .forEach(node -> texts.add(node.getTextContent()));
        return texts;
    }
}
