package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.game.Goal;
import dev.tilewright.internal.core.generate.Order;
import dev.tilewright.internal.core.generate.Steering;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * What one episode is asked to do.
 *
 * @param maxChange the paper's change percentage, as a share
 */
record Task(Grid start, Goal goal, @Nullable Lock lock, double maxChange) {
    /** The task of one attempt of an order. A random start map depends on the seed and index, never on the model. */
    static Task of(Order order, long index, Size usual, SplittableRandom random) {
        Steering steering = order.steering();
        Grid start = steering.start(index);
        if (start == null) {
            start = order.game().tileset().randomMap(Objects.requireNonNullElse(steering.size(), usual), random);
        }
        return new Task(start, order.goal(), steering.lock(), steering.maxChange());
    }

    int mostChanges() {
        return new Steering(null, Map.of(), List.of(), null, maxChange).maxChanges(start);
    }

    int mostSteps() {
        return mostChanges() * start.cells();
    }

    boolean locks(int cell) {
        return lock != null && lock.holds(cell);
    }
}
