package dev.tilewright.internal.core.game;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.grid.Size;
import java.util.ArrayList;
import java.util.List;

/**
 * An arrangement of tiles that a finished level must not hold, such as half a pipe.
 *
 * @param cells for each cell of the window, in reading order, the symbols that match there
 */
public record Forbidden(String name, Size size, List<String> cells) {
    /** A pattern found in a level, with its top left cell. */
    public record Match(Forbidden pattern, Cell corner) {}

    /** Tells whether the pattern occurs with its top left at a cell. It must lie wholly inside the grid. */
    public boolean occursAt(char[] tiles, int width, int x, int y) {
        if (x < 0 || y < 0 || x + size.width() > width || (y + size.height()) * width > tiles.length) {
            return false;
        }
        for (int down = 0, i = 0; down < size.height(); down++) {
            for (int across = 0; across < size.width(); across++, i++) {
                if (cells.get(i).indexOf(tiles[(y + down) * width + x + across]) < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    /** The number of places where the pattern occurs and covers a cell. */
    public int matchesOver(char[] tiles, int width, int cell) {
        int matches = 0;
        for (int i = 0; i < cells.size(); i++) {
            matches += occursAt(tiles, width, cell % width - i % size.width(), cell / width - i / size.width()) ? 1 : 0;
        }
        return matches;
    }

    List<Match> matches(Grid grid) {
        char[] tiles = grid.toArray();
        List<Match> matches = new ArrayList<>();
        for (int y = 0; y < grid.height(); y++) {
            for (int x = 0; x < grid.width(); x++) {
                if (occursAt(tiles, grid.width(), x, y)) {
                    matches.add(new Match(this, new Cell(x, y)));
                }
            }
        }
        return matches;
    }
}
