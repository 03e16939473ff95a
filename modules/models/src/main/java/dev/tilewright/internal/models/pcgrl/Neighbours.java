package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;

/** Which cell lies left of, above, right of and below which. Past the edge lies one more cell, numbered last. */
final class Neighbours {
    private Neighbours() {}

    static int of(Size size, int cell, int direction) {
        int width = size.width();
        int outside = width * size.height();
        return switch (direction) {
            case 0 -> cell % width == 0 ? outside : cell - 1;
            case 1 -> cell < width ? outside : cell - width;
            case 2 -> (cell + 1) % width == 0 ? outside : cell + 1;
            default -> Math.min(outside, cell + width);
        };
    }

    /** Entry {@code 4 * cell + direction}. The outside is its own neighbour. */
    static int[] table(Size size) {
        int outside = size.width() * size.height();
        int[] table = new int[4 * (outside + 1)];
        Arrays.setAll(table, entry -> entry / 4 == outside ? outside : of(size, entry / 4, entry % 4));
        return table;
    }
}
