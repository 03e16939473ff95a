package dev.tilewright.internal.core.level;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.solve.Mend;
import java.util.List;

/** A trajectory: the edits that lead from a start map to a level, in order. */
public record Editing(Grid start, List<Mend.Edit> edits) {
    public Editing {
        edits = List.copyOf(edits);
    }

    /** One edit for each cell in which two grids of one size differ, in reading order. */
    public static Editing between(Grid start, Grid end) {
        return new Editing(start, Mend.between(start, end.toArray()).edits());
    }

    public Grid end() {
        return new Mend(edits).applyTo(start);
    }
}
