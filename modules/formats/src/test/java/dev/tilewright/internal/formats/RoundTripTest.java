package dev.tilewright.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Games;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** What is written reads back the same, in every format that can hold it. */
class RoundTripTest {
    private static final List<String> ANY_GAME = List.of("jsonl", "txt", "csv", "tmx", "tmj", "json", "ldtk", "zip");
    private static final List<String> NAMES = List.of("7", "a, \"b\"; c", "<Caf\u00e9 & \u65e5\u672c>", "=1+1");

    @Property(tries = 12, seed = "1")
    void levelsOfEveryGameComeBack(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int count) {
        SplittableRandom random = new SplittableRandom(seed);
        Game game = Games.load(
                List.of("binary", "zelda", "mario", "kart", "dungeon").get(random.nextInt(5)));
        List<Level> levels = levels(game, count, random, grid -> grid);

        for (String extension : ANY_GAME) {
            List<Level> back = LevelFiles.read(Samples.written(extension, game, levels), "levels." + extension, game);

            assertThat(Samples.grids(back)).as(extension).isEqualTo(Samples.grids(levels));
            if (count > 1 && !extension.equals("ldtk")) {
                assertThat(back).as(extension).extracting(Level::name).isEqualTo(NAMES.subList(0, count));
            }
        }
    }

    @Property(tries = 12, seed = "2")
    void sokobanComesBackWithNoGameNamed(@ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int count) {
        Game game = Games.load("sokoban");
        List<Level> levels = levels(game, count, new SplittableRandom(seed), RoundTripTest::walled);

        for (String extension : List.of("xsb", "sok", "slc", "jsonl", "tmx", "tmj", "ldtk", "zip")) {
            List<Level> back = LevelFiles.read(Samples.written(extension, game, levels), "levels." + extension, null);

            assertThat(Samples.grids(back)).as(extension).isEqualTo(Samples.grids(levels));
            assertThat(back).as(extension).extracting(Level::game).containsOnly("sokoban");
        }
    }

    @Property(tries = 4, seed = "3")
    void aMapOfHundredsOfFlippedTilesKeepsEveryId(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        String ids = random.longs(30 * 30, 0, 16 * 50)
                .mapToObj(draw -> String.valueOf(draw % 50 == 0 ? 0 : (draw / 50) << 28 | draw % 50))
                .collect(Collectors.joining(","));
        Samples.Read read = Samples.reading(
                "many.tmx",
                Samples.map(30, 30, "<layer name='L'><data encoding='csv'>" + ids + "</data></layer>"),
                null);
        List<Level> fresh = List.of(Level.of("new", null, read.levels().get(0).grid()));

        assertThat(read.game().tiles()).hasSizeGreaterThan(400);
        assertThat(new String(Samples.written("tmx", read.game(), fresh), UTF_8).replace("\n", ""))
                .contains(">" + ids + "<");
        for (String extension : ANY_GAME) {
            assertThat(Samples.grids(LevelFiles.read(
                            Samples.written(extension, read.game(), fresh), "new." + extension, read.game())))
                    .as(extension)
                    .isEqualTo(Samples.grids(fresh));
        }
    }

    private static List<Level> levels(Game game, int count, SplittableRandom random, UnaryOperator<Grid> finish) {
        List<Level> levels = new ArrayList<>();
        for (String name : NAMES.subList(0, count)) {
            int width = random.nextInt(2, 9);
            char[] tiles = new char[width * random.nextInt(2, 9)];
            for (int cell = 0; cell < tiles.length; cell++) {
                tiles[cell] =
                        game.tiles().get(random.nextInt(game.tiles().size())).symbol();
            }
            levels.add(Level.of(name, game.name(), finish.apply(Grid.of(width, tiles))));
        }
        return levels;
    }

    private static Grid walled(Grid inside) {
        String wall = "#".repeat(inside.width() + 2);
        return Grid.parse(
                wall + "\n#" + String.join("#\n#", inside.with(0, 0, '@').rows()) + "#\n" + wall);
    }
}
