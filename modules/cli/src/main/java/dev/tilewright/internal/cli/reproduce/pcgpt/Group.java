package dev.tilewright.internal.cli.reproduce.pcgpt;

import dev.tilewright.internal.cli.reproduce.Spread;
import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.models.pcgrl.Played;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The figures of one group of start maps.
 *
 * @param curve the percentage on which the goal was reached, by change limit
 * @param figures at 100% change; one that could not be measured is left out
 */
record Group(Map<Integer, Double> curve, Map<Figure, Double> figures) {
    static final List<Integer> LIMITS =
            IntStream.rangeClosed(0, 10).mapToObj(tenth -> 10 * tenth).toList();

    /** The paper's Table 1, which is over the solvable maps, and then percentages of the successes. */
    enum Figure {
        SOLUTION("Solution length", "moves"),
        REWARD("Total reward", "reward"),
        STEPS("Steps", "steps"),
        CHANGES("Tiles changed", "changed"),
        DIFFERENT("Different levels, %", "different"),
        COPIES("Copies of a dataset level, %", "copies"),
        NEAR_COPIES("Within 4 tiles of one, %", "nearCopies");

        final String heading;
        final String key;

        Figure(String heading, String key) {
            this.heading = heading;
            this.key = key;
        }
    }

    /** Measures groups against one dataset. A level that is only turned or mirrored counts as the same level. */
    static final class Measurer {
        private final Game game;
        private final Map<Figure, NoveltyIndex> known = new EnumMap<>(Figure.class);

        Measurer(Game game, List<Grid> dataset) {
            this.game = game;
            if (!dataset.isEmpty()) {
                known.put(Figure.COPIES, new NoveltyIndex(game.symmetries(), 1));
                known.put(Figure.NEAR_COPIES, new NoveltyIndex(game.symmetries(), NoveltyIndex.NOVEL));
                known.values().forEach(index -> dataset.forEach(index::add));
            }
        }

        /** The levels are the episodes' ends, judged. */
        Group of(List<Played> episodes, List<Level> levels) {
            List<Integer> solvable = IntStream.range(0, levels.size())
                    .filter(i -> levels.get(i).playable())
                    .boxed()
                    .toList();
            Map<Figure, Double> figures = new EnumMap<>(Figure.class);
            figures.put(
                    Figure.SOLUTION, mean(solvable, i -> levels.get(i).metrics().getOrDefault("moves", 0)));
            figures.put(
                    Figure.REWARD,
                    mean(
                            solvable,
                            i -> Arrays.stream(episodes.get(i).rewards(game)).sum()));
            figures.put(Figure.STEPS, mean(solvable, i -> episodes.get(i).steps()));
            figures.put(
                    Figure.CHANGES,
                    mean(
                            solvable,
                            i -> episodes.get(i).start().distance(levels.get(i).grid())));
            List<Grid> successes =
                    levels.stream().filter(Level::meetsGoal).map(Level::grid).toList();
            NoveltyIndex made = new NoveltyIndex(game.symmetries(), 1);
            figures.put(Figure.DIFFERENT, mean(successes, level -> made.addIfNovel(level) ? 100 : 0));
            known.forEach((figure, index) ->
                    figures.put(figure, mean(successes, level -> index.isNovel(level) ? 0 : 100)));
            figures.values().removeIf(value -> value.isNaN());
            return new Group(curve(episodes, levels), figures);
        }

        /** No model is told its limit, so one run at 100% shows what it would have done under each. */
        private static Map<Integer, Double> curve(List<Played> episodes, List<Level> levels) {
            Map<Integer, Double> curve = new TreeMap<>();
            for (int limit : LIMITS) {
                long reached = IntStream.range(0, levels.size())
                        .filter(i ->
                                levels.get(i).meetsGoal() && episodes.get(i).keptWithin(limit / 100.0))
                        .count();
                curve.put(limit, 100.0 * reached / levels.size());
            }
            return curve;
        }

        private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
            return Spread.of(items, value).mean();
        }
    }
}
