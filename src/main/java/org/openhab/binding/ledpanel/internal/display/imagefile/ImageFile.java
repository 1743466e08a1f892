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
package org.openhab.binding.ledpanel.internal.display.imagefile;

import java.io.IOException;
import java.util.Base64;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Turns a PNG, GIF, JPEG or BMP into levels of light. */
@NonNullByDefault
public final class ImageFile {

    /** An icon has a few hundred bytes. This leaves room for a colour profile or a long animation. */
    private static final int MAX_BYTES = 1_000_000;
    /** The characters that such a file takes in a data URL. */
    public static final int MAX_BASE64_LENGTH = (MAX_BYTES + 2) / 3 * 4;
    private static final String SCHEME = "data:";
    private static final String CURE = "install a whole Java, like default-jre, and restart";

    private ImageFile() {
    }

    /** A sentence for the Thing's status, if this Java lacks ImageIO. Asking loads nothing of AWT. */
    public static Optional<String> missingSupport() {
        return ModuleLayer.boot().findModule("java.desktop").isPresent() ? Optional.empty()
                : Optional.of("This Java cannot read pictures, so only icons and rows show; " + CURE + ".");
    }

    /** Whether the text is a file, in the form in which an Image Item has its state. */
    public static boolean isDataUrl(String text) {
        return text.startsWith(SCHEME);
    }

    /** @param dims whether a pixel can be partly lit */
    public static Picture read(String dataUrl, Room room, boolean dims) {
        byte[] file = bytes(dataUrl);
        ImageFormat format = ImageFormat.of(file);
        try {
            // This is the only way from a picture to AWT, so a panel that shows no file loads nothing of it.
            return Shading.of(room.fit(ImageDecoder.decode(file, format, room), format.noise()), dims, format.noise());
        } catch (IOException e) {
            throw new InvalidInputException("the picture's file is damaged; save it again");
        } catch (LinkageError e) {
            throw new InvalidInputException("this Java cannot read pictures; " + CURE);
        }
    }

    private static byte[] bytes(String dataUrl) {
        int start = dataUrl.indexOf(',') + 1;
        if (dataUrl.length() - start > MAX_BASE64_LENGTH) {
            throw new InvalidInputException("the picture's file has more than 1 MB; make it smaller");
        }
        try {
            return Base64.getMimeDecoder().decode(dataUrl.substring(start));
        } catch (IllegalArgumentException e) {
            throw new InvalidInputException("the picture is not in base 64; write it like data:image/png;base64,iVBOR");
        }
    }
}
