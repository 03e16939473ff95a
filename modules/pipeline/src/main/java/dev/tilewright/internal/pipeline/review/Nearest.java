package dev.tilewright.internal.pipeline.review;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Symmetry;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.pipeline.jobs.Job;
import dev.tilewright.internal.pipeline.jobs.Stored;
import dev.tilewright.internal.store.LevelRow;
import dev.tilewright.internal.store.Tables;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The known level most like another, turned to match it, and how many tiles they differ in. */
public record Nearest(Level level, int distance) {
    private static final int COMPARED = 200;

    /** Looks among a job's seeds and its newest accepted levels. Empty if none has the grid's size. */
    public static Optional<Nearest> to(Grid grid, Job job, Tables tables) {
        LevelRow nearest = null;

        int least = Integer.MAX_VALUE;
        List<Symmetry> symmetries = job.game().symmetries();
        List<Grid> turns =
                symmetries.stream().map(symmetry -> symmetry.apply(grid)).toList();
        for (LevelRow known : tables.levels().known(job.id(), COMPARED)) {
            Grid tiles = Grid.parse(known.tiles());
            for (Grid turned : turns) {
                if (turned.size().equals(tiles.size()) && turned.distance(tiles) < least) {
                    least = turned.distance(tiles);
                    nearest = known;
                }
            }
        }
        if (nearest == null) {
            return Optional.empty();
        }
        Level level = Stored.level(nearest);
        Grid match = symmetries.stream()
                .map(symmetry -> symmetry.apply(level.grid()))
                .min(Comparator.comparingInt(grid::distance))
                .orElseThrow();
        // A turned level has the same metrics, but not the same solution.
        return Optional.of(new Nearest(level.grid().equals(match) ? level : level.withGrid(match), least));
    }
}
