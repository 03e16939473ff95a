package dev.tilewright.internal.models.pcgrl;

import java.util.Arrays;

/** Walking distances from one cell. A wall beside the floor has the distance that it would have if it were opened. */
final class Distances {
    static final int PLANES = 4;

    private static final int UNREACHED = -1;
    private static final float USUAL = 16;
    private static final float NEAR = 4;

    private final Terrain terrain;
    private final int[] steps;
    private final double[] routes;
    private final int[] queue;
    private int source = View.NOWHERE;
    private int farthest = View.NOWHERE;

    Distances(Terrain terrain) {
        this.terrain = terrain;
        steps = new int[terrain.cells() + 1];
        routes = new double[terrain.cells() + 1];
        queue = new int[terrain.cells()];
    }

    /** Searches the surveyed terrain, and counts the shortest routes to each cell. From nowhere, nothing is reached. */
    void measure(int from) {
        Arrays.fill(steps, UNREACHED);
        source = from;
        farthest = from;
        if (from == View.NOWHERE) {
            return;
        }
        steps[from] = 0;
        routes[from] = 1;
        queue[0] = from;
        for (int head = 0, size = 1; head < size; head++) {
            int cell = queue[head];
            if (steps[cell] > steps[farthest] || cell < farthest) {
                farthest = cell;
            }
            for (int direction = 0; direction < 4; direction++) {
                int next = terrain.neighbour(cell, direction);
                if (steps[next] == UNREACHED) {
                    steps[next] = steps[cell] + 1;
                    routes[next] = routes[cell];
                    if (terrain.isOpen(next)) {
                        queue[size++] = next;
                    }
                } else if (steps[next] == steps[cell] + 1) {
                    routes[next] += routes[cell];
                }
            }
        }
    }

    /** The first in reading order of the farthest open cells. */
    int farthest() {
        return farthest;
    }

    /** Writes {@link #PLANES} numbers over zeros: how far a cell is in three measures, and the short cut through a wall. */
    void describe(int cell, float[] out, int at) {
        int distance = steps[cell];
        if (distance != UNREACHED) {
            out[at] = Math.min(3, distance / USUAL);
            out[at + 1] = (distance + 1f) / (steps[farthest] + 1);
            out[at + 2] = distance < NEAR ? 1 - distance / (2 * NEAR) : 0;
            out[at + 3] = terrain.isOpen(cell) ? 0 : Math.min(2, saving(cell) / NEAR);
        }
    }

    /** The share of the shortest routes from here to the other's source that cross an open cell. */
    float traffic(Distances other, int cell) {
        boolean onRoute = other.source != View.NOWHERE
                && terrain.isOpen(cell)
                && steps[cell] != UNREACHED
                && other.steps[cell] != UNREACHED
                && steps[cell] + other.steps[cell] == steps[other.source];
        return onRoute ? (float) (routes[cell] * other.routes[cell] / routes[other.source]) : 0;
    }

    private int saving(int wall) {
        int saving = 0;
        for (int direction = 0; direction < 4; direction++) {
            int next = terrain.neighbour(wall, direction);
            if (terrain.isOpen(next)) {
                saving = Math.max(saving, steps[next] - steps[wall] - 1);
            }
        }
        return saving;
    }
}
