package dev.tilewright.internal.core.solve.sokoban;

/**
 * Finds any solution. It counts pushes only, so all the squares that the player can walk between are one position, and
 * it can keep to corrals. A layout's estimate is the matching bound of the side that met it first.
 */
final class RoughSearch extends Search {
    private final Corrals corrals;
    private final int greed;

    /** With a {@code greed} of 1 this is A*. More makes it rush for the far end, which suits large open levels. */
    RoughSearch(Warehouse house, int greed) {
        super(house);
        this.greed = greed;
        corrals = new Corrals(house, position);
    }

    @Override
    void begin(int bound) {
        queueEnds(bound, bound);
    }

    @Override
    boolean satisfied() {
        return true;
    }

    @Override
    void expand(int node, boolean forward) {
        for (int other = layouts.firstNode(nodes.layout(node)); other != Nodes.NONE; other = nodes.sibling(other)) {
            if (other == node || position.distance(nodes.player(other)) < 0) {
                continue;
            }
            if (nodes.isForward(other) != forward) {
                meet(node, other, 0);
            } else if (nodes.isExpanded(other)) {
                return;
            } else {
                nodes.close(other);
            }
        }
        boolean fenced = forward && corrals.choose();
        for (int crate = 0; crate < house.crateCount; crate++) {
            if (!fenced || corrals.holds(position.crates[crate])) {
                moveCrate(node, crate, forward, false);
            }
        }
    }

    @Override
    int estimate(int parentEstimate, int from, int to, boolean forward) {
        int bound = (forward ? toTargets : toStart).bound(position.crates);
        return bound == Warehouse.FAR ? DEAD : bound;
    }

    @Override
    int priority(int cost, int estimate, boolean forward, boolean facing) {
        return facing ? 0 : cost / greed + estimate;
    }
}
