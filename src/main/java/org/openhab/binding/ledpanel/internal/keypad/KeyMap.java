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
package org.openhab.binding.ledpanel.internal.keypad;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.address.KeySpace;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/**
 * The user's names for keys and chords.
 *
 * @param printed the names that a ready-made board gives its keys, which serve as addresses too
 */
@NonNullByDefault
public record KeyMap(KeySpace keys, List<Button> named, List<Button> printed) {

    /** What openHAB and its {@code .things} grammar take as a channel id. */
    private static final Pattern NAME = Pattern.compile("\\w[\\w-]{0,63}");

    public KeyMap {
        named = List.copyOf(named);
        printed = List.copyOf(printed);
    }

    /** Reads a map like {@code K1KS1=up, K1KS1+K2KS1=reset}. */
    public static KeyMap parse(KeySpace keys, String text) {
        return new KeyMap(keys, List.of(), List.of()).overruledBy(text);
    }

    /**
     * Reads a user's map over this one, which is a board's. If it speaks of the board's names, like {@code s1=up}, it
     * renames those keys and keeps the others. If it has only addresses, it replaces them all.
     */
    public KeyMap overruledBy(String text) {
        KeyMap board = this;
        boolean renames = false;
        List<Button> named = new ArrayList<>();
        for (String item : Typed.list(text)) {
            String[] sides = item.split("=", -1);
            if (sides.length != 2 || KeySpace.isAddress(sides[1])) {
                throw new InvalidInputException(Typed.quote(item)
                        + " is not an entry; write the key and then a name without spaces, like K1KS1=up");
            }
            if (!NAME.matcher(sides[1]).matches()) {
                throw new InvalidInputException(Typed.quote(sides[1])
                        + " cannot name a key; use up to 64 of the letters A to Z, digits, _ and -");
            }
            Button button = new Button(sides[1], mask(sides[0]));
            renames |= !Arrays.stream(sides[0].split("\\+")).allMatch(KeySpace::isAddress);
            for (Button other : named) {
                if (other.keys() == button.keys() || other.name().equalsIgnoreCase(button.name())) {
                    throw new InvalidInputException(Typed.quote(item) + " repeats the key or the name of "
                            + Typed.quote(other.name()) + "; give each key one name of its own");
                }
            }
            named.add(button);
        }
        return new KeyMap(keys, renames ? withOthersKept(named) : named, board.named);
    }

    private List<Button> withOthersKept(List<Button> renamed) {
        List<Button> kept = named.stream()
                .filter(old -> renamed.stream().noneMatch(button -> button.keys() == old.keys())).toList();
        for (Button old : kept) {
            if (byName(renamed, old.name()).isPresent()) {
                throw new InvalidInputException(Typed.quote(old.name())
                        + " is the name of another of the board's keys; rename that too, or choose another name");
            }
        }
        return Stream.concat(renamed.stream(), kept.stream()).toList();
    }

    private static Optional<Button> byName(List<Button> buttons, String name) {
        return buttons.stream().filter(button -> button.name().equalsIgnoreCase(name)).findFirst();
    }

    private long mask(String chord) {
        long mask = 0;
        for (String address : chord.split("\\+", -1)) {
            long key = named.isEmpty() ? 1L << keys.parse(address) : find(address).keys();
            if ((mask & key) != 0) {
                throw new InvalidInputException(Typed.quote(chord) + " has the same key twice");
            }
            mask |= key;
        }
        return mask;
    }

    /** The button of a name or of a key's address. */
    public Button find(String nameOrAddress) {
        String wanted = Typed.clean(nameOrAddress);
        Optional<Button> byName = byName(named, wanted)
                .or(() -> byName(printed, wanted).map(key -> single(Long.numberOfTrailingZeros(key.keys()))));
        if (byName.isEmpty() && !named.isEmpty() && !KeySpace.isAddress(wanted)) {
            throw new InvalidInputException(
                    Typed.quote(wanted) + " is not a key; give an address like K1KS1, or one of "
                            + named.stream().map(Button::name).collect(Collectors.joining(", ")));
        }
        return byName.orElseGet(() -> single(keys.parse(wanted)));
    }

    /** The addresses of a button's keys. */
    public List<String> addresses(Button button) {
        return BitSet.valueOf(new long[] { button.keys() }).stream().mapToObj(keys::name).toList();
    }

    /** Every key, then the chords from the smallest. */
    List<Button> buttons() {
        return Stream.concat(IntStream.range(0, keys.size()).mapToObj(this::single), named.stream()
                .filter(Button::isChord).sorted(Comparator.comparingInt(chord -> Long.bitCount(chord.keys()))))
                .toList();
    }

    private Button single(int key) {
        return named.stream().filter(button -> button.keys() == 1L << key).findFirst()
                .orElseGet(() -> new Button(keys.name(key), 1L << key));
    }
}
