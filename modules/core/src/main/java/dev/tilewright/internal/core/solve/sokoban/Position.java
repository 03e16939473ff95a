package dev.tilewright.internal.core.solve.sokoban;

import java.util.Arrays;

/** The crates of one position, unpacked onto the warehouse, and where the player can walk among them. */
final class Position {
    private static final int OPEN = -1;
    private static final int BLOCKED = -2;

    /** Whether a crate stands on each square. */
    final boolean[] occupied;

    final int[] crates;

    private final Warehouse house;
    /** The steps to each square: {@link #OPEN} before the walk gets there, {@link #BLOCKED} if it never can. */
    private final int[] distances;

    private final int[] reached;

    private int count;
    private int reachedCount;

    Position(Warehouse house) {
        this.house = house;
        occupied = new boolean[house.squares()];
        crates = new int[house.squares()];
        reached = new int[house.squares()];
        distances = new int[house.squares()];
    }

    /** Starts afresh on the prepared warehouse, with crates on the first squares of a list. */
    void reset(int[] squares) {
        Arrays.fill(occupied, false);
        for (int square = 0; square < distances.length; square++) {
            distances[square] = house.inside[square] ? OPEN : BLOCKED;
        }
        reachedCount = 0;
        count = house.crateCount;
        for (int i = 0; i < count; i++) {
            crates[i] = squares[i];
            occupied[squares[i]] = true;
        }
    }

    /** Puts the crates where a stored layout has them. */
    void unpack(Layouts layouts, int layout) {
        for (int i = 0; i < count; i++) {
            occupied[crates[i]] = false;
        }
        for (int word = 0, i = 0; i < count; word++) {
            for (long bits = layouts.word(layout, word); bits != 0; bits &= bits - 1) {
                int square = house.live[word * Long.SIZE + Long.numberOfTrailingZeros(bits)];
                crates[i++] = square;
                occupied[square] = true;
            }
        }
    }

    void move(int crate, int to) {
        occupied[crates[crate]] = false;
        crates[crate] = to;
        occupied[to] = true;
    }

    /** Finds the steps to every square that the player can reach without a push. */
    void walk(int from) {
        for (int i = 0; i < reachedCount; i++) {
            distances[reached[i]] = OPEN;
        }
        for (int i = 0; i < count; i++) {
            distances[crates[i]] = BLOCKED;
        }
        int stride = house.steps[3];
        distances[from] = 0;
        reached[0] = from;
        int size = 1;
        for (int head = 0; head < size; head++) {
            int square = reached[head];
            int further = distances[square] + 1;
            size = reach(square - 1, further, size);
            size = reach(square - stride, further, size);
            size = reach(square + 1, further, size);
            size = reach(square + stride, further, size);
        }
        reachedCount = size;
        for (int i = 0; i < count; i++) {
            distances[crates[i]] = OPEN;
        }
    }

    private int reach(int square, int distance, int size) {
        // No branch: which way a wall lies is just what a processor cannot predict. Only OPEN has its sign and low bits
        // set.
        int old = distances[square];
        int open = (old >>> 31) & old;
        distances[square] = old + open * (distance - OPEN);
        reached[size] = square;
        return size + open;
    }

    /** The steps that the last walk took to a square; negative if it did not get there. */
    int distance(int square) {
        return distances[square];
    }
}
