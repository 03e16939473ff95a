package dev.tilewright.internal.core.level;

import dev.tilewright.internal.core.grid.Cell;
import java.util.List;

/** What a solver found out about a level. */
public sealed interface Verdict {
    /** Proven by a solution that replays. */
    record Playable(Solution solution, boolean optimal) implements Verdict {}

    /** Proven impossible, with the cells at fault. */
    record Unplayable(String reason, List<Cell> where) implements Verdict {}

    /** The budget ran out, or the game has no mechanic. Never counted as either of the others. */
    record Unknown(long nodesSearched) implements Verdict {}

    /** The verdict's name in records: {@code playable}, {@code unplayable} or {@code unknown}. */
    default String word() {
        return this instanceof Playable ? "playable" : this instanceof Unplayable ? "unplayable" : "unknown";
    }
}
