package dev.tilewright.internal.core.generate;

import dev.tilewright.internal.core.corpus.NoveltyIndex;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;

/** Chooses the levels to deliver from attempts offered in index order. Shared by the direct command and the curator. */
public final class Selection {
    private final boolean raw;
    private final NoveltyIndex known;

    /** Starts from the grids that new levels must keep their distance from: seeds, and levels kept earlier. */
    public Selection(Order order, int minDistance, Iterable<Grid> grids) {
        raw = order.raw();
        known = new NoveltyIndex(order.game().symmetries(), minDistance);
        grids.forEach(known::add);
    }

    /** Tells whether to deliver the attempt, and remembers it if so. */
    public boolean keeps(Level attempt) {
        return raw || (attempt.meetsGoal() && known.addIfNovel(attempt.grid()));
    }
}
