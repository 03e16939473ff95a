package dev.tilewright.internal.core.solve.sokoban;

import java.util.List;

/**
 * Finds the fewest moves, by A* over pushes: an edge is a shortest walk and one push. The matching bound falls by at
 * most one a push, so the first solution taken from the queue is a shortest one. Reused from level to level.
 */
final class ShortestSearch {
    private static final long MAX_BYTES = 192L << 20;

    private final Warehouse house;
    private final Position position;
    private final Matching matching;
    private final Layouts layouts = new Layouts();
    private final Nodes nodes = new Nodes();
    private int last;
    private int fewestPushesLeft;

    ShortestSearch(Warehouse house) {
        this.house = house;
        position = new Position(house);
        matching = new Matching(house);
    }

    /** Begins on the prepared warehouse, and tells whether the level survives a first look. */
    boolean start() {
        position.reset(house.crates);
        fewestPushesLeft = Warehouse.FAR;
        for (int crate = 0; crate < house.crateCount; crate++) {
            if (house.bit[house.crates[crate]] < 0 || position.deadlocked(house.crates[crate])) {
                return false;
            }
        }
        matching.prepare(true);
        int bound = matching.bound(house.crates);
        if (bound == Warehouse.FAR) {
            return false;
        }
        layouts.clear(house.liveCount);
        nodes.clear();
        int layout = layouts.of(house, house.crates);
        layouts.set(layout, bound, nodes.add(layout, house.player, 0, Nodes.NONE, Nodes.NONE, bound));
        return true;
    }

    /** Expands one node. */
    Outcome step() {
        if (nodes.bytes() + layouts.bytes() > MAX_BYTES) {
            return Outcome.FULL;
        }
        last = nodes.poll();
        if (last == Nodes.NONE) {
            return Outcome.IMPOSSIBLE;
        }
        int layout = nodes.layout(last);
        fewestPushesLeft = Math.min(fewestPushesLeft, layouts.bound(layout));
        if (fewestPushesLeft == 0) {
            return Outcome.SOLVED;
        }
        position.unpack(layouts, layout);
        position.walk(nodes.player(last));
        int cost = nodes.cost(last);
        // Another node of this layout is of no use if the player can walk from here to there in time.
        for (int other = layouts.firstNode(layout); other != Nodes.NONE; other = nodes.sibling(other)) {
            int walk = position.distance(nodes.player(other));
            if (walk >= 0 && cost + walk <= nodes.cost(other)) {
                nodes.close(other);
            }
        }
        for (int crate = 0; crate < house.crateCount; crate++) {
            int from = position.crates[crate];
            for (int step : house.steps) {
                int walk = position.distance(from - step);
                if (walk >= 0 && house.bit[from + step] >= 0 && !position.occupied[from + step]) {
                    push(layout, crate, from + step, cost + walk + 1);
                }
            }
        }
        return Outcome.OPEN;
    }

    private void push(int layout, int crate, int to, int cost) {
        int from = position.crates[crate];
        int known = layouts.size();
        int next = layouts.moved(layout, house.bit[from], house.bit[to]);
        if (next == known) {
            position.move(crate, to);
            layouts.set(next, position.deadlocked(to) ? Warehouse.FAR : matching.bound(position.crates), Nodes.NONE);
            position.move(crate, from);
        }
        int bound = layouts.bound(next);
        if (bound == Warehouse.FAR) {
            return;
        }
        int first = layouts.firstNode(next);
        for (int other = first; other != Nodes.NONE; other = nodes.sibling(other)) {
            if (nodes.player(other) == from) {
                if (nodes.cost(other) <= cost) {
                    return;
                }
                nodes.close(other);
                break;
            }
        }
        layouts.set(next, bound, nodes.add(next, from, cost, last, first, cost + bound));
    }

    /** No solution is shorter than this. Once the level is solved, it is the solution's length. */
    int fewestMoves() {
        return nodes.lowestPriority();
    }

    /** How near to a solution the search came, by the matching bound. */
    int fewestPushesLeft() {
        return fewestPushesLeft;
    }

    /** The number of pushes in the solution. */
    int pushCount() {
        int pushes = 0;
        for (int node = nodes.parent(last); node != Nodes.NONE; node = nodes.parent(node)) {
            pushes++;
        }
        return pushes;
    }

    /** The solution's pushes, in order. */
    List<Push> pushes() {
        return Push.leadingTo(last, nodes, layouts, house);
    }
}
