package dev.tilewright.internal.models.partner;

import dev.tilewright.internal.core.grid.Grid;
import java.util.List;

/** Works out Q-tables. Several threads may ask at once. */
interface Appraiser extends AutoCloseable {
    /** A table for each room, in order. Only its undecided cells have a meaning. */
    List<Values> appraise(List<Grid> rooms);

    @Override
    default void close() {}
}
