package dev.tilewright.internal.formats.picture;

import dev.tilewright.internal.core.grid.Size;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.function.Consumer;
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

    static Canvas painted(Size size, Consumer<Graphics2D> drawing) {
        Canvas canvas = new Canvas(size.width(), size.height(), Sheet.PAPER);
        BufferedImage image = canvas.image();
        Graphics2D pen = image.createGraphics();
        drawing.accept(pen);
        pen.dispose();
        image.getRaster().getDataElements(0, 0, canvas.width, canvas.height, canvas.pixels);
        return canvas;
    }

    /** The box around the pixels that differ from those of a picture of the same size; one pixel if none does. */
    Rectangle differenceFrom(Canvas other) {
        Rectangle box = new Rectangle(0, 0, -1, -1);
        for (int i = 0; i < pixels.length; i++) {
            if (pixels[i] != other.pixels[i]) {
                box.add(i % width, i / width);
            }
        }
        return new Rectangle(box.x, box.y, Math.max(1, box.width + 1), Math.max(1, box.height + 1));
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
