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

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.ledpanel.internal.display.Moment;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;

/** Decodes a file with Java's ImageIO, once its header has shown that it is not too large. */
@NonNullByDefault
final class ImageDecoder {

    private static final int MAX_FRAMES = 256;
    private static final long HUNDREDTH = Moment.SECOND / 100;
    /** Browsers show a frame that claims less than 20 ms for this long, and GIFs are made to look right there. */
    private static final long DEFAULT_DELAY = 10 * HUNDREDTH;

    private final Room room;
    private final ImageReader reader;
    private boolean warned;

    private ImageDecoder(Room room, ImageReader reader) {
        this.room = room;
        this.reader = reader;
    }

    /** The frames, each whole. Of an animated PNG there is only the still picture. It may change the bytes. */
    static List<Colours> decode(byte[] file, ImageFormat format, Room room) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName(format.name()).next();
        // ImageIO's own choice of stream would write a temporary file.
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            // Only a GIF's metadata matters. A PNG's may be packed text of any length.
            reader.setInput(in, false, format != ImageFormat.GIF);
            ImageDecoder decoder = new ImageDecoder(room, reader);
            return format == ImageFormat.GIF ? decoder.animation(ByteBuffer.wrap(file))
                    : List.of(decoder.still(file, format));
        } catch (InvalidInputException e) {
            throw e;
        } catch (RuntimeException e) {
            // For a damaged file the readers throw whatever their arithmetic runs into.
            throw new IOException(e);
        } finally {
            reader.dispose();
        }
    }

    private Colours still(byte[] file, ImageFormat format) throws IOException {
        // A BMP's lengths must be checked before its header is read, and a PNG's size is told even if its rest is
        // missing.
        require(format == ImageFormat.PNG || format.isSound(file));
        requireChance(reader.getWidth(0), reader.getHeight(0), 1);
        require(format.isSound(file));
        // Java only warns of a JPEG that is cut short, and fills the rest with grey.
        reader.addIIOReadWarningListener(
                (source, warning) -> warned |= warning.matches("(?is).*(truncated|premature|corrupt).*"));
        BufferedImage image = reader.read(0);
        require(!warned);
        return new Colours(image.getWidth(), IntBuffer.wrap(pixels(image)), 0);
    }

    /** Java gives a GIF's frames as they are stored: each only the part that changes. */
    private List<Colours> animation(ByteBuffer file) throws IOException {
        GifOutline gif = new GifOutline(file);
        int width = gif.width();
        int height = gif.height();
        requireChance(width, height, 1);
        int count = gif.countFrames();
        require(count > 0);
        if (count > MAX_FRAMES) {
            throw new InvalidInputException("the GIF has more than " + MAX_FRAMES + " frames; make it shorter");
        }
        requireChance(width, height, count);
        int[] canvas = new int[width * height];
        List<Colours> frames = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            frames.add(layOver(canvas, gif, index));
        }
        return frames;
    }

    /** Returns the canvas with a frame on it, and leaves the canvas as the next frame is to find it. */
    private Colours layOver(int[] canvas, GifOutline gif, int index) throws IOException {
        int width = gif.width();
        IIOMetadata metadata = reader.getImageMetadata(index);
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
        IIOMetadataNode place = child(root, "ImageDescriptor");
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        int left = Integer.parseInt(place.getAttribute("imageLeftPosition"));
        int top = Integer.parseInt(place.getAttribute("imageTopPosition"));
        int across = reader.getWidth(index);
        require(left + across <= width && top + reader.getHeight(index) <= gif.height());
        int[] rows = gif.rowOrder(index, reader.getHeight(index));
        String disposal = control.getAttribute("disposalMethod");
        int[] patch = pixels(reader.read(index));
        int[] shown = canvas.clone();
        for (int from = 0; from < patch.length; from++) {
            int pixel = (top + rows[from / across]) * width + left + from % across;
            shown[pixel] = Colours.alpha(patch[from]) == 0 ? shown[pixel] : patch[from];
            canvas[pixel] = switch (disposal) {
                case "restoreToBackgroundColor" -> 0;
                case "restoreToPrevious" -> canvas[pixel];
                default -> shown[pixel];
            };
        }
        int delay = Integer.parseInt(control.getAttribute("delayTime"));
        return new Colours(width, IntBuffer.wrap(shown), delay < 2 ? DEFAULT_DELAY : delay * HUNDREDTH);
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        return (IIOMetadataNode) Objects.requireNonNull(parent.getElementsByTagName(name).item(0));
    }

    private static int[] pixels(BufferedImage image) {
        int width = image.getWidth();
        ColorModel model = image.getColorModel();
        if (model.getColorSpace().getType() != ColorSpace.TYPE_GRAY) {
            return image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
        }
        // Java would take grey for linear light, and so make it brighter than it was drawn.
        Raster samples = image.getRaster();
        int full = (1 << model.getComponentSize(0)) - 1;
        return IntStream.range(0, width * image.getHeight()).map(index -> {
            IntUnaryOperator band = number -> samples.getSample(index % width, index / width, number) * Colours.FULL
                    / full;
            return (model.hasAlpha() ? band.applyAsInt(1) : Colours.FULL) << 24 | band.applyAsInt(0) * 0x010101;
        }).toArray();
    }

    private void requireChance(int width, int height, int frames) throws IOException {
        require(width > 0 && height > 0);
        room.requireChance(width, height, frames);
    }

    private static void require(boolean sound) throws IOException {
        if (!sound) {
            throw new IOException("The file breaks a rule of its format");
        }
    }
}
