package dev.tilewright.internal.models.lm;

import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A level's size, and the tile that closes it all round, if one does. The network reads and writes only what is inside,
 * so a closed border costs nothing and cannot be broken.
 *
 * @param border one character, or none
 */
record Frame(Size size, String border) {
    private static final int LONGEST_SIDE = 32;
    private static final int MOST_TILES = 256;

    Frame {
        if (!fits(size) || border.length() > 1 || (!border.isEmpty() && !hasInside(size))) {
            throw new IllegalArgumentException("no level is " + size + " with the border \"" + border + "\"");
        }
    }

    static boolean fits(Size size) {
        return size.cells() <= MOST_TILES && Math.max(size.width(), size.height()) <= LONGEST_SIDE;
    }

    static String limit() {
        return "lm takes up to " + MOST_TILES + " tiles, and " + LONGEST_SIDE + " on a side";
    }

    /** The frame of a grid, where any of the {@code solid} characters may form a border. */
    static Frame of(Grid grid, String solid) {
        char corner = grid.at(0);
        boolean closed = hasInside(grid.size()) && solid.indexOf(corner) >= 0;
        for (int y = 0; closed && y < grid.height(); y++) {
            int stride = y == 0 || y == grid.height() - 1 ? 1 : grid.width() - 1;
            for (int x = 0; x < grid.width(); x += stride) {
                closed &= grid.at(x, y) == corner;
            }
        }
        return new Frame(grid.size(), closed ? String.valueOf(corner) : "");
    }

    Frame resized(Size other) {
        return new Frame(other, hasInside(other) ? border : "");
    }

    Size inner() {
        return new Size(size.width() - 2 * margin(), size.height() - 2 * margin());
    }

    /** What lies inside the frame, of any grid of its size. */
    Grid inside(Grid grid) {
        return Grid.of(grid.rows().subList(margin(), size.height() - margin()).stream()
                .map(row -> row.substring(margin(), size.width() - margin()))
                .toList());
    }

    Grid around(Grid inside) {
        List<String> edge = Collections.nCopies(margin(), border.repeat(size.width()));
        List<String> rows = new ArrayList<>(edge);
        inside.rows().forEach(row -> rows.add(border + row + border));
        rows.addAll(edge);
        return Grid.of(rows);
    }

    private int margin() {
        return border.length();
    }

    private static boolean hasInside(Size size) {
        return size.width() > 2 && size.height() > 2;
    }
}
