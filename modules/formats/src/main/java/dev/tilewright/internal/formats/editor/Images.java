package dev.tilewright.internal.formats.editor;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** The images of a template's tilesets, each decoded once. Thread-safe. */
public final class Images {
    private static final long MOST_PIXELS = 1 << 25;

    private final Template template;
    private final Map<List<String>, Optional<BufferedImage>> decoded = new HashMap<>();
    private long pixels;

    public Images(Template template) {
        this.template = template;
    }

    /**
     * Empty if the image was absent, cannot be decoded or is too large.
     *
     * @param clear the colour that stands for transparency, if any
     */
    public synchronized Optional<BufferedImage> at(String path, String clear) {
        return decoded.computeIfAbsent(
                List.of(path, clear),
                key -> template.file(path).flatMap(this::decode).map(image -> cleared(image, clear)));
    }

    /** An image that a map holds as Base64. */
    public synchronized Optional<BufferedImage> embedded(String base64) {
        return decoded.computeIfAbsent(List.of(base64), key -> {
            try {
                return decode(Base64.getMimeDecoder().decode(base64));
            } catch (IllegalArgumentException broken) {
                return Optional.empty();
            }
        });
    }

    /** Reads {@code #rrggbb} or {@code #aarrggbb}, with or without the hash, as an opaque colour. */
    public static Optional<Color> colour(String text) {
        return text.matches("#?(\\p{XDigit}{2})?\\p{XDigit}{6}")
                ? Optional.of(new Color(Integer.parseInt(text.substring(text.length() - 6), 16)))
                : Optional.empty();
    }

    public static boolean canDecode(byte[] content) {
        return withReader(content, reader -> reader.getWidth(0)).isPresent();
    }

    private Optional<BufferedImage> decode(byte[] content) {
        return withReader(content, reader -> {
            long size = (long) reader.getWidth(0) * reader.getHeight(0);
            if (pixels + size > MOST_PIXELS) {
                throw new IOException("too many pixels");
            }
            pixels += size;
            return reader.read(0);
        });
    }

    private static BufferedImage cleared(BufferedImage image, String clear) {
        BufferedImage copy = new BufferedImage(image.getWidth(), image.getHeight(), BufferedImage.TYPE_INT_ARGB);
        Graphics2D pen = copy.createGraphics();
        pen.drawImage(image, 0, 0, null);
        pen.dispose();
        colour(clear).ifPresent(colour -> {
            int[] argb = ((DataBufferInt) copy.getRaster().getDataBuffer()).getData();
            Arrays.setAll(argb, i -> argb[i] == colour.getRGB() ? 0 : argb[i]);
        });
        return copy;
    }

    private interface Use<T> {
        T of(ImageReader reader) throws IOException;
    }

    /** A broken image is no reason to refuse its map, and decoders throw all manner of things at one. */
    private static <T> Optional<T> withReader(byte[] content, Use<T> use) {
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(content))) {
            ImageReader reader = ImageIO.getImageReaders(in).next();
            try {
                reader.setInput(in);
                return Optional.of(use.of(reader));
            } finally {
                reader.dispose();
            }
        } catch (IOException | RuntimeException broken) {
            return Optional.empty();
        }
    }
}
