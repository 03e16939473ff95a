package dev.tilewright.internal.core.solve;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How hard a solver may try before its verdict is {@code unknown}.
 *
 * @param nodes positions to search; on a large level, where a position costs more, it counts as several
 * @param time null inside generation, so that results repeat
 */
public record Budget(long nodes, @Nullable Duration time) {
    public static final Budget GENERATION = ofNodes(60_000);

    public static Budget ofNodes(long nodes) {
        return new Budget(nodes, null);
    }

    /** As many nodes as fit in the time, and in the solver's fixed memory. */
    public static Budget ofTime(Duration time) {
        return new Budget(Long.MAX_VALUE, time);
    }
}
