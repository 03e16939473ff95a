package dev.tilewright.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.core.solve.Mend;
import dev.tilewright.internal.formats.picture.Sheet;
import dev.tilewright.internal.formats.picture.Story;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageInputStream;
import org.junit.jupiter.api.Test;

class GifTest {
    private static final Game SOKOBAN = Games.load("sokoban");

    @Test
    void aSolutionHasAFrameForEachMoveAndEndsSolved() throws IOException {
        List<Level> level = List.of(Level.of("a", "sokoban", Grid.parse("######\n#@$-.#\n######")));

        List<int[]> frames = frames(Samples.written("gif", SOKOBAN, level));

        assertThat(frames).hasSize(4);
        assertThat(frames.get(0)).isEqualTo(picture("######\n#@$-.#\n######"));
        assertThat(frames.get(1)).isEqualTo(picture("######\n#-@$.#\n######"));
        assertThat(frames.get(3)).isEqualTo(picture("######\n#--@*#\n######"));
    }

    @Test
    void editsArePlayedInTheGeneratorsOrderAndRepairsAfterThem() {
        Level made = Level.of("a", "sokoban", Grid.parse("#$."))
                .withOrigin(new Origin("m", 1, 0, Grid.parse("---"), 3, 3, 1, 0));
        List<Mend.Edit> edits = List.of(new Mend.Edit(2, '#'), new Mend.Edit(1, '$'), new Mend.Edit(2, '.'));

        assertThat(Story.of(SOKOBAN, made, edits).moments().stream().flatMap(moment -> moment.edits().stream()))
                .containsExactly(edits.get(0), edits.get(1), edits.get(2), new Mend.Edit(0, '#'));
    }

    private static int[] picture(String rows) throws IOException {
        return pixels(ImageIO.read(new ByteArrayInputStream(Sheet.level(SOKOBAN, Grid.parse(rows)))));
    }

    private static List<int[]> frames(byte[] gif) throws IOException {
        ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
        reader.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(gif)));
        BufferedImage screen = new BufferedImage(reader.getWidth(0), reader.getHeight(0), BufferedImage.TYPE_INT_RGB);
        List<int[]> frames = new ArrayList<>();
        for (int i = 0; i < reader.getNumImages(true); i++) {
            IIOMetadataNode place = (IIOMetadataNode) reader.getImageMetadata(i)
                    .getAsTree("javax_imageio_gif_image_1.0")
                    .getFirstChild();
            screen.getGraphics()
                    .drawImage(
                            reader.read(i),
                            Integer.parseInt(place.getAttribute("imageLeftPosition")),
                            Integer.parseInt(place.getAttribute("imageTopPosition")),
                            null);
            frames.add(pixels(screen));
        }
        return frames;
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }
}
