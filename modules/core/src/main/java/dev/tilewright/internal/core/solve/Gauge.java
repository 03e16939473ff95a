package dev.tilewright.internal.core.solve;

/** Keeps a mechanic's figures up to date while one grid is edited. It starts with no tiles. For one thread. */
public interface Gauge {
    /** Puts the tile of this index at a cell. */
    void set(int cell, int tile);

    /** Writes the figures as the reward sees them, in the order of {@link Mechanic.Kind#metrics}. */
    void measure(int[] figures);

    /** Tells whether the grid, as last measured, could meet a goal: it is playable and has something to solve. */
    boolean sound();
}
