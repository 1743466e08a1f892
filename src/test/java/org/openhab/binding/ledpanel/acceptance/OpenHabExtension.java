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

import java.nio.file.Path;
import java.util.Objects;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ExtensionContext.Namespace;
import org.junit.jupiter.api.extension.ExtensionContext.Store.CloseableResource;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Runs one openHAB for each test class, and empties it after each test. */
@NonNullByDefault
final class OpenHabExtension implements ExecutionCondition, BeforeAllCallback, AfterEachCallback, ParameterResolver {
    private static final String BUNDLES_PROPERTY = "openhab.bundles";
    private static final String BINDING_PROPERTY = "ledpanel.bundle";
    private static final Namespace NAMESPACE = Namespace.create(OpenHabExtension.class);

    private record Running(OpenHab openHab) implements CloseableResource {
        @Override
        public void close() throws Exception {
            openHab.close();
        }
    }

    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return System.getProperty(BUNDLES_PROPERTY, "").isBlank()
                ? ConditionEvaluationResult.disabled(
                        "Needs openHAB: set -D" + BUNDLES_PROPERTY + " to an installation's runtime/system folder")
                : ConditionEvaluationResult.enabled("openHAB's bundles are given");
    }

    @Override
    public void beforeAll(ExtensionContext context) throws Exception {
        Path binding = Path.of(Objects.requireNonNull(System.getProperty(BINDING_PROPERTY),
                BINDING_PROPERTY + " must name the packaged jar: run the test with mvn verify"));
        OpenHab openHab = OpenHab.start(Path.of(System.getProperty(BUNDLES_PROPERTY)), binding,
                context.getRequiredTestClass().getAnnotation(AcceptanceTest.class).stored());
        context.getStore(NAMESPACE).put(Running.class, new Running(openHab));
    }

    @Override
    public void afterEach(ExtensionContext context) {
        openHab(context).reset();
    }

    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return parameter.getParameter().getType() == OpenHab.class;
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return openHab(context);
    }

    private static OpenHab openHab(ExtensionContext context) {
        return context.getStore(NAMESPACE).get(Running.class, Running.class).openHab();
    }
}
