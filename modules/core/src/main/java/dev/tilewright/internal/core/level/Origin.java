package dev.tilewright.internal.core.level;

import dev.tilewright.internal.core.grid.Grid;
import org.jspecify.annotations.Nullable;

/**
 * Where a generated level came from.
 *
 * @param index the attempt's number within its seed, from 0
 * @param start the map that the method began from, if it did
 * @param round the bootstrap round that made it, or 0
 */
public record Origin(
        String model, long seed, long index, @Nullable Grid start, int steps, int changes, int repairEdits, int round) {

    public Origin withRepairEdits(int edits) {
        return new Origin(model, seed, index, start, steps, changes, edits, round);
    }

    public Origin inRound(int number) {
        return new Origin(model, seed, index, start, steps, changes, repairEdits, number);
    }
}
