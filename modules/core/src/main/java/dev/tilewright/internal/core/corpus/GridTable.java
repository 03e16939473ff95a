package dev.tilewright.internal.core.corpus;

import dev.tilewright.internal.core.grid.Grid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/**
 * Grids filed under well-mixed hashes, any number under each. A large job files millions, so the chains are kept in
 * arrays: a map of lists takes five times the memory.
 */
final class GridTable {
    private static final int NONE = -1;
    private static final int FIRST_CAPACITY = 16;

    private final List<Grid> grids = new ArrayList<>();
    private int[] hashes = {};
    /** For each entry, the one before it in its bucket. */
    private int[] earlier = {};
    /** For each bucket, its last entry. */
    private int[] latest = {NONE};

    boolean isEmpty() {
        return grids.isEmpty();
    }

    void add(int hash, Grid grid) {
        int entry = grids.size();
        if (entry == hashes.length) {
            grow();
        }
        grids.add(grid);
        hashes[entry] = hash;
        link(entry);
    }

    boolean anyUnder(int hash, Predicate<Grid> wanted) {
        for (int entry = latest[bucket(hash)]; entry != NONE; entry = earlier[entry]) {
            if (hashes[entry] == hash && wanted.test(grids.get(entry))) {
                return true;
            }
        }
        return false;
    }

    private void grow() {
        int capacity = Math.max(FIRST_CAPACITY, 2 * hashes.length);
        hashes = Arrays.copyOf(hashes, capacity);
        earlier = new int[capacity];
        latest = new int[capacity];
        Arrays.fill(latest, NONE);
        for (int entry = 0; entry < grids.size(); entry++) {
            link(entry);
        }
    }

    private void link(int entry) {
        int bucket = bucket(hashes[entry]);
        earlier[entry] = latest[bucket];
        latest[bucket] = entry;
    }

    private int bucket(int hash) {
        return hash & (latest.length - 1);
    }
}
