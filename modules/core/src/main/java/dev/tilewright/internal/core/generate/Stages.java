package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.repair.Repairer;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happens to an order's attempts once a model has made them. Thread-safe, and the same wherever it runs. */
public final class Stages {
    private final Order order;
    private final Judge judge;
    private final Repairer repairer;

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

    /** Mends the judged attempts that miss the goal, where it can. The rest, and all of a raw order, pass unchanged. */
    public List<Level> repair(List<Level> judged) {
        return judged.stream()
                .map(level -> order.raw() || level.meetsGoal() ? level : repair(level))
                .toList();
    }

    private Level repair(Level level) {
        Grid start = start(level);
        Steering steering = order.steering();
        return repairer.toGoal(
                        level.grid(),
                        steering.lock(),
                        judge.settled(order.goal(), start),
                        grid -> start == null || start.distance(grid) <= steering.maxChanges(start))
                .map(mended -> {
                    Level proven = level.withGrid(mended.grid()).withJudgement(mended.judgement());
                    return level.origin() == null
                            ? proven
                            : proven.withOrigin(level.origin().withRepairEdits(mended.edits()));
                })
                .orElse(level);
    }

    private static @Nullable Grid start(Level level) {
        return level.origin() == null ? null : level.origin().start();
    }
}
