package dev.tilewright.internal.core.solve;

import dev.tilewright.internal.core.grid.Grid;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A change of one or more tiles that is worth trying as a whole, such as a tunnel or a moved crate. */
public record Mend(List<Edit> edits) {
    /** Puts a symbol at a cell's index. */
    public record Edit(int cell, char symbol) {}

    public static final Mend NOTHING = new Mend(List.of());

    /** The edits that turn a grid into other tiles. */
    public static Mend between(Grid grid, char[] tiles) {
        return new Mend(IntStream.range(0, tiles.length)
                .filter(cell -> tiles[cell] != grid.at(cell))
                .mapToObj(cell -> new Edit(cell, tiles[cell]))
                .toList());
    }

    public static Mend of(int cell, char symbol) {
        return new Mend(List.of(new Edit(cell, symbol)));
    }

    /** Puts the same symbol at each cell. */
    public static Mend fill(IntStream cells, char symbol) {
        return new Mend(cells.mapToObj(cell -> new Edit(cell, symbol)).toList());
    }

    public Mend and(Mend other) {
        return new Mend(Stream.concat(edits.stream(), other.edits.stream()).toList());
    }

    public Grid applyTo(Grid grid) {
        char[] tiles = grid.toArray();
        edits.forEach(edit -> tiles[edit.cell()] = edit.symbol());
        return Grid.of(grid.width(), tiles);
    }
}
