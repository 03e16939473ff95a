package dev.tilewright.internal.formats.picture;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class SheetTest {
    private static BufferedImage image(byte[] png) throws IOException {
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    @Test
    void everyTileOfEveryGameCanBeToldApartInItsAtlas() throws IOException {
        List<Game> games =
                new ArrayList<>(Games.builtIn().stream().map(Games::load).toList());
        games.add(Games.inferred(List.of(Grid.parse("abcdefghijklmnoé"))));
        for (Game game : games) {
            BufferedImage atlas = image(Sheet.atlas(game));
            assertThat(atlas.getWidth()).isEqualTo(Sheet.TILE * game.tiles().size());
            assertThat(IntStream.range(0, game.tiles().size())
                            // The pieces of a pipe get their outline from their neighbours.
                            .filter(i -> !game.tiles().get(i).name().matches("pipe .*(left|right)"))
                            .mapToObj(i -> Arrays.toString(
                                    atlas.getRGB(i * Sheet.TILE, 0, Sheet.TILE, Sheet.TILE, null, 0, Sheet.TILE))))
                    .as(game.name())
                    .doesNotHaveDuplicates();
        }
    }

    @Test
    void aSheetOfManyLargeLevelsStaysWithinBounds() throws IOException {
        Level track = Level.of("Zoë 日本", "kart", Grid.filled(new Size(128, 128), 'R'));
        BufferedImage sheet = image(Sheet.contact(Games.load("kart"), Collections.nCopies(5000, track)));
        assertThat((long) sheet.getWidth() * sheet.getHeight()).isBetween(1_000_000L, 20_000_000L);
        assertThat(image(Sheet.contact(Games.load("kart"), List.of())).getWidth())
                .isPositive();
    }
}
