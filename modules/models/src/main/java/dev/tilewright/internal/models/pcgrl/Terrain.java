package dev.tilewright.internal.models.pcgrl;

import dev.tilewright.internal.core.grid.Size;
import java.util.Arrays;

/** The regions of a map's floor, and the part that each cell plays in them. Reuses its buffers from map to map. */
final class Terrain {
    static final int PLANES = 10;

    private static final int NONE = -1;

    private final int cells;
    private final int[] neighbours;
    private final boolean[] open;
    private final int[] region;
    private final int[] regionSize;
    private final int[] visitOrder;
    private final boolean[] cuts;
    private int visited;
    private int largest;
    private int firstOfLargest;

    Terrain(Size size) {
        cells = (int) size.cells();
        neighbours = Neighbours.table(size);
        open = new boolean[cells + 1];
        region = new int[cells + 1];
        regionSize = new int[cells];
        visitOrder = new int[cells];
        cuts = new boolean[cells];
    }

    void survey(Problem problem, View view) {
        for (int cell = 0; cell < cells; cell++) {
            open[cell] = !problem.blocks(view.tile(cell));
        }
        Arrays.fill(region, NONE);
        Arrays.fill(cuts, false);
        visited = 0;
        largest = 0;
        firstOfLargest = View.NOWHERE;
        for (int cell = 0, regions = 0; cell < cells; cell++) {
            if (open[cell] && region[cell] == NONE) {
                int before = visited;
                explore(cell, regions, true);
                regionSize[regions] = visited - before;
                if (regions == 0 || regionSize[regions] > regionSize[largest]) {
                    largest = regions;
                    firstOfLargest = cell;
                }
                regions++;
            }
        }
    }

    int cells() {
        return cells;
    }

    boolean isOpen(int cell) {
        return open[cell];
    }

    int neighbour(int cell, int direction) {
        return neighbours[4 * cell + direction];
    }

    /** {@link View#NOWHERE} if the map has no floor. */
    int firstOfLargest() {
        return firstOfLargest;
    }

    /** Writes a cell's {@link #PLANES} numbers over zeros. */
    void describe(int cell, float[] out, int at) {
        int left = neighbour(cell, 0);
        int up = neighbour(cell, 1);
        int right = neighbour(cell, 2);
        int down = neighbour(cell, 3);
        if (open[cell]) {
            out[at] = bit(region[cell] == largest);
            out[at + 1] = region[cell] == largest ? 0 : 1f / regionSize[region[cell]];
            out[at + 2] = bit(cuts[cell]);
        } else {
            int joined = different(region[left], region[up], region[right], region[down]);
            out[at + 3] = Math.max(0, joined - 1);
            out[at + 4] = bit(joined == 0);
            out[at + 5] = bit(region[left] == largest
                    || region[up] == largest
                    || region[right] == largest
                    || region[down] == largest);
        }
        out[at + 6] = (bit(open[left]) + bit(open[up]) + bit(open[right]) + bit(open[down])) / 2f - 1;
        out[at + 7] = (bit(open[neighbour(left, 1)])
                                + bit(open[neighbour(left, 3)])
                                + bit(open[neighbour(right, 1)])
                                + bit(open[neighbour(right, 3)]))
                        / 2f
                - 1;
        out[at + 8] = bit((open[left] && open[right]) || (open[up] && open[down]));
        out[at + 9] = bit(left == cells || up == cells || right == cells || down == cells);
    }

    /** Tarjan's search for the cells that hold a region together. Gives the earliest cell that this branch touches. */
    private int explore(int cell, int label, boolean root) {
        region[cell] = label;
        visitOrder[cell] = visited++;
        int earliest = visitOrder[cell];
        int hanging = 0;
        for (int direction = 0; direction < 4; direction++) {
            int next = neighbour(cell, direction);
            if (open[next] && region[next] == NONE) {
                int reach = explore(next, label, false);
                hanging += bit(reach >= visitOrder[cell]);
                earliest = Math.min(earliest, reach);
            } else if (open[next]) {
                earliest = Math.min(earliest, visitOrder[next]);
            }
        }
        cuts[cell] = hanging > bit(root);
        return earliest;
    }

    private static int different(int a, int b, int c, int d) {
        return bit(a != NONE)
                + bit(b != NONE && b != a)
                + bit(c != NONE && c != a && c != b)
                + bit(d != NONE && d != a && d != b && d != c);
    }

    private static int bit(boolean value) {
        return value ? 1 : 0;
    }
}
