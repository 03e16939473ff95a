package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.game.Game;
import dev.tilewright.internal.core.game.Metric;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Solution;
import dev.tilewright.internal.core.level.Verdict;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/** The numbers by which levels are compared: the game's metrics, and three that any grid has. */
public final class Features {
    private Features() {}

    public static List<String> names(Game game) {
        return Stream.concat(
                        game.metrics().stream().filter(Metric::reported).map(Metric::name),
                        Stream.of("solidPercent", "edgePercent", "mirrorPercent"))
                .distinct()
                .toList();
    }

    public static Map<String, Integer> of(Game game, Level level) {
        Grid grid = level.grid();
        Map<String, Integer> features = new LinkedHashMap<>(level.metrics());
        features.putIfAbsent("solidPercent", game.solidPercent(grid));
        features.putIfAbsent("edgePercent", edgePercent(grid));
        features.putIfAbsent(
                "mirrorPercent", 100 - (int) (100L * grid.distance(Symmetry.MIRROR_X.apply(grid)) / grid.cells()));
        return features;
    }

    /** The moves or steps of a level's solution. Empty unless it is playable. */
    public static OptionalInt solutionLength(Level level) {
        if (level.judgement() == null || !(level.judgement().verdict() instanceof Verdict.Playable playable)) {
            return OptionalInt.empty();
        }
        return OptionalInt.of(
                playable.solution() instanceof Solution.Route route
                        ? Math.max(0, route.cells().size() - 1)
                        : ((Solution.Moves) playable.solution()).lurd().length());
    }

    /** The share of neighbouring pairs of cells that differ: how busy a level looks. */
    private static int edgePercent(Grid grid) {
        long edges = 0;
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                edges += (x > 0 && grid.at(x - 1, y) != grid.at(x, y) ? 1 : 0)
                        + (y > 0 && grid.at(x, y - 1) != grid.at(x, y) ? 1 : 0);
            }
        }
        return (int) Math.round(100.0 * edges / Math.max(1, 2 * grid.cells() - grid.width() - grid.height()));
    }
}
