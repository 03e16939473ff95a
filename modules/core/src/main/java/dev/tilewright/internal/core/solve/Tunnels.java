package dev.tilewright.internal.core.solve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The ways from some cells to every other that open the fewest blocked cells. */
public final class Tunnels {
    private static final int NO_WAY = Integer.MAX_VALUE;

    private final Floor floor;
    private final int[] cost;
    private final int[] previous;
    private final int[] source;

    /** Digs from all the starting cells at once, through any cell but those that must be kept. */
    public Tunnels(Floor floor, int[] from, IntPredicate kept) {
        this.floor = floor;
        cost = new int[floor.cells()];
        previous = new int[floor.cells()];
        source = new int[floor.cells()];
        Arrays.fill(cost, NO_WAY);
        Deque<Integer> queue = new ArrayDeque<>();
        for (int cell : from) {
            cost[cell] = 0;
            previous[cell] = -1;
            source[cell] = cell;
            queue.add(cell);
        }
        while (!queue.isEmpty()) {
            int cell = queue.poll();
            for (int direction = 0; direction < 4; direction++) {
                int next = floor.neighbour(cell, direction);
                if (next < 0 || cost[next] != NO_WAY || (!floor.isOpen(next) && kept.test(next))) {
                    continue;
                }
                previous[next] = cell;
                source[next] = source[cell];
                if (floor.isOpen(next)) {
                    cost[next] = cost[cell];
                    queue.addFirst(next);
                } else {
                    cost[next] = cost[cell] + 1;
                    queue.addLast(next);
                }
            }
        }
    }

    public boolean reaches(int cell) {
        return cost[cell] != NO_WAY;
    }

    /** How many cells must be opened to get to a cell that can be reached, itself among them if it is blocked. */
    public int cost(int cell) {
        return cost[cell];
    }

    /** The starting cell nearest to one that can be reached. */
    public int source(int cell) {
        return source[cell];
    }

    /** The blocked cells on the way to a cell that can be reached. */
    public IntStream to(int cell) {
        return IntStream.iterate(cell, at -> at >= 0 && cost[at] > 0, at -> previous[at])
                .filter(at -> !floor.isOpen(at));
    }
}
