package dev.tilewright.internal.core.solve.circuit;

import dev.tilewright.internal.core.grid.Cell;
import dev.tilewright.internal.core.solve.Floor;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Where the infield of a broken track leaks out. Picture the ground as hills that rise with the distance from the road,
 * and water draining from them: the infield is one of the largest islands at the moment when it joins the shore.
 *
 * @param core the cells that a mended lap must go round, the highest first
 * @param neck a cell in the leak
 * @param radius how far from the neck the leak may be closed
 */
record Breach(List<Integer> core, int neck, int radius) {
    private static final int SUSPECTS = 4;

    /** This breach, to be closed wherever that is cheapest. */
    Breach anywhere() {
        return new Breach(core, neck, Integer.MAX_VALUE);
    }

    boolean isNear(Cell cell, Floor road) {
        return Math.abs(cell.x() - road.cell(neck).x()) <= radius
                && Math.abs(cell.y() - road.cell(neck).y()) <= radius;
    }

    /** The leaks of the few largest islands. */
    static List<Breach> find(Track track) {
        int cells = track.road.cells();
        int[] heights = new int[cells];
        int[] rising = new int[cells];
        int count = measure(track, heights, rising);
        // Each island is a tree of cells under its peak, and the shore is one more cell after the last.
        int shore = cells;
        int[] parents = new int[cells + 1];
        int[] areas = new int[cells + 1];
        parents[shore] = shore;
        Map<Integer, Integer> neckOfPeak = new TreeMap<>();
        for (int i = count - 1; i >= 0 && heights[rising[i]] > 0; i--) {
            int cell = rising[i];
            parents[cell] = cell;
            areas[cell] = 1;
            for (int direction = 0; direction < 8; direction++) {
                int next = track.around(cell, direction);
                int own = root(parents, cell);
                int other = next < 0 ? shore : areas[next] == 0 ? own : root(parents, next);
                if (own != other) {
                    boolean otherIsHigher = other == shore || (own != shore && heights[other] >= heights[own]);
                    int upper = otherIsHigher ? other : own;
                    int lower = otherIsHigher ? own : other;
                    if (upper == shore && lower != cell) {
                        neckOfPeak.put(lower, cell);
                    }
                    parents[lower] = upper;
                    areas[upper] += areas[lower];
                }
            }
        }
        return neckOfPeak.entrySet().stream()
                .sorted(Comparator.comparingInt(island -> -areas[island.getKey()]))
                .limit(SUSPECTS)
                .map(island -> {
                    int waterline = heights[island.getValue()];
                    int dry = track.flood(island.getKey(), cell -> heights[cell] > waterline, new BitSet(), rising);
                    return new Breach(
                            Arrays.stream(rising, 0, dry).boxed().toList(), island.getValue(), 2 * waterline + 2);
                })
                .toList();
    }

    /** Fills in each cell's distance from the road, lists the cells by it, and says how many there are. */
    private static int measure(Track track, int[] heights, int[] rising) {
        int count = 0;
        for (int cell = 0; cell < heights.length; cell++) {
            if (track.road.isOpen(cell)) {
                rising[count++] = cell;
            }
        }
        for (int head = 0; head < count; head++) {
            for (int direction = 0; direction < 4; direction++) {
                int next = track.road.neighbour(rising[head], direction);
                if (next >= 0 && heights[next] == 0 && !track.road.isOpen(next)) {
                    heights[next] = heights[rising[head]] + 1;
                    rising[count++] = next;
                }
            }
        }
        return count;
    }

    private static int root(int[] parents, int cell) {
        int root = cell;
        while (parents[root] != root) {
            parents[root] = parents[parents[root]];
            root = parents[root];
        }
        return root;
    }
}
