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
package org.openhab.binding.ledpanel.internal.display.pixels;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.display.imagefile.ImageFile;
import org.openhab.binding.ledpanel.internal.display.imagefile.Picture;
import org.openhab.binding.ledpanel.internal.display.imagefile.Room;
import org.openhab.binding.ledpanel.internal.display.text.Scene;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.input.Typed;

/**
 * A picture in the middle of a window.
 *
 * @param start when its first frame begins
 */
@NonNullByDefault
public record ImageScene(PixelWindow window, Picture picture, int scale, long start) implements Scene {

    /** Takes rows of pixels, bytes, a file as a data URL, or an icon. An icon is doubled where there is room. */
    public static ImageScene of(PixelWindow window, String text, long start) {
        Room room = new Room(window.width(), window.height());
        if (ImageFile.isDataUrl(text)) {
            return new ImageScene(window, ImageFile.read(text, room, window.matrix().dims()), 1, start);
        }
        String name = Typed.clean(text);
        if (name.matches("(?is).*\\.(png|gif|jpe?g|bmp|svg|webp)|https?://.*")) {
            throw new InvalidInputException(
                    Typed.quote(text) + " names a file, and the channel takes the picture itself; "
                            + "link an Image Item, or send the file as data:image/png;base64,...");
        }
        Optional<Bitmap> icon = Icons.named(name);
        if (icon.isEmpty() && name.matches("(?!(?:\\p{XDigit}{2} ?){2,}+$)[\\p{L}\\p{So}\\p{M} _-]+|\\d\\d[dn]")) {
            throw new InvalidInputException(
                    Typed.quote(text) + " is not an icon; they are " + String.join(", ", Icons.names()));
        }
        Bitmap bitmap = icon.orElseGet(() -> Bitmap.parse(text, window.matrix().dims()));
        int width = bitmap.width();
        room.require(width, bitmap.height());
        boolean doubled = icon.isPresent() && 2 * width <= window.width() && 2 * bitmap.height() <= window.height();
        Picture.Still still = new Picture.Still(pixel -> bitmap.lightness(pixel % width, pixel / width), 0);
        return new ImageScene(window, new Picture(width, bitmap.height(), List.of(still)), doubled ? 2 : 1, start);
    }

    @Override
    public Scene startingAt(long nanos) {
        return new ImageScene(window, picture, scale, nanos);
    }

    @Override
    public long passNanos() {
        return picture.frames().size() == 1 ? 0 : picture.frames().stream().mapToLong(Picture.Still::nanos).sum();
    }

    @Override
    public void paint(Moment now, Light light) {
        IntToDoubleFunction lightness = (now.blinks() ? shownAt(now).frame() : picture.poster()).lightness();
        int width = picture.width() * scale;
        int height = picture.height() * scale;
        int left = (window.width() - width) / 2;
        int top = (window.height() - height) / 2;
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                light.on(window.led(left + x, top + y),
                        lightness.applyAsDouble(y / scale * picture.width() + x / scale));
            }
        }
    }

    @Override
    public long nextChange(Moment now) {
        return shownAt(now).until();
    }

    private record Shown(Picture.Still frame, long until) {
    }

    private Shown shownAt(Moment now) {
        long pass = passNanos();
        long until = pass == 0 ? Moment.NEVER : now.nextTick(start, pass) - pass;
        int frame = -1;
        while (until <= now.nanos()) {
            until += picture.frames().get(++frame).nanos();
        }
        return new Shown(picture.frames().get(Math.max(0, frame)), until);
    }
}
