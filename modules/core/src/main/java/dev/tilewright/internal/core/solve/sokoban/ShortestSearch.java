package dev.tilewright.internal.core.solve.sokoban;

/**
 * Finds the fewest moves, by bidirectional A* with averaged bounds.
 *
 * <p>A layout's estimate is its bound to the targets less its bound from the start, shifted to be 0 at the start. A push
 * changes that by at most 2, so with costs doubled the priorities on each side never fall. Along any solution, the two
 * priorities of one layout add up to no more than twice its length plus a constant. That gives {@link #fewestMoves}.
 */
final class ShortestSearch extends Search {
    private int solvedEstimate;

    ShortestSearch(Warehouse house) {
        super(house);
    }

    /** No solution is shorter than this. Once the level is solved, it is the solution's length. */
    int fewestMoves() {
        if (pushing.isEmpty() || pulling.isEmpty()) {
            return best();
        }
        return Math.min(best(), (pushing.lowest() + pulling.lowest() - solvedEstimate + 1) / 2);
    }

    @Override
    void begin(int bound) {
        solvedEstimate = 0;
        for (int crate = 0; crate < house.crateCount; crate++) {
            solvedEstimate += tilt(house.targets[crate]) - tilt(house.crates[crate]);
        }
        queueEnds(0, solvedEstimate);
    }

    @Override
    boolean satisfied() {
        return fewestMoves() == best();
    }

    @Override
    void expand(int node, boolean forward) {
        for (int other = layouts.firstNode(nodes.layout(node)); other != Nodes.NONE; other = nodes.sibling(other)) {
            int walk = position.distance(nodes.player(other));
            if (walk >= 0 && nodes.isForward(other) != forward) {
                meet(node, other, walk);
            } else if (walk >= 0 && nodes.cost(node) + walk <= nodes.cost(other)) {
                // The player can walk from here to there in time, so that node has nothing to add.
                nodes.close(other);
            }
        }
        for (int crate = 0; crate < house.crateCount; crate++) {
            moveCrate(node, crate, forward, true);
        }
    }

    @Override
    int estimate(int parentEstimate, int from, int to, boolean forward) {
        Matching ahead = forward ? toTargets : toStart;
        return ahead.narrows(from, to) && ahead.bound(position.crates) == Warehouse.FAR
                ? DEAD
                : parentEstimate + tilt(to) - tilt(from);
    }

    @Override
    int priority(int cost, int estimate, boolean forward, boolean facing) {
        return 2 * cost + (forward ? estimate : solvedEstimate - estimate);
    }

    private int tilt(int square) {
        return toTargets.price(square) - toStart.price(square);
    }
}
