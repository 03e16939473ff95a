package dev.tilewright.internal.formats.picture;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Opaque pixels as 0xRRGGBB. Drawing needs no display and no font, and what falls outside is dropped. */
final class Canvas {
    private final int width;
    private final int height;
    private final int[] pixels;

    Canvas(int width, int height, int colour) {
        this.width = width;
        this.height = height;
        this.pixels = new int[width * height];
        Arrays.fill(pixels, colour);
    }

    /** The colour {@code share} of the way from one to the other. */
    static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            mixed |= (int) Math.round((from >> shift & 255) * (1 - share) + (to >> shift & 255) * share) << shift;
        }
        return mixed;
    }

    int width() {
        return width;
    }

    int height() {
        return height;
    }

    void fill(int left, int top, int across, int down, int colour, double opacity) {
        for (int y = Math.max(0, top); y < Math.min(height, top + down); y++) {
            for (int x = Math.max(0, left); x < Math.min(width, left + across); x++) {
                pixels[y * width + x] = mix(pixels[y * width + x], colour, opacity);
            }
        }
    }

    void draw(Canvas picture, int left, int top) {
        int across = Math.min(picture.width, width - left);
        for (int y = 0; y < Math.min(picture.height, height - top); y++) {
            System.arraycopy(picture.pixels, y * picture.width, pixels, (top + y) * width + left, across);
        }
    }

    /** This square at another side, which divides or is a multiple of its own. Shrinking averages. */
    Canvas resized(int side) {
        Canvas resized = new Canvas(side, side, 0);
        int box = Math.max(1, width / side);
        for (int y = 0; y < side; y++) {
            for (int x = 0; x < side; x++) {
                for (int i = 0; i < box * box; i++) {
                    int pixel = pixels[(y * width / side + i / box) * width + x * width / side + i % box];
                    resized.fill(x, y, 1, 1, pixel, 1.0 / (i + 1));
                }
            }
        }
        return resized;
    }

    boolean looksLike(Canvas other) {
        return Arrays.equals(pixels, other.pixels);
    }

    BufferedImage image() {
        BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        image.getRaster().setDataElements(0, 0, width, height, pixels);
        return image;
    }

    byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image(), "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
