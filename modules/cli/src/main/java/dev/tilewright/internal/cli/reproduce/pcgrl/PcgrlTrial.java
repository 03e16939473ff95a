package dev.tilewright.internal.cli.reproduce.pcgrl;

import static java.util.Objects.requireNonNull;

import dev.tilewright.internal.core.level.Level;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * How one agent did on the start maps. Figures are percentages, and but for the curve they are at 100% change.
 *
 * @param curve the share of maps on which it reached the goal, by change limit
 * @param different the share of its successes that are different levels
 * @param changed the mean share of tiles in which a success differs from its start
 * @param examples what it made of the first few maps
 */
record PcgrlTrial(Map<Integer, Double> curve, double playable, double different, double changed, List<Level> examples) {
    static final List<Integer> LIMITS =
            IntStream.rangeClosed(0, 10).mapToObj(tenth -> 10 * tenth).toList();

    private static final int EXAMPLES = 4;

    /** {@code levels} are the judged attempts at 100% change. */
    static PcgrlTrial of(List<Level> levels, IntFunction<Long> successesWithin) {
        Map<Integer, Double> curve = new TreeMap<>();
        LIMITS.forEach(limit -> curve.put(limit, percent(successesWithin.apply(limit), levels.size())));
        List<Level> successes = levels.stream().filter(Level::meetsGoal).toList();
        return new PcgrlTrial(
                curve,
                percent(levels.stream().filter(Level::playable).count(), levels.size()),
                percent(successes.stream().map(Level::grid).distinct().count(), successes.size()),
                successes.stream()
                        .mapToDouble(level -> percent(
                                requireNonNull(level.origin()).changes(),
                                level.grid().cells()))
                        .average()
                        .orElse(Double.NaN),
                List.copyOf(levels.subList(0, Math.min(EXAMPLES, levels.size()))));
    }

    double goal(int limit) {
        return requireNonNull(curve.get(limit));
    }

    /** Not a number if there is no whole. */
    private static double percent(long part, int whole) {
        return 100.0 * part / whole;
    }
}
