package dev.tilewright.internal.core.level;

import dev.tilewright.internal.core.grid.Cell;
import java.util.List;

/** The proof that a level can be played. */
public sealed interface Solution {
    /** Sokoban moves in LURD notation; capitals push. */
    record Moves(String lurd) implements Solution {}

    /** The cells that the player passes, in order. */
    record Route(List<Cell> cells) implements Solution {}
}
