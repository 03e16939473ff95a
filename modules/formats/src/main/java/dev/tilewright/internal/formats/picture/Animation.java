package dev.tilewright.internal.formats.picture;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;

/** Writes stories one after another as a GIF that loops. A frame holds only the box that changed. */
public final class Animation {
    private static final int MOST_FRAMES = 300;
    private static final int MOST_PIXELS = 1_000_000;
    private static final int STEP_HUNDREDTHS = 12;
    private static final int PAUSE_HUNDREDTHS = 90;
    private static final int MARK = 0xffd23f;
    private static final String METADATA = "javax_imageio_gif_image_1.0";

    private final ImageWriter writer;
    private final Painter painter;
    private final int side;
    private final Size screen;
    private @Nullable Canvas shown;

    private Animation(ImageWriter writer, Game game, Size largest) {
        this.writer = writer;
        painter = new Painter(game);
        side = painter.side(2 * Sheet.TILE, largest.cells(), MOST_PIXELS);
        screen = painter.pixels(largest, side);
    }

    public static void write(OutputStream out, Game game, List<Story> stories) throws IOException {
        Size largest = new Size(
                stories.stream().mapToInt(story -> story.start().width()).max().orElseThrow(),
                stories.stream().mapToInt(story -> story.start().height()).max().orElseThrow());
        ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
        try (ImageOutputStream gif = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(gif);
            writer.prepareWriteSequence(null);
            Animation animation = new Animation(writer, game, largest);
            for (Story story : stories) {
                animation.play(story);
            }
            writer.endWriteSequence();
        } finally {
            writer.dispose();
        }
    }

    /** A long story takes several moments to a frame. */
    private void play(Story story) throws IOException {
        char[] tiles = story.start().toArray();
        Set<Cell> trail = new HashSet<>();
        int stride = 1 + story.moments().size() / MOST_FRAMES;
        Canvas level = null;
        for (int i = 0; i < story.moments().size(); i++) {
            Story.Moment moment = story.moments().get(i);
            moment.edits().forEach(edit -> tiles[edit.cell()] = edit.symbol());
            level = moment.edits().isEmpty() ? level : null;
            if (moment.trail()) {
                trail.add(requireNonNull(moment.marked()));
            }
            if (moment.pause() || i % stride == 0) {
                level = level == null ? painter.level(Grid.of(story.start().width(), tiles), side) : level;
                show(frame(level, trail, moment.marked()), moment.pause() ? PAUSE_HUNDREDTHS : STEP_HUNDREDTHS);
            }
        }
    }

    private Canvas frame(Canvas level, Set<Cell> trail, @Nullable Cell marked) {
        Canvas frame = new Canvas(screen.width(), screen.height(), Sheet.PAPER);
        frame.draw(level, 0, 0);
        int tall = painter.pixels(new Size(1, 1), side).height();
        int dot = Math.max(1, side / 4);
        for (Cell cell : trail) {
            int x = cell.x() * side + (side - dot) / 2;
            int y = cell.y() * tall + (tall - dot) / 2;
            frame.fill(x - 1, y - 1, dot + 2, dot + 2, Sprite.INK, 1);
            frame.fill(x, y, dot, dot, MARK, 1);
        }
        if (marked != null) {
            int line = Math.max(1, side / 10);
            int x = marked.x() * side;
            int y = marked.y() * tall;
            frame.fill(x, y, side, line, MARK, 1);
            frame.fill(x, y + tall - line, side, line, MARK, 1);
            frame.fill(x, y, line, tall, MARK, 1);
            frame.fill(x + side - line, y, line, tall, MARK, 1);
        }
        return frame;
    }

    private void show(Canvas frame, int hundredths) throws IOException {
        Rectangle box = shown == null ? new Rectangle(screen.width(), screen.height()) : frame.differenceFrom(shown);
        BufferedImage image = indexed(frame.image().getSubimage(box.x, box.y, box.width, box.height));
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = (IIOMetadataNode) metadata.getAsTree(METADATA);
        set(
                root,
                "ImageDescriptor",
                Map.of(
                        "imageLeftPosition",
                        box.x,
                        "imageTopPosition",
                        box.y,
                        "imageWidth",
                        box.width,
                        "imageHeight",
                        box.height,
                        "interlaceFlag",
                        "FALSE"));
        set(root, "GraphicControlExtension", Map.of("disposalMethod", "doNotDispose", "delayTime", hundredths));
        if (shown == null) {
            IIOMetadataNode forever = new IIOMetadataNode("ApplicationExtension");
            forever.setAttribute("applicationID", "NETSCAPE");
            forever.setAttribute("authenticationCode", "2.0");
            forever.setUserObject(new byte[] {1, 0, 0});
            root.appendChild(new IIOMetadataNode("ApplicationExtensions")).appendChild(forever);
        }
        metadata.setFromTree(METADATA, root);
        writer.writeToSequence(new IIOImage(image, null, metadata), null);
        shown = frame;
    }

    private static void set(IIOMetadataNode root, String node, Map<String, Object> attributes) {
        IIOMetadataNode child =
                (IIOMetadataNode) root.getElementsByTagName(node).item(0);
        attributes.forEach((name, value) -> child.setAttribute(name, value.toString()));
    }

    /** Keeps the colours exact if there are at most 256, and otherwise merges those that differ in the low bits. */
    private static BufferedImage indexed(BufferedImage image) {
        int[] pixels = image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
        byte[] indices = new byte[pixels.length];
        int[] colours = new int[256];
        for (int bits = 0, done = 0; done < pixels.length; bits++) {
            int mask = 0x010101 * (0xff << bits & 0xff);
            Map<Integer, Integer> palette = new HashMap<>();
            for (done = 0; done < pixels.length; done++) {
                int index = palette.computeIfAbsent(pixels[done] & mask, unseen -> palette.size());
                if (index == colours.length) {
                    break;
                }
                colours[index] = pixels[done];
                indices[done] = (byte) index;
            }
        }
        BufferedImage indexed = new BufferedImage(
                image.getWidth(),
                image.getHeight(),
                BufferedImage.TYPE_BYTE_INDEXED,
                new IndexColorModel(8, colours.length, colours, 0, false, -1, DataBuffer.TYPE_BYTE));
        indexed.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), indices);
        return indexed;
    }
}
