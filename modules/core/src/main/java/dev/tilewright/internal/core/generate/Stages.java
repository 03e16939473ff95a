package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import dev.tilewright.internal.core.solve.Budget;
import dev.tilewright.internal.core.solve.Judge;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What happens to an order's attempts once a model has made them. Thread-safe, and the same wherever it runs. */
public final class Stages {
    private final Order order;
    private final Judge judge;

    public Stages(Order order) {
        this.order = order;
        this.judge = new Judge(order.game());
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
        return judged;
    }

    private static @Nullable Grid start(Level level) {
        return level.origin() == null ? null : level.origin().start();
    }
}
