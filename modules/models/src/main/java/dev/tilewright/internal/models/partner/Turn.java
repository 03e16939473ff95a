package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.grid.Grid;
import java.util.List;

/**
 * One of the partner's turns, and what the designer made of it.
 *
 * @param room what the partner was shown
 * @param end 1 or -1 if this was the last turn in a room that the designer found good or bad, and otherwise 0
 */
public record Turn(Grid room, List<Addition> kept, List<Addition> deleted, int end) {
    static final double KEPT = 0.1;
    static final double DELETED = -0.1;

    public Turn {
        if (end < -1 || end > 1) {
            throw new IllegalArgumentException("A room ends with a reward of 1 or -1, not " + end);
        }
        kept = List.copyOf(kept);
        deleted = List.copyOf(deleted);
    }
}
