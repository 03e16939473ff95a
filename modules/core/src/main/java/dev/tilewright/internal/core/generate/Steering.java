package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.game.Range;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Lock;
import dev.tilewright.internal.core.grid.Size;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a generator, beyond a seed.
 *
 * @param size null leaves it to the start levels, or else to the model
 * @param from start levels, used in order and then again
 * @param maxChange the share of a start map's cells that may change
 */
public record Steering(
        @Nullable Size size,
        Map<String, Range> targets,
        List<Grid> from,
        @Nullable Lock lock,
        double maxChange) {
    public static final Steering NONE = new Steering(null, Map.of(), List.of(), null, 1.0);

    /** How many of a start map's cells may change: its share, and at least one. */
    public int maxChanges(Grid start) {
        return Math.max(1, (int) Math.floor(maxChange * start.cells() + 1e-9));
    }

    /** The start level of an attempt, if there are any. */
    public @Nullable Grid start(long index) {
        return from.isEmpty() ? null : from.get((int) (index % from.size()));
    }
}
