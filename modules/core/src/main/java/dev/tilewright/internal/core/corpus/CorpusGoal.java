package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.game.Measure;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.level.Level;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The goal that a set of example levels implies: levels like them, and no easier than nearly all of them. */
public final class CorpusGoal {
    /** The share of the examples that may miss a bound taken from them. */
    private static final double STRAGGLERS = 0.1;

    /** How many points the share of solid tiles may stray beyond the examples'. */
    private static final int SOLID_SLACK = 3;

    private CorpusGoal() {}

    /**
     * Counts, and the share of solid tiles, stay inside the seeds' range. A figure of the solution, such as moves or
     * pushes, must reach the seeds' tenth percentile. A range that the game gives to another figure holds if the seeds
     * keep to it. With no seeds, the goal is the game's.
     */
    public static Goal of(Game game, List<Level> judgedSeeds) {
        if (judgedSeeds.isEmpty()) {
            return game.goalWithCounts();
        }
        List<Level> solved = judgedSeeds.stream().filter(Level::playable).toList();
        Map<String, Range> bounds = new HashMap<>();
        for (Metric metric : game.metrics()) {
            if (!metric.reported()) {
                continue;
            }
            if (metric.measure() instanceof Measure.Count) {
                bounds.put(metric.name(), span(values(judgedSeeds, metric), 0));
            } else if (metric.measure() instanceof Measure.OfMechanic && !solved.isEmpty()) {
                int[] values = values(solved, metric);
                if (metric.range().equals(Range.ANY)) {
                    bounds.put(metric.name(), Range.atLeast(floor(values)));
                } else if (Arrays.stream(values)
                                .filter(value -> !metric.range().contains(value))
                                .count()
                        <= STRAGGLERS * values.length) {
                    bounds.put(metric.name(), metric.range());
                }
            }
        }
        int[] solid = judgedSeeds.stream()
                .mapToInt(seed -> game.solidPercent(seed.grid()))
                .sorted()
                .toArray();
        return new Goal(bounds, Map.of(), span(solid, SOLID_SLACK));
    }

    /** The goal for levels that only look like the seeds: each bound of the game's own that all playable seeds keep to. */
    public static Goal ofStyle(Game game, List<Level> judgedSeeds) {
        Goal own = game.goalWithCounts();
        Map<String, Range> bounds = new HashMap<>(own.bounds());
        judgedSeeds.stream()
                .filter(Level::playable)
                .forEach(seed -> bounds.entrySet()
                        .removeIf(bound -> seed.metrics().containsKey(bound.getKey())
                                && !bound.getValue().contains(seed.metrics().get(bound.getKey()))));
        return new Goal(bounds, Map.of(), Range.ANY);
    }

    private static int[] values(List<Level> levels, Metric metric) {
        return levels.stream()
                .mapToInt(level -> level.metrics().getOrDefault(metric.name(), 0))
                .sorted()
                .toArray();
    }

    private static Range span(int[] sorted, int slack) {
        return new Range(Math.max(0, sorted[0] - slack), sorted[sorted.length - 1] + slack);
    }

    /** The tenth percentile, interpolated between its neighbours and rounded up. */
    private static int floor(int[] sorted) {
        int below = (sorted.length - 1) / 10;
        int tenths = (sorted.length - 1) % 10;
        return tenths == 0 ? sorted[below] : sorted[below] + ((sorted[below + 1] - sorted[below]) * tenths + 9) / 10;
    }
}
