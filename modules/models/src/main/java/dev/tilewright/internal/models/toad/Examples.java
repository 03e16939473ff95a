package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import dev.tilewright.internal.models.Example;
import dev.tilewright.internal.models.TrainingPlan;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * The levels that a run learns from.
 *
 * @param accepted those that a bootstrap has added. They get a quarter of the draws, so that the seeds keep the style
 */
record Examples(List<Grid> seeds, List<Grid> accepted) {
    private static final int ONE_DRAW_IN = 4;

    static Examples of(TrainingPlan plan) {
        List<Grid> seeds = new ArrayList<>();
        List<Grid> accepted = new ArrayList<>();
        for (Example example : plan.corpus()) {
            Grid grid = example.level().grid();
            if (example.standing() != Example.Standing.REJECTED
                    && ToadMethod.refusalOf(grid).isEmpty()) {
                (example.standing() == Example.Standing.SEED ? seeds : accepted).add(grid);
            }
        }
        return seeds.isEmpty() ? new Examples(accepted, List.of()) : new Examples(seeds, accepted);
    }

    Grid pick(SplittableRandom random) {
        List<Grid> from = !accepted.isEmpty() && random.nextInt(ONE_DRAW_IN) == 0 ? accepted : seeds;
        return from.get(random.nextInt(from.size()));
    }

    /** The largest size that fits in every one. */
    Size smallest() {
        return Stream.concat(seeds.stream(), accepted.stream())
                .map(Grid::size)
                .reduce((a, b) -> new Size(Math.min(a.width(), b.width()), Math.min(a.height(), b.height())))
                .orElseThrow();
    }
}
