package dev.tilewright.internal.core.solve.sokoban;

/**
 * PI-corral pruning. A corral is floor that crates fence off from the player. If it must be opened, and each push that
 * could open it goes inward and can be made now, then some solution makes one of them next. This keeps the fewest
 * pushes but not the fewest moves.
 */
final class Corrals {
    private static final int NO_PRUNING = Integer.MAX_VALUE;

    private final Warehouse house;
    private final Position position;
    /** The number of the last corral that held each square, as floor or as fence. */
    private final long[] heldBy;

    private final int[] members;
    private long corral;
    private int size;

    Corrals(Warehouse house, Position position) {
        this.house = house;
        this.position = position;
        heldBy = new long[house.squares()];
        members = new int[house.squares()];
    }

    /** After a walk, looks for the corral with the fewest pushes, and tells whether there is one to keep to. */
    boolean choose() {
        long before = corral;
        int fewest = NO_PRUNING;
        int chosen = 0;
        for (int crate = 0; crate < house.crateCount; crate++) {
            for (int step : house.steps) {
                int seed = position.crates[crate] + step;
                if (heldBy[seed] <= before
                        && house.inside[seed]
                        && !position.occupied[seed]
                        && position.distance(seed) < 0) {
                    int pushes = enclose(seed);
                    chosen = pushes < fewest ? seed : chosen;
                    fewest = Math.min(fewest, pushes);
                }
            }
        }
        return fewest != NO_PRUNING && enclose(chosen) != NO_PRUNING;
    }

    /** Tells whether a square is part of the chosen corral. */
    boolean holds(int square) {
        return heldBy[square] == corral;
    }

    /** Grows a corral from one square until nothing outside it holds its fence in place, and counts its pushes. */
    private int enclose(int seed) {
        corral++;
        size = 0;
        add(seed);
        boolean unfinished = false;
        int pushes = 0;
        for (int next = 0, floorDone = 0; next < size; next++) {
            // All of the floor comes first, so that a crate is judged against as much of the corral as is known.
            for (; floorDone < size; floorDone++) {
                if (!position.occupied[members[floorDone]]) {
                    for (int step : house.steps) {
                        add(members[floorDone] + step);
                    }
                }
            }
            int square = members[next];
            unfinished |= position.occupied[square] != house.has(square, Warehouse.TARGET);
            if (position.occupied[square]) {
                int inward = inwardPushes(square);
                if (inward == NO_PRUNING) {
                    return NO_PRUNING;
                }
                pushes += inward;
            }
        }
        return unfinished ? pushes : NO_PRUNING;
    }

    private int inwardPushes(int crate) {
        int pushes = 0;
        for (int step : house.steps) {
            int behind = crate - step;
            int ahead = crate + step;
            if (!house.inside[behind]
                    || holds(behind)
                    || house.bit[ahead] < 0
                    || (position.occupied[ahead] && holds(ahead))) {
                continue;
            }
            if (position.distance(behind) < 0) {
                add(behind);
            } else if (position.distance(ahead) >= 0) {
                return NO_PRUNING;
            } else {
                add(ahead);
                pushes += position.occupied[ahead] ? 0 : 1;
            }
        }
        return pushes;
    }

    private void add(int square) {
        if (house.inside[square] && !holds(square)) {
            heldBy[square] = corral;
            members[size++] = square;
        }
    }
}
