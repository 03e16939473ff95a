package dev.tilewright.internal.cli.reproduce.toad;

import dev.tilewright.internal.core.corpus.Patterns;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.generate.Generator;
import dev.tilewright.internal.core.generate.Model;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.core.level.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One level's generator, measured.
 *
 * @param original the level, with its markers read as what they stand on
 * @param samples the first few of the raw samples
 * @param splices the scores of the baseline that learns nothing
 */
record LevelTrial(String name, Grid original, List<Grid> samples, Scores scores, Scores splices) {
    static final int WIDTH = 200;

    /** As many as the paper's matrix uses. */
    private static final int KEPT = 100;

    private static final int SHORTEST_SPLICE = 4;
    private static final int LONGEST_SPLICE = 12;

    static LevelTrial of(Level level, Model model, int count, String device) {
        Game game = model.game();
        char[] tiles = level.grid().toArray();
        for (int cell = 0; cell < tiles.length; cell++) {
            tiles[cell] = game.tileset().learnedAs(tiles[cell]);
        }
        Grid original = Grid.of(level.grid().width(), tiles);
        Steering steering = new Steering(new Size(WIDTH, original.height()), Map.of(), List.of(), null, 1);
        List<Grid> samples;
        try (Generator generator = model.open(device)) {
            samples =
                    generator
                            .attempts(
                                    Order.of(model, 1, steering, true),
                                    LongStream.range(0, count).boxed().toList())
                            .stream()
                            .map(Level::grid)
                            .toList();
        }
        SplittableRandom random = new SplittableRandom(1);
        List<Grid> splices =
                Stream.generate(() -> splice(original, random)).limit(count).toList();
        return new LevelTrial(
                level.name(),
                original,
                List.copyOf(samples.subList(0, Math.min(KEPT, count))),
                Scores.of(game, original, samples),
                Scores.of(game, original, splices));
    }

    /** The TPKL of this generator's samples against any level. */
    double against(LevelTrial other) {
        return Patterns.tpkl(List.of(other.original), samples).orElseThrow();
    }

    private static Grid splice(Grid original, SplittableRandom random) {
        List<Integer> columns = new ArrayList<>();
        while (columns.size() < WIDTH) {
            int length = random.nextInt(SHORTEST_SPLICE, LONGEST_SPLICE + 1);
            int first = random.nextInt(original.width() - length + 1);
            IntStream.range(first, first + length).forEach(columns::add);
        }
        char[] tiles = new char[WIDTH * original.height()];
        for (int cell = 0; cell < tiles.length; cell++) {
            tiles[cell] = original.at(columns.get(cell % WIDTH), cell / WIDTH);
        }
        return Grid.of(WIDTH, tiles);
    }
}
