package dev.tilewright.internal.cli;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.grid.Grid;
import dev.tilewright.internal.core.level.Level;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Shows a failing level on a terminal. */
final class Faults {
    private static final int COLUMNS = 36;
    private static final int ROWS = 24;

    private Faults() {}

    /** Such as {@code seeds.xsb:14: level "3"}. */
    static String name(Level level) {
        return (level.place() == null ? "" : level.place() + ": ") + "level \"" + printable(level.name()) + "\"";
    }

    /** A name from a file must not be able to steer the terminal. */
    static String printable(String text) {
        return text.replaceAll("\\p{Cc}", " ");
    }

    /** The grid with brackets round the cells at fault. Of a large one, the part round the first of them. */
    static String draw(Grid grid, List<Cell> where) {
        Cell focus = where.isEmpty() ? new Cell(0, 0) : where.get(0);
        int left = Math.max(0, Math.min(focus.x() - COLUMNS / 3, grid.width() - COLUMNS));
        int top = Math.max(0, Math.min(focus.y() - ROWS / 2, grid.height() - ROWS));
        int right = Math.min(grid.width(), left + COLUMNS);
        Set<Cell> marked = new HashSet<>(where);
        StringBuilder text = new StringBuilder("      ");
        for (int x = left; x < right; x++) {
            text.append(x % 5 == 0 ? "%-10d".formatted(x) : x < left + (5 - left % 5) % 5 ? "  " : "");
        }
        text = new StringBuilder(text.toString().stripTrailing()).append('\n');
        for (int y = top; y < Math.min(grid.height(), top + ROWS); y++) {
            text.append("%4d ".formatted(y));
            boolean open = false;
            for (int x = left; x < right; x++) {
                boolean atFault = marked.contains(new Cell(x, y));
                text.append(atFault == open ? ' ' : atFault ? '[' : ']').append(grid.at(x, y));
                open = atFault;
            }
            text.append(open ? "]\n" : "\n");
        }
        return text.toString();
    }
}
