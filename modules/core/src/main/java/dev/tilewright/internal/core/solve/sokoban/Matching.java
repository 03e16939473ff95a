package dev.tilewright.internal.core.solve.sokoban;

import java.util.Arrays;

/** A lower bound on the pushes left: the cheapest way to give each crate an end of its own (the Hungarian method). */
final class Matching {
    /** Past these the matching costs more than it saves, and each crate just counts its nearest end. */
    private static final int MAX_CRATES = 40;

    private static final int MAX_TABLE = 1 << 21;

    private final Warehouse house;
    private final int[] distances;
    private final int[] rowStart = new int[MAX_CRATES];
    private final int[] rowPrice = new int[MAX_CRATES];
    private final int[] endPrice = new int[MAX_CRATES];
    private final int[] crateAt = new int[MAX_CRATES];
    private final int[] slack = new int[MAX_CRATES];
    private final int[] cameFrom = new int[MAX_CRATES];
    /** The pushes between each live square and each end, a row a square. */
    private int[] table = new int[0];

    private final boolean toTargets;
    /** For each live square, the set of ends that a crate there can get to. */
    private final long[] reachable;

    private int count;
    private boolean exact;

    /** Measures toward the targets, or, for the side of a search that pulls, back toward where the crates began. */
    Matching(Warehouse house, boolean toTargets) {
        this.house = house;
        this.toTargets = toTargets;
        distances = new int[house.squares()];
        reachable = new long[house.squares()];
    }

    /** Reads the prepared warehouse, and returns the bound on its whole solution. */
    int prepare() {
        int[] ends = toTargets ? house.targets : house.crates;
        int[] origins = toTargets ? house.crates : house.targets;
        count = house.crateCount;
        exact = count <= MAX_CRATES && (long) count * house.liveCount <= MAX_TABLE;
        if (!exact) {
            house.spread(ends, 0, count, toTargets, distances);
            return bound(origins);
        }
        if (table.length < count * house.liveCount) {
            table = new int[2 * count * house.liveCount];
        }
        for (int end = 0; end < count; end++) {
            house.spread(ends, end, 1, toTargets, distances);
            for (int bit = 0; bit < house.liveCount; bit++) {
                table[bit * count + end] = distances[house.live[bit]];
            }
        }
        int bound = bound(origins);
        for (int bit = 0; bit < house.liveCount; bit++) {
            int square = house.live[bit];
            distances[square] = Warehouse.FAR;
            reachable[square] = 0;
            for (int end = 0; end < count; end++) {
                if (table[bit * count + end] != Warehouse.FAR) {
                    distances[square] = Math.min(distances[square], table[bit * count + end] - endPrice[end]);
                    reachable[square] |= 1L << end;
                }
            }
        }

        return bound;
    }

    /**
     * A live square's price in the dual of the first matching. Summed over the crates, and up to a constant, prices
     * are a lower bound too. It is as good as the matching at the start, falls by at most 1 a push, and costs one lookup.
     */
    int price(int square) {
        return distances[square];
    }

    /** Tells whether a crate loses an end by this move. If it loses none, a matching that existed still does. */
    boolean narrows(int from, int to) {
        return exact ? reachable[from] != reachable[to] : distances[to] == Warehouse.FAR;
    }

    /** The bound for crates on live squares, or {@link Warehouse#FAR} if they cannot all get to an end. */
    int bound(int[] crates) {
        long total = 0;
        if (exact) {
            for (long waiting = claimNearest(crates); waiting != 0; waiting &= waiting - 1) {
                assign(Long.numberOfTrailingZeros(waiting));
            }
            for (int end = 0; end < count; end++) {
                total += table[rowStart[crateAt[end]] + end];
            }
            return (int) Math.min(total, Warehouse.FAR);
        }
        for (int crate = 0; crate < count; crate++) {
            if (distances[crates[crate]] == Warehouse.FAR) {
                return Warehouse.FAR;
            }
            total += distances[crates[crate]];
        }
        return (int) Math.min(total, MAX_TABLE);
    }

    /** Gives each crate its nearest end if that is still free, and returns the set of those left without. */
    private long claimNearest(int[] crates) {
        for (int end = 0; end < count; end++) {
            crateAt[end] = -1;
            endPrice[end] = 0;
        }
        long waiting = 0;
        for (int crate = 0; crate < count; crate++) {
            int row = house.bit[crates[crate]] * count;
            int nearest = 0;
            for (int end = 1; end < count; end++) {
                nearest = table[row + end] < table[row + nearest] ? end : nearest;
            }
            rowStart[crate] = row;
            rowPrice[crate] = table[row + nearest];
            if (crateAt[nearest] < 0) {
                crateAt[nearest] = crate;
            } else {
                waiting |= 1L << crate;
            }
        }
        return waiting;
    }

    /** Finds the cheapest chain of swaps that frees an end for one more crate. */
    private void assign(int newcomer) {
        Arrays.fill(slack, 0, count, Integer.MAX_VALUE);
        long visited = 0;
        int end = -1;
        int paid = 0;
        for (int crate = newcomer; crate >= 0; crate = crateAt[end]) {
            int base = paid - rowPrice[crate];
            int cheapest = -1;
            for (long open = ~visited & ((1L << count) - 1); open != 0; open &= open - 1) {
                int other = Long.numberOfTrailingZeros(open);
                int cost = base + table[rowStart[crate] + other] - endPrice[other];
                if (cost < slack[other]) {
                    slack[other] = cost;
                    cameFrom[other] = end;
                }
                cheapest = cheapest < 0 || slack[other] < slack[cheapest] ? other : cheapest;
            }
            end = cheapest;
            paid = slack[end];
            visited |= 1L << end;
        }
        rowPrice[newcomer] += paid;
        for (visited &= ~(1L << end); visited != 0; visited &= visited - 1) {
            int other = Long.numberOfTrailingZeros(visited);
            rowPrice[crateAt[other]] += paid - slack[other];
            endPrice[other] -= paid - slack[other];
        }
        for (; end >= 0; end = cameFrom[end]) {
            crateAt[end] = cameFrom[end] < 0 ? newcomer : crateAt[cameFrom[end]];
        }
    }
}
