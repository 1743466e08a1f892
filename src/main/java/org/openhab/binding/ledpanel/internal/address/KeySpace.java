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
package org.openhab.binding.ledpanel.internal.address;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/**
 * The keys at the crossings of K and KS lines, named like {@code K2KS5}. A set of keys is a mask of their numbers.
 *
 * @param firstK the number of the first K line. A small relative of a chip may have kept only K2
 */
@NonNullByDefault
public record KeySpace(int firstK, int kLines, int ksLines) {

    public static final KeySpace NONE = new KeySpace(0, 0);

    private static final Pattern ADDRESS = Pattern.compile("K(\\d{1,4})KS(\\d{1,4})", Pattern.CASE_INSENSITIVE);

    public KeySpace(int kLines, int ksLines) {
        this(1, kLines, ksLines);
    }

    public int size() {
        return kLines * ksLines;
    }

    public int key(int k, int ks) {
        return (k - firstK) * ksLines + ks - 1;
    }

    public int kLine(int key) {
        return key / ksLines + firstK;
    }

    public int ksLine(int key) {
        return key % ksLines + 1;
    }

    public String name(int key) {
        return "K" + kLine(key) + "KS" + ksLine(key);
    }

    public static boolean isAddress(String text) {
        return ADDRESS.matcher(text).matches();
    }

    public int parse(String text) {
        if (size() == 0) {
            throw new InvalidInputException("this chip has no keys");
        }
        Matcher address = ADDRESS.matcher(Typed.clean(text));
        if (address.matches()) {
            int k = Integer.parseInt(address.group(1));
            int ks = Integer.parseInt(address.group(2));
            if (k >= firstK && k < firstK + kLines && ks >= 1 && ks <= ksLines) {
                return key(k, ks);
            }
        }
        throw new InvalidInputException(Typed.quote(text) + " is not a key of this chip, whose keys are " + name(0)
                + " to " + name(size() - 1));
    }
}
