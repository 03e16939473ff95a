package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.level.Judgement;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.level.Origin;
import dev.tilewright.internal.core.repair.Repairer;
import dev.tilewright.internal.core.repair.Tidying;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What happens to an order's attempts once a model has made them. Thread-safe, and the same wherever it runs. */
public final class Stages {
    private final Order order;
    private final Judge judge;
    private final Repairer repairer;
    private @Nullable Tidying tidying;

    public Stages(Order order) {
        this.order = order;
        this.judge = new Judge(order.game());
        this.repairer = new Repairer(order.game());
    }

    /** Gives each attempt its judgement under the order's goal. */
    public List<Level> judge(List<Level> attempts) {
        return attempts.stream()
                .map(level ->
                        level.withJudgement(judge.judge(level.grid(), Budget.GENERATION, order.goal(), start(level))))
                .toList();
    }

    /**
     * Mends the judged attempts that miss the goal, where it can, after tidying all of them if the order has a style. A
     * raw order's pass unchanged.
     */
    public List<Level> repair(List<Level> judged) {
        return order.raw()
                ? judged
                : judged.stream()
                        .map(level -> order.style().isEmpty() ? level : tidy(level))
                        .map(level -> level.meetsGoal() ? level : repair(level))
                        .toList();
    }

    private Level tidy(Level level) {
        Grid grid = level.grid();
        Grid start = start(level);
        BitSet locked = Lock.cells(order.steering().lock(), grid.size());
        if (start != null && order.steering().maxChange() < 1) {
            IntStream.range(0, grid.cells())
                    .filter(cell -> grid.at(cell) == start.at(cell))
                    .forEach(locked::set);
        }
        Layout layout = order.steering().layout();
        Grid tidy = tidying().tidy(grid, locked, layout == null ? new BitSet() : layout.followedIn(grid));
        return edited(level, tidy, judge.judge(tidy, Budget.GENERATION, order.goal(), start));
    }

    /** Made when first needed, since a worker that only judges has no use for it. */
    private synchronized Tidying tidying() {
        if (tidying == null) {
            tidying = new Tidying(order.game(), order.style());
        }
        return tidying;
    }

    private static Level edited(Level level, Grid grid, Judgement judgement) {
        Level proven = level.withGrid(grid).withJudgement(judgement);
        Origin origin = level.origin();
        return origin == null
                ? proven
                : proven.withOrigin(origin.withRepairEdits(
                        origin.repairEdits() + level.grid().distance(grid)));
    }

    private Level repair(Level level) {
        Grid start = start(level);
        Steering steering = order.steering();
        return repairer.toGoal(
                        level.grid(),
                        steering.lock(),
                        judge.settled(order.goal(), start),
                        grid -> start == null || start.distance(grid) <= steering.maxChanges(start))
                .map(mended -> edited(level, mended.grid(), mended.judgement()))
                .orElse(level);
    }

    private static @Nullable Grid start(Level level) {
        return level.origin() == null ? null : level.origin().start();
    }
}
