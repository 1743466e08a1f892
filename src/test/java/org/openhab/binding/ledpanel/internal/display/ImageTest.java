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
package org.openhab.binding.ledpanel.internal.display;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.openhab.binding.ledpanel.internal.panel.Bench.channel;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.CRC32;

import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.ledpanel.internal.channel.ChannelDefinition;
import org.openhab.binding.ledpanel.internal.channel.SceneChannel;
import org.openhab.binding.ledpanel.internal.channel.Value;
import org.openhab.binding.ledpanel.internal.chip.Parts;
import org.openhab.binding.ledpanel.internal.display.imagefile.ImageFile;
import org.openhab.binding.ledpanel.internal.display.imagefile.Picture;
import org.openhab.binding.ledpanel.internal.display.imagefile.Room;
import org.openhab.binding.ledpanel.internal.display.pixels.ImageScene;
import org.openhab.binding.ledpanel.internal.display.pixels.PixelWindow;
import org.openhab.binding.ledpanel.internal.input.InvalidInputException;
import org.openhab.binding.ledpanel.internal.panel.Rig;
import org.openhab.binding.ledpanel.internal.panel.Scenario;

/** Icons, and files that the JDK's own encoders write. */
@NonNullByDefault
class ImageTest extends Scenario {
    private static final Room ANY_SIZE = new Room(100, 100);

    static String url(byte[] file) {
        return "data:image/any;base64," + Base64.getEncoder().encodeToString(file);
    }

    static byte[] encode(BufferedImage image, String format, boolean interlaced) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName(format).next();
        ImageWriteParam how = writer.getDefaultWriteParam();
        if (how.canWriteProgressive()) {
            how.setProgressiveMode(interlaced ? ImageWriteParam.MODE_DEFAULT : ImageWriteParam.MODE_DISABLED);
        }
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), how);
        }
        return file.toByteArray();
    }

    /** Pixels as alpha, red, green and blue, in one row. */
    private static byte[] png(int... pixels) throws IOException {
        BufferedImage image = new BufferedImage(pixels.length, 1, BufferedImage.TYPE_INT_ARGB);
        image.setRGB(0, 0, pixels.length, 1, pixels, 0, pixels.length);
        return encode(image, "png", false);
    }

    /** A random picture. Its first pixel is white, so that it is not taken for ink. */
    private static BufferedImage noise(String kind, int bits, Random random) {
        int[] palette = IntStream.range(0, 1 << Math.min(bits, 8))
                .map(index -> index == 0 ? -1 : index == 1 ? 0 : random.nextInt() | 0xFF000000).toArray();
        int transfer = bits > 8 ? DataBuffer.TYPE_USHORT : DataBuffer.TYPE_BYTE;
        ImageTypeSpecifier type = switch (kind) {
            case "palette" -> new ImageTypeSpecifier(new BufferedImage(1, 1,
                    bits == 8 ? BufferedImage.TYPE_BYTE_INDEXED : BufferedImage.TYPE_BYTE_BINARY,
                    new IndexColorModel(bits, palette.length, palette, 0, true, 1, transfer)));
            case "grey" -> ImageTypeSpecifier.createGrayscale(bits, transfer, false);
            case "grey and alpha" -> ImageTypeSpecifier.createGrayscale(bits, transfer, false, false);
            default -> ImageTypeSpecifier.createFromBufferedImageType(
                    "colour".equals(kind) ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_INT_ARGB);
        };
        BufferedImage image = type.createBufferedImage(1 + random.nextInt(90), 1 + random.nextInt(90));
        // Few values make long repeats for LZW, and many fill its table.
        int values = random.nextBoolean() ? 1 << bits : 2;
        int[] samples = random.ints((long) image.getWidth() * image.getHeight() * type.getNumBands(), 0, values)
                .toArray();
        Arrays.fill(samples, 0, type.getNumBands(), "palette".equals(kind) ? 0 : (1 << bits) - 1);
        image.getRaster().setPixels(0, 0, image.getWidth(), image.getHeight(), samples);
        return image;
    }

    @ParameterizedTest
    @CsvSource({ "png, palette, 1", "png, palette, 2", "png, palette, 4", "png, palette, 8", "png, grey, 1",
            "png, grey, 4", "png, grey, 8", "png, grey, 16", "png, grey and alpha, 8", "png, grey and alpha, 16",
            "png, colour, 8", "png, colour and alpha, 8", "gif, palette, 1", "gif, palette, 4", "gif, palette, 8",
            "bmp, palette, 1", "bmp, palette, 8", "bmp, colour, 8" })
    void everyKindOfFileGivesItsPixels(String format, String kind, int bits) throws IOException {
        Random random = new Random(bits);
        for (int round = 0; round < 12; round++) {
            BufferedImage image = noise(kind, bits, random);
            // The JDK loses rows when it interlaces a low GIF.
            boolean interlaced = round % 2 == 0 && ("png".equals(format) || image.getHeight() > 4);
            Picture picture = ImageFile.read(url(encode(image, format, interlaced)), ANY_SIZE, true);
            assertEquals(List.of(image.getWidth(), image.getHeight()), List.of(picture.width(), picture.height()));
            for (int pixel = 0; pixel < picture.width() * picture.height(); pixel++) {
                assertEquals(lightness(image, pixel % picture.width(), pixel / picture.width(), kind, bits),
                        picture.frames().get(0).lightness().applyAsDouble(pixel), 3.0 / 255, "round " + round);
            }
        }
    }

    private static double lightness(BufferedImage image, int x, int y, String kind, int bits) {
        if (kind.startsWith("grey")) {
            // As stored, since getRGB would take grey for linear light.
            return Arrays.stream(image.getRaster().getPixel(x, y, (int[]) null))
                    .mapToDouble(sample -> sample / (double) ((1 << bits) - 1)).reduce(1, (one, other) -> one * other);
        }
        int pixel = image.getRGB(x, y);
        return IntStream.of(0, 8, 16).map(shift -> pixel >> shift & 255).max().orElseThrow() * (pixel >>> 24)
                / 65_025.0;
    }

    @Test
    void aPictureHasLevelsOnAChipThatDimsAndIsCutAtHalfOnAnother() throws IOException {
        String picture = url(png(0xFFFFFFFF, 0xFF0000CC, 0xFF333333, 0x00FFFFFF));
        List<ChannelDefinition> channels = List.of(channel("icon", "image"));
        assertEquals(Map.of("G1S1", 255, "G1S2", 204, "G1S3", 51),
                start(Parts.AIP33624, channels, "matrix=4x1", "gamma=linear").send("icon", picture).chip().lit());
        assertEquals(Set.of("G1S1", "G1S2"),
                lit(bench.start("plain", Parts.TM1640, channels, "matrix=4x1").send("icon", picture)));
    }

    @Test
    void aFileIsDecodedBeforeTheContentIsLocked() throws IOException {
        Rig rig = start(Parts.TM1640, List.of(channel("icon", "image")), "matrix=3x1");
        Value cut = new Value.Text(url(Arrays.copyOf(png(-1), 40)));
        assertRefused(() -> ((SceneChannel) rig.panel.settings().channel("icon")).prepare(cut), "damaged");
    }

    @Test
    void aBlackIconOnNothingShowsItsShape() throws IOException {
        assertEquals("#.#\n",
                Surfaces.draw(ImageScene.of(Surfaces.pixels(3, 1), url(png(0xFF000000, 0, 0xFF202020)), 0), 0));
    }

    /** A dot that moves over three pixels, with 200 ms for each. */
    private static byte[] movingDot(String disposal) throws IOException {
        return movingDot(disposal, 3);
    }

    private static byte[] movingDot(String disposal, int frames) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(file)) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int x = 0; x < frames; x++) {
                BufferedImage frame = new BufferedImage(3, 1, BufferedImage.TYPE_BYTE_INDEXED,
                        new IndexColorModel(8, 2, new int[] { 0, -1 }, 0, true, 0, DataBuffer.TYPE_BYTE));
                frame.setRGB(x % 3, 0, -1);
                IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
                IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(metadata.getNativeMetadataFormatName());
                IIOMetadataNode control = (IIOMetadataNode) root.getElementsByTagName("GraphicControlExtension")
                        .item(0);
                control.setAttribute("delayTime", "20");
                control.setAttribute("disposalMethod", disposal);
                metadata.setFromTree(metadata.getNativeMetadataFormatName(), root);
                writer.writeToSequence(new IIOImage(frame, null, metadata), null);
            }
            writer.endWriteSequence();
        }
        return file.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({ "restoreToBackgroundColor, 1 2 4 1", "restoreToPrevious, 1 2 4 1", "doNotDispose, 1 3 7 1" })
    void aGifPlaysItsFramesOverAndOver(String disposal, String masks) throws IOException {
        Rig rig = start(Parts.TM1640, List.of(channel("icon", "image")), "matrix=3x1").send("icon",
                url(movingDot(disposal)));
        List<String> seen = new ArrayList<>();
        for (int frame = 0; frame < 4; frame++) {
            bench.pass(100);
            seen.add(rig.grids(1).substring(1));
            bench.pass(100);
        }
        assertEquals(masks, String.join(" ", seen));
    }

    @Test
    void aLowInterlacedGifHasAllItsRows() throws IOException {
        // Of three rows, the first and the third are stored before the second.
        BufferedImage stored = new BufferedImage(3, 3, BufferedImage.TYPE_BYTE_BINARY);
        IntStream.range(0, 3).forEach(row -> stored.setRGB(List.of(0, 2, 1).get(row), row, -1));
        byte[] file = encode(stored, "gif", false);
        file[new String(file, StandardCharsets.ISO_8859_1).indexOf(",\0\0\0\0") + 9] |= 0x40;
        assertEquals("#..\n.#.\n..#\n", Surfaces.draw(ImageScene.of(Surfaces.pixels(3, 3), url(file), 0), 0));
    }

    @Test
    void aGifMayHave256Frames() throws IOException {
        assertEquals(256, ImageFile.read(url(movingDot("none", 256)), ANY_SIZE, false).frames().size());
        String longer = url(movingDot("none", 257));
        assertRefused(() -> ImageFile.read(longer, ANY_SIZE, false), "more than 256 frames");
    }

    @Test
    void aPngWithAWrongChecksumIsRefused() throws IOException {
        byte[] file = png(-1);
        file[file.length - 13] ^= 1;
        assertRefused(() -> ImageFile.read(url(file), ANY_SIZE, false), "damaged");
    }

    @Test
    void theSizeIsRefusedFromTheHeaderAlone() throws IOException {
        PixelWindow window = Surfaces.pixels(32, 8);
        byte[] header = Arrays.copyOf(png(new int[33]), 33);
        assertRefused(() -> ImageScene.of(window, url(header), 0), "33 x 1", "room for 32 x 8");
        assertRefused(
                () -> ImageScene.of(window, url("GIF89a\377\377\377\377".getBytes(StandardCharsets.ISO_8859_1)), 0),
                "65535 x 65535");
        assertRefused(() -> ImageScene.of(window, url(new byte[1_000_010]), 0), "more than 1 MB");
        assertRefused(() -> ImageScene.of(window, url("<svg/>".getBytes(StandardCharsets.UTF_8)), 0),
                "no PNG, GIF, JPEG or BMP");
    }

    @ParameterizedTest
    @ValueSource(strings = { "png", "gif", "jpeg", "bmp" })
    void aDamagedFileGivesAPictureOrARefusal(String format) throws IOException {
        Random random = new Random(24);
        byte[] whole = switch (format) {
            case "png" -> png(-1, 0, 0xFF808080);
            case "gif" -> movingDot("doNotDispose");
            default -> encode(new BufferedImage(4, 1, BufferedImage.TYPE_INT_RGB), format, false);
        };
        PixelWindow window = Surfaces.pixels(32, 8);
        for (int length = 0; length < whole.length; length++) {
            String cut = url(Arrays.copyOf(whole, length));
            assertRefused(() -> ImageScene.of(window, cut, 0), "picture");
        }
        int refused = 0;
        for (int round = 0; round < 3_000; round++) {
            byte[] file = whole.clone();
            file[random.nextInt(file.length)] = (byte) (random.nextBoolean() ? random.nextInt(9) : random.nextInt());
            try {
                assertEquals(
                        8, Surfaces
                                .draw(ImageScene.of(window,
                                        url("png".equals(format) ? withChecksums(file, whole) : file), 0), 250)
                                .lines().count());
            } catch (InvalidInputException e) {
                refused++;
            }
        }
        assertTrue(refused > 300 && refused < 2_900, refused + " were refused");
    }

    /** Mends the checksums of a PNG's chunks, so that damage gets past them. */
    private static byte[] withChecksums(byte[] file, byte[] undamaged) {
        for (int chunk = 8; chunk < file.length; chunk += 12 + ByteBuffer.wrap(undamaged).getInt(chunk)) {
            int length = ByteBuffer.wrap(undamaged).getInt(chunk);
            CRC32 check = new CRC32();
            check.update(file, chunk + 4, length + 4);
            ByteBuffer.wrap(file).putInt(chunk + 8 + length, (int) check.getValue());
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sun           | sunny, 01d, Clear, ☀️
            moon          | clear-night, CLEAR_NIGHT, 01n
            cloud         | cloudy, Clouds, 03d, 03n, 04d, 04n
            partly-cloudy | partlycloudy, Partly cloudy, 02d
            cloudy-night  | 02n
            rain          | rainy, pouring, Drizzle, 09d, 09n, 10d, 10n
            snow          | snowy, 13d, 13n
            sleet         | snowy-rainy
            storm         | lightning, lightning-rainy, Thunderstorm, 11d, 11n
            fog           | Mist, Haze, 50d, 50n
            wind          | windy, windy-variant
            alert         | exceptional, ⚠️
            """)
    void theWeatherHasItsIcon(String icon, String names) {
        PixelWindow window = Surfaces.pixels(8, 8);
        for (String name : names.split(", ")) {
            assertEquals(Surfaces.draw(ImageScene.of(window, icon, 0), 0),
                    Surfaces.draw(ImageScene.of(window, name, 0), 0), name);
        }
        assertRefused(() -> ImageScene.of(window, "05d", 0), "'05d' is not an icon");
    }

    @ParameterizedTest
    @CsvSource({ "☀️, sun", "❤️, heart", "🔔, bell", "🌧️, rain" })
    void anEmojiShowsItsIconWithinText(String emoji, String icon) {
        String rows = Surfaces.draw(ImageScene.of(Surfaces.pixels("rain".equals(icon) ? 8 : 7, 7), icon, 0), 0);
        assertEquals(Surfaces.draw(Surfaces.pixels(32, 8, "glyphs=~=" + rows.strip().replace('\n', '/')), "a~b"),
                Surfaces.draw(Surfaces.pixels(32, 8), "a" + emoji + "b"));
    }
}
