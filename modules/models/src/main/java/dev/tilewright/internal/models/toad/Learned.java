package dev.tilewright.internal.models.toad;

import dev.tilewright.internal.core.grid.Grid;
import java.util.List;

/**
 * What a model needs besides its weights.
 *
 * @param symbols its palette
 * @param examples the rows of each level that it learned
 */
record Learned(String symbols, List<List<String>> examples) {
    Learned {
        if (examples.isEmpty()) {
            throw new IllegalArgumentException("it has no example");
        }
    }

    List<Grid> grids() {
        return examples.stream().map(Grid::of).toList();
    }
}
